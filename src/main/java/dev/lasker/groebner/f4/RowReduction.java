package dev.lasker.groebner.f4;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import dev.lasker.linalg.SparseRow;
import dev.lasker.linalg.WordSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reduces pending rows one by one, for when too few of them share reducers to fill a block. */
final class RowReduction<C> implements ReducedRows {
  private final MatrixImage<C> image;
  private final List<SparseRow<int[]>> remainders = new ArrayList<>();
  private final List<SparseRow<int[]>> multipliers = new ArrayList<>();

  // Room for one row under reduction, and for the terms read off it.
  private final WordSum sum;
  private final int[] places;
  private final int[] values;

  RowReduction(MatrixImage<C> image, List<SparseRow<C>> rows) {
    this.image = image;
    MacaulayMatrix<C> matrix = image.matrix;
    sum = new WordSum(image.modulus, matrix.width);
    places = new int[Math.max(matrix.pivotColumns.length, matrix.freeColumns.length)];
    values = new int[places.length];
    for (SparseRow<C> row : rows) {
      sum.subtract(image.modulus.negate(1), row.support, image.residues[matrix.sourceOf(row)]);
      multipliers.add(applyReducers(row.lead()));
      remainders.add(takeRemainder());
    }
  }

  private SparseRow<int[]> applyReducers(int lead) {
    MacaulayMatrix<C> matrix = image.matrix;
    WordModulus modulus = image.modulus;
    Computation computation = Computation.current();
    int[] pivots = matrix.pivotColumns;
    int found = Arrays.binarySearch(pivots, lead);
    int size = 0;
    for (int i = found < 0 ? -found - 1 : found; i < pivots.length; i++) {
      int column = pivots[i];
      int entry = sum.entry(column);
      if (entry != 0) {
        computation.check();
        int source = matrix.reducerSource[column];
        int multiplier = modulus.multiply(entry, image.inverses[source]);
        sum.subtract(multiplier, matrix.reducer(column).support, image.residues[source]);
        places[size] = i;
        values[size++] = multiplier;
      }
      sum.clear(column);
    }
    return gathered(size);
  }

  private SparseRow<int[]> takeRemainder() {
    int[] free = image.matrix.freeColumns;
    int size = 0;
    for (int i = 0; i < free.length; i++) {
      places[size] = i;
      values[size] = sum.entry(free[i]);
      size += values[size] == 0 ? 0 : 1;
      sum.clear(free[i]);
    }
    return gathered(size);
  }

  private SparseRow<int[]> gathered(int size) {
    return new SparseRow<>(Arrays.copyOf(places, size), Arrays.copyOf(values, size));
  }

  @Override
  public List<SparseRow<int[]>> remainders() {
    return remainders;
  }

  @Override
  public List<SparseRow<int[]>> multipliers() {
    return multipliers;
  }
}
