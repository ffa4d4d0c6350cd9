package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Exact arithmetic over a tower of fields on Q or F_p, which may have no storeys. Some variables of
 * the ring stand for the roots, and a polynomial is reduced if it has lower degree in each than
 * that root's minimal polynomial.
 */
public final class RootArithmetic {
  final Ring ring;
  final int[] roots;
  final List<Poly> minimalPolynomials;

  /** The variables that are no roots. */
  final int[] variables;

  /** The degree of the field below each root, and lastly that of the whole tower. */
  private final int[] degrees;

  /**
   * Each minimal polynomial is monic in its root, and holds no other variables but earlier roots.
   */
  public RootArithmetic(Ring ring, List<Poly> minimalPolynomials, int[] roots) {
    this.ring = ring;
    this.roots = roots.clone();
    this.minimalPolynomials = new ArrayList<>();
    this.degrees = new int[roots.length + 1];
    degrees[0] = 1;
    for (int i = 0; i < roots.length; i++) {
      this.minimalPolynomials.add(reduce(minimalPolynomials.get(i)));
      degrees[i + 1] = Math.multiplyExact(degrees[i], minimalPolynomials.get(i).degreeIn(roots[i]));
    }
    int[] all = new int[ring.variableCount()];
    Arrays.setAll(all, v -> v);
    this.variables =
        roots.length == 0
            ? all
            : Arrays.stream(all).filter(v -> IntStream.of(roots).noneMatch(r -> r == v)).toArray();
  }

  /** The field without its last root, which becomes a variable. */
  RootArithmetic below() {
    return new RootArithmetic(ring, minimalPolynomials, Arrays.copyOf(roots, roots.length - 1));
  }

  /** The degree over the prime field. */
  int degree() {
    return degrees[roots.length];
  }

  /** The number of a reduced monomial's part in the roots, among the basis of the field. */
  int coordinate(Monomial monomial) {
    int coordinate = 0;
    for (int i = 0; i < roots.length; i++) {
      coordinate += degrees[i] * monomial.exponent(roots[i]);
    }
    return coordinate;
  }

  /** Writes the exponents of the roots in the basis element with this number. */
  void setCoordinate(int[] exponents, int coordinate) {
    for (int i = 0; i < roots.length; i++) {
      exponents[roots[i]] = coordinate % degrees[i + 1] / degrees[i];
    }
  }

  /** Whether the polynomial lies in the field. */
  public boolean isNumber(Poly poly) {
    return roots.length == 0 ? poly.isConstant() : variablesOf(poly.degrees()).length == 0;
  }

  /** The variables, but for the roots, that have a positive degree. */
  int[] variablesOf(int[] degrees) {
    int[] occurring = new int[variables.length];
    int count = 0;
    for (int v : variables) {
      if (degrees[v] > 0) {
        occurring[count++] = v;
      }
    }
    return Arrays.copyOf(occurring, count);
  }

  public Poly reduce(Poly poly) {
    Poly rest = poly;
    for (int i = minimalPolynomials.size() - 1; i >= 0; i--) {
      int root = roots[i];
      Poly minimal = minimalPolynomials.get(i);
      int degree = minimal.degreeIn(root);
      for (int top = rest.degreeIn(root); top >= degree; top = rest.degreeIn(root)) {
        Computation.checkpoint();
        int shift = top - degree;
        Poly multiplier = Supports.leadIn(rest, root).map(ring, m -> m.withExponent(root, shift));
        rest = rest.minus(multiplier.times(minimal));
      }
    }
    return rest;
  }

  public Poly times(Poly a, Poly b) {
    return reduce(a.times(b));
  }

  public Poly power(Poly base, int exponent) {
    if (roots.length == 0 || exponent <= 1) {
      return base.power(exponent);
    }
    Poly half = power(base, exponent / 2);
    return exponent % 2 == 0 ? times(half, half) : times(times(half, half), base);
  }

