package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Arithmetic of polynomials in one variable. Each is the vector of its coefficients, from the
 * constant term up to the last that is not zero, and is never changed.
 */
public final class DensePolys {
  private static final int CHECKPOINT_MASK = 63;

  /** Up to this degree, scaling a remainder costs less than an inversion. */
  private static final int FRACTION_FREE_DEGREE = 40;

  /** From these lengths on, transforms, Newton's division and halving Euclid's steps pay. */
  private static final int FOURIER_LENGTH = 160;

  private static final int NEWTON_LENGTH = 1500;
  private static final int HALVING_LENGTH = 2000;

  private final Field field;

  /** From this length on, long sums of products and Karatsuba's method pay. */
  private final int longLength;

  public DensePolys(Field field) {
    this.field = field;
    this.longLength = field.width() == 1 ? 12 : 3;
  }

  public Field field() {
    return field;
  }

  /** The degree, and −1 for zero. */
  public int degree(long[] poly) {
    return field.length(poly) - 1;
  }

  /** The polynomial with these coefficients. */
  public long[] trimmed(long[] vector) {
    return truncated(vector, field.length(vector));
  }

  /** The terms below the given degree. */
  public long[] truncated(long[] vector, int degree) {
    int length = Math.min(degree, field.length(vector));
    while (length > 0 && field.isZero(vector, length - 1)) {
      length--;
    }
    return length == field.length(vector) ? vector : field.slice(vector, 0, length);
  }

  public long[] lead(long[] poly) {
    return field.get(poly, degree(poly));
  }

  public long[] monomial(int degree) {
    long[] monomial = field.zeros(degree + 1);
    field.set(monomial, degree, 0, BigInteger.ONE);
    return monomial;
  }

  /** A polynomial below the given degree. */
  long[] random(int degree, SplittableRandom random) {
    long[] sum = field.zeros(degree);
    // One coordinate at a time, so that no subfield or subspace is favoured.
    for (int c = 0; c < field.degree(); c++) {
      long[] part = field.zeros(degree);
      for (int i = 0; i < degree; i++) {
        field.set(part, i, c, BigInteger.valueOf(random.nextLong()));
      }
      field.add(sum, 0, part, 0, degree);
    }
    return trimmed(sum);
  }

  public long[] monic(long[] poly) {
    return poly.length == 0 ? poly : field.times(poly, field.inverse(lead(poly)));
  }

  public long[] plus(long[] a, long[] b) {
    long[] sum = field.slice(a, 0, Math.max(field.length(a), field.length(b)));
    field.add(sum, 0, b, 0, field.length(b));
    return trimmed(sum);
  }

  public long[] minus(long[] a, long[] b) {
    long[] difference = field.slice(a, 0, Math.max(field.length(a), field.length(b)));
    field.subtract(difference, 0, b, 0, field.length(b));
    return trimmed(difference);
  }

  public long[] times(long[] a, long[] b) {
    return a.length == 0 || b.length == 0 ? field.zeros(0) : trimmed(convolution(a, b));
  }

  public long[] product(List<long[]> polys) {
    int half = polys.size() / 2;
    return half == 0
        ? polys.get(0)
        : times(product(polys.subList(0, half)), product(polys.subList(half, polys.size())));
  }

  private long[] convolution(long[] a, long[] b) {
    int m = field.length(a);
    int n = field.length(b);
    if (m > n) {
      return convolution(b, a);
    }
    if (m >= FOURIER_LENGTH
        && field instanceof WordResidues words
        && m >= FOURIER_LENGTH * FourierProducts.primesFor(words, m)) {
      return FourierProducts.times(words, a, b);
    }
    long[] product = field.zeros(m + n - 1);
    if (m < longLength) {
      for (int i = 0; i < m; i++) {
        field.addMultiple(product, i, b, 0, n, a, i);
      }
    } else if (m < 6 * longLength) {
      for (int k = 0; k < m + n - 1; k++) {
        int first = Math.max(0, k - n + 1);
        field.convolve(product, k, a, first, b, k - first, Math.min(k + 1, m) - first);
      }
    } else {
      addByKaratsuba(product, a, b);
    }
    return product;
  }

