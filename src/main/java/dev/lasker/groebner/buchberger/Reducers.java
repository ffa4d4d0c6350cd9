package dev.lasker.groebner.buchberger;

import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The elements of a basis, with the best reducer of each monomial and its multiple remembered. */
final class Reducers {
  /** A basis element. Its tail may be reduced further; its leading term never changes. */
  static final class Reducer {
    SparseRow<IntegerVector> row;
    boolean redundant;

    private Reducer(SparseRow<IntegerVector> row) {
      this.row = row;
    }
  }

  /** The elements whose leading terms lie in one component. */
  private static final class Shelf {
    final List<Reducer> elements = new ArrayList<>();
    long[] masks = new long[4];
  }

  private static final long MOST_REMEMBERED_TERMS = 20_000_000;

  private final MonomialTable table;
  private final Shelf[] shelves;

  // By monomial id.
  private Reducer[] best = new Reducer[0];
  private int[] searched = new int[0];
  private int[][] multiples = new int[0][];
  private int[][] multipliedRows = new int[0][];
  private long rememberedTerms;

  Reducers(MonomialTable table) {
    this.table = table;
    shelves = new Shelf[table.packing.rank()];
    Arrays.setAll(shelves, component -> new Shelf());
  }

  Reducer add(SparseRow<IntegerVector> row) {
    Reducer element = new Reducer(row);
    Shelf shelf = shelves[table.component(row.lead())];
    int count = shelf.elements.size();
    if (count == shelf.masks.length) {
      shelf.masks = Arrays.copyOf(shelf.masks, 2 * count);
    }
    shelf.masks[count] = table.mask(row.lead());
    shelf.elements.add(element);
    return element;
  }

  /** Of the elements whose leading monomial divides, one with the least coefficient; or null. */
  Reducer find(int monomial) {
    if (monomial >= best.length) {
      makeRoom();
    }
    Shelf shelf = shelves[table.component(monomial)];
    int count = shelf.elements.size();
    long absent = ~table.mask(monomial);
    for (int i = searched[monomial]; i < count; i++) {
      if ((shelf.masks[i] & absent) == 0) {
        Reducer candidate = shelf.elements.get(i);
        if (!candidate.redundant
            && table.divides(candidate.row.lead(), monomial)
            && isBetter(candidate, best[monomial])) {
          best[monomial] = candidate;
        }
      }
    }
    searched[monomial] = count;
    return best[monomial];
  }

  private static boolean isBetter(Reducer candidate, Reducer known) {
    if (known == null) {
      return true;
    }
    int comparison = candidate.row.coefficients.get(0).compareTo(known.row.coefficients.get(0));
    return comparison != 0
        ? comparison < 0
        : known.redundant || candidate.row.size() < known.row.size();
  }

  /** The monomials of the multiple that starts at a monomial passed to {@link #find} before. */
  int[] multiple(SparseRow<IntegerVector> row, int monomial) {
    if (multipliedRows[monomial] != row.support) {
      rememberedTerms += row.size();
      if (rememberedTerms > MOST_REMEMBERED_TERMS) {
        Arrays.fill(multiples, null);
        Arrays.fill(multipliedRows, null);
        rememberedTerms = 0;
      }
      multiples[monomial] = table.multiple(row.support, monomial);
      multipliedRows[monomial] = row.support;
    }
    return multiples[monomial];
  }

  private void makeRoom() {
    int capacity = table.capacity();
    best = Arrays.copyOf(best, capacity);
    searched = Arrays.copyOf(searched, capacity);
    multiples = Arrays.copyOf(multiples, capacity);
    multipliedRows = Arrays.copyOf(multipliedRows, capacity);
  }
}
