package dev.lasker.linalg;

import dev.lasker.arith.WordModulus;
import java.util.Arrays;

/**
 * A sum of rows modulo a prime below 2^31. Adding the prime's square to an entry that falls below
 * zero puts off the division until the entry is read.
 */
public final class WordSum implements RowSum<int[]> {
  private static final int SPARSEST_SPREAD_ROW = 4;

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

  // Room for the terms that are read off.
  private final int[] places;
  private final int[] values;

  public WordSum(WordModulus modulus, int width) {
    this.modulus = modulus;
    square = (long) modulus.value() * modulus.value();
    sums = new long[width];
    places = new int[width];
    values = new int[width];
  }

  @Override
  public void add(SparseRow<int[]> row) {
    subtract(modulus.value() - 1, row);
  }

  @Override
  public void subtractOne(int column) {
    sums[column] = modulus.subtract(entry(column), 1);
  }

  public void subtract(int factor, SparseRow<int[]> row) {
    if (row instanceof SpreadRow dense) {
      subtractDense(sums, factor, dense.spread, row.lead(), square);
    } else {
      subtract(factor, row.support, row.coefficients);
    }
  }

  public void subtract(long factor, int[] support, int[] residues) {
    long[] target = sums;
    long bound = square;
    for (int i = 0; i < support.length; i++) {
      long sum = target[support[i]] - factor * residues[i];
      target[support[i]] = sum + ((sum >> 63) & bound);
    }
  }

  private static void subtractDense(long[] sums, long factor, long[] row, int from, long square) {
    for (int i = from; i < row.length; i++) {
      long sum = sums[i] - factor * row[i];
      sums[i] = sum + ((sum >> 63) & square);
    }
  }

  /** The residue in one column. */
  public int entry(int column) {
    return sums[column] == 0 ? 0 : modulus.reduce(sums[column]);
  }

  public void clear(int column) {
    sums[column] = 0;
  }

  @Override
  public int nextNonzero(int column) {
    for (int next = column; next < sums.length; next++) {
      if (sums[next] != 0) {
        sums[next] = modulus.reduce(sums[next]);
        if (sums[next] != 0) {
          return next;
        }
      }
    }
    return sums.length;
  }

  @Override
  public void cancel(SparseRow<int[]> pivot) {
    subtract((int) sums[pivot.lead()], pivot);
  }

  @Override
  public SparseRow<int[]> take(int first) {
    return gathered(gather(first));
  }

  @Override
  public SparseRow<int[]> takeMonic(int first) {
    int size = gather(first);
    if (size > 0 && values[0] != 1) {
      int inverse = modulus.inverse(values[0]);
      for (int i = 0; i < size; i++) {
        values[i] = modulus.multiply(values[i], inverse);
      }
    }
    return gathered(size);
  }

  private int gather(int first) {
    int size = 0;
    for (int column = first; column < sums.length; column++) {
      if (sums[column] != 0) {
        places[size] = column;
        values[size] = modulus.reduce(sums[column]);
        size += values[size] == 0 ? 0 : 1;
        sums[column] = 0;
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
