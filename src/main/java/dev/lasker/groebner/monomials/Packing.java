package dev.lasker.groebner.monomials;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Ring;
import java.util.Arrays;
import java.util.List;

/**
 * The layout of a monomial in machine words: one bit field for each key of the ordering, the most
 * significant first. Monomials then multiply by adding words and compare word by word.
 *
 * <p>The top bit of each field is a guard that stays clear. It reveals overflow, and lets one
 * subtraction compare all fields of a word at once.
 */
public final class Packing {
  /** Thrown when a field overflows, so that the work can start again with {@link #wider()}. */
  public static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overflow() {
      super(null, null, false, false);
    }
  }

  private static final int NARROWEST = 7;
  private static final int WIDEST = 62;
  private static final int MOST_MASK_BITS_PER_VARIABLE = 10;

  final int words;
  final int variableCount;

  /** For each word: the guard bits, the fields that compare in reverse, the exponent fields. */
  final long[] guards;

  final long[] reversed;
  final long[] exponentFields;

  // For each word: the guard bits and the lowest bits of its exponent fields.
  private final long[] exponentGuards;
  private final long[] exponentUnits;

  /** Masks interleave the guard bits of all words. This is how far each word is rotated for it. */
  private final int[] maskTurns;

  private final int maskBitsPerVariable;

  /** Whether no two variables share a bit of an {@link #excess}. */
  final boolean separatesVariables;

  private final Ring ring;
  private final int rank;
  private final int bits;
  private final List<Ordering.Key> keys;
  private final int[] wordOfKey;
  private final int[] shiftOfKey;
  private final int[] keyOfVariable;
  private final long largestExponent;
  private final long largestComponent;
  private int componentWord;
  private int componentShift;

  /** Packing is linear in the exponents. This has each variable's share of each word. */
  private final long[] packedVariables;

  private long heaviestWeight = 1;
  private int[] keysOfComponent = {};

  /** A layout with room for a few times the given degree. */
  public static Packing forDegree(Ring ring, int rank, int degree) {
    return roomiest(ring, rank, Math.max(NARROWEST, bitLength(degree) + 3));
  }

  /** Spare bits cost nothing, so fields grow as long as the number of words does not. */
  private static Packing roomiest(Ring ring, int rank, int fewestBits) {
    List<Ordering.Key> keys = ring.ordering().keys();
    int[] fixedWidths = new int[keys.size()];
    for (int k = 0; k < fixedWidths.length; k++) {
      fixedWidths[k] = width(keys.get(k), rank, 0);
    }
    int bits = fewestBits;
    int words = wordsNeeded(fixedWidths, bits);
    for (int step = Integer.SIZE / 2; step > 0; step /= 2) {
      if (bits + step <= Integer.SIZE && wordsNeeded(fixedWidths, bits + step) == words) {
        bits += step;
      }
    }
    return new Packing(ring, rank, bits, words);
  }

  /** A fixed width of 0 stands for so many bits. */
  private static int wordsNeeded(int[] fixedWidths, int bits) {
    int words = 1;
    int free = Long.SIZE;
    for (int fixed : fixedWidths) {
      int width = fixed == 0 ? bits : fixed;
      if (width > free) {
        words++;
        free = Long.SIZE;
      }
      free -= width;
    }
    return words;
  }

  private static int width(Ordering.Key key, int rank, int bits) {
    if (key instanceof Ordering.Component) {
      return bitLength(rank - 1) + 1;
    }
    return key instanceof Ordering.UpperComponents ? 2 : bits;
  }

  private static int bitLength(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(value, 0));
  }

  private Packing(Ring ring, int rank, int bits, int words) {
    this.ring = ring;
    this.rank = rank;
    this.bits = bits;
    this.words = words;
    variableCount = ring.variableCount();
    keys = ring.ordering().keys();
    guards = new long[words];
    reversed = new long[words];
    exponentFields = new long[words];
    wordOfKey = new int[keys.size()];
    shiftOfKey = new int[keys.size()];
    keyOfVariable = new int[variableCount];
    packedVariables = new long[words * variableCount];
    exponentGuards = new long[words];
    exponentUnits = new long[words];
    largestExponent = largest(bits);
    largestComponent = largest(bitLength(rank - 1) + 1);
    layOut();
    maskBitsPerVariable = Math.max(1, Math.min(MOST_MASK_BITS_PER_VARIABLE, bits / words));
    maskTurns = new int[words];
    long union = 0;
    int fields = 0;
    for (int w = 0; w < words; w++) {
      maskTurns[w] = w * maskBitsPerVariable - Long.numberOfLeadingZeros(exponentGuards[w]) % bits;
      union |= Long.rotateRight(exponentGuards[w], maskTurns[w]);
      fields += Long.bitCount(exponentGuards[w]);
    }
    separatesVariables = Long.bitCount(union) == fields;
  }

  private void layOut() {
    int word = 0;
    int free = Long.SIZE;
    for (int k = 0; k < keys.size(); k++) {
      Ordering.Key key = keys.get(k);
      int width = width(key, rank, bits);
      if (width > free) {
        word++;
        free = Long.SIZE;
      }
      free -= width;
      wordOfKey[k] = word;
      shiftOfKey[k] = free;
      long field = largest(width) << free;
      guards[word] |= 1L << (free + width - 1);
      reversed[word] |= key.reversed() ? field : 0;
      if (key instanceof Ordering.Exponent exponent) {
        exponentFields[word] |= field;
        exponentGuards[word] |= 1L << (free + width - 1);
        exponentUnits[word] |= 1L << free;
        keyOfVariable[exponent.variable()] = k;
        packedVariables[word * variableCount + exponent.variable()] += 1L << free;
      } else if (key instanceof Ordering.Degree degree) {
        for (int v = 0; v < degree.weights().size(); v++) {
          long weight = degree.weights().get(v);
          packedVariables[word * variableCount + v] += weight << free;
          heaviestWeight = Math.max(heaviestWeight, weight);
        }
      } else {
        if (key instanceof Ordering.Component) {
          componentWord = word;
          componentShift = free;
        }
        keysOfComponent = Arrays.copyOf(keysOfComponent, keysOfComponent.length + 1);
        keysOfComponent[keysOfComponent.length - 1] = k;
      }
    }
  }

  private static long largest(int width) {
    return (1L << (width - 1)) - 1;
  }

  public Packing wider() {
    if (bits >= WIDEST) {
      throw Monomial.degreeTooLarge();
    }
    return roomiest(ring, rank, Math.min(2 * bits, WIDEST));
  }

  public Ring ring() {
    return ring;
  }

  public int rank() {
    return rank;
  }

  void pack(Monomial monomial, long[] target) {
    if (monomial.component() > largestComponent
        || monomial.degree() * heaviestWeight > largestExponent) {
      throw new Overflow();
    }
    for (int w = 0; w < words; w++) {
      long word = 0;
      for (int v = 0; v < variableCount; v++) {
        word += monomial.exponent(v) * packedVariables[w * variableCount + v];
      }
      target[w] = word;
    }
    for (int k : keysOfComponent) {
      target[wordOfKey[k]] |= keys.get(k).valueAt(monomial) << shiftOfKey[k];
    }
  }

  long exponent(long[] packed, int offset, int variable) {
    int k = keyOfVariable[variable];
    return (packed[offset + wordOfKey[k]] >>> shiftOfKey[k]) & largestExponent;
  }

  int component(long[] packed, int offset) {
    return (int) ((packed[offset + componentWord] >>> componentShift) & largestComponent);
  }

  /** The exponent fields of the least common multiple of two words; its other fields are 0. */
  long lcmExponents(long a, long b, int word) {
    long left = a & exponentFields[word];
    long right = b & exponentFields[word];
    long leftIsLarger = ((left | exponentGuards[word]) - right) & exponentGuards[word];
    long fromLeft = leftIsLarger - (leftIsLarger >>> (bits - 1));
    return (left & fromLeft) | (right & ~fromLeft);
  }

  /**
   * Writes the least common multiple of two packed monomials, in the first one's component, and
   * returns by how much its degree exceeds the first one's.
   */
  long lcm(long[] packed, int a, int b, long[] target) {
    System.arraycopy(packed, a, target, 0, words);
    long gain = 0;
    for (int v = 0; v < variableCount; v++) {
      long missing = Math.max(0, exponent(packed, b, v) - exponent(packed, a, v));
      for (int w = 0; missing > 0 && w < words; w++) {
        target[w] += missing * packedVariables[w * variableCount + v];
      }
      gain += missing;
    }
    return gain;
  }

  /** Bits that tell, for each variable, whether its exponent reaches 1, 2, and so on. */
  long mask(long[] packed) {
    long mask = 0;
    for (int w = 0; w < words; w++) {
      long rest = (packed[w] & exponentFields[w]) | exponentGuards[w];
      for (int bit = 0; bit < maskBitsPerVariable; bit++) {
        rest -= exponentUnits[w];
        mask |= Long.rotateRight(rest & exponentGuards[w], maskTurns[w] + bit);
      }
    }
    return mask;
  }

  /** A bit for each variable whose exponent is larger in the first monomial. */
  long excess(long[] packed, int a, int b) {
    long excess = 0;
    for (int w = 0; w < words; w++) {
      long larger = differencesLessOne(packed[a + w], packed[b + w], w) & exponentGuards[w];
      excess |= Long.rotateRight(larger, maskTurns[w]);
    }
    return excess;
  }

  /** Whether no exponent of the first monomial exceeds that of the second by more than 1. */
  boolean exceedsByOneAtMost(long[] packed, int a, int b) {
    for (int w = 0; w < words; w++) {
      long differences = differencesLessOne(packed[a + w], packed[b + w], w);
      long larger = differences & exponentGuards[w];
      if ((differences & (larger - (larger >>> (bits - 1)))) != 0) {
        return false;
      }
    }
    return true;
  }

  /** In each exponent field a − b − 1, under a guard bit that is set unless this is negative. */
  private long differencesLessOne(long a, long b, int word) {
    long left = (a & exponentFields[word]) | exponentGuards[word];
    return left - (b & exponentFields[word]) - exponentUnits[word];
  }

  /** Whether no field of the first word exceeds that of the second. */
  boolean fieldsAtMost(long a, long b, int word) {
    return (((b | guards[word]) - a) & guards[word]) == guards[word];
  }
}
