package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Recovers integers from their residues modulo fixed, pairwise coprime words.
 *
 * <p>With M the product of the moduli p, a number is Σ z·M/p less a small multiple of M, where z is
 * its residue times a fixed weight. Floating point finds that multiple, so nothing is divided.
 */
public final class ChineseRemainder {
  private static final long DIGIT_MASK = 0xffff_ffffL;

  private final WordModulus[] moduli;
  private final BigInteger modulus;
  private final int[] weights;

  /** For each 32-bit digit from the lowest up: that of each M/p, and lastly that of M. */
  private final int[][] digits;

  private ChineseRemainder(
      WordModulus[] moduli, BigInteger modulus, int[] weights, int[][] digits) {
    this.moduli = moduli;
    this.modulus = modulus;
    this.weights = weights;
    this.digits = digits;
  }

  public static ChineseRemainder of(List<WordModulus> moduli) {
    BigInteger product = BigInteger.ONE;
    for (WordModulus modulus : moduli) {
      product = product.multiply(BigInteger.valueOf(modulus.value()));
    }
    int count = moduli.size();
    int[] weights = new int[count];
    int[][] digits = new int[product.bitLength() / Integer.SIZE + 1][count + 1];
    for (int i = 0; i < count; i++) {
      Computation.checkpoint();
      BigInteger cofactor = product.divide(BigInteger.valueOf(moduli.get(i).value()));
      weights[i] = moduli.get(i).inverse(moduli.get(i).reduce(cofactor));
      storeDigits(cofactor, digits, i);
    }
    storeDigits(product, digits, count);
    return new ChineseRemainder(moduli.toArray(WordModulus[]::new), product, weights, digits);
  }

  private static void storeDigits(BigInteger number, int[][] digits, int index) {
    byte[] bytes = number.toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      digits[i / 4][index] |= (bytes[bytes.length - 1 - i] & 0xff) << (Byte.SIZE * (i % 4));
    }
  }

  /** The product of the moduli. */
  public BigInteger modulus() {
    return modulus;
  }

  /** The weight of the residue modulo the given one of the moduli. */
  public int weight(int index) {
    return weights[index];
  }

  /** The recovery of this factor times the number that the residues stand for. */
  public ChineseRemainder times(BigInteger factor) {
    int[] scaled = new int[weights.length];
    Arrays.setAll(scaled, i -> moduli[i].multiply(weights[i], moduli[i].reduce(factor)));
    return new ChineseRemainder(moduli, modulus, scaled, digits);
  }

  /** The number of least magnitude with these residues; very near ±M/2, either of the two. */
  public BigInteger combine(int[] residues) {
    long[] factors = new long[weights.length + 1];
    double turns = 0;
    for (int i = 0; i < weights.length; i++) {
      factors[i] = moduli[i].multiply(residues[i], weights[i]);
      turns += (double) factors[i] / moduli[i].value();
    }
    factors[weights.length] = -Math.round(turns);
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * digits.length);
    long carry = 0;
    for (int d = 0; d < digits.length; d++) {
      int[] row = digits[d];
      long low = carry;
      long high = 0;
      for (int i = 0; i < factors.length; i++) {
        long product = factors[i] * (row[i] & DIGIT_MASK);
        low += product & DIGIT_MASK;
        high += product >> Integer.SIZE;
      }
      bytes.putInt(Integer.BYTES * (digits.length - 1 - d), (int) low);
      carry = high + (low >> Integer.SIZE);
    }
    return new BigInteger(bytes.array());
  }
}
