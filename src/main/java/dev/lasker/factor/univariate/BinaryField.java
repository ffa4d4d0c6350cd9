package dev.lasker.factor.univariate;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** An extension of F_2 with a bit for each coordinate, so that a sum is an exclusive or. */
final class BinaryField extends Field {
  /** The exponents of the modulus, but for the highest. */
  private final int[] tail;

  /** So many of the highest bits can be reduced at once without landing among themselves. */
  private final int stride;

  /** The modulus is irreducible, and has a word for each coefficient. */
  BinaryField(long[] modulus) {
    super((modulus.length + Long.SIZE - 2) / Long.SIZE, modulus.length - 1, BigInteger.TWO);
    this.tail = IntStream.range(0, degree()).filter(e -> modulus[e] != 0).toArray();
    this.stride = Math.min(Long.SIZE, degree() - IntStream.of(tail).max().orElse(0));
  }

  @Override
  public void set(long[] vector, int at, int coordinate, BigInteger value) {
    vector[at * width() + coordinate / Long.SIZE] |= (value.longValue() & 1) << coordinate;
  }

  @Override
  public BigInteger coordinate(long[] vector, int at, int coordinate) {
    return BigInteger.valueOf((vector[at * width() + coordinate / Long.SIZE] >>> coordinate) & 1);
  }

  @Override
  public void add(long[] to, int at, long[] from, int start, int count) {
    for (int k = 0; k < count * width(); k++) {
      to[at * width() + k] ^= from[start * width() + k];
    }
  }

  @Override
  public void subtract(long[] to, int at, long[] from, int start, int count) {
    add(to, at, from, start, count);
  }

  @Override
  public void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count) {
    int width = width();
    long[] sum = new long[2 * width + 1];
    for (int k = 0; k < count; k++) {
      for (int u = 0; u < width; u++) {
        for (int v = 0; v < width; v++) {
          addProduct(sum, u + v, a[(i + k) * width + u], b[(j - k) * width + v]);
        }
      }
    }
    for (int top = 2 * degree() - 1; top > degree(); top -= stride) {
      int low = Math.max(degree(), top - stride);
      long bits = (sum[low / Long.SIZE] >>> low) | (sum[low / Long.SIZE + 1] << 1 << ~low);
      addShifted(sum, bits, low);
      for (int exponent : tail) {
        addShifted(sum, bits, low - degree() + exponent);
      }
    }
    add(to, at, sum, 0, 1);
  }

  /** The product of two words without carries. */
  private static void addProduct(long[] sum, int at, long a, long b) {
    long low = 0;
    long high = 0;
    for (long rest = a; rest != 0; rest &= rest - 1) {
      int shift = Long.numberOfTrailingZeros(rest);
      low ^= b << shift;
      high ^= b >>> 1 >>> ~shift;
    }
    sum[at] ^= low;
    sum[at + 1] ^= high;
  }

  /** Java shifts modulo 64, so ~shift stands for 63 − shift. */
  private static void addShifted(long[] sum, long bits, int shift) {
    sum[shift / Long.SIZE] ^= bits << shift;
    sum[shift / Long.SIZE + 1] ^= bits >>> 1 >>> ~shift;
  }

  @Override
  public long[] random(int length, SplittableRandom random) {
    long[] vector = zeros(length);
    for (int k = 0; k < length; k++) {
      vector[k * width()] = random.nextLong(1, 1L << Math.min(degree(), Long.SIZE - 2));
    }
    return vector;
  }

  @Override
  public long[] inverse(long[] scalar) {
    Unlucky.unless(!isZero(scalar, 0));
    return power(scalar, size().subtract(BigInteger.TWO));
  }
}
