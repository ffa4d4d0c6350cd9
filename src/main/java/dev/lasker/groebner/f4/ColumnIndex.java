package dev.lasker.groebner.f4;

import dev.lasker.control.Computation;
import java.util.Arrays;
import java.util.List;

/** The tails of a matrix's reducers, filed by column. */
final class ColumnIndex {
  /** The entries of column c are those from {@code firstEntry[c]} up to the next column's first. */
  final int[] firstEntry;

  /** For each entry the column where its reducer leads; they ascend within a column. */
  final int[] entryPivot;

  /** For each entry the position of its coefficient, when the sources are laid end to end. */
  final int[] entryPosition;

  final int positionCount;
  final int longestColumn;

  ColumnIndex(MacaulayMatrix<?> matrix, List<Integer> sourceSizes) {
    int[] firstPosition = new int[sourceSizes.size() + 1];
    for (int source = 0; source < sourceSizes.size(); source++) {
      firstPosition[source + 1] = firstPosition[source] + sourceSizes.get(source);
    }
    positionCount = firstPosition[sourceSizes.size()];
    entryPivot = new int[Math.toIntExact(matrix.entryCount)];
    entryPosition = new int[entryPivot.length];
    firstEntry = new int[matrix.width + 1];
    for (int pivot : matrix.pivotColumns) {
      count(matrix.reducerSupport[pivot]);
    }
    longestColumn = Arrays.stream(firstEntry).max().orElseThrow();
    for (int column = 0; column < matrix.width; column++) {
      firstEntry[column + 1] += firstEntry[column];
    }
    int[] next = firstEntry.clone();
    for (int pivot : matrix.pivotColumns) {
      Computation.checkpoint();
      file(matrix.reducerSupport[pivot], firstPosition[matrix.reducerSource[pivot]], next);
    }
  }

  private void count(int[] support) {
    for (int i = 1; i < support.length; i++) {
      firstEntry[support[i] + 1]++;
    }
  }

  private void file(int[] support, int position, int[] next) {
    for (int i = 1; i < support.length; i++) {
      int entry = next[support[i]]++;
      entryPivot[entry] = support[0];
      entryPosition[entry] = position + i;
    }
  }
}
