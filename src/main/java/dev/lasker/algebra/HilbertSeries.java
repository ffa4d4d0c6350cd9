package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The series whose d-th coefficient is the length that degree d adds to M/N, as a numerator over
 * (1−t)^n. For N ⊆ U the difference of the two series is a series of U/N.
 */
public final class HilbertSeries {
  private final int variableCount;

  /** Coefficients by exponent; none is zero. */
  private final Map<Long, BigInteger> numerator = new HashMap<>();

  private HilbertSeries(int variableCount) {
    this.variableCount = variableCount;
  }

  /** From a basis in a graded ordering. A basis over Z gives the series over Q. */
  static HilbertSeries of(Basis basis, int rank) {
    HilbertSeries series = new HilbertSeries(basis.ring().variableCount());
    for (BigInteger level : levels(basis.ring().coefficients())) {
      List<List<int[]>> leads = new ArrayList<>();
      for (int i = 0; i < rank; i++) {
        leads.add(new ArrayList<>());
      }
      for (Poly element : basis.elements()) {
        if (level.remainder(element.leadingCoefficient()).signum() == 0) {
          leads
              .get(element.leadingMonomial().component())
              .add(element.leadingMonomial().exponents());
        }
      }
      leads.forEach(monomials -> series.addQuotientBy(monomials, 0));
    }
    return series;
  }

  /**
   * Z/n is filtered by copies of F_p, one for each power p^j below p's power in n. A leading term
   * removes its monomial from those copies whose level its coefficient divides.
   */
  private static List<BigInteger> levels(Coefficients domain) {
    if (domain.isField() || !domain.isModular()) {
      return List.of(BigInteger.ZERO);
    }
    List<BigInteger> levels = new ArrayList<>();
    BigInteger n = domain.characteristic();
    IntegerFactors.of(n)
        .forEach(
            (prime, exponent) -> {
              for (int j = 1; j <= exponent; j++) {
                levels.add(n.divide(prime.pow(j)));
              }
            });
    return levels;
  }

  /** Adds t^shift times the series of R/I, splitting by 0 → R/(I:p) → R/I → R/(I+p) → 0. */
  private void addQuotientBy(List<int[]> generators, long shift) {
    Computation.checkpoint();
    List<int[]> minimal = minimal(generators);
    int[] occurrences = new int[variableCount];
    int busiest = -1;
    for (int[] monomial : minimal) {
      for (int v = 0; v < variableCount; v++) {
        if (monomial[v] > 0 && ++occurrences[v] > (busiest < 0 ? 1 : occurrences[busiest])) {
          busiest = v;
        }
      }
    }
    if (busiest < 0) {
      addCompleteIntersection(minimal, shift);
      return;
    }
    int[] pivot = new int[variableCount];
    pivot[busiest] = lowerMedianExponent(minimal, busiest);
    List<int[]> quotient = new ArrayList<>();
    List<int[]> sum = new ArrayList<>(List.of(pivot));
    for (int[] monomial : minimal) {
      int[] divided = monomial.clone();
      divided[busiest] = Math.max(0, monomial[busiest] - pivot[busiest]);
      quotient.add(divided);
      if (monomial[busiest] < pivot[busiest]) {
        sum.add(monomial);
      }
    }
    addQuotientBy(quotient, shift + pivot[busiest]);
    addQuotientBy(sum, shift);
  }

  /** Being below the largest exponent or shared with another generator, it gives no generator. */
  private static int lowerMedianExponent(List<int[]> monomials, int variable) {
    int[] exponents = new int[monomials.size()];
    int count = 0;
    for (int[] monomial : monomials) {
      if (monomial[variable] > 0) {
        exponents[count++] = monomial[variable];
      }
    }
    Arrays.sort(exponents, 0, count);
    return exponents[(count - 1) / 2];
  }

  private void addCompleteIntersection(List<int[]> monomials, long shift) {
    HilbertSeries product = new HilbertSeries(variableCount);
    product.add(shift, BigInteger.ONE);
    for (int[] monomial : monomials) {
      long degree = degree(monomial);
      new HashMap<>(product.numerator).forEach((e, c) -> product.add(e + degree, c.negate()));
    }
    product.numerator.forEach(this::add);
  }

  private static List<int[]> minimal(List<int[]> monomials) {
    monomials.sort(Comparator.comparingLong(HilbertSeries::degree));
    List<int[]> minimal = new ArrayList<>();
    for (int[] monomial : monomials) {
      if (!hasDivisor(minimal, monomial)) {
        minimal.add(monomial);
      }
    }
    return minimal;
  }

  private static boolean hasDivisor(List<int[]> candidates, int[] monomial) {
    for (int[] candidate : candidates) {
      int v = 0;
      while (v < monomial.length && candidate[v] <= monomial[v]) {
        v++;
      }
      if (v == monomial.length) {
        return true;
      }
    }
    return false;
  }

  private static long degree(int[] monomial) {
    long degree = 0;
    for (int exponent : monomial) {
      degree += exponent;
    }
    return degree;
  }

  private void add(long exponent, BigInteger coefficient) {
    numerator.merge(exponent, coefficient, (a, b) -> a.equals(b.negate()) ? null : a.add(b));
  }

  public HilbertSeries minus(HilbertSeries other) {
    HilbertSeries difference = new HilbertSeries(variableCount);
    difference.numerator.putAll(numerator);
    other.numerator.forEach((exponent, value) -> difference.add(exponent, value.negate()));
    return difference;
  }

  /** Whether the numerators agree, as those of a module and its homogenisation do. */
  boolean hasNumeratorOf(HilbertSeries other) {
    return numerator.equals(other.numerator);
  }

  public boolean isZero() {
    return numerator.isEmpty();
  }

  /** Read off the first term of the numerator's expansion in powers of 1−t. */
  public Multiplicity multiplicity() {
    Map<Long, BigInteger> terms = new HashMap<>(numerator);
    for (int order = 0; order <= variableCount; order++) {
      BigInteger sum = terms.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
      if (sum.signum() != 0) {
        return new Multiplicity(variableCount - order, sum);
      }
      long done = order;
      terms.replaceAll(
          (exponent, value) ->
              value
                  .multiply(BigInteger.valueOf(done - exponent))
                  .divide(BigInteger.valueOf(done + 1)));
    }
    return new Multiplicity(-1, BigInteger.ZERO);
  }
}
