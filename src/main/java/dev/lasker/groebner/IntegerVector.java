package dev.lasker.groebner;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The coefficients of a vector over Q, cleared of denominators, with their residues remembered. */
final class IntegerVector {
  private static final int DIGIT_BYTES = 3;
  private static final int DIGIT_BITS = DIGIT_BYTES * Byte.SIZE;

  final BigInteger[] values;

  /** No value exceeds 2^bits in magnitude. */
  final int bits;

  /** Each magnitude, lowest digit first. A residue is then one short sum of products. */
  private final int[][] digits;

  private final Map<WordModulus, int[]> images = new ConcurrentHashMap<>();

  IntegerVector(BigInteger[] values) {
    this.values = values;
    bits = Arrays.stream(values).mapToInt(BigInteger::bitLength).max().orElseThrow();
    if (bits > LiftingPrimes.MOST * LiftingPrimes.BITS) {
      throw new LiftingPrimes.Exhausted();
    }
    digits = new int[values.length][];
    Arrays.setAll(digits, i -> digitsOf(values[i].abs().toByteArray()));
  }

  private static int[] digitsOf(byte[] number) {
    int[] digits = new int[(number.length + DIGIT_BYTES - 1) / DIGIT_BYTES];
    for (int i = 0; i < number.length; i++) {
      int digit = (number.length - 1 - i) / DIGIT_BYTES;
      digits[digit] = (digits[digit] << Byte.SIZE) | (number[i] & 0xff);
    }
    return digits;
  }

  /** The residues modulo a lifting prime. */
  int[] residues(WordModulus modulus) {
    int[] known = images.get(modulus);
    if (known != null) {
      return known;
    }
    Computation.checkpoint();
    int[] powers = new int[bits / DIGIT_BITS + 2];
    powers[0] = 1;
    for (int d = 1; d < powers.length; d++) {
      powers[d] = modulus.reduce((long) powers[d - 1] << DIGIT_BITS);
    }
    int[] residues = new int[values.length];
    for (int i = 0; i < residues.length; i++) {
      int[] number = digits[i];
      long sum = 0;
      for (int d = 0; d < number.length; d++) {
        sum += (long) number[d] * powers[d];
      }
      int residue = modulus.reduce(sum);
      residues[i] = values[i].signum() < 0 ? modulus.negate(residue) : residue;
    }
    images.put(modulus, residues);
    return residues;
  }
}
