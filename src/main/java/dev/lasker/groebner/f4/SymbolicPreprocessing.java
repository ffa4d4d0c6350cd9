package dev.lasker.groebner.f4;

import dev.lasker.control.Computation;
import dev.lasker.control.Workers;
import dev.lasker.groebner.monomials.MonomialSort;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Gathers the rows of one F4 step, finds a reducer for each monomial, and has them eliminated. */
final class SymbolicPreprocessing<C> {
  private static final int TERMS_IN_A_BATCH = 1 << 17;
  private static final int TERMS_WORTH_A_THREAD = 1 << 15;
  private static final int RENUMBERED_FOR_ONE_LOOKED_UP = 6;

  /** A row on its way into the matrix. */
  private static final class Multiple<C> {
    final SparseRow<C> vector;
    final int lead;
    final boolean mayReduce;

    /** The places of its monomials. One not yet met has −2 − id, with the id −1 if unknown. */
    int[] support;

    boolean isComplete;

    Multiple(SparseRow<C> vector, int lead, boolean mayReduce) {
      this.vector = vector;
      this.lead = lead;
      this.mayReduce = mayReduce;
    }
  }

  private final List<Multiple<C>> ordered = new ArrayList<>();
  private long orderedTerms;
  private long terms;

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
    order(new Multiple<>(vector, lead, false));
  }

  /** Adds one half of a pair. The first half to start at a monomial reduces the others. */
  void addHalf(SparseRow<C> vector, int lead) {
    order(new Multiple<>(vector, lead, true));
  }

  /**
   * Returns the new rows by descending leading monomial, and starts afresh.
   *
   * @param divisor gives a vector whose leading monomial divides the given one, or null
   */
  List<SparseRow<C>> eliminate(IntFunction<SparseRow<C>> divisor, Elimination<C> elimination) {
    addOrdered();
    for (int place = 0; place < reducers.size(); place++) {
      SparseRow<C> vector = reducers.get(place) == null ? divisor.apply(monomials[place]) : null;
      if (vector != null) {
        order(new Multiple<>(vector, monomials[place], true));
      }
      if (place == reducers.size() - 1) {
        addOrdered();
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
    List<SparseRow<C>> rows = new ArrayList<>(reducers);
    rows.addAll(pending);
    forEach(rows, terms / RENUMBERED_FOR_ONE_LOOKED_UP, row -> renumber(row, columns));
    terms = 0;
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

  private void order(Multiple<C> multiple) {
    computation.check();
    ordered.add(multiple);
    orderedTerms += multiple.vector.size();
    if (orderedTerms >= TERMS_IN_A_BATCH) {
      addOrdered();
    }
  }

  /** Most monomials have been met before. All cores look those up, and one then meets the rest. */
  private void addOrdered() {
    forEach(ordered, orderedTerms, this::lookUp);
    for (Multiple<C> multiple : ordered) {
      if (!multiple.isComplete) {
        meetMissing(multiple);
      }
      SparseRow<C> row = new SparseRow<>(multiple.support, multiple.vector.coefficients);
      if (multiple.mayReduce && reducers.get(row.lead()) == null) {
        reducers.set(row.lead(), row);
      } else {
        pending.add(row);
      }
    }
    ordered.clear();
    terms += orderedTerms;
    orderedTerms = 0;
  }

  private static <T> void forEach(List<T> rows, long terms, Consumer<T> action) {
    if (terms >= TERMS_WORTH_A_THREAD) {
      Workers.forEach(rows, action);
    } else {
      rows.forEach(action);
    }
  }

  private void lookUp(Multiple<C> multiple) {
    int[] support = table.knownMultiple(multiple.vector.support, multiple.lead);
    int[] known = places;
    int signs = 0;
    for (int i = 0; i < support.length; i++) {
      int id = support[i];
      int place = id >= 0 && id < known.length ? known[id] - 1 : -1;
      support[i] = place >= 0 ? place : -2 - id;
      signs |= place;
    }
    multiple.support = support;
    multiple.isComplete = signs >= 0;
  }

  private void meetMissing(Multiple<C> multiple) {
    int[] support = multiple.support;
    for (int i = 0; i < support.length; i++) {
      if (support[i] < 0) {
        int id =
            support[i] == -1
                ? table.termOfMultiple(multiple.vector.support, multiple.lead, i)
                : -2 - support[i];
        if (id >= places.length) {
          places = Arrays.copyOf(places, table.capacity());
        }
        if (places[id] == 0) {
          meet(id);
        }
        support[i] = places[id] - 1;
      }
    }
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
