package dev.lasker.groebner.monomials;

import java.util.Arrays;

/**
 * Finds, among 64 masks at once, those that have no bit that a given mask lacks. A mask is read as
 * sixteen hexadecimal digits, and each value of each digit has the set of masks that it admits.
 */
final class MaskIndex {
  static final int BLOCK = Long.SIZE;

  private static final int DIGIT_BITS = 4;
  private static final int DIGITS = Long.SIZE / DIGIT_BITS;
  private static final int VALUES = 1 << DIGIT_BITS;

  /** By block, digit and value. */
  private long[] admitted = {};

  private int blocks;

  /** How many masks are filed: always whole blocks. */
  int size() {
    return blocks * BLOCK;
  }

  /** Files the next block of these masks. */
  void extend(long[] masks) {
    int start = blocks * DIGITS * VALUES;
    if (start == admitted.length) {
      admitted = Arrays.copyOf(admitted, 2 * start + DIGITS * VALUES);
    }
    for (int digit = 0; digit < DIGITS; digit++) {
      int sets = start + digit * VALUES;
      for (int i = 0; i < BLOCK; i++) {
        admitted[sets + digitOf(masks[size() + i], digit)] |= 1L << i;
      }
      for (int bit = 1; bit < VALUES; bit <<= 1) {
        for (int value = bit; value < VALUES; value = (value + 1) | bit) {
          admitted[sets + value] |= admitted[sets + value - bit];
        }
      }
    }
    blocks++;
  }

  /** The set of a block's masks that lie within this one. */
  long within(long mask, int block) {
    int start = block * DIGITS * VALUES;
    long set = -1;
    for (int digit = 0; digit < DIGITS; digit++) {
      set &= admitted[start + digit * VALUES + digitOf(mask, digit)];
    }
    return set;
  }

  private static int digitOf(long mask, int digit) {
    return (int) (mask >>> (digit * DIGIT_BITS)) & (VALUES - 1);
  }
}
