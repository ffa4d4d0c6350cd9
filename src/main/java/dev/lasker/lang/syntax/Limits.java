package dev.lasker.lang.syntax;

import dev.lasker.poly.Monomial;
import dev.lasker.rings.Element;
import java.math.BigInteger;

/** The stated limits of the language. Each check throws a {@link Mistake} that names its limit. */
public final class Limits {
  public static final int NESTING = 2_000;
  public static final int RECURSION = 10_000;
  public static final int EXPONENT = Monomial.MAX_DEGREE;
  public static final int RANK = 10_000;
  public static final int VARIABLES = 5_000;
  public static final int LENGTH = 10_000_000;

  /** One operation on integers cannot be interrupted, so it has to stay near a second. */
  public static final int INTEGER_BITS = Element.MAX_INTEGER_BITS;

  private Limits() {}

  public static Mistake tooDeep() {
    return new Mistake("nesting is limited to " + NESTING + " levels");
  }

  public static int exponent(BigInteger exponent) {
    return atMost(exponent, EXPONENT, "an exponent is limited to " + EXPONENT);
  }

  /** Checks the rank of a vector or module, or a side of a matrix. */
  public static int rank(BigInteger rank) {
    return atMost(rank, RANK, "the rank is limited to " + RANK);
  }

  public static int rank(int rank) {
    return rank <= RANK ? rank : rank(BigInteger.valueOf(rank));
  }

  public static void variables(long count) {
    if (count > VARIABLES) {
      throw new Mistake("a ring is limited to " + VARIABLES + " variables and parameters");
    }
  }

  /** Checks the number of entries of a list, an intvec, a range or a matrix, or of generators. */
  public static int length(BigInteger length) {
    return atMost(length, LENGTH, "the number of entries is limited to " + LENGTH);
  }

  public static int length(long length) {
    return length <= LENGTH ? (int) length : length(BigInteger.valueOf(length));
  }

  public static BigInteger integer(BigInteger value) {
    integerBits(value.bitLength());
    return value;
  }

  /** Refuses an integer of this size, which may be an estimate made before computing it. */
  public static void integerBits(double bits) {
    if (bits > INTEGER_BITS) {
      throw new Mistake(
          "the size of an integer is limited to " + INTEGER_BITS + " bits (1.26 million digits)");
    }
  }

  private static int atMost(BigInteger value, int limit, String message) {
    if (value.abs().compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new Mistake(message);
    }
    return value.intValue();
  }
}
