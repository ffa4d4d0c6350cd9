package dev.lasker.factor.multivariate;

import dev.lasker.arith.Integers;
import dev.lasker.linalg.Lattice;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * A linear change of the exponents that is invertible over Z. It is an automorphism of the Laurent
 * polynomials, so it keeps all factors but monomials. A good one lowers the degrees, and takes a
 * variable away from a form, a weighted form or a polynomial in one monomial.
 */
final class ExponentChange {
  private static final int MOST_VARIABLES = 40;
  private static final int SAMPLES = 24;
  private static final int SAMPLE_WEIGHT = 16;

  /** With larger entries, a new exponent might not fit a word. */
  private static final int LARGEST_ENTRY = 1 << 30;

  private final int[] variables;
  private final long[][] matrix;

  private ExponentChange(int[] variables, long[][] matrix) {
    this.variables = variables;
    this.matrix = matrix;
  }

  /** A change that at least halves the box around the exponents, if lattice reduction finds one. */
  static Optional<ExponentChange> shrinking(Poly poly, int[] variables) {
    int count = variables.length;
    if (count < 2 || count > MOST_VARIABLES) {
      return Optional.empty();
    }
    int samples = Math.min(poly.size(), SAMPLES + count);
    List<long[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(new long[count + samples]);
      rows.get(i)[i] = 1;
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int s = 0; s < samples; s++) {
      // Each sample is joined to an earlier term, so that few terms give all their differences.
      int term = samples == poly.size() ? s : random.nextInt(poly.size());
      Monomial from = poly.monomial(term);
      Monomial to = poly.monomial(random.nextInt(Math.max(1, term)));
      for (int i = 0; i < count; i++) {
        rows.get(i)[count + s] =
            SAMPLE_WEIGHT * ((long) to.exponent(variables[i]) - from.exponent(variables[i]));
      }
    }
    long[][] matrix =
        Lattice.reduced(rows).stream().map(row -> Arrays.copyOf(row, count)).toArray(long[][]::new);
    if (Arrays.stream(matrix)
        .flatMapToLong(Arrays::stream)
        .anyMatch(e -> Math.abs(e) > LARGEST_ENTRY)) {
      return Optional.empty();
    }
    ExponentChange change = new ExponentChange(variables, matrix);
    int[] degrees = poly.degrees();
    double ratio = 1;
    double total = 0;
    for (int i = 0; i < count; i++) {
      long[] range = change.range(poly, i);
      ratio *= (range[1] - range[0] + 1.0) / (degrees[variables[i]] + 1.0);
      total += (double) (range[1] - range[0]);
    }
    return ratio <= 0.5 && total <= Monomial.MAX_DEGREE / 2.0
        ? Optional.of(change)
        : Optional.empty();
  }

  /** A new exponent of a term, less that of the first term. */
  private long exponent(Poly poly, Monomial monomial, int row) {
    Monomial first = poly.leadingMonomial();
    long sum = 0;
    for (int j = 0; j < variables.length; j++) {
      sum += matrix[row][j] * (monomial.exponent(variables[j]) - first.exponent(variables[j]));
    }
    return sum;
  }

  private long[] range(Poly poly, int row) {
    long[] range = {Long.MAX_VALUE, Long.MIN_VALUE};
    for (int t = 0; t < poly.size(); t++) {
      long exponent = exponent(poly, poly.monomial(t), row);
      range[0] = Math.min(range[0], exponent);
      range[1] = Math.max(range[1], exponent);
    }
    return range;
  }

  /** The image, times the monomial that makes it a polynomial which no variable divides. */
  Poly apply(Poly poly) {
    long[] least = new long[variables.length];
    Arrays.setAll(least, i -> range(poly, i)[0]);
    return poly.map(
        poly.ring(),
        monomial -> {
          int[] exponents = monomial.exponents();
          for (int i = 0; i < least.length; i++) {
            exponents[variables[i]] = Math.toIntExact(exponent(poly, monomial, i) - least[i]);
          }
          return Monomial.of(exponents, 0);
        });
  }

  /** The determinant is odd, so elimination works modulo 2^64, which is all that exponents need. */
  ExponentChange inverse() {
    int count = variables.length;
    List<long[]> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(Arrays.copyOf(matrix[i], 2 * count));
      rows.get(i)[count + i] = 1;
    }
    for (int c = 0; c < count; c++) {
      for (int r = c + 1; rows.get(c)[c] % 2 == 0; r++) {
        Collections.swap(rows, c, r);
      }
      long[] pivot = rows.get(c);
      long scale = Integers.inverseModuloWord(pivot[c]);
      Arrays.setAll(pivot, j -> pivot[j] * scale);
      for (int r = 0; r < count; r++) {
        long[] row = rows.get(r);
        long multiple = r == c ? 0 : row[c];
        Arrays.setAll(row, j -> row[j] - multiple * pivot[j]);
      }
    }
    return new ExponentChange(
        variables,
        rows.stream().map(row -> Arrays.copyOfRange(row, count, 2 * count)).toArray(long[][]::new));
  }
}
