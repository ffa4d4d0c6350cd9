package dev.lasker.groebner.buchberger;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.Integers;
import dev.lasker.control.Budget;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.groebner.buchberger.Divider.Remainder;
import dev.lasker.groebner.monomials.LeadingTerms;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.groebner.monomials.Packing;
import dev.lasker.groebner.monomials.PairQueue;
import dev.lasker.groebner.monomials.PairQueue.Pair;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Buchberger's algorithm: reduced strong bases over Z and Z/n, and reduced bases over fields. */
public final class Buchberger {
  private static final int SPARE_BITS = 128;

  private final Problem problem;
  private final Coefficients domain;
  private final Divider divider;
  private final MonomialTable table;
  private final PairQueue pairs;
  private final List<SparseRow<IntegerVector>> elements;

  /** The rows of the known elements as they came. */
  private final List<SparseRow<IntegerVector>> given = new ArrayList<>();

  private final List<SparseRow<IntegerVector>> generators = new ArrayList<>();
  private int longestCoefficient;
  private long pairsTreated;

  /** By element: the union of the masks of its tail. */
  private long[] tailMasks = new long[16];

  /** Whether a new element's sugar is just its degree. */
  private final boolean followsFalls;

  private Buchberger(Problem problem, Packing packing, Budget budget, boolean followsFalls) {
    this.followsFalls = followsFalls;
    this.problem = problem;
    domain = problem.ring().coefficients();
    table = new MonomialTable(packing);
    LeadingTerms[] leads = LeadingTerms.byComponent(table);
    pairs = new PairQueue(table, leads);
    divider = new Divider(table, leads, budget);
    elements = divider.reducers.rows;
    start();
  }

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  public static List<Poly> basis(Problem problem) {
    return basis(problem, Budget.unlimited());
  }

  public static List<Poly> basis(Problem problem, Budget budget) {
    return problem.solve(
        packing -> {
          Buchberger engine = new Buchberger(problem, packing, budget, false);
          engine.treatPairsUpTo(Integer.MAX_VALUE);
          return engine.reducedBasis();
        });
  }

  /** The same, or nothing if it takes more than so many word operations. */
  public static Optional<List<Poly>> basisWithin(Problem problem, long operations) {
    return basisWithin(problem, operations, 0, 0);
  }

  /** The same, where each pair treated and each monomial met adds to the operations allowed. */
  public static Optional<List<Poly>> basisWithin(
      Problem problem, long operations, long perPair, long perMonomial) {
    return Budget.within(
        operations,
        budget ->
            problem.solve(
                packing -> {
                  Buchberger engine = new Buchberger(problem, packing, budget, false);
                  budget.allowAlso(
                      () -> perPair * engine.pairsTreated + perMonomial * engine.table.size());
                  engine.treatPairsUpTo(Integer.MAX_VALUE);
                  return engine.reducedBasis();
                }));
  }

  /** The same, or nothing once coefficients are far longer than the generators'. */
  public static Optional<List<Poly>> basisUnlessSwollen(Problem problem, Budget budget) {
    Ring ring = problem.ring();
    boolean graded = ring.ordering().isGraded(ring.variableCount());
    return problem.solve(
        packing -> {
          Buchberger engine = new Buchberger(problem, packing, budget, graded);
          int bits = engine.longestCoefficient + ring.coefficients().characteristic().bitLength();
          return engine.treatPairsUpTo(2 * bits + SPARE_BITS)
              ? Optional.of(engine.reducedBasis())
              : Optional.empty();
        });
  }

  private void start() {
    for (Poly known : problem.known()) {
      SparseRow<IntegerVector> row = divider.row(known);
      longestCoefficient = Math.max(longestCoefficient, row.coefficients.bits);
      store(elements.size(), row);
      given.add(row);
      pairs.addKnown(row.support, pairCoefficient(row), known.degree());
    }
    problem.fresh().forEach(fresh -> enqueue(divider.row(fresh), fresh.degree()));
  }

