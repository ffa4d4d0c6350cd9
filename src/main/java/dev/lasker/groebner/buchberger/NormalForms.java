package dev.lasker.groebner.buchberger;

import dev.lasker.groebner.monomials.Packing;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** Divides by one basis, whose packed form is kept between divisions. Threads may share it. */
public final class NormalForms {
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

  /** The remainder of a vector of the basis's ring. */
  public Poly of(Poly dividend) {
    Divider divider = idle.getAndSet(null);
    Packing packing = divider == null ? null : divider.table.packing;
    if (packing == null || packing.rank() < dividend.rank()) {
      int degree = elements.stream().mapToInt(Poly::degree).reduce(dividend.degree(), Math::max);
      packing = Packing.forDegree(ring, Math.max(rank, dividend.rank()), degree);
      divider = null;
    }
    for (; ; packing = packing.wider()) {
      try {
        return divide(dividend, divider != null ? divider : Divider.by(elements, packing));
      } catch (Packing.Overflow tooNarrow) {
        divider = null;
      }
    }
  }

  private Poly divide(Poly dividend, Divider divider) {
    Divider.Remainder remainder = divider.remainderOf(divider.row(dividend));
    SparseRow<IntegerVector> row = remainder.row();
    BigInteger denominator = remainder.scale().multiply(dividend.denominator());
    Poly result = divider.table.poly(row.support, row.coefficients.values(), denominator);
    if (divider.table.size() <= MOST_MONOMIALS_KEPT) {
      idle.set(divider);
    }
    return result;
  }
}
