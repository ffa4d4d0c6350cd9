package dev.lasker.arith;

import java.math.BigInteger;
import java.util.List;

/** Recovers integers from their residues modulo fixed, pairwise coprime words. */
public final class ChineseRemainder {
  private final int first;
  private final BigInteger modulus;
  private final ChineseRemainder low;
  private final ChineseRemainder high;

  /** The inverse of the low half's modulus, modulo the high half's. */
  private final BigInteger inverse;

  private ChineseRemainder(List<WordModulus> moduli, int first, int end) {
    this.first = first;
    if (end - first == 1) {
      modulus = BigInteger.valueOf(moduli.get(first).value());
      low = null;
      high = null;
      inverse = null;
    } else {
      int middle = (first + end) >>> 1;
      low = new ChineseRemainder(moduli, first, middle);
      high = new ChineseRemainder(moduli, middle, end);
      modulus = low.modulus.multiply(high.modulus);
      inverse = Integers.bezout(low.modulus, high.modulus).first();
    }
  }

  /** For at least one modulus. */
  public static ChineseRemainder of(List<WordModulus> moduli) {
    return new ChineseRemainder(moduli, 0, moduli.size());
  }

  /** The product of the moduli. */
  public BigInteger modulus() {
    return modulus;
  }

  /** The least number, from 0 up, that has these residues. */
  public BigInteger combine(int[] residues) {
    if (low == null) {
      return BigInteger.valueOf(residues[first]);
    }
    BigInteger start = low.combine(residues);
    BigInteger steps = high.combine(residues).subtract(start).multiply(inverse).mod(high.modulus);
    return start.add(steps.multiply(low.modulus));
  }
}
