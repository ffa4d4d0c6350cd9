package dev.lasker.groebner.buchberger;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Budget;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A vector under reduction: a coefficient for each monomial id, and a heap of the ids in use.
 *
 * <p>A coefficient is a machine word plus a big integer that takes what the word cannot hold.
 * Modulo a small number the word is reduced instead, and only when it would overflow.
 */
final class Accumulator {
  /** Two numbers of this length can be added without overflow. */
  static final int WORD_BITS = 61;

  /** Up to here a double gives the quotient of a product nearly enough to leave a short rest. */
  private static final int WORD_MODULUS_BITS = 56;

  private static final long COST_OF_A_POP = 8;
  private static final long COST_OF_A_BIG_INTEGER = 16;

  private final MonomialTable table;
  private final Coefficients domain;
  private final Budget budget;

  /** The modulus if it is small, otherwise 0. */
  private final long wordModulus;

  private long[] words = new long[0];
  private BigInteger[] spilled = new BigInteger[0];
  private boolean[] queued = new boolean[0];
  private int[] heap = new int[0];
  private long[] heapKeys = new long[0];
  private int size;

  Accumulator(MonomialTable table, Budget budget) {
    this.budget = budget;
    this.table = table;
    domain = table.packing.ring().coefficients();
    BigInteger modulus = domain.characteristic();
    wordModulus = modulus.bitLength() <= WORD_MODULUS_BITS ? modulus.longValue() : 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The largest monomial in use. Its coefficient may have cancelled. */
  int top() {
    return heap[0];
  }

  /** Adds the factor times the row's coefficients from one index on, at the given monomials. */
  void add(BigInteger factor, SparseRow<IntegerVector> row, int[] monomials, int from) {
    if (factor.bitLength() <= WORD_BITS) {
      add(factor.longValue(), row, monomials, from);
    } else {
      addBig(factor, row.coefficients, monomials, from);
    }
  }

  void add(long factor, SparseRow<IntegerVector> row, int[] monomials, int from) {
    IntegerVector values = row.coefficients;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(factor));
    boolean fits = bits + values.bits <= WORD_BITS;
    if (!fits && (wordModulus == 0 || Math.abs(factor) > wordModulus)) {
      addBig(BigInteger.valueOf(factor), values, monomials, from);
      return;
    }
    makeRoom();
    budget.spend(monomials.length);
    long[] coefficients = values.words;
    double ratio = fits ? 0 : (double) factor / wordModulus;
    for (int i = from; i < monomials.length; i++) {
      int id = monomials[i];
      if (!queued[id]) {
        push(id);
      }
      long product = factor * coefficients[i];
      if (!fits) {
        long quotient = (long) (ratio * coefficients[i]);
        product -= quotient * wordModulus;
      }
      long old = words[id];
      long sum = old + product;
      boolean overflowed = ((old ^ sum) & (product ^ sum)) < 0;
      words[id] = overflowed ? relieve(id) + product : sum;
    }
  }

  private void addBig(BigInteger factor, IntegerVector values, int[] monomials, int from) {
    makeRoom();
    long product = (factor.bitLength() / Long.SIZE + 1L) * (values.bits / Long.SIZE + 1);
    budget.spend(monomials.length * (COST_OF_A_BIG_INTEGER + product));
    for (int i = from; i < monomials.length; i++) {
      if (!queued[monomials[i]]) {
        push(monomials[i]);
      }
      spill(monomials[i], factor.multiply(values.get(i)));
    }
  }

  /** Returns a small word to stand in place of the monomial's full one. */
  private long relieve(int id) {
    if (wordModulus != 0) {
      return words[id] % wordModulus;
    }
    spill(id, BigInteger.valueOf(words[id]));
    return 0;
  }

  private void spill(int id, BigInteger value) {
    spilled[id] = spilled[id] == null ? value : spilled[id].add(value);
  }

  /** Multiplies the whole vector. */
  void scale(BigInteger factor) {
    budget.spend(size * (COST_OF_A_BIG_INTEGER + 4L * (factor.bitLength() / Long.SIZE)));
    int room = WORD_BITS - factor.bitLength();
    for (int i = 0; i < size; i++) {
      int id = heap[i];
      if (spilled[id] == null && room > 0 && Math.abs(words[id]) >>> room == 0) {
        words[id] *= factor.longValue();
      } else if (spilled[id] != null || words[id] != 0) {
        spilled[id] = take(id).multiply(factor);
      }
    }
  }

  /** Whether the top coefficient is short, and its own representative or easily made so. */
  boolean isTopWord() {
    int id = heap[0];
    boolean isShort = words[id] >> WORD_BITS == words[id] >> (Long.SIZE - 1);
    return spilled[id] == null && (wordModulus != 0 || (isShort && !domain.isModular()));
  }

  /** Removes the top monomial and returns its coefficient, given {@link #isTopWord}. */
  long popWord() {
    int id = removeTop();
    long word = words[id];
    words[id] = 0;
    if (wordModulus == 0 || word == 0) {
      return word;
    }
    long residue = Math.floorMod(word, wordModulus);
    return 2 * residue > wordModulus ? residue - wordModulus : residue;
  }

  /** Removes the top monomial and returns its coefficient. */
  BigInteger pop() {
    return domain.reduce(take(removeTop()));
  }

  private int removeTop() {
    budget.spend(COST_OF_A_POP);
    int id = heap[0];
    queued[id] = false;
    size--;
    siftDown(heap[size], heapKeys[size]);
    return id;
  }

  private BigInteger take(int id) {
    BigInteger word = BigInteger.valueOf(words[id]);
    BigInteger value = spilled[id] == null ? word : spilled[id].add(word);
    words[id] = 0;
    spilled[id] = null;
    return value;
  }

  private void push(int id) {
    queued[id] = true;
    siftUp(size++, id, table.sortKey(id));
  }

  private void siftUp(int start, int id, long key) {
    int hole = start;
    while (hole > 0) {
      int parent = (hole - 1) >> 1;
      long above = heapKeys[parent];
      if (key < above || (key == above && table.compare(id, heap[parent]) < 0)) {
        break;
      }
      heap[hole] = heap[parent];
      heapKeys[hole] = above;
      hole = parent;
    }
    heap[hole] = id;
    heapKeys[hole] = key;
  }

  /**
   * The entry came from a leaf, so it is cheapest to sink the hole to a leaf and rise from there.
   */
  private void siftDown(int id, long key) {
    int[] ids = heap;
    long[] keys = heapKeys;
    int hole = 0;
    for (int left = 1; left < size; left = 2 * hole + 1) {
      int right = left + 1 < size ? left + 1 : left;
      int child = keys[right] > keys[left] ? right : left;
      if (right > left && keys[right] == keys[left] && table.compare(ids[right], ids[left]) > 0) {
        child = right;
      }
      ids[hole] = ids[child];
      keys[hole] = keys[child];
      hole = child;
    }
    siftUp(hole, id, key);
  }

  private void makeRoom() {
    int capacity = table.capacity();
    if (words.length < capacity) {
      words = Arrays.copyOf(words, capacity);
      spilled = Arrays.copyOf(spilled, capacity);
      queued = Arrays.copyOf(queued, capacity);
      heap = Arrays.copyOf(heap, capacity);
      heapKeys = Arrays.copyOf(heapKeys, capacity);
    }
  }
}