  /** Tells whether all pairs were treated before a coefficient had more than so many bits. */
  private boolean treatPairsUpTo(int bits) {
    Progress progress = Progress.current();
    while (!pairs.isEmpty() && longestCoefficient <= bits) {
      Computation.checkpoint();
      progress.pairsLeft(pairs.size());
      pairsTreated++;
      treat(pairs.next());
    }
    progress.pairsLeft(0);
    return pairs.isEmpty();
  }

  private void enqueue(SparseRow<IntegerVector> generator, int sugar) {
    pairs.addGenerator(generators.size(), generator.lead(), sugar);
    generators.add(generator);
    longestCoefficient = Math.max(longestCoefficient, generator.coefficients.bits);
  }

  private void treat(Pair pair) {
    Remainder remainder =
        switch (pair.kind()) {
          case GENERATOR -> divider.remainderOf(generators.set(pair.first(), null));
          case ANNIHILATOR -> annihilatorRemainder(row(pair.first()));
          case SYZYGY -> syzygyRemainder(row(pair.first()), row(pair.second()), pair.monomial());
          case GCD -> gcdRemainder(pair);
        };
    if (!remainder.row().isZero()) {
      // Counting the reducers' sugar too would put off the very pairs that keep coefficients small.
      int degree = table.degree(remainder.row().support);
      insert(remainder.row(), followsFalls ? degree : Math.max(pair.sugar(), degree));
    }
  }

  private Remainder annihilatorRemainder(SparseRow<IntegerVector> row) {
    divider.add(domain.characteristic().divide(row.coefficients.get(0)), row, row.lead());
    return divider.remainder();
  }

  private Remainder syzygyRemainder(
      SparseRow<IntegerVector> a, SparseRow<IntegerVector> b, int lcm) {
    if (Math.max(a.coefficients.bits, b.coefficients.bits) <= Accumulator.WORD_BITS) {
      long gcd = Integers.gcd(a.coefficients.words[0], b.coefficients.words[0]);
      divider.add(b.coefficients.words[0] / gcd, a, lcm);
      divider.add(-a.coefficients.words[0] / gcd, b, lcm);
      return divider.remainder();
    }
    BigInteger gcd = Integers.gcd(a.coefficients.get(0), b.coefficients.get(0));
    divider.add(b.coefficients.get(0).divide(gcd), a, lcm);
    divider.add(a.coefficients.get(0).divide(gcd).negate(), b, lcm);
    return divider.remainder();
  }

  /** A gcd-polynomial is needed only while no leading term divides its own. */
  private Remainder gcdRemainder(Pair pair) {
    BigInteger least = divider.reducers.find(pair.monomial()).coefficients.get(0);
    if (!LeadingTerms.divides(least, row(pair.first()).coefficients.get(0))
        || !LeadingTerms.divides(least, row(pair.second()).coefficients.get(0))) {
      addGcdCombination(row(pair.first()), row(pair.second()), pair.monomial());
    }
    return divider.remainder();
  }

  private void addGcdCombination(SparseRow<IntegerVector> a, SparseRow<IntegerVector> b, int lcm) {
    Integers.Bezout bezout = Integers.bezout(a.coefficients.get(0), b.coefficients.get(0));
    divider.add(bezout.first(), a, lcm);
    divider.add(bezout.second(), b, lcm);
  }

  private void insert(SparseRow<IntegerVector> remainder, int sugar) {
    SparseRow<IntegerVector> row = normalized(remainder);
    SparseRow<IntegerVector> rival = domain.isField() ? null : divider.reducers.find(row.lead());
    if (rival != null
        && !LeadingTerms.divides(row.coefficients.get(0), rival.coefficients.get(0))) {
      // Their gcd-polynomial would make this row redundant at once, so it goes in instead.
      enqueue(row, sugar);
      addGcdCombination(row, rival, row.lead());
      row = divider.tailRemainder().row();
    }
    longestCoefficient = Math.max(longestCoefficient, row.coefficients.bits);
    pairs.add(row.support, pairCoefficient(row), sugar);
    store(elements.size(), row);
    if (!domain.isModular()) {
      reduceTailsBy(row);
    }
  }

