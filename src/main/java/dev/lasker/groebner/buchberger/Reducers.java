package dev.lasker.groebner.buchberger;

import dev.lasker.groebner.monomials.LeadingTerms;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The elements of a basis, with the best reducer of each monomial and its multiple remembered. An
 * element's tail may be reduced further; its leading term never changes.
 */
final class Reducers {
  private static final long MOST_REMEMBERED_TERMS = 20_000_000;

  final List<SparseRow<IntegerVector>> rows = new ArrayList<>();

  private final MonomialTable table;
  private final LeadingTerms[] components;

  // By monomial id: one more than the place of its best reducer, and where the search goes on.
  private int[] best = new int[0];
  private int[] searched = new int[0];

  private int[][] multiples = new int[0][];
  private int[][] multipliedRows = new int[0][];
  private long rememberedTerms;

  /** The caller keeps the leading terms of the rows in these lists. */
  Reducers(MonomialTable table, LeadingTerms[] components) {
    this.table = table;
    this.components = components;
  }

  /** Of the elements whose leading monomial divides, one with the least coefficient; or null. */
  SparseRow<IntegerVector> find(int monomial) {
    if (monomial >= best.length) {
      makeRoom();
    }
    LeadingTerms terms = components[table.component(monomial)];
    if (searched[monomial] < terms.size()) {
      search(terms, monomial);
    }
    return best[monomial] == 0 ? null : rows.get(terms.element(best[monomial] - 1));
  }

  private void search(LeadingTerms terms, int monomial) {
    for (int place = terms.nextDivisor(searched[monomial], monomial);
        place < terms.size();
        place = terms.nextDivisor(place + 1, monomial)) {
      if (!terms.isRedundant(place) && isBetter(terms, place, best[monomial] - 1)) {
        best[monomial] = place + 1;
      }
    }
    searched[monomial] = terms.size();
  }

  private boolean isBetter(LeadingTerms terms, int candidate, int known) {
    if (known < 0) {
      return true;
    }
    int comparison = terms.compareCoefficients(candidate, known);
    if (comparison != 0) {
      return comparison < 0;
    }
    return terms.isRedundant(known)
        || rows.get(terms.element(candidate)).size() < rows.get(terms.element(known)).size();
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
