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

  private long[] words;
  private long[] masks = new long[FIRST_CAPACITY];
  private int[] degrees = new int[FIRST_CAPACITY];
  private Monomial[] unpacked = new Monomial[FIRST_CAPACITY];
  private int size;

  /** Open addressing, at most half full. A slot holds a hash above an id plus one, or 0. */
  private long[] slots = new long[2 * FIRST_CAPACITY];

  public MonomialTable(Packing packing) {
    this.packing = packing;
    width = packing.words;
    scratch = new long[width];
    words = new long[FIRST_CAPACITY * width];
  }

  public int size() {
    return size;
  }

  /** An upper bound for the ids so far, which changes rarely: the length for arrays by id. */
  public int capacity() {
    return degrees.length;
  }

  public int id(Monomial monomial) {
    packing.pack(monomial, scratch);
    int id = internScratch(monomial.degree());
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
    return sortKey(id, 0);
  }

  /** The number that decides between monomials that agree in all earlier words. */
  long sortKey(int id, int index) {
    return word(id, index) ^ packing.reversed[index];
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
    return internScratch(degrees[a] + packing.lcm(words, a * width, b * width, scratch));
  }

  /** A bit for each variable that occurs more often in a than in b. */
  long excess(int a, int b) {
    return packing.excess(words, a * width, b * width);
  }

  boolean exceedsByOneAtMost(int a, int b) {
    return packing.exceedsByOneAtMost(words, a * width, b * width);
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
    return row[0] == lead ? row : products(row, lead, true);
  }

  /**
   * The same in a new array, with −1 for some monomials and for all new ones. Threads may call this
   * together, as it changes nothing.
   */
  public int[] knownMultiple(int[] row, int lead) {
    return row[0] == lead ? row.clone() : products(row, lead, false);
  }

  private int[] products(int[] row, int lead, boolean mayAdd) {
    int[] product = new int[row.length];
    product[0] = lead;
    for (int i = findProducts(row, 1, product);
        i < row.length;
        i = findProducts(row, i + 1, product)) {
      product[i] = mayAdd ? termOfMultiple(row, lead, i) : -1;
    }
    return product;
  }

  /** One monomial of that multiple. */
  public int termOfMultiple(int[] row, int lead, int term) {
    for (int w = 0; w < width; w++) {
      scratch[w] =
          words[lead * width + w] - words[row[0] * width + w] + words[row[term] * width + w];
    }
    return internScratch((long) degrees[lead] - degrees[row[0]] + degrees[row[term]]);
  }

  /**
   * A short cut for monomials of one or two words. Given the first product it looks up the others
   * from one index on, and returns the index of the first that it leaves to the caller.
   */
  private int findProducts(int[] row, int from, int[] product) {
    if (width > 2) {
      return from;
    }
    int end = width - 1;
    long firstFactor = words[product[0] << end] - words[row[0] << end];
    long secondFactor = words[(product[0] << end) + end] - words[(row[0] << end) + end];
    int last = slots.length - 1;
    int shift = Integer.numberOfLeadingZeros(last);
    for (int i = from; i < row.length; i++) {
      long first = firstFactor + words[row[i] << end];
      long second = secondFactor + words[(row[i] << end) + end];
      int hash = hashIn(end == 0 ? mixed(0, first) : mixed(mixed(0, first), second));
      int slot = hash >>> shift;
      while (hashIn(slots[slot]) != hash && slots[slot] != 0) {
        slot = (slot + 1) & last;
      }
      int id = idIn(slots[slot]);
      if (id < 0 || words[id << end] != first || words[(id << end) + end] != second) {
        return i;
      }
      product[i] = id;
    }
    return row.length;
  }

  private int internScratch(long degree) {
    long state = 0;
    for (long word : scratch) {
      state = mixed(state, word);
    }
    int hash = hashIn(state);
    int last = slots.length - 1;
    int slot = hash >>> Integer.numberOfLeadingZeros(last);
    for (; slots[slot] != 0; slot = (slot + 1) & last) {
      if (hashIn(slots[slot]) == hash && equalsScratch(idIn(slots[slot]))) {
        return idIn(slots[slot]);
      }
    }
    if (size == capacity()) {
      grow();
      return internScratch(degree);
    }
    storeScratch(size, degree);
    slots[slot] = ((long) hash << Integer.SIZE) | (size + 1);
    return size++;
  }

  /** Exponents sit in the high bits of a word, which a product alone would not spread. */
  private static long mixed(long state, long word) {
    long sum = state + word;
    return (sum ^ (sum >>> 29)) * HASH_MULTIPLIER;
  }

  private static int hashIn(long upperHalf) {
    return (int) (upperHalf >>> Integer.SIZE);
  }

  private static int idIn(long slot) {
    return (int) slot - 1;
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
  private void storeScratch(int id, long degree) {
    for (int w = 0; w < width; w++) {
      if ((scratch[w] & packing.guards[w]) != 0) {
        throw new Packing.Overflow();
      }
      words[id * width + w] = scratch[w];
    }
    if (degree > Monomial.MAX_DEGREE) {
      throw Monomial.degreeTooLarge();
    }
    degrees[id] = (int) degree;
    masks[id] = packing.mask(scratch);
  }

  /** A hash's top bits choose its slot, so the slots are read and written almost in order. */
  private void grow() {
    int capacity = 2 * size;
    words = Arrays.copyOf(words, Math.multiplyExact(capacity, width));
    masks = Arrays.copyOf(masks, capacity);
    degrees = Arrays.copyOf(degrees, capacity);
    unpacked = Arrays.copyOf(unpacked, capacity);
    long[] old = slots;
    slots = new long[2 * capacity];
    int last = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = hashIn(entry) >>> Integer.numberOfLeadingZeros(last);
        while (slots[slot] != 0) {
          slot = (slot + 1) & last;
        }
        slots[slot] = entry;
      }
    }
  }
}
