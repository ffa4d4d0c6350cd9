package dev.lasker.factor.univariate;

import java.math.BigInteger;
import java.util.SplittableRandom;

/** Z/n with each element in one word from 0 up to n, added as a plain residue. */
abstract class WordResidues extends Field {
  final long modulus;

  WordResidues(long modulus) {
    super(1, 1, BigInteger.valueOf(modulus));
    this.modulus = modulus;
  }

  /** Adds a multiple of numbers below 2^62 that are parts of sums of products of two words. */
  abstract void addProductWords(long[] to, long[] numbers, BigInteger factor);

  /** The residue of a number from −n up to n. */
  final long lifted(long number) {
    return number + ((number >> 63) & modulus);
  }

  final long residue(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), modulus)
        : value.mod(characteristic()).longValue();
  }

  @Override
  public final void add(long[] to, int at, long[] from, int start, int count) {
    for (int k = 0; k < count; k++) {
      to[at + k] = lifted(to[at + k] + from[start + k] - modulus);
    }
  }

  @Override
  public final void subtract(long[] to, int at, long[] from, int start, int count) {
    for (int k = 0; k < count; k++) {
      to[at + k] = lifted(to[at + k] - from[start + k]);
    }
  }

  @Override
  public final void scatter(long[] sums, int[] slots, long[] values) {
    for (int k = 0; k < slots.length; k++) {
      sums[slots[k]] = lifted(sums[slots[k]] + values[k] - modulus);
    }
  }

  @Override
  public final long[] random(int length, SplittableRandom random) {
    long[] vector = new long[length];
    for (int i = 0; i < length; i++) {
      vector[i] = random.nextLong(1, modulus);
    }
    return vector;
  }

  /** The inverse of a plain residue, by Euclid's algorithm. */
  final long reciprocal(long residue) {
    long[] remainders = {modulus, residue};
    long[] cofactors = {0, 1};
    int last = 1;
    for (; remainders[last] > 1; last ^= 1) {
      long quotient = remainders[last ^ 1] / remainders[last];
      remainders[last ^ 1] -= quotient * remainders[last];
      cofactors[last ^ 1] -= quotient * cofactors[last];
    }
    Unlucky.unless(remainders[last] == 1);
    return lifted(cofactors[last]);
  }
}