  /**
   * The inverse of a reduced number, by Euclid's algorithm in the last root.
   *
   * @throws ArithmeticException if it has none
   */
  public Poly inverse(Poly number) {
    if (number.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (number.isConstant()) {
      return ring.constant(number.denominator()).dividedBy(number.leadingCoefficient());
    }
    int root = roots[roots.length - 1];
    RootArithmetic below = below();
    Poly[] previous = {minimalPolynomials.get(roots.length - 1), ring.zero()};
    Poly[] current = {number, ring.one()};
    while (true) {
      Poly scale = below.inverse(Supports.leadIn(current[0], root));
      Poly[] monic = {below.times(current[0], scale), below.times(current[1], scale)};
      int degree = monic[0].degreeIn(root);
      if (degree == 0) {
        return monic[1];
      }
      for (int top = previous[0].degreeIn(root); top >= degree; top = previous[0].degreeIn(root)) {
        Computation.checkpoint();
        Poly term =
            Supports.leadIn(previous[0], root).times(ring.variable(root).power(top - degree));
        for (int i = 0; i < previous.length; i++) {
          previous[i] = previous[i].minus(below.times(term, monic[i]));
        }
      }
      current = previous;
      previous = monic;
    }
  }

  /** The coefficients, which are numbers, by their monomials in the variables. */
  private NavigableMap<Monomial, Poly> terms(Poly poly) {
    NavigableMap<Monomial, Poly> terms = new TreeMap<>(ring.ordering());
    for (List<Integer> group : Supports.groups(poly, variables)) {
      terms.put(
          Supports.part(poly.monomial(group.get(0)), variables),
          Supports.coefficient(poly, group, variables));
    }
    return terms;
  }

  /** The coefficient of the largest monomial in the variables. */
  public Poly lead(Poly poly) {
    return roots.length == 0
        ? ring.constant(poly.leadingCoefficient()).dividedBy(poly.denominator())
        : terms(poly).lastEntry().getValue();
  }

  /** The total degree in the variables. */
  public int degreeOf(Poly poly) {
    return roots.length == 0
        ? poly.degree()
        : terms(poly).keySet().stream().mapToInt(Monomial::degree).max().orElse(-1);
  }

  /** The primitive multiple whose leading coefficient lies in the prime field. */
  public Poly normal(Poly poly) {
    return roots.length == 0 || poly.isZero()
        ? poly.primitive()
        : times(poly, inverse(lead(poly))).primitive();
  }

  /** The quotient by a non-zero polynomial, if nothing remains. */
  public Optional<Poly> quotient(Poly dividend, Poly divisor) {
    if (divisor.isOne()) {
      return Optional.of(dividend);
    }
    if (roots.length == 0) {
      return Polys.exactQuotient(dividend, divisor);
    }
    NavigableMap<Monomial, Poly> tail = terms(divisor);
    Map.Entry<Monomial, Poly> head = tail.pollLastEntry();
    Poly inverse = inverse(head.getValue());
    NavigableMap<Monomial, Poly> rest = terms(dividend);
    PolyBuilder quotient = new PolyBuilder(ring);
    while (!rest.isEmpty()) {
      Computation.checkpoint();
      Map.Entry<Monomial, Poly> top = rest.pollLastEntry();
      Poly factor = times(reduce(top.getValue()), inverse);
      if (factor.isZero()) {
        continue;
      }
      if (!head.getKey().divides(top.getKey())) {
        return Optional.empty();
      }
      Monomial shift = top.getKey().dividedBy(head.getKey());
      quotient.add(factor.times(shift));
      Poly negated = factor.times(BigInteger.ONE.negate());
      tail.forEach(
          (monomial, number) ->
              rest.merge(monomial.times(shift), negated.times(number), Poly::plus));
    }
    return Optional.of(quotient.build());
  }

  /** The quotient by a known divisor. */
  Poly dividedBy(Poly dividend, Poly divisor) {
    return quotient(dividend, divisor).orElseThrow();
  }
}
