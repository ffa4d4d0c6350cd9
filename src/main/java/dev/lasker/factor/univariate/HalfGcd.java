package dev.lasker.factor.univariate;

import java.util.List;

/**
 * Takes half of Euclid's steps at the price of a few products: the first quotients depend only on
 * the upper halves of the polynomials. Whatever the steps, they form an invertible matrix, so they
 * keep the gcd.
 */
final class HalfGcd {
  private static final int PLAIN_DEGREE = 128;

  private final DensePolys polys;
  private final Field field;

  HalfGcd(DensePolys polys) {
    this.polys = polys;
    this.field = polys.field();
  }

  /** For a of higher degree than b, the first two remainders of which the second has half of it. */
  List<long[]> shortened(long[] a, long[] b) {
    return List.of(apply(steps(a, b), new long[][] {a, b}));
  }

  /** The matrix of those steps, as its two columns. */
  private long[][][] steps(long[] a, long[] b) {
    int goal = (polys.degree(a) + 1) / 2;
    long[][][] matrix = {{field.one(), field.zeros(0)}, {field.zeros(0), field.one()}};
    long[][] pair = {a, b};
    boolean plain = polys.degree(a) <= PLAIN_DEGREE;
    if (!plain && polys.degree(b) >= goal) {
      matrix = steps(upper(a, goal), upper(b, goal));
      pair = apply(matrix, pair);
    }
    while (polys.degree(pair[1]) >= goal) {
      long[] quotient = polys.quotient(pair[0], pair[1]);
      pair = step(pair, quotient);
      matrix = new long[][][] {step(matrix[0], quotient), step(matrix[1], quotient)};
      if (!plain && polys.degree(pair[1]) >= goal) {
        int dropped = 2 * goal - polys.degree(pair[0]);
        long[][][] rest = steps(upper(pair[0], dropped), upper(pair[1], dropped));
        return new long[][][] {apply(rest, matrix[0]), apply(rest, matrix[1])};
      }
    }
    return matrix;
  }

  private long[] upper(long[] poly, int dropped) {
    return field.slice(poly, dropped, Math.max(0, field.length(poly) - dropped));
  }

  private long[][] step(long[][] pair, long[] quotient) {
    return new long[][] {pair[1], polys.minus(pair[0], polys.times(quotient, pair[1]))};
  }

  private long[][] apply(long[][][] matrix, long[][] pair) {
    long[][] image = new long[2][];
    for (int i = 0; i < 2; i++) {
      image[i] = polys.plus(polys.times(matrix[0][i], pair[0]), polys.times(matrix[1][i], pair[1]));
    }
    return image;
  }
}
