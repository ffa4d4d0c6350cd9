package dev.lasker.linalg;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The integer coefficients of a row, as machine words where they fit, and modulo primes. */
public final class IntegerVector {
  private static final int DIGIT_BYTES = 3;
  private static final int DIGIT_BITS = DIGIT_BYTES * Byte.SIZE;

  /** No value exceeds 2^bits in magnitude. */
  public final int bits;

  /** The values, or null if one does not fit a machine word. */
  public final long[] words;

  /** The values, or null if they were given as words. */
  private final BigInteger[] values;

  /** Each magnitude, lowest digit first. A residue is then one short sum of products. */
  private int[][] digits;

  private Map<WordModulus, int[]> images;

  public IntegerVector(BigInteger[] values) {
    this.values = values;
    int longest = 0;
    for (BigInteger value : values) {
      longest = Math.max(longest, value.bitLength());
    }
    bits = longest;
    words = bits < Long.SIZE ? new long[values.length] : null;
    for (int i = 0; words != null && i < words.length; i++) {
      words[i] = values[i].longValue();
    }
  }

  public IntegerVector(long[] words) {
    this.words = words;
    values = null;
    long any = 0;
    for (long word : words) {
      any |= word ^ (word >> 63);
    }
    bits = Long.SIZE - Long.numberOfLeadingZeros(any);
  }

  public int size() {
    return values != null ? values.length : words.length;
  }

  public BigInteger get(int index) {
    return values != null ? values[index] : BigInteger.valueOf(words[index]);
  }

  /** All values, in an array that must not be changed. */
  public BigInteger[] values() {
    if (values != null) {
      return values;
    }
    BigInteger[] boxed = new BigInteger[words.length];
    Arrays.setAll(boxed, this::get);
    return boxed;
  }

  /** The residues modulo a {@link LiftingPrimes lifting prime}, which are remembered. */
  public int[] residues(WordModulus modulus) {
    prepareDigits();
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
    int[] residues = new int[digits.length];
    for (int i = 0; i < residues.length; i++) {
      int[] number = digits[i];
      long sum = 0;
      for (int d = 0; d < number.length; d++) {
        sum += (long) number[d] * powers[d];
      }
      int residue = modulus.reduce(sum);
      residues[i] = get(i).signum() < 0 ? modulus.negate(residue) : residue;
    }
    images.put(modulus, residues);
    return residues;
  }

  private synchronized void prepareDigits() {
    if (images == null) {
      LiftingPrimes.requireRoomFor(bits);
      digits = new int[size()][];
      Arrays.setAll(digits, i -> digitsOf(get(i).abs().toByteArray()));
      images = new ConcurrentHashMap<>();
    }
  }

  private static int[] digitsOf(byte[] number) {
    int[] digits = new int[(number.length + DIGIT_BYTES - 1) / DIGIT_BYTES];
    for (int i = 0; i < number.length; i++) {
      int digit = (number.length - 1 - i) / DIGIT_BYTES;
      digits[digit] = (digits[digit] << Byte.SIZE) | (number[i] & 0xff);
    }
    return digits;
  }
}
