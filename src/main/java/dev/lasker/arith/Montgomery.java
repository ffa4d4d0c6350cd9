package dev.lasker.arith;

import java.math.BigInteger;

/**
 * Arithmetic modulo an odd n on arrays of 60-bit limbs, without division or allocation.
 *
 * <p>Products lie below 2n. Sums and differences of two products lie below 4n and may be multiplied
 * but not added again. An instance serves one thread.
 */
final class Montgomery {
  private static final int BITS = 60;
  private static final long MASK = (1L << BITS) - 1;

  private final BigInteger modulus;
  private final int length;
  private final long[] limbs;
  private final long[] doubled;
  private final long[] scratch;
  private final long negatedInverse;

  Montgomery(BigInteger modulus) {
    this.modulus = modulus;
    this.length = (modulus.bitLength() + 4) / BITS + 1;
    this.limbs = split(modulus);
    this.doubled = split(modulus.shiftLeft(1));
    this.scratch = new long[length];
    this.negatedInverse = modulus.negate().modInverse(BigInteger.ONE.shiftLeft(BITS)).longValue();
  }

  long[] zero() {
    return new long[length];
  }

  long[] residue(BigInteger value) {
    return split(value.shiftLeft(BITS * length).mod(modulus));
  }

  /** The gcd of a residue and the modulus. */
  BigInteger gcd(long[] residue) {
    BigInteger value = BigInteger.ZERO;
    for (int i = length - 1; i >= 0; i--) {
      value = value.shiftLeft(BITS).add(BigInteger.valueOf(residue[i]));
    }
    return value.gcd(modulus);
  }

  void add(long[] a, long[] b, long[] sum) {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      carry += a[i] + b[i];
      sum[i] = carry & MASK;
      carry >>= BITS;
    }
  }

  void subtract(long[] a, long[] b, long[] difference) {
    long carry = 0;
    for (int i = 0; i < length; i++) {
      carry += a[i] - b[i] + doubled[i];
      difference[i] = carry & MASK;
      carry >>= BITS;
    }
  }

  void multiply(long[] a, long[] b, long[] product) {
    long[] sum = scratch;
    for (int i = 0; i < length; i++) {
      long digit = b[i];
      long first = sum[0] + (a[0] * digit & MASK);
      long clearing = first * negatedInverse & MASK;
      long carry = (first + (clearing * limbs[0] & MASK)) >>> BITS;
      carry += high(a[0], digit) + high(clearing, limbs[0]);
      for (int j = 1; j < length; j++) {
        carry += sum[j] + (a[j] * digit & MASK) + (clearing * limbs[j] & MASK);
        sum[j - 1] = carry & MASK;
        carry = (carry >>> BITS) + high(a[j], digit) + high(clearing, limbs[j]);
      }
      sum[length - 1] = carry;
    }
    for (int i = 0; i < length; i++) {
      product[i] = sum[i];
      sum[i] = 0;
    }
  }

  private static long high(long a, long b) {
    return Math.multiplyHigh(a << 2, b << 2);
  }

  private long[] split(BigInteger value) {
    long[] digits = new long[length];
    for (int i = 0; i < length; i++) {
      digits[i] = value.shiftRight(BITS * i).longValue() & MASK;
    }
    return digits;
  }
}
