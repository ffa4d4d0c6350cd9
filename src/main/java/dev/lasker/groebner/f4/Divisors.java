package dev.lasker.groebner.f4;

import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.groebner.monomials.PairQueue;
import java.util.Arrays;

/** Finds reducers for F4. Older elements have lower degrees and fewer terms, so they go first. */
final class Divisors {
  private final MonomialTable table;
  private final PairQueue pairs;

  // By element.
  private int[] leads = new int[16];
  private long[] masks = new long[16];
  private int count;

  /** By monomial: no element before this one serves, so a search goes on from here. */
  private int[] searched = new int[0];

  Divisors(MonomialTable table, PairQueue pairs) {
    this.table = table;
    this.pairs = pairs;
  }

  void add(int lead) {
    if (count == leads.length) {
      leads = Arrays.copyOf(leads, 2 * count);
      masks = Arrays.copyOf(masks, 2 * count);
    }
    leads[count] = lead;
    masks[count++] = table.mask(lead);
  }

  /** The oldest element that is not redundant and whose leading monomial divides, or −1. */
  int oldest(int monomial) {
    if (monomial >= searched.length) {
      searched = Arrays.copyOf(searched, table.capacity());
    }
    long absent = ~table.mask(monomial);
    int component = table.component(monomial);
    for (int i = searched[monomial]; i < count; i++) {
      if ((masks[i] & absent) == 0
          && table.divides(leads[i], monomial)
          && table.component(leads[i]) == component
          && !pairs.isRedundant(i)) {
        searched[monomial] = i;
        return i;
      }
    }
    searched[monomial] = count;
    return -1;
  }
}
