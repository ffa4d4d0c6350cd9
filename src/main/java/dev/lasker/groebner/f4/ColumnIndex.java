package dev.lasker.groebner.f4;

import dev.lasker.control.Computation;
import dev.lasker.control.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The tails of a matrix's reducers, filed by column. */
final class ColumnIndex {
  private static final long ENTRIES_WORTH_A_THREAD = 100_000;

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
    List<Share> shares = shares(matrix);
    Workers.map(shares, Share::count);
    int longest = 0;
    for (int column = 0; column < matrix.width; column++) {
      int entry = firstEntry[column];
      for (Share share : shares) {
        int count = share.next[column];
        share.next[column] = entry;
        entry += count;
      }
      firstEntry[column + 1] = entry;
      longest = Math.max(longest, entry - firstEntry[column]);
    }
    longestColumn = longest;
    Workers.map(shares, share -> share.file(firstPosition));
  }

  /** Runs of reducers with about as many entries each. */
  private List<Share> shares(MacaulayMatrix<?> matrix) {
    long size = Math.max(ENTRIES_WORTH_A_THREAD, matrix.entryCount / Workers.threads() + 1);
    List<Share> shares = new ArrayList<>();
    int[] pivots = matrix.pivotColumns;
    for (int first = 0, end = 0; end < pivots.length; first = end) {
      for (long entries = 0; end < pivots.length && entries < size; end++) {
        entries += matrix.reducerSupport[pivots[end]].length - 1;
      }
      shares.add(new Share(matrix, Arrays.copyOfRange(pivots, first, end)));
    }
    return shares;
  }

  /** The reducers that one thread files. */
  private final class Share {
    private final MacaulayMatrix<?> matrix;
    private final int[] pivots;

    /** By column: first how many entries these reducers have there, then where the next goes. */
    private final int[] next;

    Share(MacaulayMatrix<?> matrix, int[] pivots) {
      this.matrix = matrix;
      this.pivots = pivots;
      next = new int[matrix.width];
    }

    Share count() {
      for (int pivot : pivots) {
        count(matrix.reducerSupport[pivot]);
      }
      return this;
    }

    private void count(int[] support) {
      for (int i = 1; i < support.length; i++) {
        next[support[i]]++;
      }
    }

    Share file(int[] firstPosition) {
      for (int pivot : pivots) {
        Computation.checkpoint();
        file(matrix.reducerSupport[pivot], firstPosition[matrix.reducerSource[pivot]]);
      }
      return this;
    }

    private void file(int[] support, int position) {
      for (int i = 1; i < support.length; i++) {
        int entry = next[support[i]]++;
        entryPivot[entry] = support[0];
        entryPosition[entry] = position + i;
      }
    }
  }
}
