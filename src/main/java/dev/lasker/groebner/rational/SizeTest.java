package dev.lasker.groebner.rational;

import dev.lasker.arith.ChineseRemainder;
import dev.lasker.arith.WordModulus;
import java.util.List;

/**
 * Shows that a number known by its residues is small, without computing it.
 *
 * <p>Up to an integer, y/M is Σ residue·weight/p over the primes p of M. The sum is taken in fixed
 * point, and y is small if it starts with a long run of equal bits.
 */
final class SizeTest {
  private static final int DIGIT_BITS = 24;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  /**
   * Cutting off costs 2^12 primes times 2^24 in the last place at most, which two digits absorb.
   */
  private static final int GUARD_DIGITS = 2;

  /** For each digit after the point, that of each weight/p. */
  private final int[][] digits;

  SizeTest(List<WordModulus> primes, ChineseRemainder remainder, int mostBits) {
    digits = new int[digitsFor(mostBits) + GUARD_DIGITS][primes.size()];
    for (int i = 0; i < primes.size(); i++) {
      int prime = primes.get(i).value();
      long rest = remainder.weight(i);
      for (int[] digit : digits) {
        digit[i] = (int) ((rest << DIGIT_BITS) / prime);
        rest = (rest << DIGIT_BITS) - (long) digit[i] * prime;
      }
    }
  }

  /** The run bounds the sum, and the guard digits its error, by 2^−(bits + 1) each. */
  private static int digitsFor(int bits) {
    return bits / DIGIT_BITS + 1;
  }

  /**
   * If true, the y of least magnitude has |y| &lt; M/2^bits. It is true if y is 2^25 below that.
   */
  boolean isSmall(int[] residues, int bits) {
    int run = digitsFor(bits);
    long sum = 0;
    int anyBits = 0;
    int allBits = DIGIT_MASK;
    for (int d = run + GUARD_DIGITS - 1; d >= 0; d--) {
      int[] digit = digits[d];
      sum >>>= DIGIT_BITS;
      for (int i = 0; i < residues.length; i++) {
        sum += (long) residues[i] * digit[i];
      }
      if (d < run) {
        anyBits |= (int) sum & DIGIT_MASK;
        allBits &= (int) sum;
      }
    }
    return anyBits == 0 || allBits == DIGIT_MASK;
  }
}
