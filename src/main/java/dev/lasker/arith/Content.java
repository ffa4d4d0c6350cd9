package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;

/** Common divisors of many integers, and their parts. */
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

  /** A non-zero value divided by the largest power of the prime in it; the prime may be 0. */
  public static BigInteger withoutPower(BigInteger value, BigInteger prime) {
    BigInteger rest = value;
    while (prime.signum() != 0 && rest.remainder(prime).signum() == 0) {
      Computation.checkpoint();
      rest = rest.divide(prime);
    }
    return rest;
  }
}
