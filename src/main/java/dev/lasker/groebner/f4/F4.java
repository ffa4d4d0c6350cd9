package dev.lasker.groebner.f4;

import dev.lasker.control.Progress;
import dev.lasker.groebner.monomials.LeadingTerms;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.groebner.monomials.Packing;
import dev.lasker.groebner.monomials.PairQueue;
import dev.lasker.groebner.monomials.PairQueue.Pair;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Faugère's F4 for modules over a field: all pairs of the least degree are reduced as one matrix.
 */
public final class F4<C> {
  private final Problem problem;
  private final Elimination<C> elimination;
  private final MonomialTable table;
  private final PairQueue pairs;
  private final SymbolicPreprocessing<C> step;
  private final List<SparseRow<C>> elements = new ArrayList<>();

  /** By monomial: no element before this place reduces it, so a search goes on from here. */
  private int[] searched = new int[0];

  private F4(Problem problem, Packing packing, Elimination<C> elimination) {
    this.problem = problem;
    this.elimination = elimination;
    table = new MonomialTable(packing);
    pairs = new PairQueue(table, LeadingTerms.byComponent(table));
    step = new SymbolicPreprocessing<>(table);
  }

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  public static List<Poly> basis(Problem problem, Elimination<?> elimination) {
    return problem.solve(packing -> new F4<>(problem, packing, elimination).run(List.of()));
  }

  /**
   * The same, from a head start: members of the module whose leading monomials divide no other's.
   * They need not be reduced, only paired. The problem must have no known part.
   */
  public static List<Poly> basisFrom(
      List<Poly> members, Problem problem, Elimination<?> elimination) {
    return problem.solve(packing -> new F4<>(problem, packing, elimination).run(members));
  }

  private List<Poly> run(List<Poly> members) {
    for (Poly known : problem.known()) {
      SparseRow<C> element = row(known);
      elements.add(element);
      pairs.addKnown(element.support, BigInteger.ONE, known.degree());
    }
    members.forEach(member -> insert(row(member)));
    List<SparseRow<C>> generators = problem.fresh().stream().map(this::row).toList();
    for (int i = 0; i < generators.size(); i++) {
      pairs.addGenerator(i, generators.get(i).lead(), problem.fresh().get(i).degree());
    }
    while (!pairs.isEmpty()) {
      Progress.current().pairsLeft(pairs.size());
      selectPairs(generators);
      // Larger leading monomials go first, so that none is divisible by one before it.
      step.eliminate(this::divisor, elimination).forEach(this::insert);
    }
    Progress.current().pairsLeft(0);
    return reducedBasis();
  }

  /** Pairs go by true degree: F4 does less work when it follows a fall in degree at once. */
  private void insert(SparseRow<C> row) {
    elements.add(row);
    pairs.add(row.support, BigInteger.ONE, table.degree(row.support));
  }

  private void selectPairs(List<SparseRow<C>> generators) {
    int sugar = pairs.peek().sugar();
    // Pairs with the same lcm come in a row, and share their halves.
    int[] lastLcm = new int[elements.size()];
    Arrays.fill(lastLcm, -1);
    while (!pairs.isEmpty() && pairs.peek().sugar() == sugar) {
      Pair pair = pairs.next();
      if (pair.kind() == PairQueue.Kind.GENERATOR) {
        step.addPending(generators.get(pair.first()), pair.monomial());
        continue;
      }
      for (int element : new int[] {pair.first(), pair.second()}) {
        if (lastLcm[element] != pair.monomial()) {
          lastLcm[element] = pair.monomial();
          step.addHalf(elements.get(element), pair.monomial());
        }
      }
    }
  }

  /** The oldest element that serves, as it tends to have the fewest terms; or null. */
  private SparseRow<C> divisor(int monomial) {
    if (monomial >= searched.length) {
      searched = Arrays.copyOf(searched, table.capacity());
    }
    LeadingTerms terms = pairs.termsBeside(monomial);
    int place = terms.nextDivisor(searched[monomial], monomial);
    while (place < terms.size() && terms.isRedundant(place)) {
      place = terms.nextDivisor(place + 1, monomial);
    }
    searched[monomial] = place;
    return place < terms.size() ? elements.get(terms.element(place)) : null;
  }

  /**
   * One more matrix, in which the elements with reducible tails keep their leading columns free.
   */
  private List<Poly> reducedBasis() {
    List<SparseRow<C>> reduced = new ArrayList<>();
    Set<Integer> keptLeads = new HashSet<>();

    for (int i = 0; i < elements.size(); i++) {
      SparseRow<C> element = elements.get(i);
      if (pairs.isRedundant(i) || table.component(element.lead()) >= problem.wantedRank()) {
        continue;
      }
      if (hasReducibleTail(element)) {
        keptLeads.add(element.lead());
        step.addPending(element, element.lead());
      } else {
        reduced.add(element);
      }
    }
    if (!keptLeads.isEmpty()) {
      reduced.addAll(step.eliminate(m -> keptLeads.contains(m) ? null : divisor(m), elimination));
    }
    reduced.sort((a, b) -> table.compare(a.lead(), b.lead()));
    return reduced.stream().map(this::poly).toList();
  }

  private boolean hasReducibleTail(SparseRow<C> element) {
    for (int i = 1; i < element.size(); i++) {
      if (divisor(element.support[i]) != null) {
        return true;
      }
    }
    return false;
  }

  private SparseRow<C> row(Poly vector) {
    return new SparseRow<>(
        table.ids(vector), elimination.coefficients(MonomialTable.numerators(vector)));
  }

  private Poly poly(SparseRow<C> row) {
    return table.poly(row.support, elimination.integers(row.coefficients), BigInteger.ONE);
  }
}
