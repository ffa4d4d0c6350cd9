package dev.lasker.linalg;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Integer vectors that are combined again and again with short weights. Dense ones are cut into
 * digits, so that a combination is a few long loops without carries, and not a big integer for each
 * product.
 */
final class DigitMatrix {
  private static final int DIGIT_BYTES = 3;
  private static final int DIGIT_BITS = DIGIT_BYTES * Byte.SIZE;

  /** So many products of a digit and an int fit a long, with room for a carry. */
  private static final int PRODUCTS_PER_SUM =
      1 << (Long.SIZE - 2 - DIGIT_BITS - (Integer.SIZE - 1));

  /** Digits may take this many times the room of the numbers themselves. */
  private static final int MOST_PADDING = 4;

  private static final long[] SPARSE = {};

  private final int length;
  private final List<Coordinates> vectors;

  /**
   * For each vector so far: the lowest digits of all entries, then the next, each with its sign.
   */
  private final List<long[]> digits = new ArrayList<>();

  /** The list may grow. Only the numerators count. */
  DigitMatrix(int length, List<Coordinates> vectors) {
    this.length = length;
    this.vectors = vectors;
  }

  /** Subtracts the combination with these weights, none negative. */
  void subtract(SparseRow<int[]> weights, BigInteger[] target) {
    while (digits.size() < vectors.size()) {
      digits.add(cut(vectors.get(digits.size())));
    }
    for (int first = 0; first < weights.size(); first += PRODUCTS_PER_SUM) {
      Computation.checkpoint();
      int end = Math.min(weights.size(), first + PRODUCTS_PER_SUM);
      long[] sums = {};
      for (int i = end - 1; i >= first; i--) {
        long[] vector = digits.get(weights.support[i]);
        if (vector.length == 0) {
          vectors
              .get(weights.support[i])
              .addTo(target, BigInteger.valueOf(-weights.coefficients[i]));
        }
        sums = vector.length > sums.length ? Arrays.copyOf(sums, vector.length) : sums;
        add(sums, weights.coefficients[i], vector);
      }
      for (int i = 0; i < length && sums.length > 0; i++) {
        target[i] = target[i].subtract(entry(sums, i));
      }
    }
  }

  private static void add(long[] sums, long weight, long[] vector) {
    for (int i = 0; i < vector.length; i++) {
      sums[i] += weight * vector[i];
    }
  }

  private BigInteger entry(long[] sums, int index) {
    byte[] bytes = new byte[sums.length / length * DIGIT_BYTES + Long.BYTES];
    long carry = 0;
    int next = bytes.length - 1;
    for (int at = index; at < sums.length; at += length) {
      carry += sums[at];
      for (int b = 0; b < DIGIT_BYTES; b++, carry >>= Byte.SIZE) {
        bytes[next--] = (byte) carry;
      }
    }
    for (; next >= 0; carry >>= Byte.SIZE) {
      bytes[next--] = (byte) carry;
    }
    return new BigInteger(bytes);
  }

  private long[] cut(Coordinates vector) {
    Computation.checkpoint();
    long used = 0;
    int longest = 0;
    for (BigInteger entry : vector.numerators) {
      int count = entry.signum() == 0 ? 0 : (entry.bitLength() + 1) / DIGIT_BITS + 1;
      used += count;
      longest = Math.max(longest, count);
    }
    if ((long) longest * length > MOST_PADDING * used) {
      return SPARSE;
    }
    long[] cut = new long[Math.multiplyExact(longest, length)];
    for (int i = 0; i < vector.numerators.length; i++) {
      long sign = vector.numerators[i].signum();
      byte[] bytes = vector.numerators[i].abs().toByteArray();
      for (int b = 0; b < bytes.length && sign != 0; b++) {
        long part = (bytes[bytes.length - 1 - b] & 0xffL) << (b % DIGIT_BYTES * Byte.SIZE);
        cut[b / DIGIT_BYTES * length + vector.start + i] += sign * part;
      }
    }
    return cut;
  }
}
