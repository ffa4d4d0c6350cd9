package dev.lasker.groebner;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The coefficients of a vector over Q, cleared of denominators, with their residues remembered. */
final class IntegerVector {
  final BigInteger[] values;

  /** No value exceeds 2^bits in magnitude. */
  final int bits;

  private final byte[][] bytes;
  private final Map<WordModulus, int[]> images = new ConcurrentHashMap<>();

  IntegerVector(BigInteger[] values) {
    this.values = values;
    bytes = new byte[values.length][];
    int longest = 0;
    for (int i = 0; i < values.length; i++) {
      bytes[i] = values[i].toByteArray();
      longest = Math.max(longest, values[i].bitLength());
    }
    bits = longest;
  }

  int leadResidue(WordModulus modulus) {
    return residue(bytes[0], modulus);
  }

  int[] residues(WordModulus modulus) {
    int[] residues = images.get(modulus);
    if (residues == null) {
      Computation.checkpoint();
      residues = new int[values.length];
      Arrays.setAll(residues, i -> residue(bytes[i], modulus));
      images.put(modulus, residues);
    }
    return residues;
  }

  /** Horner's rule on two's complement, four bytes a step; it allocates nothing. */
  private static int residue(byte[] number, WordModulus modulus) {
    long sum = number[0] < 0 ? modulus.value() - 1 : 0;
    for (int i = 0; i < number.length; ) {
      for (int end = Math.min(i + 4, number.length); i < end; i++) {
        sum = (sum << 8) | (number[i] & 0xff);
      }
      sum = modulus.reduce(sum);
    }
    return (int) sum;
  }
}
