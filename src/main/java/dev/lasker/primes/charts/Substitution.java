package dev.lasker.primes.charts;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Solves equations a·x + b = 0 for variables x that occur linearly, for as long as the other
 * equations stay short and keep their degrees. Where a does not vanish, putting −b/a for x is an
 * isomorphism.
 */
public final class Substitution implements Chart {
  /** The equations may grow to this many terms, or to twice as many as they had. */
  private static final int FEW_TERMS = 100;

  /**
   * A new denominator means one more branch, which is reckoned as so many terms for each of its.
   */
  private static final int COST_OF_A_DENOMINATOR = 12;

  /** A way to solve an equation, with the size that the others would have afterwards. */
  private record Pivot(Poly equation, int variable, Poly a, Poly b, double cost) {}

  private final Ring ring;
  private final Predicate<Poly> mayDivideBy;
  private final List<Poly> solved = new ArrayList<>();
  private final List<Poly> denominators = new ArrayList<>();
  private final BitSet remaining = new BitSet();
  private final double mostTerms;
  private List<Poly> equations;

  /** Irreducible polynomials in the remaining variables that do not vanish. */
  private List<Poly> units;

  private Subring subring;
  private Ideal ideal;

  private Substitution(Ring ring, List<Poly> given, List<Poly> nonzero, Predicate<Poly> divisors) {
    this.ring = ring;
    this.mayDivideBy = divisors;
    units = nonzero.stream().filter(f -> f.size() <= 2 && f.degree() == 1).toList();
    equations = tidied(given);
    remaining.set(0, ring.variableCount());
    mostTerms = Math.max(FEW_TERMS, 2.0 * given.stream().mapToInt(Poly::size).sum());
  }

  /**
   * A chart with no denominators. It needs no basis; it is given only if it saves more than one.
   */
  public static Optional<Chart> polynomial(Ideal ideal) {
    Substitution chart = new Substitution(ideal.ring(), ideal.generators(), List.of(), a -> false);
    return chart.solveAll() && chart.solved.stream().anyMatch(g -> g.degree() > 1)
        ? Optional.of(chart)
        : Optional.empty();
  }

  /** A chart that may have denominators, if the generators or the basis offer one. */
  public static Optional<Chart> rational(Ideal ideal, List<Poly> nonzero) {
    return Stream.of(ideal.generators(), ideal.standardBasis().elements())
        .distinct()
        .map(given -> new Substitution(ideal.ring(), given, nonzero, a -> !ideal.contains(a)))
        .filter(Substitution::solveAll)
        .findFirst()
        .map(Chart.class::cast);
  }

  /** Whether any variable went. */
  private boolean solveAll() {
    for (Optional<Pivot> pivot = cheapestPivot(); pivot.isPresent(); pivot = cheapestPivot()) {
      solve(pivot.get());
    }
    subring = new Subring(ring, remaining);
    ideal = Ideal.of(subring.ring(), subring.restrict(equations));
    return !solved.isEmpty();
  }

  private Optional<Pivot> cheapestPivot() {
    List<Pivot> pivots = new ArrayList<>();
    for (int v : remaining.stream().toArray()) {
      List<Poly> affected = equations.stream().filter(g -> g.degreeIn(v) > 0).toList();
      // The shortest equation is nearly always the best one to solve.
      affected.stream()
          .filter(g -> g.degreeIn(v) == 1)
          .sorted(Comparator.comparingInt(Poly::size))
          .limit(ring.variableCount())
          .forEach(equation -> pivot(equation, v).ifPresent(pivots::add));
    }
    return pivots.stream()
        .sorted(Comparator.comparingDouble(Pivot::cost))
        .filter(pivot -> pivot.a.isConstant() || mayDivideBy.test(pivot.a))
        .findFirst();
  }

