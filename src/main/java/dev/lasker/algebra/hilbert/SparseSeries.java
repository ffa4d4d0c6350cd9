package dev.lasker.algebra.hilbert;

import dev.lasker.control.Computation;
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

  private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);
  private static final Pole NO_POLE = new Pole(-1, BigInteger.ZERO);
  private static final long WIDEST_GAP = 16;

  /** Ascending; no coefficient is zero. */
  private final long[] exponents;

  private final BigInteger[] coefficients;

  private SparseSeries(long[] exponents, BigInteger[] coefficients) {
    this.exponents = exponents;
    this.coefficients = coefficients;
  }

  /** The sum of t^e for the first exponents, less that for the others. Both arrays get sorted. */
  static SparseSeries ofPowers(long[] added, long[] subtracted) {
    Arrays.sort(added);
    Arrays.sort(subtracted);
    long[] exponents = new long[added.length + subtracted.length];
    BigInteger[] coefficients = new BigInteger[exponents.length];
    int size = 0;
    for (int i = 0, j = 0; i < added.length || j < subtracted.length; ) {
      boolean addedFirst = j == subtracted.length || (i < added.length && added[i] < subtracted[j]);
      exponents[size] = addedFirst ? added[i] : subtracted[j];
      int coefficient = 0;
      for (; i < added.length && added[i] == exponents[size]; i++) {
        coefficient++;
      }
      for (; j < subtracted.length && subtracted[j] == exponents[size]; j++) {
        coefficient--;
      }
      coefficients[size] = BigInteger.valueOf(coefficient);
      size += coefficient == 0 ? 0 : 1;
    }
    return new SparseSeries(Arrays.copyOf(exponents, size), Arrays.copyOf(coefficients, size));
  }

  /** This plus t^shift times the other. */
  SparseSeries plus(SparseSeries other, long shift) {
    return combined(other, shift, BigInteger.ONE);
  }

  /** This minus t^shift times the other. */
  public SparseSeries minus(SparseSeries other, long shift) {
    return combined(other, shift, MINUS_ONE);
  }

  private SparseSeries combined(SparseSeries other, long shift, BigInteger factor) {
    long[] merged = new long[exponents.length + other.exponents.length];
    BigInteger[] sums = new BigInteger[merged.length];
    int size = 0;
    for (int i = 0, j = 0; i < exponents.length || j < other.exponents.length; ) {
      long mine = i < exponents.length ? exponents[i] : Long.MAX_VALUE;
      long theirs = j < other.exponents.length ? other.exponents[j] + shift : Long.MAX_VALUE;
      BigInteger left = mine <= theirs ? coefficients[i++] : BigInteger.ZERO;
      merged[size] = Math.min(mine, theirs);
      sums[size] = theirs <= mine ? combined(left, other.coefficients[j++], factor) : left;
      size += Math.abs(sums[size].signum());
    }
    return new SparseSeries(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
  }

  /** The first plus the product of the others. Nearly all are short, and words are far quicker. */
  private static BigInteger combined(BigInteger a, BigInteger b, BigInteger c) {
    return a.bitLength() < Long.SIZE - 2 && b.bitLength() + c.bitLength() < Long.SIZE - 2
        ? BigInteger.valueOf(a.longValue() + b.longValue() * c.longValue())
        : a.add(b.multiply(c));
  }

  SparseSeries times(SparseSeries other) {
    if (other.exponents.length < exponents.length) {
      return other.times(this);
    }
    if (this == ONE) {
      return other;
    }
    SparseSeries product = ZERO;
    for (int i = 0; i < exponents.length; i++) {
      Computation.checkpoint();
      product = product.combined(other, exponents[i], coefficients[i]);
    }
    return product;
  }

  /** This plus a multiple of the other. */
  SparseSeries plusMultiple(SparseSeries other, int factor) {
    return combined(other, 0, BigInteger.valueOf(factor));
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
    Pole quick = isZero() ? NO_POLE : poleByRunningSums(n);
    if (quick != null) {
      return quick;
    }
    // In powers of 1−t, t^e has the coefficients (−1)^k·binomial(e, k).
    BigInteger[] terms = coefficients.clone();
    for (int order = 0; order <= n; order++) {
      BigInteger sum = Arrays.stream(terms).reduce(BigInteger.ZERO, BigInteger::add);
      if (sum.signum() != 0) {
        return new Pole(n - order, sum);
      }
      for (int i = 0; i < terms.length; i++) {
        BigInteger product = terms[i].multiply(BigInteger.valueOf(order - exponents[i]));
        terms[i] = product.divide(BigInteger.valueOf(order + 1L));
      }
    }
    return NO_POLE;
  }

  /** Dividing by 1−t takes running sums. Null if the terms are too far apart, or outgrow a word. */
  private Pole poleByRunningSums(int n) {
    long span = exponents[exponents.length - 1] - exponents[0] + 1;
    if (span > WIDEST_GAP * exponents.length) {
      return null;
    }
    long[] sums = new long[(int) span];
    try {
      for (int i = 0; i < exponents.length; i++) {
        sums[(int) (exponents[i] - exponents[0])] = coefficients[i].longValueExact();
      }
      for (int order = 0; order <= n; order++) {
        for (int i = 1; i < sums.length; i++) {
          sums[i] = Math.addExact(sums[i], sums[i - 1]);
        }
        if (sums[sums.length - 1] != 0) {
          return new Pole(n - order, BigInteger.valueOf(sums[sums.length - 1]));
        }
      }
      return NO_POLE;
    } catch (ArithmeticException overflow) {
      return null;
    }
  }
}
