package dev.lasker.linalg;

import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A row echelon form modulo a prime, to which several threads may add rows at once. The reduced
 * form is unique, so it does not matter who comes first.
 *
 * <p>Each thread brings a {@link RowSum} of the same width to work in, which is left zero.
 *
 * @param <C> how the coefficients of a row are stored
 */
public final class EchelonForm<C> {
  /** For each column, the monic row that leads there, or null. */
  private final AtomicReferenceArray<SparseRow<C>> pivots;

  public EchelonForm(int width) {
    pivots = new AtomicReferenceArray<>(width);
  }

  /** Returns whether the row was independent. */
  public boolean insert(SparseRow<C> row, RowSum<C> sum) {
    for (SparseRow<C> rest = row; !rest.isZero(); ) {
      sum.add(rest);
      reduce(sum, rest.lead());
      rest = sum.takeMonic();
      if (!rest.isZero() && offer(rest)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a monic row, unless another leads in its column. */
  boolean offer(SparseRow<C> row) {
    return pivots.compareAndSet(row.lead(), null, row);
  }

  /** Clears the pivot columns from this one on. Returns the first that stays, or the width. */
  int reduce(RowSum<C> sum, int from) {
    Computation.checkpoint();
    int width = pivots.length();
    int first = width;
    for (int column = sum.nextNonzero(from); column < width; column = sum.nextNonzero(column + 1)) {
      SparseRow<C> pivot = pivots.get(column);
      if (pivot == null) {
        first = Math.min(first, column);
      } else {
        sum.cancel(pivot);
      }
    }
    return first;
  }

  /** The rows of the reduced echelon form, by ascending leading column. */
  public List<SparseRow<C>> reducedRows(RowSum<C> sum) {
    List<SparseRow<C>> rows = new ArrayList<>();
    for (int column = pivots.length() - 1; column >= 0; column--) {
      SparseRow<C> pivot = pivots.get(column);
      if (pivot != null) {
        if (hasReducibleTail(pivot)) {
          sum.add(pivot);
          reduce(sum, column + 1);
          pivot = sum.takeMonic();
          pivots.set(column, pivot);
        }
        // A plain copy, since a sum may have attached a dense form that nobody needs any more.
        rows.add(new SparseRow<>(pivot.support, pivot.coefficients));
      }
    }
    Collections.reverse(rows);
    return rows;
  }

  private boolean hasReducibleTail(SparseRow<C> row) {
    for (int i = 1; i < row.size(); i++) {
      if (pivots.get(row.support[i]) != null) {
        return true;
      }
    }
    return false;
  }
}
