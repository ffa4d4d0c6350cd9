package dev.lasker.groebner;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reduces pending rows one by one, for when too few of them share reducers to fill a block. */
final class RowReduction<C> implements ReducedRows {
  private final MatrixImage<C> image;
  private final List<Line<int[]>> remainders = new ArrayList<>();
  private final List<Line<int[]>> multipliers = new ArrayList<>();

  // Room for one row under reduction, and for the terms read off it.
  private final long[] sums;
  private final int[] places;
  private final int[] values;

  RowReduction(MatrixImage<C> image, List<Line<C>> rows) {
    this.image = image;
    MacaulayMatrix<C> matrix = image.matrix;
    sums = new long[matrix.width];
    places = new int[Math.max(matrix.pivotColumns.length, matrix.freeColumns.length)];
    values = new int[places.length];
    for (Line<C> row : rows) {
      Echelon.scatter(row.support, image.residues[matrix.sourceOf(row)], sums);
      multipliers.add(applyReducers(row.lead()));
      remainders.add(takeRemainder());
    }
  }

  private Line<int[]> applyReducers(int lead) {
    MacaulayMatrix<C> matrix = image.matrix;
    WordModulus modulus = image.modulus;
    Computation computation = Computation.current();
    int[] pivots = matrix.pivotColumns;
    int found = Arrays.binarySearch(pivots, lead);
    int size = 0;
    for (int i = found < 0 ? -found - 1 : found; i < pivots.length; i++) {
      int column = pivots[i];
      if (sums[column] != 0) {
        int source = matrix.reducerSource[column];
        int multiplier = modulus.multiply(modulus.reduce(sums[column]), image.inverses[source]);
        if (multiplier != 0) {
          computation.check();
          Echelon.subtractSparse(
              sums, multiplier, matrix.reducer(column).support, image.residues[source], modulus);
          places[size] = i;
          values[size++] = multiplier;
        }
        sums[column] = 0;
      }
    }
    return line(size);
  }

  private Line<int[]> takeRemainder() {
    int[] free = image.matrix.freeColumns;
    int size = 0;
    for (int i = 0; i < free.length; i++) {
      if (sums[free[i]] != 0) {
        places[size] = i;
        values[size] = image.modulus.reduce(sums[free[i]]);
        size += values[size] == 0 ? 0 : 1;
        sums[free[i]] = 0;
      }
    }
    return line(size);
  }

  private Line<int[]> line(int size) {
    return new Line<>(Arrays.copyOf(places, size), Arrays.copyOf(values, size));
  }

  @Override
  public List<Line<int[]>> remainders() {
    return remainders;
  }

  @Override
  public List<Line<int[]>> multipliers() {
    return multipliers;
  }
}
