package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Factorization.Factor;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * The primes of an ideal of K[x,u] that has dimension zero over K(u) and is contracted from there.
 */
public final class OverFunctionField {
  private final Ideal ideal;
  private final Ring ring;
  private final GenericFibre fibre;
  private final BitSet parameters;
  private final long degree;
  private final int[] unknowns;

  private OverFunctionField(Ideal ideal, GenericFibre fibre) {
    this.ideal = ideal;
    this.ring = ideal.ring();
    this.fibre = fibre;
    this.parameters = fibre.parameters();
    this.degree = fibre.degree();
    BitSet others = (BitSet) parameters.clone();
    others.flip(0, ring.variableCount());
    this.unknowns = others.stream().toArray();
  }

  public static List<Ideal> primes(Ideal contracted, GenericFibre fibre) {
    return new OverFunctionField(contracted, fibre).primes();
  }

  /** The primes above any ideal that do not meet K[u]. */
  private List<Ideal> primesAbove(Ideal larger) {
    GenericFibre smaller = new GenericFibre(larger, parameters);
    return primes(larger.saturateByProduct(smaller.denominators()).asIdeal(), smaller);
  }

  private List<Ideal> primes() {
    if (degree <= 1) {
      return degree == 0 ? List.of() : List.of(ideal);
    }
    return byBasis()
        .or(() -> Optional.of(List.of(ideal)).filter(self -> PrimeProof.isField(fibre, ring)))
        .or(this::byVariables)
        .or(this::byPairs)
        .orElseGet(this::byLinearForms);
  }

  private Optional<List<Ideal>> byBasis() {
    for (Poly element : fibre.basis()) {
      List<Factor> factors = factorsOverParameters(element.in(ring));
      if (!isIrreducible(factors)) {
        return Optional.of(branch(factors));
      }
      BitSet occurring = element.support();
      occurring.andNot(parameters);
      if (occurring.cardinality() == 1 && element.degreeIn(occurring.nextSetBit(0)) == degree) {
        return Optional.of(List.of(ideal));
      }
    }
    return Optional.empty();
  }

  /** Empty only if each variable has a separable minimal polynomial, so the ideal is radical. */
  private Optional<List<Ideal>> byVariables() {
    Poly inseparable = null;
    for (int i = unknowns.length - 1; i >= 0; i--) {
      int variable = unknowns[i];
      Poly minimal = minimalPolynomial(ideal, variable);
      Optional<List<Ideal>> primes =
          byMinimalPolynomial(minimal, variable, ring.variable(variable));
      if (primes.isPresent()) {
        return primes;
      }
      if (Polys.derivative(minimal, variable).isZero()) {
        inseparable = minimal;
      }
    }
    return Optional.ofNullable(inseparable).map(this::byRootsOfParameters);
  }

  /** Forms in two variables have minimal polynomials of low degree, which often split already. */
  private Optional<List<Ideal>> byPairs() {
    for (int i = unknowns.length - 1; i > 0; i--) {
      for (int j = i - 1; j >= 0; j--) {
        Optional<List<Ideal>> primes =
            byLinearForm(unknowns[i], ring.variable(unknowns[j]).negated());
        if (primes.isPresent()) {
          return primes;
        }
      }
    }
    return Optional.empty();
  }

  /** The fibre is separable, so almost every linear form over K(u) separates its points. */
  private List<Ideal> byLinearForms() {
    Random random = new Random(0);
    for (int attempt = 0; ; attempt++) {
      Poly shift = ring.zero();
      for (int i = 0; i < unknowns.length - 1; i++) {
        shift = shift.plus(ring.variable(unknowns[i]).times(coefficient(random, attempt)));
      }
      Optional<List<Ideal>> primes = byLinearForm(unknowns[unknowns.length - 1], shift);
      if (primes.isPresent()) {
        return primes.get();
      }
    }
  }

  /** Tries the form variable + shift, by making it a coordinate. */
  private Optional<List<Ideal>> byLinearForm(int variable, Poly shift) {
    Poly inverse = ring.variable(variable).minus(shift);
    List<Poly> moved =
        ideal.standardBasis().elements().stream()
            .map(g -> Polys.substitute(g, variable, inverse))
            .toList();
    Poly minimal = minimalPolynomial(Ideal.of(ring, moved), variable);
    return byMinimalPolynomial(minimal, variable, ring.variable(variable).plus(shift));
  }

