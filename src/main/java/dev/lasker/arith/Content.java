package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;

/** The greatest common divisor of many integers. */
public final class Content {
  private Content() {}

  /** The gcd of the start and the values; it is 0 only if they all are. */
  public static BigInteger of(BigInteger start, BigInteger[] values) {
    BigInteger gcd = start.abs();
    for (int i = 0; i < values.length && !gcd.equals(BigInteger.ONE); i++) {
      if (gcd.bitLength() > Long.SIZE) {
        Computation.checkpoint();
      }
      gcd = Integers.gcd(gcd, values[i]);
    }
    return gcd;
  }
}
