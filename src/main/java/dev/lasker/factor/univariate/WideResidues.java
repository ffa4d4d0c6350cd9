package dev.lasker.factor.univariate;

import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import java.math.BigInteger;

/**
 * Z/n for odd n of any size, in Montgomery's form. The limbs leave room in their words, and the top
 * limb above n, so that a long sum of products needs few carries and one reduction.
 */
final class WideResidues extends Field {
  private static final int BITS = 52;
  private static final long MASK = (1L << BITS) - 1;
  private static final int ROWS_BETWEEN_CARRIES = 512;

  /** A sum may have two to the power of this many products. */
  private static final int SPARE_BITS = 26;

  private final long[] modulus;
  private final long negatedInverse;
  private final long[] radixSquared;
  private final long[] plainOne;

  WideResidues(BigInteger n) {
    super((n.bitLength() + SPARE_BITS + BITS - 1) / BITS, 1, n);
    this.modulus = limbs(n);
    this.negatedInverse = -Integers.inverseModuloWord(n.longValue());
    this.radixSquared = limbs(BigInteger.ONE.shiftLeft(2 * BITS * width()).mod(n));
    this.plainOne = limbs(BigInteger.ONE);
  }

  private long[] limbs(BigInteger value) {
    long[] limbs = zeros(1);
    byte[] bytes = value.toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      long digit = bytes[bytes.length - 1 - i] & 0xff;
      int limb = i * Byte.SIZE / BITS;
      int shift = i * Byte.SIZE % BITS;
      limbs[limb] |= (digit << shift) & MASK;
      if (shift + Byte.SIZE > BITS) {
        limbs[limb + 1] |= digit >> (BITS - shift);
      }
    }
    return limbs;
  }

  @Override
  public void set(long[] vector, int at, int coordinate, BigInteger value) {
    if (value.signum() != 0) {
      convolve(vector, at, limbs(value.mod(characteristic())), 0, radixSquared, 0, 1);
    }
  }

  @Override
  public BigInteger coordinate(long[] vector, int at, int coordinate) {
    long[] limbs = zeros(1);
    convolve(limbs, 0, plainOne, 0, vector, at, 1);
    byte[] bytes = new byte[characteristic().bitLength() / Byte.SIZE + 1];
    for (int i = 0; i < bytes.length; i++) {
      int limb = i * Byte.SIZE / BITS;
      int shift = i * Byte.SIZE % BITS;
      long above = shift + Byte.SIZE > BITS ? limbs[limb + 1] << (BITS - shift) : 0;
      bytes[bytes.length - 1 - i] = (byte) ((limbs[limb] >> shift) | above);
    }
    return new BigInteger(1, bytes);
  }

  @Override
  public void add(long[] to, int at, long[] from, int start, int count) {
    for (int k = 0; k < count; k++) {
      addLimbs(to, (at + k) * width(), from, (start + k) * width());
    }
  }

  private void addLimbs(long[] to, int offset, long[] from, int source) {
    long carry = 0;
    for (int l = 0; l < modulus.length; l++) {
      carry += to[offset + l] + from[source + l] - modulus[l];
      to[offset + l] = carry & MASK;
      carry >>= BITS;
    }
    if (carry < 0) {
      addModulus(to, offset);
    }
  }

  @Override
  public void subtract(long[] to, int at, long[] from, int start, int count) {
    int width = width();
    for (int k = 0; k < count; k++) {
      long carry = 0;
      for (int l = 0; l < width; l++) {
        carry += to[(at + k) * width + l] - from[(start + k) * width + l];
        to[(at + k) * width + l] = carry & MASK;
        carry >>= BITS;
      }
      if (carry < 0) {
        addModulus(to, (at + k) * width);
      }
    }
  }

  private void addModulus(long[] to, int offset) {
    long carry = 0;
    for (int l = 0; l < modulus.length; l++) {
      carry += to[offset + l] + modulus[l];
      to[offset + l] = carry & MASK;
      carry >>= BITS;
    }
  }

  @Override
  public void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count) {
    int width = width();
    long[] sum = new long[2 * width];
    int rows = 0;
    for (int k = 0; k < count; k++) {
      for (int l = 0; l < width; l++) {
        rows = addRow(sum, l, b, (j - k) * width, a[(i + k) * width + l], rows);
      }
    }
    for (int l = 0; l < width; l++) {
      rows = addRow(sum, l, modulus, 0, (sum[l] * negatedInverse) & MASK, rows);
      sum[l + 1] += sum[l] >> BITS;
      sum[l] = 0;
    }
    // The upper half is below 2n: take n away, and give it back if that was too much.
    long carry = 0;
    for (int l = 0; l < width; l++) {
      carry += sum[width + l] - modulus[l];
      sum[l] = carry & MASK;
      carry >>= BITS;
    }
    if (carry < 0) {
      addModulus(sum, 0);
    }
    addLimbs(to, at * width, sum, 0);
  }

  /** Adds a multiple of the limbs, and returns how many rows have been added without carrying. */
  private int addRow(long[] sum, int offset, long[] limbs, int source, long digit, int rows) {
    if (digit == 0) {
      return rows;
    }
    long shifted = digit << (Long.SIZE - BITS - 2);
    long high = 0;
    for (int l = 0; l < modulus.length; l++) {
      long limb = limbs[source + l];
      sum[offset + l] += ((limb * digit) & MASK) + high;
      high = Math.multiplyHigh(limb << 2, shifted);
    }
    sum[offset + modulus.length] += high;
    if (rows < ROWS_BETWEEN_CARRIES) {
      return rows + 1;
    }
    Computation.checkpoint();
    for (int l = 0; l + 1 < sum.length; l++) {
      sum[l + 1] += sum[l] >> BITS;
      sum[l] &= MASK;
    }
    return 0;
  }

  @Override
  public long[] inverse(long[] scalar) {
    Integers.Bezout bezout = Integers.bezout(characteristic(), coordinate(scalar, 0, 0));
    Unlucky.unless(bezout.gcd().equals(BigInteger.ONE));
    return of(bezout.second());
  }
}
