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
    return prime.signum() == 0 ? value : value.divide(prime.pow(valuation(value, prime)));
  }

  /** How often a number above 1 divides a non-zero value. */
  public static int valuation(BigInteger value, BigInteger divisor) {
    Computation.checkpoint();
    if (value.remainder(divisor).signum() != 0) {
      return 0;
    }
    int even = 2 * valuation(value, divisor.multiply(divisor));
    return value.remainder(divisor.pow(even + 1)).signum() == 0 ? even + 1 : even;
  }
}