  /** A small F_p has too few constants, so there later attempts draw from F_p[u]. */
  private Poly coefficient(Random random, int attempt) {
    BigInteger p = ring.coefficients().characteristic();
    boolean small = p.signum() != 0 && p.compareTo(BigInteger.valueOf(degree).pow(2)) < 0;
    // A parameter that the basis lacks would bring one more variable into the minimal polynomial.
    Poly parameter =
        ring.variable(
            parameters.stream()
                .filter(u -> fibre.basis().stream().anyMatch(g -> g.degreeIn(u) > 0))
                .findFirst()
                .orElse(parameters.nextSetBit(0)));
    Poly sum = ring.zero();
    for (int i = 0; i <= (small ? attempt / 2 : 0); i++) {
      sum = sum.times(parameter).plus(ring.constant(random.nextInt(1, 5 + 4 * attempt)));
    }
    return sum;
  }

  private Optional<List<Ideal>> byMinimalPolynomial(Poly minimal, int variable, Poly element) {
    List<Factor> factors = factorsOverParameters(minimal);
    if (!isIrreducible(factors)) {
      return Optional.of(
          branch(
              factors.stream()
                  .map(
                      f ->
                          new Factor(
                              Polys.substitute(f.base(), variable, element), f.multiplicity()))
                  .toList()));
    }
    return minimal.degreeIn(variable) == degree ? Optional.of(List.of(ideal)) : Optional.empty();
  }

  /**
   * Kemper's method. Putting u^p for u changes no point, and makes an inseparable polynomial a p-th
   * power. The primes found there are contracted along that substitution.
   */
  private List<Ideal> byRootsOfParameters(Poly inseparable) {
    int p = ring.coefficients().characteristic().intValueExact();
    List<Poly> generators = new ArrayList<>();
    for (Poly generator : ideal.standardBasis().elements()) {
      generators.add(generator.map(ring, m -> scaled(m, p, 1)));
    }
    generators.add(inseparable.map(ring, m -> scaled(m, 1, p)));
    int count = ring.variableCount();
    Ring both = ring.extended(parameters.cardinality());
    List<Poly> renaming = new ArrayList<>();
    List<Poly> powers = new ArrayList<>();
    for (int v = 0; v < count; v++) {
      renaming.add(both.variable(parameters.get(v) ? count + powers.size() : v));
      if (parameters.get(v)) {
        powers.add(renaming.get(v).power(p).minus(both.variable(v)));
      }
    }
    BitSet roots = new BitSet();
    roots.set(count, both.variableCount());
    List<Ideal> primes = new ArrayList<>();
    for (Ideal prime : primesAbove(Ideal.of(ring, generators))) {
      List<Poly> graph = new ArrayList<>(powers);
      prime.standardBasis().elements().forEach(g -> graph.add(Polys.substitute(g, both, renaming)));
      primes.add(Ideal.of(both, graph).eliminate(roots).in(ring));
    }
    return primes;
  }

  private Monomial scaled(Monomial monomial, int parameterFactor, int unknownDivisor) {
    int[] exponents = monomial.exponents();
    for (int v = 0; v < exponents.length; v++) {
      if (!parameters.get(v)) {
        exponents[v] /= unknownDivisor;
      } else if (exponents[v] > Monomial.MAX_DEGREE / parameterFactor) {
        throw Monomial.degreeTooLarge();
      } else {
        exponents[v] *= parameterFactor;
      }
    }
    return Monomial.of(exponents, 0);
  }

  /** A contracted ideal meets K[u,x] in a principal ideal. */
  private Poly minimalPolynomial(Ideal contracted, int variable) {
    BitSet others = new BitSet();
    for (int unknown : unknowns) {
      others.set(unknown, unknown != variable);
    }
    return contracted.eliminate(others).standardBasis().elements().get(0);
  }

  /**
   * Splits along a product that lies in the ideal. The factors ascend, and the last is the
   * costliest to add, so it gets what remains when the others are divided out.
   */
  private List<Ideal> branch(List<Factor> factors) {
    List<Ideal> primes = new ArrayList<>();
    Ideal rest = ideal;
    for (Factor factor : factors.subList(0, factors.size() - 1)) {
      primes.addAll(primesAbove(rest.plus(List.of(factor.base()))));
      rest = rest.saturate(factor.base());
    }
    Poly last = factors.get(factors.size() - 1).base();
    primes.addAll(
        rest.contains(last)
            ? primes(rest, new GenericFibre(rest, parameters))
            : primesAbove(rest.plus(List.of(last))));
    return primes;
  }

  private List<Factor> factorsOverParameters(Poly poly) {
    return Factorization.of(poly).factors().stream()
        .filter(factor -> factor.base().support().stream().anyMatch(v -> !parameters.get(v)))
        .toList();
  }

  private static boolean isIrreducible(List<Factor> factors) {
    return factors.size() == 1 && factors.get(0).multiplicity() == 1;
  }
}
