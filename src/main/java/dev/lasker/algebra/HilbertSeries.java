package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The series whose d-th coefficient is the length that degree d adds to M/N, as a numerator over
 * (1−t)^n. For N ⊆ U the difference of the two series is a series of U/N.
 */
public final class HilbertSeries {
  /** Copies of F_p, from which the leading terms that divide a multiple remove their monomials. */
  private record Level(BigInteger multiple, int copies) {}

  private static final Level ONLY_LEVEL = new Level(BigInteger.ZERO, 1);

  private final int variableCount;

  private final SparseSeries numerator;
  private final Multiplicity multiplicity;

  private HilbertSeries(int variableCount, SparseSeries numerator) {
    this.variableCount = variableCount;
    this.numerator = numerator;
    multiplicity = numerator.pole(variableCount);
  }

  /** From a basis in a graded ordering. A basis over Z gives the series over Q. */
  static HilbertSeries of(Basis basis, int rank) {
    return of(basis, rank, levels(basis));
  }

  /** The series of the leading monomials, whatever their coefficients. */
  static HilbertSeries ofLeadingMonomials(Basis basis, int rank) {
    return of(basis, rank, List.of(ONLY_LEVEL));
  }

  private static HilbertSeries of(Basis basis, int rank, List<Level> levels) {
    SparseSeries sum = SparseSeries.ZERO;
    // Levels and components often have the same leading monomials.
    Map<List<Monomial>, SparseSeries> known = new HashMap<>();
    for (Level level : levels) {
      List<List<Monomial>> leads = new ArrayList<>();
      for (int i = 0; i < rank; i++) {
        leads.add(new ArrayList<>());
      }
      for (Poly element : basis.elements()) {
        if (level.multiple.remainder(element.leadingCoefficient()).signum() == 0) {
          Monomial lead = element.leadingMonomial();
          leads.get(lead.component()).add(lead.withComponent(0));
        }
      }
      for (List<Monomial> monomials : leads) {
        sum =
            sum.plus(
                known.computeIfAbsent(monomials, MonomialNumerators::of).times(level.copies), 0);
      }
    }
    return new HilbertSeries(basis.ring().variableCount(), sum);
  }

  /** Z/n is filtered by copies of F_p; they differ only where a leading coefficient sets in. */
  private static List<Level> levels(Basis basis) {
    Coefficients domain = basis.ring().coefficients();
    if (domain.isField() || !domain.isModular()) {
      return List.of(ONLY_LEVEL);
    }
    List<Level> levels = new ArrayList<>();
    BigInteger n = domain.characteristic();
    IntegerFactors.of(n)
        .forEach(
            (prime, exponent) -> {
              TreeSet<Integer> steps = new TreeSet<>(List.of(0, exponent));
              basis
                  .elements()
                  .forEach(g -> steps.add(Content.valuation(g.leadingCoefficient(), prime)));
              for (int step : steps.headSet(exponent)) {
                levels.add(
                    new Level(n.divide(prime.pow(exponent - step)), steps.higher(step) - step));
              }
            });
    return levels;
  }

  public HilbertSeries minus(HilbertSeries other) {
    return new HilbertSeries(variableCount, numerator.minus(other.numerator, 0));
  }

  /** The series after dividing out a non-zero-divisor of this degree. */
  HilbertSeries cut(int degree) {
    return new HilbertSeries(variableCount, numerator.minus(numerator, degree));
  }

  /** Whether the numerators agree, as those of a module and its homogenisation do. */
  boolean hasNumeratorOf(HilbertSeries other) {
    return numerator.minus(other.numerator, 0).isZero();
  }

  public Multiplicity multiplicity() {
    return multiplicity;
  }
}
