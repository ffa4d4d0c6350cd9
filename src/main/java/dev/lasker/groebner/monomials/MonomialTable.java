package dev.lasker.groebner.monomials;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.Arrays;

/** Numbers the monomials of one computation from 0, so that rows are arrays of ids. */
public final class MonomialTable {
  private static final int FIRST_CAPACITY = 64;
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  public final Packing packing;
  private final int width;
  private final long[] scratch;
  private final long[] multiplier;
  private final int maskBitsPerVariable;

  private long[] words;
  private long[] masks = new long[FIRST_CAPACITY];
  private int[] degrees = new int[FIRST_CAPACITY];
  private Monomial[] unpacked = new Monomial[FIRST_CAPACITY];
  private int size;

  /** The hash is linear in the words, so that of a product is a sum. */
  private long[] hashes = new long[FIRST_CAPACITY];

  // Open addressing, at most half full; a slot holds an id plus one, or 0, and that id's hash.
  private int[] slots = new int[2 * FIRST_CAPACITY];
  private long[] slotHashes = new long[2 * FIRST_CAPACITY];

  public MonomialTable(Packing packing) {
    this.packing = packing;
    width = packing.words;
    scratch = new long[width];
    multiplier = new long[width];
    words = new long[FIRST_CAPACITY * width];
    maskBitsPerVariable = Math.max(1, Math.min(16, Long.SIZE / Math.max(1, packing.variableCount)));
  }

  public int size() {
    return size;
  }

  /** An upper bound for the ids so far, which changes rarely: the length for arrays by id. */
  public int capacity() {
    return degrees.length;
  }

  int id(Monomial monomial) {
    packing.pack(monomial, scratch);
    int id = internScratch();
    unpacked[id] = monomial;
    return id;
  }

