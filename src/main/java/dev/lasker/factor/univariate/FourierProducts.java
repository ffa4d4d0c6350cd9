package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Products of long polynomials over Z/n for n in a word, by fast Fourier transforms modulo up to
 * three primes. Together these hold the coefficients of the product over Z.
 */
final class FourierProducts {
  /**
   * Each prime is 1 modulo 2^30, and so has roots of unity for every length that fits an array.
   * None has 3 for a square.
   */
  private static final List<FourierProducts> PRIMES =
      LongStream.of(0x3fffffeec0000001L, 0x3fffffee00000001L, 0x3fffffdb40000001L)
          .mapToObj(FourierProducts::new)
          .toList();

  private static final int BITS_PER_PRIME = 61;
  private static final int MOST_KEPT_ROOTS = 1 << 16;

  private final LongResidues field;
  private final long prime;
  private volatile long[] knownRoots = new long[0];

  private FourierProducts(long prime) {
    this.field = new LongResidues(BigInteger.valueOf(prime));
    this.prime = prime;
  }

  /** How many primes a product of this length needs. */
  static int primesFor(WordResidues ring, int length) {
    int bits =
        2 * ring.characteristic().bitLength() + Integer.SIZE - Integer.numberOfLeadingZeros(length);
    return (bits + BITS_PER_PRIME - 1) / BITS_PER_PRIME;
  }

  static long[] times(WordResidues ring, long[] a, long[] b) {
    int length = a.length + b.length - 1;
    long[][] digits = new long[primesFor(ring, Math.min(a.length, b.length))][];
    long[] product = new long[length];
    BigInteger place = BigInteger.ONE;
    for (int i = 0; i < digits.length; i++) {
      // Garner's digits: take the earlier ones away, and divide by their primes.
      FourierProducts prime = PRIMES.get(i);
      digits[i] = prime.convolution(a, b, length);
      for (int j = 0; j < i; j++) {
        prime.field.subtract(digits[i], 0, prime.reduced(digits[j], length), 0, length);
        long[] inverse = prime.field.inverse(prime.field.of(PRIMES.get(j).field.characteristic()));
        digits[i] = prime.field.times(digits[i], inverse);
      }
      ring.addProductWords(product, digits[i], place);
      place = place.multiply(prime.field.characteristic());
    }
    return product;
  }

  /** Words are below 2^62, and so below twice the prime. */
  private long[] reduced(long[] words, int length) {
    long[] residues = Arrays.copyOf(words, length);
    for (int i = 0; i < words.length; i++) {
      residues[i] = field.lifted(words[i] - prime);
    }
    return residues;
  }

  /** The product modulo the prime, on plain residues. */
  private long[] convolution(long[] a, long[] b, int length) {
    int size = Integer.highestOneBit(2 * length - 1);
    long[] roots = roots(size);
    long[] values = transformed(reduced(a, size), roots);
    field.multiplyEach(values, a == b ? values : transformed(reduced(b, size), roots));
    for (int half = 1; half < size; half *= 2) {
      Computation.checkpoint();
      for (int start = 0; start < size; start += 2 * half) {
        for (int k = 0; k < half; k++) {
          long low = values[start + k];
          long high = field.product(values[start + half + k], roots[half + k]);
          values[start + k] = field.lifted(low + high - prime);
          values[start + half + k] = field.lifted(low - high);
        }
      }
    }
    // Transforming twice reverses the order and multiplies by the size; Montgomery divided by 2^64.
    BigInteger inverseOfSize = BigInteger.valueOf(prime - (prime - 1) / size);
    long scale = field.of(inverseOfSize.shiftLeft(Long.SIZE))[0];
    long[] product = new long[length];
    for (int i = 0; i < length; i++) {
      product[i] = field.product(values[-i & (size - 1)], scale);
    }
    return product;
  }

  /** Overwrites the coefficients with the values, in the order of the reversed bits. */
  private long[] transformed(long[] values, long[] roots) {
    for (int half = values.length / 2; half > 0; half /= 2) {
      Computation.checkpoint();
      for (int start = 0; start < values.length; start += 2 * half) {
        for (int k = 0; k < half; k++) {
          long low = values[start + k];
          long high = values[start + half + k];
          values[start + k] = field.lifted(low + high - prime);
          values[start + half + k] = field.product(low - high, roots[half + k]);
        }
      }
    }
    return values;
  }

  /** From each power of two h on, the first h powers of a root of unity of order 2h. */
  private long[] roots(int size) {
    long[] roots = knownRoots;
    if (roots.length < size) {
      roots = new long[size];
      long[] nonSquare = field.of(BigInteger.valueOf(3));
      for (int half = 1; half < size; half *= 2) {
        long[] root = field.power(nonSquare, BigInteger.valueOf((prime - 1) / (2L * half)));
        System.arraycopy(field.powers(root, half), 0, roots, half, half);
      }
      knownRoots = size <= MOST_KEPT_ROOTS ? roots : knownRoots;
    }
    return roots;
  }
}
