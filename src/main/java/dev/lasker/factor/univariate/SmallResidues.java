package dev.lasker.factor.univariate;

import dev.lasker.arith.WordModulus;
import java.math.BigInteger;

/** Z/n for n below 2^31. */
final class SmallResidues extends WordResidues {
  private final WordModulus words;

  /** So many products can be added to a residue without overflow. */
  private final long safeCount;

  private final long halfWordResidue;

  SmallResidues(int modulus) {
    super(modulus);
    this.words = new WordModulus(modulus);
    this.safeCount = Long.MAX_VALUE / modulus / modulus;
    this.halfWordResidue = (1L << Integer.SIZE) % modulus;
  }

  @Override
  public void set(long[] vector, int at, int coordinate, BigInteger value) {
    vector[at] = residue(value);
  }

  @Override
  public BigInteger coordinate(long[] vector, int at, int coordinate) {
    return BigInteger.valueOf(vector[at]);
  }

  @Override
  public void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count) {
    long sum = to[at];
    if (count <= safeCount) {
      for (int k = 0; k < count; k++) {
        sum += a[i + k] * b[j - k];
      }
    } else {
      // The sum may wrap round: less the upper halves, it is the sum of the lower halves.
      long upper = 0;
      for (int k = 0; k < count; k++) {
        long product = a[i + k] * b[j - k];
        sum += product;
        upper += product >>> Integer.SIZE;
      }
      sum += words.reduce(upper) * halfWordResidue - (upper << Integer.SIZE);
    }
    to[at] = words.reduce(sum);
  }

  @Override
  public void addMultiple(
      long[] to, int at, long[] from, int start, int count, long[] by, int index) {
    long factor = by[index];
    for (int k = 0; k < count; k++) {
      to[at + k] = words.reduce(to[at + k] + from[start + k] * factor);
    }
  }

  @Override
  public void multiplyEach(long[] values, long[] by) {
    for (int k = 0; k < values.length; k++) {
      values[k] = words.reduce(values[k] * by[k]);
    }
  }

  @Override
  void addProductWords(long[] to, long[] numbers, BigInteger factor) {
    long residue = residue(factor);
    for (int k = 0; k < numbers.length; k++) {
      to[k] = words.reduce(to[k] + words.reduce(numbers[k]) * residue);
    }
  }

  @Override
  public long[] inverse(long[] scalar) {
    return new long[] {reciprocal(scalar[0])};
  }
}
