package dev.lasker.linalg;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The integer coefficients of a row, as machine words where they fit, and modulo primes. */
public final class IntegerVector {
  /** A digit is no larger than a lifting prime's residue of least magnitude. */
  private static final int DIGIT_BITS = LiftingPrimes.BITS - 2;

  /** No value exceeds 2^bits in magnitude. */
  public final int bits;

  /** The values, or null if one does not fit a machine word. */
  public final long[] words;

  /** The values, or null if they were given as words. */
  private final BigInteger[] values;

  /** From the lowest up, that digit of each value, with its sign. Residues combine these arrays. */
  private double[][] digits;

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

  /** One value's residue modulo a lifting prime. */
  public int residue(int index, WordModulus modulus) {
    prepareDigits();
    long residue = 0;
    for (int d = digits.length - 1; d >= 0; d--) {
      residue = modulus.reduce((residue << DIGIT_BITS) + modulus.value() + (long) digits[d][index]);
    }
    return (int) residue;
  }

  /** The residues modulo a {@link LiftingPrimes lifting prime}, which are remembered. */
  public int[] residues(WordModulus modulus) {
    prepareDigits();
    int[] known = images.get(modulus);
    if (known != null) {
      return known;
    }
    Computation.checkpoint();
    int prime = modulus.value();
    int[] powers = new int[digits.length + 3];
    int[] places = new int[powers.length];
    for (int d = 0, power = 1; d < digits.length; d++) {
      powers[d] = power > prime / 2 ? prime - power : -power;
      places[d] = d;
      power = modulus.reduce((long) power << DIGIT_BITS);
    }
    double[] sums = new double[size()];
    DoubleResidues arithmetic = new DoubleResidues(prime, sums.length);
    arithmetic.subtract(sums, 0, powers, digits, places, digits.length);
    arithmetic.reduce(sums);
    int[] residues = new int[sums.length];
    for (int i = 0; i < residues.length; i++) {
      int residue = (int) sums[i];
      residues[i] = residue + ((residue >> 31) & prime);
    }
    images.put(modulus, residues);
    return residues;
  }

  private synchronized void prepareDigits() {
    if (images == null) {
      LiftingPrimes.requireRoomFor(bits);
      digits = new double[bits / DIGIT_BITS + 1][size()];
      for (int i = 0; i < size(); i++) {
        storeDigits(get(i), i);
      }
      images = new ConcurrentHashMap<>();
    }
  }

  private void storeDigits(BigInteger value, int index) {
    byte[] bytes = value.abs().toByteArray();
    int sign = value.signum();
    long pending = 0;
    int pendingBits = 0;
    int next = bytes.length - 1;
    for (double[] digit : digits) {
      for (; pendingBits < DIGIT_BITS && next >= 0; pendingBits += Byte.SIZE) {
        pending |= (bytes[next--] & 0xffL) << pendingBits;
      }
      digit[index] = sign * (int) (pending & ((1 << DIGIT_BITS) - 1));
      pending >>>= DIGIT_BITS;
      pendingBits -= DIGIT_BITS;
    }
  }
}
