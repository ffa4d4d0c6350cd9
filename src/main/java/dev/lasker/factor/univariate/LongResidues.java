package dev.lasker.factor.univariate;

import dev.lasker.arith.Integers;
import java.math.BigInteger;

/** Z/n for odd n below 2^62, in Montgomery's form: the word for a is a·2^64 modulo n. */
final class LongResidues extends WordResidues {
  static final int BITS = 62;

  private final long inverseModuloWord;
  private final long radixSquared;

  LongResidues(BigInteger n) {
    super(n.longValueExact());
    this.inverseModuloWord = Integers.inverseModuloWord(modulus);
    this.radixSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(n).longValue();
  }

  /** The first word may be negative, down to −n. */
  long product(long a, long b) {
    return lifted(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseModuloWord, modulus));
  }

  @Override
  public void set(long[] vector, int at, int coordinate, BigInteger value) {
    vector[at] = product(residue(value), radixSquared);
  }

  @Override
  public BigInteger coordinate(long[] vector, int at, int coordinate) {
    return BigInteger.valueOf(product(vector[at], 1));
  }

  @Override
  public void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count) {
    long high = to[at];
    long low = 0;
    for (int k = 0; k < count; k++) {
      long part = a[i + k] * b[j - k];
      long sum = low + part;
      long carry = ((low & part) | ((low | part) & ~sum)) >>> 63;
      high = lifted(high + Math.multiplyHigh(a[i + k], b[j - k]) + carry - modulus);
      low = sum;
    }
    long reduced = lifted(high - Math.multiplyHigh(low * inverseModuloWord, modulus));
    to[at] = lifted(reduced - modulus);
  }

  @Override
  public void addMultiple(
      long[] to, int at, long[] from, int start, int count, long[] by, int index) {
    long factor = by[index];
    for (int k = 0; k < count; k++) {
      to[at + k] = lifted(to[at + k] + product(from[start + k], factor) - modulus);
    }
  }

  @Override
  public void multiplyEach(long[] values, long[] by) {
    for (int k = 0; k < values.length; k++) {
      values[k] = product(values[k], by[k]);
    }
  }

  @Override
  void addProductWords(long[] to, long[] words, BigInteger factor) {
    // A product of two words has the radix once too often, which a plain factor takes away.
    addMultiple(to, 0, words, 0, words.length, new long[] {residue(factor)}, 0);
  }

  @Override
  public long[] inverse(long[] scalar) {
    return new long[] {product(reciprocal(product(scalar[0], 1)), radixSquared)};
  }
}
