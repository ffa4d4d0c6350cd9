package dev.lasker.linalg;

/**
 * Exact arithmetic modulo a prime below 2^31 on arrays of doubles, which hold integers up to 2^53.
 *
 * <p>The loops are kept this plain so that the compiler turns them into vector instructions, which
 * it does for doubles on every processor and for longs on few.
 */
public final class DoubleResidues {
  /** Above this, a product of two residues is taken in two halves. */
  static final int LARGEST_NARROW_PRIME = 1 << 24;

  public static final int HALF_BITS = 16;

  private static final double LARGEST_SUM = 0x1.fp52;
  private static final int MOST_PRODUCTS = 1 << 20;

  /** How many products a reduced array can take before it must be reduced again. */
  public final int productsPerReduction;

  public final boolean wide;
  private final double prime;
  private final double reciprocal;

  public DoubleResidues(int prime) {
    this.prime = prime;
    reciprocal = 1.0 / prime;
    wide = prime > LARGEST_NARROW_PRIME;
    double residue = prime / 2.0 + 2;
    double product = residue * (wide ? 1 << HALF_BITS : residue);
    productsPerReduction = (int) Math.min(MOST_PRODUCTS, LARGEST_SUM / product - 1);
  }

  /** Leaves residues of about half the prime at most, so only 0 stands for zero. */
  public void reduce(double[] values) {
    double p = prime;
    double inverse = reciprocal;
    for (int i = 0; i < values.length; i++) {
      values[i] -= Math.rint(values[i] * inverse) * p;
    }
  }

  /** Multiplies reduced values by a narrow prime's residue, or by 2^16, and reduces them. */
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

  public static void subtract(double[] target, double a, double[] x) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= a * x[i];
    }
  }

  /** Subtracts four multiples, from the given index of the lists on, in one pass. */
  public static void subtractFour(double[] target, double[] factors, double[][] rows, int first) {
    double a = factors[first];
    double b = factors[first + 1];
    double c = factors[first + 2];
    double d = factors[first + 3];
    double[] w = rows[first];
    double[] x = rows[first + 1];
    double[] y = rows[first + 2];
    double[] z = rows[first + 3];
    for (int i = 0; i < target.length; i++) {
      target[i] -= a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }
}
