package dev.lasker.groebner;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.groebner.PairQueue.Pair;
import dev.lasker.groebner.Reducers.Element;
import dev.lasker.groebner.Reduction.Remainder;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Buchberger's algorithm: reduced strong bases over Z and Z/n, and reduced bases over fields. */
final class Buchberger {
  private static final int SPARE_BITS = 128;

  private final Problem problem;
  private final Coefficients domain;
  private final Reduction reduction;
  private final MonomialTable table;
  private final PairQueue pairs;
  private final List<Element> elements = new ArrayList<>();
  private final List<Row> generators = new ArrayList<>();
  private int longestCoefficient;

  /** Whether a new element's sugar is just its degree. */
  private final boolean followsFalls;

  private Buchberger(Problem problem, Packing packing, Budget budget, boolean followsFalls) {
    this.followsFalls = followsFalls;
    this.problem = problem;
    domain = problem.ring().coefficients();
    reduction = new Reduction(packing, budget);
    table = reduction.table;
    pairs = new PairQueue(table);
    start();
  }

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  static List<Poly> basis(Problem problem) {
    return basis(problem, Budget.unlimited());
  }

  static List<Poly> basis(Problem problem, Budget budget) {
    return problem.solve(
        packing -> {
          Buchberger engine = new Buchberger(problem, packing, budget, false);
          engine.treatPairsUpTo(Integer.MAX_VALUE);
          return engine.reducedBasis();
        });
  }

  /** The same, or nothing if it takes more than so many word operations. */
  static Optional<List<Poly>> basisWithin(Problem problem, long operations) {
    return Budget.within(operations, budget -> basis(problem, budget));
  }

  /** The same, or nothing once coefficients are far longer than the generators'. */
  static Optional<List<Poly>> basisUnlessSwollen(Problem problem, Budget budget) {
    Ring ring = problem.ring();
    boolean graded = ring.ordering().isGraded(ring.variableCount());
    return problem.solve(
        packing -> {
          Buchberger engine = new Buchberger(problem, packing, budget, graded);
          int given = engine.longestCoefficient + ring.coefficients().characteristic().bitLength();
          return engine.treatPairsUpTo(2 * given + SPARE_BITS)
              ? Optional.of(engine.reducedBasis())
              : Optional.empty();
        });
  }

  private void start() {
    for (Poly known : problem.known()) {
      Row row = Row.of(known, table);
      longestCoefficient = Math.max(longestCoefficient, row.bits);
      elements.add(reduction.reducers.add(row));
      pairs.addKnown(row.lead(), pairCoefficient(row), known.degree());
    }
    problem.fresh().forEach(fresh -> enqueue(Row.of(fresh, table), fresh.degree()));
  }

  /** Tells whether all pairs were treated before a coefficient had more than so many bits. */
  private boolean treatPairsUpTo(int bits) {
    Progress progress = Progress.current();
    while (!pairs.isEmpty() && longestCoefficient <= bits) {
      Computation.checkpoint();
      progress.pairsLeft(pairs.size());
      treat(pairs.next());
    }
    progress.pairsLeft(0);
    return pairs.isEmpty();
  }

  private void enqueue(Row generator, int sugar) {
    pairs.addGenerator(generators.size(), generator.lead(), sugar);
    generators.add(generator);
    longestCoefficient = Math.max(longestCoefficient, generator.bits);
  }

  private void treat(Pair pair) {
    Remainder remainder =
        switch (pair.kind()) {
          case GENERATOR -> reduction.remainderOf(generators.set(pair.first(), null));
          case ANNIHILATOR -> annihilatorRemainder(row(pair.first()));
          case SYZYGY -> syzygyRemainder(row(pair.first()), row(pair.second()), pair.monomial());
          case GCD -> gcdRemainder(pair);
        };
    if (!remainder.row().isZero()) {
      // Counting the reducers' sugar too would put off the very pairs that keep coefficients small.
      int degree = remainder.row().degree(table);
      insert(remainder.row(), followsFalls ? degree : Math.max(pair.sugar(), degree));
    }
  }

  private Remainder annihilatorRemainder(Row row) {
    reduction.add(domain.characteristic().divide(row.leadingCoefficient()), row, row.lead());
    return reduction.remainder();
  }

  private Remainder syzygyRemainder(Row a, Row b, int lcm) {
    BigInteger gcd = Integers.gcd(a.leadingCoefficient(), b.leadingCoefficient());
    reduction.add(b.leadingCoefficient().divide(gcd), a, lcm);
    reduction.add(a.leadingCoefficient().divide(gcd).negate(), b, lcm);
    return reduction.remainder();
  }

