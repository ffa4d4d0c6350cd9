package dev.lasker.groebner.buchberger;

import dev.lasker.control.Computation;
import dev.lasker.groebner.monomials.Packing;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** Divides by one basis, whose packed form is kept between divisions. Threads may share it. */
public final class NormalForms {
  /**
   * The multiple of an element without denominator that has this factor and this leading monomial.
   */
  public record Multiple(BigInteger factor, int element, Monomial lead) {}

  /**
   * The packed form is kept while it has at most so many monomials more than the basis has terms.
   */
  private static final int MOST_MONOMIALS_KEPT = 1 << 16;

  private final Ring ring;
  private final List<Poly> elements;
  private final int rank;

  /** Whoever divides takes this out, and puts it back only if the division was completed. */
  private final AtomicReference<Divider> idle = new AtomicReference<>();

  public NormalForms(Ring ring, List<Poly> elements, int rank) {
    this.ring = ring;
    this.elements = elements;
    this.rank = rank;
  }

  public List<Poly> elements() {
    return elements;
  }

  /** Division by one more element, within the same rank. It takes the packed form over. */
  public NormalForms with(Poly element) {
    List<Poly> all = new ArrayList<>(elements);
    all.add(element);
    NormalForms larger = new NormalForms(ring, all, rank);
    Divider divider = idle.getAndSet(null);
    try {
      if (divider != null) {
        divider.divideAlsoBy(element);
        larger.idle.set(divider);
      }
    } catch (Packing.Overflow tooNarrow) {
      // The next division packs them all anew.
    }
    return larger;
  }

  /** The remainder of a vector of the basis's ring. */
  public Poly of(Poly dividend) {
    return of(dividend, List.of());
  }

  /**
   * The remainder of a vector without denominator plus some multiples, which are not written out.
   */
  public Poly of(Poly dividend, List<Multiple> multiples) {
    Divider divider = idle.getAndSet(null);
    Packing packing = divider == null ? null : divider.table.packing;
    if (packing == null || packing.rank() < dividend.rank()) {
      int degree = elements.stream().mapToInt(Poly::degree).reduce(dividend.degree(), Math::max);
      packing = Packing.forDegree(ring, Math.max(rank, dividend.rank()), degree);
      divider = null;
    }
    for (; ; packing = packing.wider()) {
      try {
        return divide(
            dividend, multiples, divider != null ? divider : Divider.by(elements, packing));
      } catch (Packing.Overflow tooNarrow) {
        divider = null;
      }
    }
  }

  private Poly divide(Poly dividend, List<Multiple> multiples, Divider divider) {
    for (Multiple multiple : multiples) {
      Computation.checkpoint();
      divider.add(
          multiple.factor,
          divider.reducers.rows.get(multiple.element),
          divider.table.id(multiple.lead));
    }
    Divider.Remainder remainder = divider.remainderOf(divider.row(dividend));
    SparseRow<IntegerVector> row = remainder.row();
    BigInteger denominator = remainder.scale().multiply(dividend.denominator());
    Poly result = divider.table.poly(row.support, row.coefficients.values(), denominator);
    int surplus = divider.table.size() - MOST_MONOMIALS_KEPT;
    if (surplus <= 0 || surplus <= elements.stream().mapToLong(Poly::size).sum()) {
      idle.set(divider);
    }
    return result;
  }
}