  private void addByKaratsuba(long[] product, long[] shorter, long[] longer) {
    Computation.checkpoint();
    int half = (field.length(longer) + 1) / 2;
    long[] low = field.slice(longer, 0, half);
    long[] high = field.slice(longer, half, field.length(longer) - half);
    if (field.length(shorter) <= half) {
      addAt(product, 0, convolution(shorter, low));
      addAt(product, half, convolution(shorter, high));
      return;
    }
    long[] otherLow = field.slice(shorter, 0, half);
    long[] otherHigh = field.slice(shorter, half, field.length(shorter) - half);
    long[] lows = convolution(low, otherLow);
    long[] highs = convolution(high, otherHigh);
    addAt(low, 0, high);
    addAt(otherLow, 0, otherHigh);
    long[] middle = convolution(low, otherLow);
    field.subtract(middle, 0, lows, 0, field.length(lows));
    field.subtract(middle, 0, highs, 0, field.length(highs));
    addAt(product, 0, lows);
    addAt(product, half, trimmed(middle));
    addAt(product, 2 * half, highs);
  }

  private void addAt(long[] sum, int at, long[] vector) {
    field.add(sum, at, vector, 0, field.length(vector));
  }

  public long[] quotient(long[] dividend, long[] divisor) {
    return field.negated(negatedQuotient(dividend, divisor, negatedInverseOfLead(divisor)));
  }

  public long[] remainder(long[] dividend, long[] divisor) {
    return dividend.length < divisor.length
        ? dividend
        : remainder(dividend, divisor, negatedInverseOfLead(divisor));
  }

  long[] negatedInverseOfLead(long[] poly) {
    return field.negated(field.inverse(lead(poly)));
  }

  long[] remainder(long[] dividend, long[] divisor, long[] negatedInverse) {
    int degree = degree(divisor);
    long[] quotient = negatedQuotient(dividend, divisor, negatedInverse);
    int length = field.length(quotient);
    int used = Math.min(length, degree);
    if (used >= NEWTON_LENGTH) {
      return plus(dividend, times(quotient, divisor));
    }
    long[] rest = field.slice(dividend, 0, degree);
    if (used < longLength) {
      for (int i = 0; i < used; i++) {
        field.addMultiple(rest, i, divisor, 0, degree - i, quotient, i);
      }
    } else {
      for (int i = 0; i < degree; i++) {
        pause(i);
        field.convolve(rest, i, quotient, 0, divisor, i, Math.min(i + 1, length));
      }
    }
    return trimmed(rest);
  }

  private long[] negatedQuotient(long[] dividend, long[] divisor, long[] negatedInverse) {
    int degree = degree(divisor);
    int length = Math.max(0, field.length(dividend) - degree);
    long[] tops = field.slice(dividend, degree, length);
    if (Math.min(length, degree) >= NEWTON_LENGTH) {
      // Read backwards, the quotient is the beginning of a quotient of power series.
      long[] series = convolution(reversed(tops), negatedSeriesInverse(reversed(divisor), length));
      return reversed(field.slice(series, 0, length));
    }
    long[] quotient = field.zeros(length);
    for (int k = length - 1; k >= 0; k--) {
      pause(k);
      field.convolve(
          tops, k, quotient, k + 1, divisor, degree - 1, Math.min(degree, length - 1 - k));
      field.addMultiple(quotient, k, tops, k, 1, negatedInverse, 0);
    }
    return quotient;
  }

  /** Newton's method: from g near −1/f comes g + g·(1 + f·g), which is right to twice as far. */
  private long[] negatedSeriesInverse(long[] series, int count) {
    if (count == 1) {
      return field.negated(field.inverse(field.get(series, 0)));
    }
    int known = (count + 1) / 2;
    long[] half = negatedSeriesInverse(series, known);
    long[] defect =
        field.slice(convolution(field.slice(series, 0, count), half), known, count - known);
    long[] inverse = field.slice(half, 0, count);
    field.add(inverse, known, convolution(defect, half), 0, count - known);
    return inverse;
  }

  /** A checkpoint for every so many turns of a loop. */
  private static void pause(int turn) {
    if ((turn & CHECKPOINT_MASK) == CHECKPOINT_MASK) {
      Computation.checkpoint();
    }
  }

