package dev.lasker.linalg;

import java.util.Arrays;

/**
 * Exact arithmetic modulo a prime below 2^31 on arrays of doubles, which hold integers up to 2^53.
 *
 * <p>The loops are kept this plain so that the compiler turns them into vector instructions, which
 * it does for doubles on every processor and for longs on few.
 */
public final class DoubleResidues {
  /** Above this, a product of two residues is taken in two halves. */
  private static final int LARGEST_NARROW_PRIME = 1 << 24;

  private static final int HALF_BITS = 16;
  private static final double LARGEST_SUM = 0x1.fp52;
  private static final int MOST_PRODUCTS = 1 << 20;

  /** How many products a reduced array can take before it must be reduced again. */
  private final int productsPerReduction;

  private final double prime;
  private final double reciprocal;

  /** For a wide prime, the sum of the products with the factors' upper halves. */
  private final double[] upper;

  /** For arrays of this length. An instance serves one thread. */
  public DoubleResidues(int prime, int length) {
    this.prime = prime;
    reciprocal = 1.0 / prime;
    upper = isWide(prime) ? new double[length] : null;
    double residue = prime / 2.0 + 2;
    double product = residue * (upper != null ? 1 << (HALF_BITS - 1) : residue);
    productsPerReduction = (int) Math.min(MOST_PRODUCTS, LARGEST_SUM / product - 8) & -4;
  }

  /** Whether each product takes two passes. */
  public static boolean isWide(int prime) {
    return prime > LARGEST_NARROW_PRIME;
  }

  /**
   * Subtracts the first {@code count} of the products factors[i]·arrays[chosen[i]]. The factors and
   * those arrays hold residues of least magnitude; both lists have room for three more.
   *
   * @param taken how many products the target has taken since it was reduced
   * @return the same number afterwards
   */
  public int subtract(
      double[] target, int taken, int[] factors, double[][] arrays, int[] chosen, int count) {
    int end = (count + 3) & -4;
    for (int i = count; i < end; i++) {
      factors[i] = 0;
      chosen[i] = chosen[0];
    }
    int load = taken;
    for (int first = 0; first < end; first += productsPerReduction) {
      int stop = Math.min(end, first + productsPerReduction);
      if (load + stop - first > productsPerReduction) {
        reduce(target);
        load = 0;
      }
      load += stop - first;
      if (upper == null) {
        subtractWhole(target, factors, arrays, chosen, first, stop);
      } else {
        subtractHalves(target, factors, arrays, chosen, first, stop);
        load += 2;
      }
    }
    return load;
  }

  private static void subtractWhole(
      double[] target, int[] f, double[][] arrays, int[] chosen, int first, int end) {
    for (int i = first; i < end; i += 4) {
      subtractFour(target, f[i], f[i + 1], f[i + 2], f[i + 3], arrays, chosen, i);
    }
  }

  /** The second pass over four arrays finds them in the nearest cache. */
  private void subtractHalves(
      double[] target, int[] f, double[][] arrays, int[] chosen, int first, int end) {
    for (int i = first; i < end; i += 4) {
      subtractFour(
          target,
          (short) f[i],
          (short) f[i + 1],
          (short) f[i + 2],
          (short) f[i + 3],
          arrays,
          chosen,
          i);
      subtractFour(
          upper, high(f[i]), high(f[i + 1]), high(f[i + 2]), high(f[i + 3]), arrays, chosen, i);
    }
    reduce(upper);
    subtract(target, -(1 << HALF_BITS), upper);
    Arrays.fill(upper, 0);
  }

  private static int high(int factor) {
    return (factor - (short) factor) >> HALF_BITS;
  }

  /** Leaves residues of about half the prime at most, so only 0 stands for zero. */
  public void reduce(double[] values) {
    double p = prime;
    double inverse = reciprocal;
    for (int i = 0; i < values.length; i++) {
      values[i] -= Math.rint(values[i] * inverse) * p;
    }
  }

  /** Multiplies reduced values by a narrow prime's residue, and reduces them. */
  public void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    reduce(values);
  }

  public static boolean isZero(double[] values) {
    for (double value : values) {
      if (value != 0) {
        return false;
      }
    }
    return true;
  }

  private static void subtract(double[] target, double a, double[] x) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= a * x[i];
    }
  }

  /** Four is as many as the compiler will vectorise in one loop. */
  private static void subtractFour(
      double[] target,
      double a,
      double b,
      double c,
      double d,
      double[][] arrays,
      int[] chosen,
      int first) {
    double[] w = arrays[chosen[first]];
    double[] x = arrays[chosen[first + 1]];
    double[] y = arrays[chosen[first + 2]];
    double[] z = arrays[chosen[first + 3]];
    for (int i = 0; i < target.length; i++) {
      target[i] -= a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }
}
