package dev.lasker.poly;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A sum of multiples of one polynomial by terms, in which a product of two small terms allocates
 * nothing: monomials are found by keys that add, and coefficients gather in 128 bits.
 */
final class ProductTable {
  private static final int WORD_BITS = 62;
  private static final long TOO_LONG = Long.MIN_VALUE;
  private static final long SCATTER = 0x9e3779b97f4a7c15L;
  private static final int MOST_DIRECT_SLOTS = 1 << 22;
  private static final int STEPS_BETWEEN_CHECKPOINTS = 4096;

  private final Poly poly;
  private final long[] keys;
  private final long[] words;

  /** The weight of each variable in a key, and lastly that of the component. */
  private final long[] weights;

  /** Whether different monomials have different keys, and whether a key is itself the slot. */
  private final boolean exact;

  private final boolean direct;

  /** For each slot, one more than the number of its entry. */
  private int[] slots;

  /** For each entry its key, and the lower and upper word of its sum. */
  private long[] entries;

  private Monomial[] monomials;
  private BigInteger[] overflow;
  private int size;
  private int steps;

  /** No exponent in the sum, and lastly no component, will be above its bound. */
  ProductTable(Poly poly, int[] bounds, long expectedProducts) {
    this.poly = poly;
    long[] places = placeValues(bounds);
    this.exact = places.length > 0;
    this.weights = exact ? places : new SplittableRandom(1).longs(bounds.length).toArray();
    this.direct =
        exact && places[bounds.length] <= Math.min(MOST_DIRECT_SLOTS, 4 * expectedProducts);
    int capacity = Integer.highestOneBit(2 * poly.size() + 8);
    this.slots = new int[direct ? (int) places[bounds.length] : 2 * capacity];
    this.entries = new long[3 * capacity];
    this.monomials = new Monomial[capacity];
    this.overflow = new BigInteger[capacity];
    this.keys = new long[poly.size()];
    this.words = new long[poly.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(poly.monomial(i), weights);
      words[i] = word(poly.coefficient(i));
    }
  }

  /** The highest exponent of each variable, and lastly the highest component. */
  static int[] bounds(Poly poly) {
    int count = poly.ring().variableCount();
    int[] bounds = Arrays.copyOf(poly.degrees(), count + 1);
    bounds[count] = poly.rank() - 1;
    return bounds;
  }

  /** The place values of digits up to the bounds, and their range; none if that is past a word. */
  static long[] placeValues(int[] bounds) {
    long[] places = new long[bounds.length + 1];
    places[0] = 1;
    for (int i = 0; i < bounds.length; i++) {
      if (places[i] > (1L << WORD_BITS) / (bounds[i] + 1L)) {
        return new long[0];
      }
      places[i + 1] = places[i] * (bounds[i] + 1L);
    }
    return places;
  }

  static long key(Monomial monomial, long[] weights) {
    int count = monomial.variableCount();
    long key = weights[count] * monomial.component();
    for (int v = 0; v < count; v++) {
      key += weights[v] * monomial.exponent(v);
    }
    return key;
  }

  private static long word(BigInteger value) {
    return value.bitLength() < WORD_BITS ? value.longValue() : TOO_LONG;
  }

  /** The number of entries, which keep their numbers. */
  int size() {
    return size;
  }

  Monomial monomial(int entry) {
    return monomials[entry];
  }

  BigInteger coefficient(int entry) {
    long low = entries[3 * entry + 1];
    long high = entries[3 * entry + 2] - (low >> 63);
    BigInteger sum = BigInteger.valueOf(low);
    if (high != 0) {
      sum = sum.add(BigInteger.valueOf(high).shiftLeft(Long.SIZE));
    }
    return overflow[entry] == null ? sum : overflow[entry].add(sum);
  }

  /** Starts an empty table with the terms of a polynomial, without its denominator. */
  void fill(Poly start) {
    for (int i = 0; i < start.size(); i++) {
      int entry = append(key(start.monomial(i), weights), start.monomial(i));
      overflow[entry] = start.coefficient(i);
    }
  }

  /** Adds a term times the terms of the polynomial from the first given on. */
  void addMultiple(BigInteger coefficient, Monomial monomial, int first) {
    long shift = key(monomial, weights);
    long word = word(coefficient);
    step(keys.length);
    for (int j = first; j < keys.length; j++) {
      int entry = entry(shift + keys[j], monomial, j);
      if (word == TOO_LONG || words[j] == TOO_LONG) {
        BigInteger product = coefficient.multiply(poly.coefficient(j));
        overflow[entry] = overflow[entry] == null ? product : overflow[entry].add(product);
        step(product.bitLength() >> 6);
        continue;
      }
      long part = word * words[j];
      long low = entries[3 * entry + 1];
      long sum = low + part;
      long carry = ((low & part) | ((low | part) & ~sum)) >>> 63;
      long high = entries[3 * entry + 2] + Math.multiplyHigh(word, words[j]) + carry;
      entries[3 * entry + 1] = sum;
      entries[3 * entry + 2] = high;
      if (Math.abs(high) > 1L << WORD_BITS) {
        overflow[entry] = coefficient(entry);
        Arrays.fill(entries, 3 * entry + 1, 3 * entry + 3, 0);
      }
    }
  }

  private void step(int cost) {
    steps += cost;
    if (steps >= STEPS_BETWEEN_CHECKPOINTS) {
      steps = 0;
      Computation.checkpoint();
    }
  }

  private int slot(long key) {
    return direct ? (int) key : (int) ((key * SCATTER) >>> Integer.SIZE) & (slots.length - 1);
  }

  private int entry(long key, Monomial monomial, int term) {
    for (int slot = slot(key); slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int entry = slots[slot] - 1;
      if (entries[3 * entry] == key
          && (exact || monomials[entry].isProduct(monomial, poly.monomial(term)))) {
        return entry;
      }
    }
    return append(key, monomial.times(poly.monomial(term)));
  }

  private int append(long key, Monomial monomial) {
    if (size == monomials.length) {
      entries = Arrays.copyOf(entries, Math.multiplyExact(6, size));
      monomials = Arrays.copyOf(monomials, 2 * size);
      overflow = Arrays.copyOf(overflow, 2 * size);
      if (!direct) {
        slots = new int[4 * size];
        for (int entry = 0; entry < size; entry++) {
          place(entry);
        }
      }
    }
    entries[3 * size] = key;
    monomials[size] = monomial;
    place(size);
    return size++;
  }

  private void place(int entry) {
    int slot = slot(entries[3 * entry]);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = entry + 1;
  }
}