  /** Coefficients swell unless the elements are kept reduced by one another. */
  private void reduceTailsBy(SparseRow<IntegerVector> newest) {
    long mask = table.mask(newest.lead());
    for (int i = 0; i < elements.size() - 1; i++) {
      if ((mask & ~tailMasks[i]) == 0
          && !pairs.isRedundant(i)
          && hasTermReducibleBy(row(i), newest)) {
        reduceTail(i);
      }
    }
  }

  private boolean hasTermReducibleBy(
      SparseRow<IntegerVector> row, SparseRow<IntegerVector> reducer) {
    int lead = reducer.lead();
    for (int i = 1; i < row.size() && table.compare(row.support[i], lead) >= 0; i++) {
      if (table.divides(lead, row.support[i])
          && table.component(lead) == table.component(row.support[i])
          && reduces(reducer, row, i)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a reducer whose monomial divides a term's would change that term. */
  private boolean reduces(
      SparseRow<IntegerVector> reducer, SparseRow<IntegerVector> row, int term) {
    return domain.isField()
        || !Divider.isRemainder(row.coefficients.get(term), reducer.coefficients.get(0));
  }

  private void reduceTail(int element) {
    divider.add(1, row(element), row(element).lead());
    store(element, normalized(divider.tailRemainder().row()));
  }

  private void store(int element, SparseRow<IntegerVector> row) {
    if (element == elements.size()) {
      elements.add(row);
    } else {
      elements.set(element, row);
    }
    if (element == tailMasks.length) {
      tailMasks = Arrays.copyOf(tailMasks, 2 * element);
    }
    long union = 0;
    for (int i = 1; i < row.size(); i++) {
      union |= table.mask(row.support[i]);
    }
    tailMasks[element] = union;
  }

  private List<Poly> reducedBasis() {
    List<Integer> wanted = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      if (!pairs.isRedundant(i) && table.component(row(i).lead()) < problem.wantedRank()) {
        wanted.add(i);
      }
    }
    wanted.sort((a, b) -> table.compare(row(a).lead(), row(b).lead()));
    List<Poly> basis = new ArrayList<>(wanted.size());
    for (int element : wanted) {
      basis.add(reduced(element));
    }
    return basis;
  }

  private Poly reduced(int element) {
    int[] support = row(element).support;
    for (int term = 1; term < support.length; term++) {
      SparseRow<IntegerVector> reducer = divider.reducers.find(support[term]);
      if (reducer != null && reduces(reducer, row(element), term)) {
        reduceTail(element);
        break;
      }
    }
    SparseRow<IntegerVector> row = normalized(row(element));
    boolean unchanged =
        element < given.size()
            && given.get(element).equals(row)
            && problem.known().get(element).denominator().equals(BigInteger.ONE);
    return unchanged
        ? problem.known().get(element)
        : table.poly(row.support, row.coefficients.values(), BigInteger.ONE);
  }

  /** The multiple by a unit that is primitive over Q, and leads with a divisor of n over Z/n. */
  private SparseRow<IntegerVector> normalized(SparseRow<IntegerVector> row) {
    BigInteger lead = row.coefficients.get(0);
    if (lead.equals(BigInteger.ONE)
        || (domain.isModular()
            && lead.signum() > 0
            && LeadingTerms.divides(lead, domain.characteristic()))) {
      return row;
    }
    BigInteger[] scaled = new BigInteger[row.size()];
    if (domain.isModular()) {
      BigInteger unit = normalizingUnit(lead, domain.characteristic());
      Arrays.setAll(scaled, i -> domain.reduce(row.coefficients.get(i).multiply(unit)));
    } else {
      BigInteger content =
          domain.isField() ? Content.of(lead, row.coefficients.values()) : BigInteger.ONE;
      BigInteger divisor = lead.signum() < 0 ? content.negate() : content;
      if (divisor.equals(BigInteger.ONE)) {
        return row;
      }
      Arrays.setAll(scaled, i -> row.coefficients.get(i).divide(divisor));
    }
    return new SparseRow<>(row.support, new IntegerVector(scaled));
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

  private BigInteger pairCoefficient(SparseRow<IntegerVector> row) {
    return domain.isField() ? BigInteger.ONE : row.coefficients.get(0);
  }

  private SparseRow<IntegerVector> row(int element) {
    return elements.get(element);
  }
}
