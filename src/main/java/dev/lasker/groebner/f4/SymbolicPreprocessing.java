package dev.lasker.groebner.f4;

import dev.lasker.control.Computation;
import dev.lasker.groebner.monomials.MonomialSort;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Gathers the rows of one F4 step, finds a reducer for each monomial, and has them eliminated. */
final class SymbolicPreprocessing<C> {
  private final Computation computation = Computation.current();
  private final MonomialTable table;
  private final List<SparseRow<C>> pending = new ArrayList<>();

  // The monomials in the order in which they were met, each with its reducer or null.
  private int[] monomials = new int[64];
  private final List<SparseRow<C>> reducers = new ArrayList<>();

  /** By monomial id: one more than its place in that order, or 0. */
  private int[] places = new int[0];

  SymbolicPreprocessing(MonomialTable table) {
    this.table = table;
  }

  /** Adds the multiple of the vector that starts at this monomial, to be reduced. */
  void addPending(SparseRow<C> vector, int lead) {
    pending.add(multiple(vector, lead));
  }

  /** Adds one half of a pair. The first half to start at a monomial reduces the others. */
  void addHalf(SparseRow<C> vector, int lead) {
    SparseRow<C> row = multiple(vector, lead);
    if (reducers.get(row.lead()) == null) {
      reducers.set(row.lead(), row);
    } else {
      pending.add(row);
    }
  }

  /**
   * Returns the new rows by descending leading monomial, and starts afresh.
   *
   * @param divisor gives a vector whose leading monomial divides the given one, or null
   */
  List<SparseRow<C>> eliminate(IntFunction<SparseRow<C>> divisor, Elimination<C> elimination) {
    for (int place = 0; place < reducers.size(); place++) {
      SparseRow<C> vector = reducers.get(place) == null ? divisor.apply(monomials[place]) : null;
      if (vector != null) {
        SparseRow<C> row = multiple(vector, monomials[place]);
        reducers.set(place, row);
      }
    }
    int[] descending = Arrays.copyOf(monomials, reducers.size());
    MonomialSort.descending(table, descending);
    return elimination.newRows(takeMatrix(descending)).stream()
        .map(row -> row.renumbered(descending))
        .toList();
  }

  private MacaulayMatrix<C> takeMatrix(int[] descending) {
    int[] columns = new int[descending.length];
    List<SparseRow<C>> byColumn = new ArrayList<>(Collections.nCopies(columns.length, null));
    for (int column = 0; column < columns.length; column++) {
      int place = places[descending[column]] - 1;
      places[descending[column]] = 0;
      columns[place] = column;
      byColumn.set(column, reducers.get(place));
    }
    reducers.forEach(row -> renumber(row, columns));
    pending.forEach(row -> renumber(row, columns));
    MacaulayMatrix<C> matrix = new MacaulayMatrix<>(byColumn, pending);
    reducers.clear();
    pending.clear();
    return matrix;
  }

  private static void renumber(SparseRow<?> row, int[] columns) {
    for (int i = 0; row != null && i < row.size(); i++) {
      row.support[i] = columns[row.support[i]];
    }
  }

  /** The multiple, with the places of its monomials as its support. */
  private SparseRow<C> multiple(SparseRow<C> vector, int lead) {
    computation.check();
    int[] support =
        vector.lead() == lead ? vector.support.clone() : table.multiple(vector.support, lead);
    if (places.length < table.capacity()) {
      places = Arrays.copyOf(places, table.capacity());
    }
    for (int i = 0; i < support.length; i++) {
      if (places[support[i]] == 0) {
        meet(support[i]);
      }
      support[i] = places[support[i]] - 1;
    }
    return new SparseRow<>(support, vector.coefficients);
  }

  private void meet(int monomial) {
    int place = reducers.size();
    if (place == monomials.length) {
      monomials = Arrays.copyOf(monomials, 2 * place);
    }
    monomials[place] = monomial;
    reducers.add(null);
    places[monomial] = place + 1;
  }
}
