package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;

/** Greatest common divisors, several times faster than {@link BigInteger#gcd} on long numbers. */
public final class Integers {
  /** The identity {@code gcd = first·a + second·b}. */
  public record Bezout(BigInteger gcd, BigInteger first, BigInteger second) {}

  private static final int WORD_BITS = 62;

  /** Up to this size one {@code modPow} is over too soon to need a checkpoint. */
  private static final int QUICK_POWER_BITS = 2048;

  private Integers() {}

  /** The gcd, which is not negative. Neither number may be {@link Long#MIN_VALUE}. */
  public static long gcd(long a, long b) {
    long x = Math.abs(a);
    long y = Math.abs(b);
    while (y != 0) {
      long remainder = x % y;
      x = y;
      y = remainder;
    }
    return x;
  }

  /** The gcd, which is not negative. */
  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() <= WORD_BITS && b.bitLength() <= WORD_BITS) {
      return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
    }
    BigInteger x = a.abs();
    BigInteger y = b.abs();
    Euclid euclid = x.compareTo(y) >= 0 ? new Euclid(x, y, false) : new Euclid(y, x, false);
    euclid.shortenTo(WORD_BITS);
    BigInteger word = euclid.current();
    return word.signum() == 0
        ? euclid.previous()
        : BigInteger.valueOf(gcd(word.longValue(), euclid.previous().remainder(word).longValue()));
  }

  /** The least common multiple, which is not negative. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.signum() == 0 ? a : a.divide(gcd(a, b)).multiply(b).abs();
  }

  /** The gcd with the small cofactors that Euclid's algorithm gives. */
  public static Bezout bezout(BigInteger a, BigInteger b) {
    if (a.abs().compareTo(b.abs()) < 0) {
      Bezout swapped = bezout(b, a);
      return new Bezout(
          swapped.gcd(), /* first= */ swapped.second(), /* second= */ swapped.first());
    }
    if (a.signum() == 0) {
      return new Bezout(a, a, a);
    }
    Euclid euclid = new Euclid(a.abs(), b.abs(), true);
    euclid.shortenTo(0);
    BigInteger gcd = euclid.previous();
    BigInteger second =
        b.signum() < 0 ? euclid.previousCofactor().negate() : euclid.previousCofactor();
    return new Bezout(gcd, gcd.subtract(second.multiply(b)).divide(a), second);
  }

  /**
   * The inverse of an odd number modulo 2^64. Each of Newton's steps doubles the bits that hold.
   */
  public static long inverseModuloWord(long odd) {
    long inverse = odd;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - inverse * odd;
    }
    return inverse;
  }

  /** As {@link BigInteger#modPow} for an exponent that is not negative, but it can be cancelled. */
  public static BigInteger power(BigInteger base, BigInteger exponent, BigInteger modulus) {
    if (Math.max(modulus.bitLength(), exponent.bitLength()) <= QUICK_POWER_BITS) {
      return base.modPow(exponent, modulus);
    }
    BigInteger power = BigInteger.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Computation.checkpoint();
      power = power.multiply(power).mod(modulus);
      power = exponent.testBit(bit) ? power.multiply(base).mod(modulus) : power;
    }
    return power;
  }
}
