package dev.lasker.linalg;

import dev.lasker.arith.WordModulus;
import java.util.Arrays;

/**
 * A sum of rows modulo a prime below 2^31. Adding the prime's square to an entry that falls below
 * zero puts off the division until the entry is read.
 */
public final class WordSum implements RowSum<int[]> {
  private static final int SPARSEST_SPREAD_ROW = 4;
  private static final int STRETCH_BITS = 4;
  private static final byte[] UNTOUCHED = new byte[1 << 12];

  /** A row dense enough for vector instructions, which need it spread out from column 0. */
  private static final class SpreadRow extends SparseRow<int[]> {
    final long[] spread;

    SpreadRow(int[] support, int[] residues) {
      super(support, residues);
      spread = new long[support[support.length - 1] + 1];
      for (int i = 0; i < support.length; i++) {
        spread[support[i]] = residues[i];
      }
    }
  }

  private final WordModulus modulus;
  private final long square;
  private final long[] sums;

  /**
   * For each stretch of columns, 0 if it is known to be zero. Wide sparse sums are read quickly.
   */
  private final byte[] touched;

  // Room for the terms that are read off.
  private final int[] places;
  private final int[] values;

  public WordSum(WordModulus modulus, int width) {
    this.modulus = modulus;
    square = (long) modulus.value() * modulus.value();
    sums = new long[width];
    touched = new byte[(width >> STRETCH_BITS) + 1];
    places = new int[width];
    values = new int[width];
  }

  @Override
  public void add(SparseRow<int[]> row) {
    subtract(modulus.value() - 1, row);
  }

  @Override
  public void subtractOne(int column) {
    sums[column] = modulus.subtract(modulus.reduce(sums[column]), 1);
    touched[column >> STRETCH_BITS] = 1;
  }

  public void subtract(int factor, SparseRow<int[]> row) {
    if (row instanceof SpreadRow dense) {
      subtractDense(sums, factor, dense.spread, row.lead(), square);
      Arrays.fill(
          touched, row.lead() >> STRETCH_BITS, (dense.spread.length >> STRETCH_BITS) + 1, (byte) 1);
    } else {
      subtract(factor, row.support, row.coefficients);
    }
  }

  public void subtract(long factor, int[] support, int[] residues) {
    long[] target = sums;
    byte[] marks = touched;
    long bound = square;
    for (int i = 0; i < support.length; i++) {
      long sum = target[support[i]] - factor * residues[i];
      target[support[i]] = sum + ((sum >> 63) & bound);
      marks[support[i] >> STRETCH_BITS] = 1;
    }
  }

  private static void subtractDense(long[] sums, long factor, long[] row, int from, long square) {
    for (int i = from; i < row.length; i++) {
      long sum = sums[i] - factor * row[i];
      sums[i] = sum + ((sum >> 63) & square);
    }
  }

  /** The residue in the column that {@link #nextNonzero} has just found. */
  public int entry(int column) {
    return (int) sums[column];
  }

  @Override
  public int nextNonzero(int column) {
    for (int next = column; next < sums.length; next = nextTouched(next)) {
      for (int end = Math.min(sums.length, endOfStretch(next)); next < end; next++) {
        if (sums[next] != 0) {
          sums[next] = modulus.reduce(sums[next]);
          if (sums[next] != 0) {
            return next;
          }
        }
      }
    }
    return sums.length;
  }

  private static int endOfStretch(int column) {
    return ((column >> STRETCH_BITS) + 1) << STRETCH_BITS;
  }

  /** The first column from this one on that lies in a touched stretch, or the width. */
  private int nextTouched(int column) {
    int stretch = column >> STRETCH_BITS;
    while (stretch < touched.length && touched[stretch] == 0) {
      int count = Math.min(UNTOUCHED.length, touched.length - stretch);
      int offset = Arrays.mismatch(touched, stretch, stretch + count, UNTOUCHED, 0, count);
      stretch += offset < 0 ? count : offset;
    }
    return Math.min(sums.length, Math.max(column, stretch << STRETCH_BITS));
  }

  @Override
  public void cancel(SparseRow<int[]> pivot) {
    subtract((int) sums[pivot.lead()], pivot);
  }

  @Override
  public SparseRow<int[]> take() {
    return gathered(gather());
  }

  /** The same with its columns looked up in a table, and without a dense form. */
  public SparseRow<int[]> takeRenumbered(int[] table) {
    int[] support = new int[gather()];
    for (int i = 0; i < support.length; i++) {
      support[i] = table[places[i]];
    }
    return new SparseRow<>(support, Arrays.copyOf(values, support.length));
  }

  @Override
  public SparseRow<int[]> takeMonic() {
    int size = gather();
    if (size > 0 && values[0] != 1) {
      int inverse = modulus.inverse(values[0]);
      for (int i = 0; i < size; i++) {
        values[i] = modulus.multiply(values[i], inverse);
      }
    }
    return gathered(size);
  }

  private int gather() {
    int size = 0;
    for (int column = nextTouched(0); column < sums.length; column = nextTouched(column)) {
      touched[column >> STRETCH_BITS] = 0;
      for (int end = Math.min(sums.length, endOfStretch(column)); column < end; column++) {
        if (sums[column] != 0) {
          places[size] = column;
          values[size] = modulus.reduce(sums[column]);
          size += values[size] == 0 ? 0 : 1;
          sums[column] = 0;
        }
      }
    }
    return size;
  }

  private SparseRow<int[]> gathered(int size) {
    return row(Arrays.copyOf(places, size), Arrays.copyOf(values, size));
  }

  /** The row in the form that is quickest to subtract. */
  static SparseRow<int[]> row(int[] support, int[] residues) {
    int size = support.length;
    boolean dense =
        size > 8
            && size * SPARSEST_SPREAD_ROW > support[size - 1] - support[0]
            && size > support[size - 1] / 32;
    return dense ? new SpreadRow(support, residues) : new SparseRow<>(support, residues);
  }
}