  Monomial monomial(int id) {
    if (unpacked[id] == null) {
      int[] exponents = new int[packing.variableCount];
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = (int) packing.exponent(words, id * width, v);
      }
      unpacked[id] = Monomial.of(exponents, component(id));
    }
    return unpacked[id];
  }

  /** The ids of a vector's monomials. */
  public int[] ids(Poly vector) {
    int[] ids = new int[vector.size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = id(vector.monomial(i));
    }
    return ids;
  }

  /** The coefficients that go with {@link #ids}, without the vector's denominator. */
  public static BigInteger[] numerators(Poly vector) {
    BigInteger[] numerators = new BigInteger[vector.size()];
    Arrays.setAll(numerators, vector::coefficient);
    return numerators;
  }

  public Poly poly(int[] ids, BigInteger[] numerators, BigInteger denominator) {
    Monomial[] monomials = new Monomial[ids.length];
    Arrays.setAll(monomials, i -> monomial(ids[i]));
    return Poly.ofSorted(packing.ring(), monomials, numerators, denominator);
  }

  public int degree(int id) {
    return degrees[id];
  }

  /** The largest degree among the monomials. */
  public int degree(int[] ids) {
    int degree = 0;
    for (int id : ids) {
      degree = Math.max(degree, degrees[id]);
    }
    return degree;
  }

  public int component(int id) {
    return packing.component(words, id * width);
  }

  /** A divisor's mask has no bit that its multiple's lacks. The mask of an lcm is the union. */
  public long mask(int id) {
    return masks[id];
  }

  private long word(int id, int index) {
    return words[id * width + index];
  }

  /** A number that orders monomials as {@link #compare} does, but for ties. */
  public long sortKey(int id) {
    return words[id * width] ^ packing.reversed[0];
  }

  public int compare(int a, int b) {
    for (int w = 0; w < width; w++) {
      long left = words[a * width + w];
      long right = words[b * width + w];
      if (left != right) {
        return Long.compare(left ^ packing.reversed[w], right ^ packing.reversed[w]);
      }
    }
    return 0;
  }

  /** Whether a divides b, given that they lie in the same component. */
  public boolean divides(int a, int b) {
    for (int w = 0; w < width; w++) {
      if (!packing.fieldsAtMost(words[a * width + w], words[b * width + w], w)) {
        return false;
      }
    }
    return true;
  }

  int lcm(int a, int b) {
    packing.lcm(words, a * width, b * width, scratch);
    return internScratch();
  }

  /** Whether a divides the least common multiple of b and c, all in the same component. */
  boolean dividesLcm(int a, int b, int c) {
    for (int w = 0; w < width; w++) {
      long lcm = packing.lcmExponents(word(b, w), word(c, w), w);
      if (!packing.fieldsAtMost(word(a, w) & packing.exponentFields[w], lcm, w)) {
        return false;
      }
    }
    return true;
  }

  boolean areCoprime(int a, int b) {
    for (int w = 0; w < width; w++) {
      long product = (word(a, w) + word(b, w)) & packing.exponentFields[w];
      if (product != packing.lcmExponents(word(a, w), word(b, w), w)) {
        return false;
      }
    }
    return true;
  }

  boolean areInOneComponent(int[] ids) {
    for (int id : ids) {
      if (component(id) != component(ids[0])) {
        return false;
      }
    }
    return true;
  }

  /** The row's monomials times the power product that takes the first of them to {@code lead}. */
  public int[] multiple(int[] row, int lead) {
    if (row[0] == lead) {
      return row;
    }
    for (int w = 0; w < width; w++) {
      multiplier[w] = words[lead * width + w] - words[row[0] * width + w];
    }
    long hashOfMultiplier = hashes[lead] - hashes[row[0]];
    int[] product = new int[row.length];
    product[0] = lead;
    for (int i = findProducts(row, 1, hashOfMultiplier, product);
        i < row.length;
        i = findProducts(row, i + 1, hashOfMultiplier, product)) {
      for (int w = 0; w < width; w++) {
        scratch[w] = multiplier[w] + words[row[i] * width + w];
      }
      product[i] = internScratch();
    }
    return product;
  }

  /** Looks up products from one index on, and returns the index of the first that it misses. */
  private int findProducts(int[] row, int from, long hashOfMultiplier, int[] product) {
    int shift = Long.numberOfLeadingZeros(slots.length - 1);
    int last = slots.length - 1;
    for (int i = from; i < row.length; i++) {
      long hash = hashOfMultiplier + hashes[row[i]];
      int slot = slotOf(hash, shift);
      while (slotHashes[slot] != hash && slots[slot] != 0) {
        slot = (slot + 1) & last;
      }
      int id = slots[slot] - 1;
      if (id < 0 || (width > 1 && !isProduct(id, row[i]))) {
        return i;
      }
      product[i] = id;
    }
    return row.length;
  }

  /** The hash gives each word an odd factor, so equal hashes leave one word less to compare. */
  private boolean isProduct(int id, int factor) {
    if (width == 2) {
      return words[2 * id + 1] == multiplier[1] + words[2 * factor + 1];
    }
    long difference = 0;
    for (int w = 1; w < width; w++) {
      difference |= words[id * width + w] - multiplier[w] - words[factor * width + w];
    }
    return difference == 0;
  }

  private int internScratch() {
    long hash = 0;
    for (long word : scratch) {
      hash = (hash + word) * HASH_MULTIPLIER;
    }
    int slot = slotOf(hash, Long.numberOfLeadingZeros(slots.length - 1));
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (slotHashes[slot] == hash && equalsScratch(slots[slot] - 1)) {
        return slots[slot] - 1;
      }
    }
    if (size == capacity()) {
      grow();
      return internScratch();
    }
    describeScratch(size);
    hashes[size] = hash;
    slotHashes[slot] = hash;
    slots[slot] = size + 1;
    return size++;
  }

  private boolean equalsScratch(int id) {
    for (int w = 0; w < width; w++) {
      if (words[id * width + w] != scratch[w]) {
        return false;
      }
    }
    return true;
  }

  /** A product that overflowed equals no stored monomial, so checking new ones is enough. */
  private void describeScratch(int id) {
    for (int w = 0; w < width; w++) {
      if ((scratch[w] & packing.guards[w]) != 0) {
        throw new Packing.Overflow();
      }
      words[id * width + w] = scratch[w];
    }
    long degree = 0;
    long mask = 0;
    for (int v = 0; v < packing.variableCount; v++) {
      long exponent = packing.exponent(scratch, 0, v);
      degree += exponent;
      mask |= ((1L << Math.min(exponent, maskBitsPerVariable)) - 1) << (v * maskBitsPerVariable);
    }
    if (degree > Monomial.MAX_DEGREE) {
      throw Monomial.degreeTooLarge();
    }
    degrees[id] = (int) degree;
    masks[id] = mask;
  }

  /** A linear hash alone would put the multiples of a variable in clusters. */
  private static int slotOf(long hash, int shift) {
    return (int) (((hash ^ (hash >>> 32)) * HASH_MULTIPLIER) >>> shift);
  }

  private void grow() {
    int capacity = 2 * size;
    words = Arrays.copyOf(words, Math.multiplyExact(capacity, width));
    masks = Arrays.copyOf(masks, capacity);
    degrees = Arrays.copyOf(degrees, capacity);
    unpacked = Arrays.copyOf(unpacked, capacity);
    hashes = Arrays.copyOf(hashes, capacity);
    slots = new int[2 * capacity];
    slotHashes = new long[2 * capacity];
    for (int id = 0; id < size; id++) {
      int slot = slotOf(hashes[id], Long.numberOfLeadingZeros(slots.length - 1));
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = id + 1;
      slotHashes[slot] = hashes[id];
    }
  }
}