  /** A gcd-polynomial is needed only while no leading term divides its own. */
  private Remainder gcdRemainder(Pair pair) {
    BigInteger least = reduction.reducers.find(pair.monomial()).row.leadingCoefficient();
    if (!PairQueue.divides(least, pair.coefficient())) {
      addGcdCombination(row(pair.first()), row(pair.second()), pair.monomial());
    }
    return reduction.remainder();
  }

  private void addGcdCombination(Row a, Row b, int lcm) {
    Integers.Bezout bezout = Integers.bezout(a.leadingCoefficient(), b.leadingCoefficient());
    reduction.add(bezout.first(), a, lcm);
    reduction.add(bezout.second(), b, lcm);
  }

  private void insert(Row remainder, int sugar) {
    Row row = normalized(remainder);
    Element rival = domain.isField() ? null : reduction.reducers.find(row.lead());
    if (rival != null
        && !PairQueue.divides(row.leadingCoefficient(), rival.row.leadingCoefficient())) {
      // Their gcd-polynomial would make this row redundant at once, so it goes in instead.
      enqueue(row, sugar);
      addGcdCombination(row, rival.row, row.lead());
      row = reduction.tailRemainder().row();
    }
    longestCoefficient = Math.max(longestCoefficient, row.bits);
    pairs.add(row.lead(), pairCoefficient(row), sugar);
    for (int i = 0; i < elements.size(); i++) {
      elements.get(i).redundant = pairs.isRedundant(i);
    }
    Element newest = reduction.reducers.add(row);
    if (!domain.isModular()) {
      reduceTailsBy(row);
    }
    elements.add(newest);
  }

  /** Coefficients swell unless the elements are kept reduced by one another. */
  private void reduceTailsBy(Row newest) {
    for (Element element : elements) {
      if (!element.redundant && hasTermReducibleBy(element.row, newest)) {
        reduceTail(element);
      }
    }
  }

  private boolean hasTermReducibleBy(Row row, Row reducer) {
    int lead = reducer.lead();
    for (int i = 1; i < row.size() && table.compare(row.monomials[i], lead) >= 0; i++) {
      if (table.divides(lead, row.monomials[i])
          && table.component(lead) == table.component(row.monomials[i])
          && (domain.isField()
              || !Reduction.isRemainder(row.coefficients[i], reducer.leadingCoefficient()))) {
        return true;
      }
    }
    return false;
  }

  private void reduceTail(Element element) {
    reduction.add(BigInteger.ONE, element.row, element.row.lead());
    element.row = normalized(reduction.tailRemainder().row());
  }

  private List<Poly> reducedBasis() {
    List<Element> minimal = new ArrayList<>(elements);
    minimal.removeIf(e -> e.redundant || table.component(e.row.lead()) >= problem.wantedRank());
    minimal.sort((a, b) -> table.compare(a.row.lead(), b.row.lead()));
    minimal.forEach(this::reduceTail);
    return minimal.stream().map(element -> element.row.toPoly(table, BigInteger.ONE)).toList();
  }

  /** The multiple by a unit that is primitive over Q, and leads with a divisor of n over Z/n. */
  private Row normalized(Row row) {
    BigInteger lead = row.leadingCoefficient();
    if (lead.equals(BigInteger.ONE)
        || (domain.isModular()
            && lead.signum() > 0
            && PairQueue.divides(lead, domain.characteristic()))) {
      return row;
    }
    BigInteger[] scaled = new BigInteger[row.size()];
    if (domain.isModular()) {
      BigInteger unit = normalizingUnit(lead, domain.characteristic());
      Arrays.setAll(scaled, i -> domain.reduce(row.coefficients[i].multiply(unit)));
    } else {
      BigInteger content = domain.isField() ? Content.of(lead, row.coefficients) : BigInteger.ONE;
      BigInteger divisor = lead.signum() < 0 ? content.negate() : content;
      if (divisor.equals(BigInteger.ONE)) {
        return row;
      }
      Arrays.setAll(scaled, i -> row.coefficients[i].divide(divisor));
    }
    return new Row(row.monomials, scaled);
  }

  /** A unit modulo n whose product with the value is their gcd. */
  private static BigInteger normalizingUnit(BigInteger value, BigInteger n) {
    Integers.Bezout bezout = Integers.bezout(value.mod(n), n);
    BigInteger step = n.divide(bezout.gcd());
    BigInteger unit = bezout.first();
    while (!Integers.gcd(unit, n).equals(BigInteger.ONE)) {
      unit = unit.add(step);
    }
    return unit;
  }

  private BigInteger pairCoefficient(Row row) {
    return domain.isField() ? BigInteger.ONE : row.leadingCoefficient();
  }

  private Row row(int element) {
    return elements.get(element).row;
  }
}
