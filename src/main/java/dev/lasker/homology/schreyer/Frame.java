package dev.lasker.homology.schreyer;

import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The leading terms of a Gröbner basis g_0, g_1, …, from which those of its syzygies follow.
 *
 * <p>In Schreyer's ordering the syzygies that lead in e_i have the leading terms ⟨lt g_j : j < i⟩ :
 * lt g_i. Within a component the terms ascend in the last variable that occurs, so these quotients
 * lack it. After n steps only constants are left, and one step later nothing.
 *
 * <p>Over Z the bases are weak ones: a leading term may need several divisors, for their gcd.
 */
final class Frame<C> {
  /** A leading term. */
  record Lead<C>(int row, int power, C coefficient) {}

  private final Scalars<C> scalars;
  private final PowerProducts table;
  private final List<Lead<C>> leads;

  /** The leads in row r are those from {@code starts[r]} up to {@code starts[r + 1]}. */
  private final int[] starts;

  private final long[] supports;

  /** The leads stand in the {@link #order}. */
  Frame(Scalars<C> scalars, PowerProducts table, int rowCount, List<Lead<C>> leads) {
    this.scalars = scalars;
    this.table = table;
    this.leads = leads;
    supports = leads.stream().mapToLong(lead -> table.support(lead.power)).toArray();
    starts = new int[rowCount + 1];
    leads.forEach(lead -> starts[lead.row + 1]++);
    IntStream.range(0, rowCount).forEach(row -> starts[row + 1] += starts[row]);
  }

  static <C> Comparator<Lead<C>> order(PowerProducts table) {
    return (a, b) ->
        a.row != b.row ? Integer.compare(a.row, b.row) : table.compareBackwards(a.power, b.power);
  }

  List<Lead<C>> leads() {
    return leads;
  }

  int start(int row) {
    return starts[row];
  }

  int end(int row) {
    return starts[row + 1];
  }

  /** The first of a range of leads whose power product divides another, or the range's end. */
  int firstDivisor(int from, int end, int power) {
    long absent = ~table.support(power);
    int j = from;
    while (j < end && ((supports[j] & absent) != 0 || !table.divides(leads.get(j).power, power))) {
      j++;
    }
    return j;
  }

  /** The frame of the syzygies. */
  Frame<C> next() {
    List<Lead<C>> next = new ArrayList<>();
    for (int i = 0; i < leads.size(); i++) {
      Computation.checkpoint();
      Lead<C> own = leads.get(i);
      List<Lead<C>> quotients = new ArrayList<>();
      for (Lead<C> earlier : leads.subList(start(own.row), i)) {
        quotients.add(new Lead<>(i, table.colon(earlier.power, own.power), missing(earlier, own)));
      }
      // In this order a divisor comes before its multiples.
      quotients.sort(order(table));
      next.addAll(minimal(quotients));
    }
    return new Frame<>(scalars, table, leads.size(), next);
  }

  /** What the second coefficient lacks to be a multiple of the first. */
  private C missing(Lead<C> earlier, Lead<C> own) {
    return scalars.divides(earlier.coefficient, own.coefficient)
        ? scalars.one()
        : scalars.quotient(
            earlier.coefficient, scalars.gcd(earlier.coefficient, own.coefficient).gcd());
  }

  /** Generators of the ideal of some sorted terms, with distinct power products. */
  private List<Lead<C>> minimal(List<Lead<C>> terms) {
    List<Lead<C>> kept = new ArrayList<>();
    for (Lead<C> term : terms) {
      C present = gcdAt(scalars, table, kept, term);
      if (present == null) {
        kept.add(term);
      } else if (!scalars.divides(present, term.coefficient)) {
        kept.removeIf(old -> old.power == term.power);
        kept.add(new Lead<>(term.row, term.power, scalars.gcd(present, term.coefficient).gcd()));
      }
    }
    return kept;
  }

  /** The gcd of the coefficients of the leads whose monomials divide the term's, or null. */
  static <C> C gcdAt(Scalars<C> scalars, PowerProducts table, List<Lead<C>> leads, Lead<C> term) {
    C gcd = null;
    for (Lead<C> lead : leads) {
      if (lead.row == term.row && table.divides(lead.power, term.power)) {
        gcd = gcd == null ? lead.coefficient : scalars.gcd(gcd, lead.coefficient).gcd();
        if (scalars.isUnit(gcd)) {
          break;
        }
      }
    }
    return gcd;
  }
}
