package dev.lasker.groebner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The matrix of one F4 step: reducers, which lead in distinct columns, and pending rows to be
 * reduced by them. A column that no reducer leads in is free. One matrix serves for every prime.
 */
final class MacaulayMatrix<C> {
  final int width;

  /** By ascending leading column, so that neighbours need much the same reducers. */
  final List<Line<C>> pending;

  /** The distinct coefficient vectors of the rows. */
  final List<C> sources = new ArrayList<>();

  /** For each column the number of its reducer's source, or −1 if it is free. */
  final int[] reducerSource;

  final int[] pivotColumns;
  final int[] freeColumns;

  /** The number of terms in the reducers' tails. */
  final long entryCount;

  private final List<Line<C>> reducers;
  private final IdentityHashMap<C, Integer> sourceNumbers = new IdentityHashMap<>();
  private final List<Integer> sourceSizes = new ArrayList<>();
  private ColumnIndex columnIndex;

  /** There is one reducer, or null, for each column. */
  MacaulayMatrix(List<Line<C>> reducers, List<Line<C>> pending) {
    this.reducers = reducers;
    this.pending = pending.stream().sorted(Comparator.comparingInt(Line::lead)).toList();
    width = reducers.size();
    pending.forEach(this::register);
    reducerSource = new int[width];
    long entries = 0;
    for (int column = 0; column < width; column++) {
      Line<C> reducer = reducers.get(column);
      reducerSource[column] = reducer == null ? -1 : register(reducer);
      entries += reducer == null ? 0 : reducer.size() - 1;
    }
    entryCount = entries;
    pivotColumns = IntStream.range(0, width).filter(c -> reducerSource[c] >= 0).toArray();
    freeColumns = IntStream.range(0, width).filter(c -> reducerSource[c] < 0).toArray();
  }

  private int register(Line<C> row) {
    Integer known = sourceNumbers.get(row.coefficients);
    if (known != null) {
      return known;
    }
    sourceNumbers.put(row.coefficients, sources.size());
    sources.add(row.coefficients);
    sourceSizes.add(row.size());
    return sources.size() - 1;
  }

  int sourceOf(Line<C> row) {
    return sourceNumbers.get(row.coefficients);
  }

  Line<C> reducer(int column) {
    return reducers.get(column);
  }

  synchronized ColumnIndex columnIndex() {
    if (columnIndex == null) {
      columnIndex = new ColumnIndex(this, sourceSizes);
    }
    return columnIndex;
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
