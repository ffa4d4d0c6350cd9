package dev.lasker.groebner;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A row echelon form modulo a prime, to which several threads may add rows at once. The reduced
 * form is unique, so it does not matter who comes first.
 */
final class Echelon {
  private static final int SPARSEST_DENSE_ROW = 4;

  /** A monic row. If it is dense enough for vector instructions, it is also kept spread out. */
  private static final class Pivot {
    final Line<int[]> row;
    final long[] spread;

    Pivot(Line<int[]> row, int width) {
      this.row = row;
      boolean dense =
          row.size() * SPARSEST_DENSE_ROW > width - row.lead() && row.size() > width / 32;
      spread = dense ? new long[width] : null;
      if (dense) {
        scatter(row.support, row.coefficients, spread);
      }
    }
  }

  private final WordModulus modulus;
  private final long square;
  private final int width;
  private final AtomicReferenceArray<Pivot> pivots;

  Echelon(WordModulus modulus, int width) {
    this.modulus = modulus;
    this.width = width;
    square = (long) modulus.value() * modulus.value();
    pivots = new AtomicReferenceArray<>(width);
  }

  /** Returns whether the row was independent. The scratch is zero before and after. */
  boolean insert(Line<int[]> row, long[] scratch) {
    for (Line<int[]> rest = row; rest.size() > 0; ) {
      Computation.checkpoint();
      rest = reduce(rest, rest.lead(), scratch);
      if (rest.size() > 0 && pivots.compareAndSet(rest.lead(), null, new Pivot(rest, width))) {
        return true;
      }
    }
    return false;
  }

  /** The rows of the reduced echelon form, by ascending leading column. */
  List<Line<int[]>> reducedRows() {
    long[] scratch = new long[width];
    List<Line<int[]>> rows = new ArrayList<>();
    for (int column = width - 1; column >= 0; column--) {
      Pivot pivot = pivots.get(column);
      if (pivot != null) {
        if (hasReducibleTail(pivot.row)) {
          Computation.checkpoint();
          pivot = new Pivot(reduce(pivot.row, column + 1, scratch), width);
          pivots.set(column, pivot);
        }
        rows.add(pivot.row);
      }
    }
    Collections.reverse(rows);
    return rows;
  }

  private boolean hasReducibleTail(Line<int[]> row) {
    for (int i = 1; i < row.size(); i++) {
      if (pivots.get(row.support[i]) != null) {
        return true;
      }
    }
    return false;
  }

  /** The monic multiple of what the pivots from the given column on leave of the row. */
  private Line<int[]> reduce(Line<int[]> row, int from, long[] sums) {
    scatter(row.support, row.coefficients, sums);
    int size = 0;
    for (int column = row.lead(); column < width; column++) {
      if (sums[column] != 0) {
        int value = modulus.reduce(sums[column]);
        sums[column] = value;
        Pivot pivot = value == 0 || column < from ? null : pivots.get(column);
        if (pivot == null) {
          size += value == 0 ? 0 : 1;
        } else if (pivot.spread == null) {
          subtractSparse(sums, value, pivot.row.support, pivot.row.coefficients, modulus);
        } else {
          subtractDense(sums, value, pivot.spread, column, square);
        }
      }
    }
    return gatherMonic(sums, row.lead(), size);
  }

  /** Adding the prime's square to a negative sum puts off the division until the sum is read. */
  private static void subtractDense(long[] sums, long factor, long[] row, int from, long square) {
    for (int i = from; i < sums.length; i++) {
      long sum = sums[i] - factor * row[i];
      sums[i] = sum + ((sum >> 63) & square);
    }
  }

  static void subtractSparse(
      long[] sums, long factor, int[] support, int[] row, WordModulus modulus) {
    long square = (long) modulus.value() * modulus.value();
    for (int i = 0; i < support.length; i++) {
      long sum = sums[support[i]] - factor * row[i];
      sums[support[i]] = sum + ((sum >> 63) & square);
    }
  }

  static void scatter(int[] support, int[] residues, long[] target) {
    for (int i = 0; i < support.length; i++) {
      target[support[i]] = residues[i];
    }
  }

  private Line<int[]> gatherMonic(long[] sums, int from, int size) {
    int[] support = new int[size];
    int[] residues = new int[size];
    int inverse = 0;
    for (int column = from, i = 0; i < size; column++) {
      if (sums[column] != 0) {
        if (i == 0) {
          inverse = modulus.inverse((int) sums[column]);
        }
        support[i] = column;
        residues[i++] = modulus.multiply((int) sums[column], inverse);
        sums[column] = 0;
      }
    }
    return new Line<>(support, residues);
  }
}