  /** The first so many coefficients of the power series a/b, as a vector. */
  public long[] seriesQuotient(long[] a, long[] b, int count) {
    long[] inverse = field.negated(field.inverse(field.get(b, 0)));
    long[] sums = field.slice(a, 0, count);
    long[] negated = field.zeros(count);
    for (int k = 0; k < count; k++) {
      pause(k);
      field.convolve(sums, k, b, 1, negated, k - 1, Math.min(k, degree(b)));
      field.addMultiple(negated, k, sums, k, 1, inverse, 0);
    }
    return field.negated(negated);
  }

  /** The monic gcd. Even where the coefficients are no field, it is a combination of the two. */
  public long[] gcd(long[] first, long[] second) {
    long[] a = first;
    long[] b = second;
    while (b.length > 0) {
      pause(degree(b));
      long[] rest = degree(a) <= FRACTION_FREE_DEGREE ? scaledRemainder(a, b) : remainder(a, b);
      a = b;
      b = rest;
      if (degree(b) >= HALVING_LENGTH && field instanceof WordResidues) {
        List<long[]> pair = new HalfGcd(this).shortened(a, b);
        a = pair.get(0);
        b = pair.get(1);
      }
    }
    return monic(a);
  }

  private long[] scaledRemainder(long[] dividend, long[] divisor) {
    int degree = degree(divisor);
    long[] negatedLead = field.negated(lead(divisor));
    long[] rest = dividend;
    for (int top = degree(rest); top >= degree; top = degree(rest)) {
      long[] next = field.zeros(top);
      field.addMultiple(next, 0, rest, 0, top, negatedLead, 0);
      field.addMultiple(next, top - degree, divisor, 0, degree, rest, top);
      rest = trimmed(next);
    }
    return rest;
  }

  /**
   * The inverse modulo another polynomial.
   *
   * @throws Unlucky if they share a factor
   */
  public long[] inverse(long[] poly, long[] modulus) {
    long[] previous = modulus;
    long[] current = remainder(poly, modulus);
    long[] previousCofactor = field.zeros(0);
    long[] cofactor = field.one();
    while (degree(current) > 0) {
      pause(degree(current));
      long[] quotient = quotient(previous, current);
      long[] rest = minus(previous, times(quotient, current));
      long[] next = minus(previousCofactor, times(quotient, cofactor));
      previous = current;
      current = rest;
      previousCofactor = cofactor;
      cofactor = next;
    }
    Unlucky.unless(current.length > 0);
    return field.times(cofactor, field.inverse(current));
  }

  public long[] derivative(long[] poly) {
    int degree = Math.max(0, degree(poly));
    long[] exponents = field.zeros(degree);
    for (int i = 0; i < degree; i++) {
      field.set(exponents, i, 0, BigInteger.valueOf(i + 1L));
    }
    long[] derivative = field.slice(poly, 1, degree);
    field.multiplyEach(derivative, exponents);
    return trimmed(derivative);
  }

  public boolean isSquareFree(long[] poly) {
    return degree(gcd(poly, derivative(poly))) == 0;
  }

  /** The value at a scalar, by Horner's rule. */
  public long[] value(long[] poly, long[] point) {
    long[] sums = poly.clone();
    for (int i = degree(poly); i > 0; i--) {
      field.addMultiple(sums, i - 1, sums, i, 1, point, 0);
    }
    return field.get(sums, 0);
  }

  /** The monic polynomial whose roots are the elements of the vector. */
  public long[] withRoots(long[] roots) {
    long[] negated = field.negated(roots);
    long[] poly = field.one();
    for (int i = 0; i < field.length(roots); i++) {
      pause(i);
      long[] next = field.zeros(i + 2);
      addAt(next, 1, poly);
      field.addMultiple(next, 0, poly, 0, i + 1, negated, i);
      poly = next;
    }
    return poly;
  }

  /** The coefficients in the opposite order, as a vector. */
  public long[] reversed(long[] vector) {
    long[] reversed = new long[vector.length];
    for (int i = 0, last = degree(vector); i <= last; i++) {
      field.copy(reversed, i, vector, last - i);
    }
    return reversed;
  }
}
