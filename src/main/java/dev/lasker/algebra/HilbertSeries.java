package dev.lasker.algebra;

import dev.lasker.algebra.hilbert.BasisNumerators;
import dev.lasker.algebra.hilbert.SparseSeries;
import dev.lasker.groebner.Basis;

/**
 * The series whose d-th coefficient is the length that degree d adds to M/N, as a numerator over
 * (1−t)^n. For N ⊆ U the difference of the two series is a series of U/N.
 */
public final class HilbertSeries {
  private final int variableCount;

  private final SparseSeries numerator;
  private final Multiplicity multiplicity;

  private HilbertSeries(int variableCount, SparseSeries numerator) {
    this.variableCount = variableCount;
    this.numerator = numerator;
    SparseSeries.Pole pole = numerator.pole(variableCount);
    multiplicity = new Multiplicity(pole.order(), pole.coefficient());
  }

  /** From a basis in a graded ordering. A basis over Z gives the series over Q. */
  static HilbertSeries of(Basis basis, int rank) {
    return new HilbertSeries(basis.ring().variableCount(), BasisNumerators.of(basis, rank));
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
