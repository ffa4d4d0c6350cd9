package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Coprime monic factors modulo an odd prime, lifted to its powers by halving the list. */
final class HenselTree {
  private BigInteger[] product;
  private final HenselTree left;
  private final HenselTree right;

  /** The inverse of each half modulo the other, one step behind the halves in precision. */
  private BigInteger[] leftInverse;

  private BigInteger[] rightInverse;

  HenselTree(DensePolys polys, List<long[]> factors) {
    Field field = polys.field();
    this.product = integers(field, polys.product(factors));
    int half = factors.size() / 2;
    this.left = half == 0 ? null : new HenselTree(polys, factors.subList(0, half));
    this.right = half == 0 ? null : new HenselTree(polys, factors.subList(half, factors.size()));
    if (half > 0) {
      long[] g = field.of(left.product);
      long[] h = field.of(right.product);
      this.leftInverse = integers(field, polys.inverse(g, h));
      this.rightInverse = integers(field, polys.inverse(h, g));
    }
  }

  static BigInteger[] integers(Field field, long[] vector) {
    BigInteger[] integers = new BigInteger[field.length(vector)];
    Arrays.setAll(integers, i -> field.coordinate(vector, i, 0));
    return integers;
  }

  /**
   * Lifts to the modulus of the fine ring, which divides the square of the present modulus, that of
   * the coarse ring. The corrections are multiples of the latter, so they are found there.
   */
  void lift(long[] monic, DensePolys fine, DensePolys coarse) {
    Computation.checkpoint();
    Field field = fine.field();
    product = integers(field, monic);
    if (left == null) {
      return;
    }
    long[] g = field.of(left.product);
    long[] h = field.of(right.product);
    BigInteger step = coarse.field().characteristic();
    BigInteger[] excess = integers(field, fine.minus(monic, fine.times(g, h)));
    Arrays.setAll(excess, i -> excess[i].divide(step));
    long[] error = coarse.trimmed(coarse.field().of(excess));
    rightInverse = sharpened(rightInverse, right.product, left.product, coarse);
    leftInverse = sharpened(leftInverse, left.product, right.product, coarse);
    long[] toG = correction(error, rightInverse, left.product, coarse, field);
    long[] toH = correction(error, leftInverse, right.product, coarse, field);
    left.lift(fine.plus(g, toG), fine, coarse);
    right.lift(fine.plus(h, toH), fine, coarse);
  }

  /** One step of Newton's method for an inverse. */
  private static BigInteger[] sharpened(
      BigInteger[] inverse, BigInteger[] of, BigInteger[] modulus, DensePolys polys) {
    Field field = polys.field();
    Remainders remainders = new Remainders(polys, field.of(modulus));
    long[] old = field.of(inverse);
    long[] defect = polys.minus(field.one(), remainders.times(old, remainders.of(field.of(of))));
    return integers(field, polys.plus(old, remainders.times(old, defect)));
  }

  private static long[] correction(
      long[] error, BigInteger[] inverse, BigInteger[] modulus, DensePolys coarse, Field fine) {
    Field field = coarse.field();
    Remainders remainders = new Remainders(coarse, field.of(modulus));
    BigInteger[] digits =
        integers(field, remainders.times(remainders.of(error), field.of(inverse)));
    Arrays.setAll(digits, i -> digits[i].multiply(field.characteristic()));
    return fine.of(digits);
  }

  /** The factors, in their first order. */
  List<long[]> leaves(Field field) {
    if (left == null) {
      return List.of(field.of(product));
    }
    List<long[]> leaves = new ArrayList<>(left.leaves(field));
    leaves.addAll(right.leaves(field));
    return leaves;
  }
}
