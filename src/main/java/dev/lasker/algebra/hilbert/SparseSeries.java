package dev.lasker.algebra.hilbert;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** A polynomial in t with integer coefficients: the numerator of a Hilbert series. */
public final class SparseSeries {
  /** The leading term c/(1−t)^order of a series at t = 1; the order is −1 for the zero series. */
  public record Pole(int order, BigInteger coefficient) {}

  static final SparseSeries ZERO = new SparseSeries(new long[0], new BigInteger[0]);
  static final SparseSeries ONE =
      new SparseSeries(new long[] {0}, new BigInteger[] {BigInteger.ONE});

  /** Ascending; no coefficient is zero. */
  private final long[] exponents;

  private final BigInteger[] coefficients;

  private SparseSeries(long[] exponents, BigInteger[] coefficients) {
    this.exponents = exponents;
    this.coefficients = coefficients;
  }

  /** This plus t^shift times the other. */
  SparseSeries plus(SparseSeries other, long shift) {
    return combined(other, shift, false);
  }

  /** This minus t^shift times the other. */
  public SparseSeries minus(SparseSeries other, long shift) {
    return combined(other, shift, true);
  }

  private SparseSeries combined(SparseSeries other, long shift, boolean subtract) {
    long[] merged = new long[exponents.length + other.exponents.length];
    BigInteger[] sums = new BigInteger[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < exponents.length || j < other.exponents.length; ) {
      long mine = i < exponents.length ? exponents[i] : Long.MAX_VALUE;
      long theirs = j < other.exponents.length ? other.exponents[j] + shift : Long.MAX_VALUE;
      BigInteger left = mine <= theirs ? coefficients[i++] : BigInteger.ZERO;
      BigInteger right = theirs <= mine ? other.coefficients[j++] : BigInteger.ZERO;
      merged[size] = Math.min(mine, theirs);
      sums[size] = subtract ? left.subtract(right) : left.add(right);
      size += Math.abs(sums[size].signum());
    }
    return new SparseSeries(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
  }

  /** The multiple by a positive number. */
  SparseSeries times(int factor) {
    BigInteger[] products = new BigInteger[coefficients.length];
    Arrays.setAll(products, i -> coefficients[i].multiply(BigInteger.valueOf(factor)));
    return new SparseSeries(exponents, products);
  }

  /** Passes each exponent with its coefficient, in ascending order. */
  public void forEachTerm(BiConsumer<Long, BigInteger> action) {
    for (int i = 0; i < exponents.length; i++) {
      action.accept(exponents[i], coefficients[i]);
    }
  }

  public boolean isZero() {
    return exponents.length == 0;
  }

  /** The exponent of the first term of a series that is not zero. */
  public long lowestExponent() {
    return exponents[0];
  }

  public BigInteger lowestCoefficient() {
    return coefficients[0];
  }

  /** The first term of the expansion in powers of 1−t, as that of a series over (1−t)^n. */
  public Pole pole(int n) {
    BigInteger[] terms = coefficients.clone();
    for (int order = 0; order <= n && !isZero(); order++) {
      BigInteger sum = Arrays.stream(terms).reduce(BigInteger.ZERO, BigInteger::add);
      if (sum.signum() != 0) {
        return new Pole(n - order, sum);
      }
      for (int i = 0; i < terms.length; i++) {
        BigInteger product = terms[i].multiply(BigInteger.valueOf(order - exponents[i]));
        terms[i] = product.divide(BigInteger.valueOf(order + 1L));
      }
    }
    return new Pole(-1, BigInteger.ZERO);
  }
}
