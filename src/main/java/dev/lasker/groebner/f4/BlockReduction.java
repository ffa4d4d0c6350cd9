package dev.lasker.groebner.f4;

import dev.lasker.control.Computation;
import dev.lasker.linalg.DoubleResidues;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.List;

/**
 * Reduces a block of pending rows at once, modulo a prime.
 *
 * <p>Each column is an array with one lane for each row, so a sparse entry of a reducer costs one
 * dense pass. A finished pivot column holds the multipliers of its reducer, and a finished free
 * column holds the remainders.
 */
final class BlockReduction<C> implements ReducedRows {
  /** The pivot columns are applied in panels of this many values, which stay in the cache. */
  private static final int VALUES_IN_A_PANEL = 1 << 15;

  private static final int FEWEST_ENTRIES_PER_VISIT = 16;

  private final MacaulayMatrix<C> matrix;
  private final MatrixImage<C> image;
  private final DoubleResidues arithmetic;
  private final int height;
  private final ColumnIndex index;

  /** The sources laid end to end, as residues of least magnitude. */
  private final int[] coefficients;

  // By column; null stands for zero.
  private final double[][] values;

  private final int[] productsTaken;
  private final int[] nextEntry;

  /** By column: 1 for a finished one that is not zero. */
  private final byte[] inUse;

  // The entries of one column that are applied together.
  private final int[] factors;
  private final int[] chosen;

  BlockReduction(MatrixImage<C> image, List<SparseRow<C>> rows) {
    this.image = image;
    matrix = image.matrix;
    arithmetic = new DoubleResidues(image.modulus.value(), rows.size());
    height = rows.size();
    values = new double[matrix.width][];
    inUse = new byte[matrix.width];
    productsTaken = new int[matrix.width];
    index = matrix.columnIndex();
    nextEntry = index.firstEntry.clone();
    factors = new int[index.longestColumn + 4];
    chosen = new int[factors.length];
    coefficients = new int[index.positionCount];
    int position = 0;
    for (int[] source : image.residues) {
      for (int residue : source) {
        coefficients[position++] = centred(residue);
      }
    }
    int first = matrix.width;
    for (int lane = 0; lane < height; lane++) {
      load(rows.get(lane), lane);
      first = Math.min(first, rows.get(lane).lead());
    }
    reduceFrom(first);
  }

  private int centred(int residue) {
    int prime = image.modulus.value();
    return residue - ((((prime >> 1) - residue) >> 31) & prime);
  }

  private void load(SparseRow<C> row, int lane) {
    int[] residues = image.residues[matrix.sourceOf(row)];
    for (int i = 0; i < row.size(); i++) {
      column(row.support[i])[lane] = centred(residues[i]);
    }
  }

  private double[] column(int column) {
    if (values[column] == null) {
      values[column] = new double[height];
    }
    return values[column];
  }

  private void reduceFrom(int first) {
    Computation computation = Computation.current();
    int mostPanels = 1 + index.entryPivot.length / matrix.width / FEWEST_ENTRIES_PER_VISIT;
    int panel = Math.max(VALUES_IN_A_PANEL / height, matrix.width / mostPanels) + 1;
    for (int start = first; start < matrix.width; start += panel) {
      int end = start + panel;
      for (int column = start; column < matrix.width; column++) {
        computation.check();
        applyReducers(column, end);
        if (column < end && values[column] != null) {
          finish(column);
        }
      }
    }
  }

  /** Applies to one column the reducers not yet applied that lead before the given end. */
  private void applyReducers(int column, int end) {
    int[] pivots = index.entryPivot;
    int last = index.firstEntry[column + 1];
    int count = 0;
    int entry = nextEntry[column];
    for (; entry < last && pivots[entry] < end; entry++) {
      chosen[count] = pivots[entry];
      factors[count] = coefficients[index.entryPosition[entry]];
      count += inUse[pivots[entry]];
    }
    nextEntry[column] = entry;
    if (count > 0) {
      productsTaken[column] =
          arithmetic.subtract(
              column(column), productsTaken[column], factors, values, chosen, count);
    }
  }

  private void finish(int column) {
    double[] finished = values[column];
    arithmetic.reduce(finished);
    int source = matrix.reducerSource[column];
    if (DoubleResidues.isZero(finished)) {
      values[column] = null;
      return;
    }
    inUse[column] = 1;
    if (source >= 0 && image.inverses[source] != 1) {
      arithmetic.scale(finished, centred(image.inverses[source]));
    }
  }

  @Override
  public List<SparseRow<int[]>> remainders() {
    return rowsOver(matrix.freeColumns);
  }

  @Override
  public List<SparseRow<int[]>> multipliers() {
    return rowsOver(matrix.pivotColumns);
  }

  private List<SparseRow<int[]>> rowsOver(int[] columns) {
    int[] sizes = new int[height];
    for (int column : columns) {
      if (values[column] != null) {
        count(values[column], sizes);
      }
    }
    int[][] supports = new int[height][];
    int[][] residues = new int[height][];
    List<SparseRow<int[]>> rows = new ArrayList<>(height);
    for (int lane = 0; lane < height; lane++) {
      supports[lane] = new int[sizes[lane]];
      residues[lane] = new int[sizes[lane]];
      rows.add(new SparseRow<>(supports[lane], residues[lane]));
    }
    for (int i = columns.length - 1; i >= 0; i--) {
      if (values[columns[i]] != null) {
        prepend(values[columns[i]], i, sizes, supports, residues);
      }
    }
    return rows;
  }

  private static void count(double[] column, int[] sizes) {
    for (int lane = 0; lane < sizes.length; lane++) {
      sizes[lane] += column[lane] != 0 ? 1 : 0;
    }
  }

  private void prepend(double[] column, int place, int[] room, int[][] supports, int[][] residues) {
    int prime = image.modulus.value();
    for (int lane = 0; lane < room.length; lane++) {
      int value = (int) column[lane];
      if (value != 0) {
        int term = --room[lane];
        supports[lane][term] = place;
        residues[lane][term] = value + ((value >> 31) & prime);
      }
    }
  }
}