  private Optional<Pivot> pivot(Poly equation, int variable) {
    Computation.checkpoint();
    Poly a = coefficient(equation, variable, 1);
    Poly b = coefficient(equation, variable, 0);
    double terms = 0;
    for (Poly other : equations) {
      int highest = other.degree();
      int power = other.equals(equation) ? -1 : other.degreeIn(variable);
      for (int i = 0; power >= 0 && i < other.size(); i++) {
        int e = other.monomial(i).exponent(variable);
        double degree =
            other.monomial(i).degree()
                + (double) e * (b.degree() - 1)
                + (power - e) * (double) a.degree();
        terms += termsOfPower(b, e) * termsOfPower(a, power - e);
        if (terms > mostTerms || degree > highest) {
          return Optional.empty();
        }
      }
    }
    Poly fresh = withoutUnits(a);
    double branches = fresh.isConstant() ? 0 : fresh.size() * (double) fresh.degree();
    return Optional.of(
        new Pivot(equation, variable, a, b, terms + COST_OF_A_DENOMINATOR * branches));
  }

  /** At most so many terms: the number of ways to choose them with repetition. */
  private double termsOfPower(Poly base, int exponent) {
    double count = 1;
    for (int i = 1; i <= exponent && base.size() > 1 && count <= mostTerms; i++) {
      count = count * (base.size() - 1 + i) / i;
    }
    return count;
  }

  private void solve(Pivot pivot) {
    solved.add(pivot.equation);
    remaining.clear(pivot.variable);
    List<Poly> factors = Factorization.of(pivot.a).bases();
    factors.stream().filter(f -> !denominators.contains(f)).forEach(denominators::add);
    List<Poly> moved = new ArrayList<>(factors);
    for (Poly unit : units) {
      Poly image = numerator(unit, pivot);
      if (image.isZero()) {
        // What must not vanish does so on the whole chart, which is therefore empty.
        equations = List.of(ring.one());
        units = List.of();
        return;
      }
      moved.addAll(image.equals(unit) ? List.of(unit) : Factorization.of(image).bases());
    }
    units = moved.stream().distinct().toList();
    equations = tidied(equations.stream().map(g -> numerator(g, pivot)).toList());
  }

  /** a^k·f(−b/a), where k is the degree of f in the variable. */
  private static Poly numerator(Poly poly, Pivot pivot) {
    int degree = poly.degreeIn(pivot.variable);
    if (degree <= 0) {
      return poly;
    }
    Poly sum = poly.ring().zero();
    for (Poly rest = poly; !rest.isZero(); ) {
      int e = rest.degreeIn(pivot.variable);
      Poly weight = pivot.b.negated().power(e).times(pivot.a.power(degree - e));
      sum = sum.plus(coefficient(rest, pivot.variable, e).times(weight));
      rest = rest.filter(m -> m.exponent(pivot.variable) < e);
    }
    return sum;
  }

  private static Poly coefficient(Poly poly, int variable, int exponent) {
    return poly.filter(m -> m.exponent(variable) == exponent)
        .map(poly.ring(), m -> m.withExponent(variable, 0));
  }

  private List<Poly> tidied(List<Poly> polys) {
    return polys.stream()
        .filter(g -> !g.isZero())
        .map(g -> withoutUnits(g).primitive())
        .distinct()
        .toList();
  }

  private Poly withoutUnits(Poly poly) {
    Poly rest = poly;
    for (Poly unit : units) {
      if (unit.size() == 1) {
        rest = withoutPowerOf(unit.support().nextSetBit(0), rest);
        continue;
      }
      for (Optional<Poly> next = Optional.of(rest); next.isPresent(); ) {
        rest = next.get();
        next = Polys.exactQuotient(rest, unit);
      }
    }
    return rest;
  }

  /** A polynomial that is not zero, divided by the variable as often as it can be. */
  public static Poly withoutPowerOf(int variable, Poly poly) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < poly.size(); i++) {
      least = Math.min(least, poly.monomial(i).exponent(variable));
    }
    int power = least;
    return power == 0
        ? poly
        : poly.map(poly.ring(), m -> m.withExponent(variable, m.exponent(variable) - power));
  }

  @Override
  public Ideal ideal() {
    return ideal;
  }

  @Override
  public List<Poly> nonzero() {
    return subring.restrict(units);
  }

  @Override
  public List<Poly> denominators() {
    return denominators;
  }

  @Override
  public int lostDimensions() {
    return 0;
  }

  @Override
  public Ideal lift(Ideal prime, Ideal original) {
    Ideal closure =
        original.plus(Stream.concat(solved.stream(), subring.embedBasis(prime).stream()).toList());
    return closure.saturateByProduct(denominators).asIdeal();
  }
}
