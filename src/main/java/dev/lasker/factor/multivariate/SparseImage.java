package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A sum of terms over a finite field, in any order and perhaps with repeated monomials. Variable 0
 * is the main one, called x. A point is a vector with a scalar for each variable.
 */
final class SparseImage {
  /** The highest degree for which all coefficients are written out. */
  private static final int MOST_DENSE_DEGREE = 1 << 24;

  final Field field;

  /** For each variable, its exponent in each term. */
  final int[][] exponents;

  final long[] coefficients;
  private final int[] degrees;

  SparseImage(Field field, int[][] exponents, long[] coefficients) {
    this.field = field;
    this.exponents = exponents;
    this.coefficients = coefficients;
    this.degrees = new int[exponents.length];
    for (int v = 0; v < degrees.length; v++) {
      for (int exponent : exponents[v]) {
        degrees[v] = Math.max(degrees[v], exponent);
      }
    }
  }

  /** A dense polynomial in x. */
  static SparseImage of(Field field, long[] dense) {
    int[] powers = new int[field.length(dense)];
    long[] coefficients = new long[dense.length];
    int count = 0;
    for (int i = 0; i < powers.length; i++) {
      if (!field.isZero(dense, i)) {
        field.copy(coefficients, count, dense, i);
        powers[count++] = i;
      }
    }
    return new SparseImage(
        field, new int[][] {Arrays.copyOf(powers, count)}, field.slice(coefficients, 0, count));
  }

  int size() {
    return field.length(coefficients);
  }

  int degree(int variable) {
    return degrees[variable];
  }

  /** The number of coefficients of a dense polynomial in the variable. */
  int span(int variable) {
    if (degrees[variable] > MOST_DENSE_DEGREE) {
      throw new LimitExceeded(
          "the degree of polynomials whose gcd is needed is limited to " + MOST_DENSE_DEGREE);
    }
    return degrees[variable] + 1;
  }

  /** The values at a point of the monomials in the variables from the first up to the end. */
  long[] monomialValues(long[] point, int first, int end) {
    return scaled(field.repeated(field.one(), size()), point, first, end);
  }

  /** The coefficients once the point is put for the variables from the first on. */
  long[] termValues(long[] point, int first) {
    return scaled(coefficients.clone(), point, first, exponents.length);
  }

  private long[] scaled(long[] values, long[] point, int first, int end) {
    Computation.checkpoint();
    long[] factors = new long[values.length];
    int size = size();
    for (int v = first; v < end; v++) {
      if (degrees[v] == 0) {
        continue;
      }
      long[] base = field.get(point, v);
      int[] column = exponents[v];
      long[] table = degrees[v] <= 32L * size ? field.powers(base, degrees[v] + 1) : null;
      for (int t = 0; t < size; t++) {
        if (table == null) {
          field.copy(factors, t, field.power(base, BigInteger.valueOf(column[t])), 0);
        } else {
          field.copy(factors, t, table, column[t]);
        }
      }
      field.multiplyEach(values, factors);
    }
    return values;
  }

  /** The polynomial in one variable that the terms give with these values for coefficients. */
  long[] collected(long[] values, int variable) {
    long[] dense = field.zeros(span(variable));
    field.scatter(dense, exponents[variable], values);
    return new DensePolys(field).trimmed(dense);
  }

  /** The polynomial in x that is left when the point is put for the other variables. */
  long[] fibre(long[] point) {
    return collected(termValues(point, 1), 0);
  }

  /** The polynomial in x and one more variable y, with the point put for the others. */
  Plane plane(long[] point, int y) {
    long[] values = scaled(termValues(point, y + 1), point, 1, y);
    return Plane.collected(field, values, slots(y), span(0), span(y));
  }

  /** Where each term falls in a table with a row for each power of y. */
  int[] slots(int y) {
    if ((long) span(0) * span(y) * field.width() > Integer.MAX_VALUE / 2) {
      throw new LimitExceeded(
          "degrees %s and %s in two variables are too high for factors and gcds"
              .formatted(degrees[0], degrees[y]));
    }
    int[] slots = new int[size()];
    Arrays.setAll(slots, t -> exponents[y][t] * (degrees[0] + 1) + exponents[0][t]);
    return slots;
  }
}
