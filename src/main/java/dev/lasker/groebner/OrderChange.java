package dev.lasker.groebner;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The method of Faugère, Gianni, Lazard and Mora: where M/N has finite dimension, the basis in
 * another ordering consists of the first linear relations between the monomials' normal forms.
 */
final class OrderChange {
  private static final int LARGEST_DIMENSION = 4096;

  private final Basis source;
  private final Ring target;
  private final int rank;

  /** The monomials that no leading monomial of the source divides, numbered. */
  private final Map<Monomial, Integer> coordinates = new HashMap<>();

  // The monomials visited in the target's ascending order, their normal forms, and the numbers of
  // those that do not depend on earlier ones.
  private final List<Monomial> visited = new ArrayList<>();
  private final List<Poly> normalForms = new ArrayList<>();
  private final List<Integer> independent = new ArrayList<>();

  private OrderChange(Basis source, Ring target, int rank) {
    this.source = source;
    this.target = target;
    this.rank = rank;
  }

  /** The reduced basis in the target's ordering, unless the dimension is infinite or too large. */
  static Optional<List<Poly>> basis(Basis source, Ring target, int rank) {
    OrderChange change = new OrderChange(source, target, rank);
    return change.findCoordinates()
        ? Optional.of(change.relations(Elimination.over(target)))
        : Optional.empty();
  }

  private boolean findCoordinates() {
    List<Monomial> leads = source.leadingMonomials();
    Deque<Monomial> open = new ArrayDeque<>();
    IntStream.range(0, rank).forEach(component -> open.push(target.unitMonomial(component)));
    while (!open.isEmpty() && coordinates.size() <= LARGEST_DIMENSION) {
      Computation.checkpoint();
      Monomial monomial = open.pop();
      if (!coordinates.containsKey(monomial)
          && leads.stream().noneMatch(lead -> lead.divides(monomial))) {
        coordinates.put(monomial, coordinates.size());
        IntStream.range(0, target.variableCount())
            .forEach(v -> open.push(timesVariable(monomial, v)));
      }
    }
    return coordinates.size() <= LARGEST_DIMENSION;
  }

  private static Monomial timesVariable(Monomial monomial, int variable) {
    return monomial.withExponent(variable, monomial.exponent(variable) + 1);
  }

  /**
   * Over Q a prime only guesses which monomials are independent. If exact elimination finds the
   * same ones, the relations leave no more monomials than the dimension, so they are a basis.
   */
  private <C> List<Poly> relations(Elimination<C> elimination) {
    int characteristic = target.coefficients().characteristic().intValueExact();
    for (int attempt = 0; ; attempt++) {
      visit(characteristic == 0 ? LiftingPrimes.prime(attempt) : new WordModulus(characteristic));
      if (independent.size() == coordinates.size()) {
        List<Line<C>> noReducers = Collections.nCopies(visited.size(), null);
        List<Line<C>> rows =
            elimination.newRows(new MacaulayMatrix<>(noReducers, transposed(elimination)));
        if (rows.stream().map(Line::lead).toList().equals(independent)) {
          return readRelations(rows, elimination);
        }
      }
    }
  }

  private void visit(WordModulus modulus) {
    visited.clear();
    normalForms.clear();
    independent.clear();
    Ring ring = source.ring();
    Echelon echelon = new Echelon(modulus, coordinates.size());
    long[] scratch = new long[coordinates.size()];
    List<Monomial> leads = new ArrayList<>();
    TreeMap<Monomial, Supplier<Poly>> open = new TreeMap<>(target.ordering());
    IntStream.range(0, rank)
        .forEach(c -> open.put(target.unitMonomial(c), () -> ring.basisVector(c)));
    while (!open.isEmpty()) {
      Computation.checkpoint();
      Map.Entry<Monomial, Supplier<Poly>> next = open.pollFirstEntry();
      Monomial monomial = next.getKey();
      if (leads.stream().anyMatch(lead -> lead.divides(monomial))) {
        continue;
      }
      Poly form = source.normalForm(next.getValue().get());
      if (echelon.insert(residues(form, modulus), scratch)) {
        independent.add(visited.size());
        IntStream.range(0, ring.variableCount())
            .forEach(v -> open.put(timesVariable(monomial, v), () -> form.times(ring.variable(v))));
      } else {
        leads.add(monomial);
      }
      visited.add(monomial);
      normalForms.add(form);
    }
  }

  private Line<int[]> residues(Poly form, WordModulus modulus) {
    int[] spread = new int[coordinates.size()];
    for (int i = 0; i < form.size(); i++) {
      spread[coordinates.get(form.monomial(i))] = modulus.reduce(form.coefficient(i));
    }
    int[] support = IntStream.range(0, spread.length).filter(i -> spread[i] != 0).toArray();
    return new Line<>(support, Arrays.stream(support).map(i -> spread[i]).toArray());
  }

  /** A row for each coordinate, and a column for the numerator of each normal form. */
  private <C> List<Line<C>> transposed(Elimination<C> elimination) {
    List<Map<Integer, BigInteger>> rows = new ArrayList<>();
    coordinates.forEach((monomial, number) -> rows.add(new LinkedHashMap<>()));
    for (int column = 0; column < normalForms.size(); column++) {
      Computation.checkpoint();
      Poly form = normalForms.get(column);
      for (int i = 0; i < form.size(); i++) {
        rows.get(coordinates.get(form.monomial(i))).put(column, form.coefficient(i));
      }
    }
    return rows.stream()
        .map(
            row ->
                new Line<>(
                    row.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    elimination.coefficients(row.values().toArray(BigInteger[]::new))))
        .toList();
  }

  /** In the echelon form, a dependent column lists its weights on the independent ones. */
  private <C> List<Poly> readRelations(List<Line<C>> rows, Elimination<C> elimination) {
    Map<Integer, PolyBuilder> relations = new TreeMap<>();
    for (int column = 0; column < visited.size(); column++) {
      if (Collections.binarySearch(independent, column) < 0) {
        relations.put(column, new PolyBuilder(target));
        relations.get(column).add(cleared(column).negated());
      }
    }
    for (Line<C> row : rows) {
      BigInteger[] weights = elimination.integers(row.coefficients);
      Poly unit = cleared(row.lead()).dividedBy(weights[0]);
      for (int i = 1; i < row.size(); i++) {
        Computation.checkpoint();
        relations.get(row.support[i]).add(unit.times(weights[i]));
      }
    }
    return relations.values().stream().map(relation -> relation.build().primitive()).toList();
  }

  /** The term whose normal form stands in the column. */
  private Poly cleared(int column) {
    return target.term(normalForms.get(column).denominator(), visited.get(column));
  }
}
