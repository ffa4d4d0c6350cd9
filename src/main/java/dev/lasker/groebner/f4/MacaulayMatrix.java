package dev.lasker.groebner.f4;

import dev.lasker.control.Computation;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * The matrix of one F4 step: reducers, which lead in distinct columns, and pending rows to be
 * reduced by them. A column that no reducer leads in is free. One matrix serves for every prime.
 */
public final class MacaulayMatrix<C> {
  public final int width;

  /** By ascending leading column, so that neighbours need much the same reducers. */
  public final List<SparseRow<C>> pending;

  /** The distinct coefficient vectors of the rows. */
  public final List<C> sources = new ArrayList<>();

  /** For each column the number of its reducer's source, or −1 if it is free. */
  final int[] reducerSource;

  /** For each column its reducer's support, which the inner loops reach in one step. */
  final int[][] reducerSupport;

  public final int[] pivotColumns;
  public final int[] freeColumns;

  /** For each column its index among the pivot columns, or among the free ones. */
  final int[] placeOfColumn;

  /** The number of terms in the reducers' tails. */
  public final long entryCount;

  private final List<SparseRow<C>> reducers;
  private final IdentityHashMap<C, Integer> sourceNumbers = new IdentityHashMap<>();
  private final List<Integer> sourceSizes = new ArrayList<>();
  private ColumnIndex columnIndex;
  private long productsPerRow = -1;

  /** There is one reducer, or null, for each column. */
  public MacaulayMatrix(List<SparseRow<C>> reducers, List<SparseRow<C>> pending) {
    this.reducers = reducers;
    this.pending = pending.stream().sorted(Comparator.comparingInt(SparseRow::lead)).toList();
    width = reducers.size();
    pending.forEach(this::register);
    reducerSource = new int[width];
    reducerSupport = new int[width][];
    long entries = 0;
    int pivots = 0;
    for (int column = 0; column < width; column++) {
      SparseRow<C> reducer = reducers.get(column);
      reducerSource[column] = reducer == null ? -1 : register(reducer);
      reducerSupport[column] = reducer == null ? null : reducer.support;
      entries += reducer == null ? 0 : reducer.size() - 1;
      pivots += reducer == null ? 0 : 1;
    }
    entryCount = entries;
    placeOfColumn = new int[width];
    pivotColumns = new int[pivots];
    freeColumns = new int[width - pivots];
    for (int column = 0, pivot = 0, free = 0; column < width; column++) {
      boolean isFree = reducerSource[column] < 0;
      placeOfColumn[column] = isFree ? free++ : pivot++;
      (isFree ? freeColumns : pivotColumns)[placeOfColumn[column]] = column;
    }
  }

  private int register(SparseRow<C> row) {
    Integer known = sourceNumbers.get(row.coefficients);
    if (known != null) {
      return known;
    }
    sourceNumbers.put(row.coefficients, sources.size());
    sources.add(row.coefficients);
    sourceSizes.add(row.size());
    return sources.size() - 1;
  }

  int sourceOf(SparseRow<C> row) {
    return sourceNumbers.get(row.coefficients);
  }

  public SparseRow<C> reducer(int column) {
    return reducers.get(column);
  }

  /** How many multiplications a pending row takes by itself, as measured by the first image. */
  synchronized long productsPerRow(LongSupplier measure) {
    if (productsPerRow < 0) {
      productsPerRow = measure.getAsLong();
    }
    return productsPerRow;
  }

  synchronized ColumnIndex columnIndex() {
    if (columnIndex == null) {
      columnIndex = new ColumnIndex(this, sourceSizes);
    }
    return columnIndex;
  }

  /** Some pending rows with just the reducers that they need, and where its columns came from. */
  public record Part<C>(MacaulayMatrix<C> matrix, List<Integer> origins) {
    /** Rows in the columns of the part, moved to those of the whole. */
    public List<SparseRow<C>> inWhole(List<SparseRow<C>> rows) {
      int[] columns = origins.stream().mapToInt(Integer::intValue).toArray();
      return rows.stream().map(row -> row.renumbered(columns)).toList();
    }
  }

  public Part<C> partFor(List<SparseRow<C>> rows) {
    boolean[] needed = new boolean[width];
    rows.forEach(row -> mark(row, needed));
    int[] renumbering = new int[width];
    List<Integer> origins = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      if (needed[column]) {
        Computation.checkpoint();
        renumbering[column] = origins.size();
        origins.add(column);
        mark(reducer(column), needed);
      }
    }
    List<SparseRow<C>> kept = new ArrayList<>();
    origins.forEach(
        column ->
            kept.add(reducer(column) == null ? null : reducer(column).renumbered(renumbering)));
    return new Part<>(
        new MacaulayMatrix<>(kept, rows.stream().map(row -> row.renumbered(renumbering)).toList()),
        origins);
  }

  private static void mark(SparseRow<?> row, boolean[] needed) {
    for (int i = 0; row != null && i < row.size(); i++) {
      needed[row.support[i]] = true;
    }
  }

  /** This matrix with further reducers, which lead in free columns. */
  public MacaulayMatrix<C> withReducers(List<SparseRow<C>> further) {
    if (further.isEmpty()) {
      return this;
    }
    List<SparseRow<C>> all = new ArrayList<>(reducers);
    further.forEach(row -> all.set(row.lead(), row));
    return new MacaulayMatrix<>(all, pending);
  }
}
