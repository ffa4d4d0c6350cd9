package dev.lasker.groebner;

import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The matrix of one F4 step: reducers, which lead in distinct columns, and pending rows to be
 * reduced by them. A column that no reducer leads in is free.
 *
 * <p>The reducers' tails are indexed by column. Entries name their coefficients by position, so one
 * matrix serves for every prime.
 */
final class MacaulayMatrix<C> {
  final int width;

  /** By ascending leading column, so that neighbours need much the same reducers. */
  final List<Line<C>> pending;

  /** The distinct coefficient vectors. Positions count through them in this order. */
  final List<C> sources = new ArrayList<>();

  final int[] pivotColumns;
  final int[] freeColumns;

  /** The entries of column c are those from {@code firstEntry[c]} up to the next column's first. */
  final int[] firstEntry;

  /** For each entry: where its reducer leads, ascending in a column, and its coefficient. */
  final int[] entryPivot;

  final int[] entryPosition;

  /** For each column the position of its reducer's leading coefficient, or −1 if it is free. */
  final int[] leadPosition;

  private final List<Line<C>> reducers;
  private final Map<C, Integer> firstPositions = new IdentityHashMap<>();
  private int positions;

  /** There is one reducer, or null, for each column. */
  MacaulayMatrix(List<Line<C>> reducers, List<Line<C>> pending) {
    this.reducers = reducers;
    this.pending = pending.stream().sorted(Comparator.comparingInt(Line::lead)).toList();
    width = reducers.size();
    pending.forEach(this::register);
    leadPosition = new int[width];
    firstEntry = new int[width + 1];
    pivotColumns = new int[countEntries()];
    freeColumns = new int[width - pivotColumns.length];
    entryPivot = new int[firstEntry[width]];
    entryPosition = new int[firstEntry[width]];
    fileEntries();
  }

  /** Returns the number of reducers. */
  private int countEntries() {
    int count = 0;
    for (int column = 0; column < width; column++) {
      Line<C> reducer = reducers.get(column);
      leadPosition[column] = reducer == null ? -1 : register(reducer);
      if (reducer != null) {
        count++;
        for (int i = 1; i < reducer.size(); i++) {
          firstEntry[reducer.support[i] + 1]++;
        }
      }
      firstEntry[column + 1] = Math.addExact(firstEntry[column + 1], firstEntry[column]);
    }
    return count;
  }

  private void fileEntries() {
    Computation computation = Computation.current();
    int[] next = firstEntry.clone();
    int pivots = 0;
    for (int column = 0; column < width; column++) {
      if (leadPosition[column] < 0) {
        freeColumns[column - pivots] = column;
      } else {
        computation.check();
        pivotColumns[pivots++] = column;
        fileTail(reducers.get(column).support, leadPosition[column], next);
      }
    }
  }

  private void fileTail(int[] support, int position, int[] next) {
    for (int i = 1; i < support.length; i++) {
      int entry = next[support[i]]++;
      entryPivot[entry] = support[0];
      entryPosition[entry] = position + i;
    }
  }

  private int register(Line<C> row) {
    Integer known = firstPositions.get(row.coefficients);
    if (known != null) {
      return known;
    }
    firstPositions.put(row.coefficients, positions);
    sources.add(row.coefficients);
    positions += row.size();
    return positions - row.size();
  }

  int positionCount() {
    return positions;
  }

  int firstPosition(C source) {
    return firstPositions.get(source);
  }

  int entryCount() {
    return entryPivot.length;
  }

  Line<C> reducer(int column) {
    return reducers.get(column);
  }

  /** This matrix with further reducers, which lead in free columns. */
  MacaulayMatrix<C> withReducers(List<Line<C>> further) {
    if (further.isEmpty()) {
      return this;
    }
    List<Line<C>> all = new ArrayList<>(reducers);
    further.forEach(row -> all.set(row.lead(), row));
    return new MacaulayMatrix<>(all, pending);
  }
}
