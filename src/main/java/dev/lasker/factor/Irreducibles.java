package dev.lasker.factor;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects irreducible factors, and asks Rings only where no cheap argument decides. */
final class Irreducibles {
  private static final int SPARSE = 16;

  private final Map<Poly, Integer> found = new HashMap<>();

  private Irreducibles() {}

  /** The primitive irreducible factors of a primitive polynomial, with their multiplicities. */
  static Map<Poly, Integer> of(Poly poly) {
    Irreducibles irreducibles = new Irreducibles();
    Ring ring = poly.ring();
    Monomial common = Terms.commonMonomial(poly);
    for (int v = 0; v < ring.variableCount(); v++) {
      if (common.exponent(v) > 0) {
        irreducibles.found.put(ring.variable(v), common.exponent(v));
      }
    }
    irreducibles.split(Terms.dividedBy(poly, common), 1);
    return irreducibles.found;
  }

  /** The polynomial is primitive, and no variable divides it. */
  private void split(Poly poly, int multiplicity) {
    Computation.checkpoint();
    if (poly.isConstant()) {
      return;
    }
    int exponentGcd = Terms.exponentGcd(poly);
    BigInteger p = poly.ring().coefficients().characteristic();
    if (p.signum() != 0 && BigInteger.valueOf(exponentGcd).mod(p).signum() == 0) {
      split(root(poly, p.intValue()), multiplicity * p.intValue());
    } else if (poly.degree() == 1 || (poly.size() == 2 && exponentGcd == 1)) {
      // The Newton polytope of such a binomial is a segment with no lattice point inside.
      found.merge(poly, multiplicity, Integer::sum);
    } else if (poly.support().cardinality() == 1 || !splitOnLine(poly, multiplicity)) {
      splitByVariables(poly, multiplicity);
    }
  }

  /**
   * Where all exponents lie on a line, factors the polynomial as one in a single Laurent monomial.
   * Rings takes many such products for irreducible.
   */
  private boolean splitOnLine(Poly poly, int multiplicity) {
    Ring ring = poly.ring();
    int[] low = poly.monomial(poly.size() - 1).exponents();
    int[] step = poly.leadingMonomial().exponents();
    Arrays.setAll(step, v -> step[v] - low[v]);
    int length =
        Arrays.stream(step)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .intValue();
    Arrays.setAll(step, v -> step[v] / length);
    int pivot = poly.support().nextSetBit(0);
    for (int i = 0; i < poly.size(); i++) {
      Monomial m = poly.monomial(i);
      long k = step[pivot] == 0 ? 0 : (m.exponent(pivot) - low[pivot]) / step[pivot];
      for (int v = 0; v < low.length; v++) {
        if (m.exponent(v) != low[v] + k * step[v]) {
          return false;
        }
      }
    }
    Ring line = Ring.of(ring.coefficients(), "t");
    Poly image =
        poly.map(
            line, m -> Monomial.of(new int[] {(m.exponent(pivot) - low[pivot]) / step[pivot]}, 0));
    for (Map.Entry<Poly, Integer> factor : of(image.primitive()).entrySet()) {
      int top = factor.getKey().degree();
      Poly base =
          factor
              .getKey()
              .map(
                  ring,
                  m ->
                      Monomial.of(
                          Arrays.stream(step)
                              .map(d -> d * (d < 0 ? m.degree() - top : m.degree()))
                              .toArray(),
                          0));
      found.merge(base.primitive(), factor.getValue() * multiplicity, Integer::sum);
    }
    return true;
  }

  private void splitByVariables(Poly poly, int multiplicity) {
    List<Integer> variables =
        poly.support().stream().boxed().sorted(Comparator.comparingInt(poly::degreeIn)).toList();
    // Contents trip Rings up on sparse input, and are costly to look for in dense input.
    boolean thorough = poly.size() <= SPARSE || poly.degreeIn(variables.get(0)) == 1;
    for (int variable : thorough ? variables : List.<Integer>of()) {
      if (splitOff(Gcd.contentIn(poly, variable), poly, multiplicity)) {
        return;
      }
      if (poly.degreeIn(variable) == 1) {
        found.merge(poly, multiplicity, Integer::sum);
        return;
      }
    }
    Library.factorsAtOnce(poly)
        .ifPresentOrElse(
            factors -> addAll(factors, multiplicity),
            () -> splitWithCare(poly, variables, multiplicity));
  }

  /** Rings is at its weakest on repeated factors, and on those that lack some derivative. */
  private void splitWithCare(Poly poly, List<Integer> variables, int multiplicity) {
    for (int variable : variables) {
      Poly derivative = Polys.derivative(poly, variable);
      if (!derivative.isZero()
          && splitOff(Gcd.of(poly, derivative).primitive(), poly, multiplicity)) {
        return;
      }
    }
    if (variables.size() == 1 && !poly.ring().coefficients().isModular()) {
      Recombination.factors(poly).forEach(base -> found.merge(base, multiplicity, Integer::sum));
    } else {
      addAll(Library.factors(poly), multiplicity);
    }
  }

  /** Treats a divisor of lower degree and its cofactor, unless the divisor is constant. */
  private boolean splitOff(Poly divisor, Poly poly, int multiplicity) {
    if (divisor.isConstant()) {
      return false;
    }
    split(divisor, multiplicity);
    split(Terms.dividedBy(poly, divisor), multiplicity);
    return true;
  }

  private void addAll(Map<Poly, Integer> factors, int multiplicity) {
    factors.forEach((base, times) -> found.merge(base, times * multiplicity, Integer::sum));
  }

  /** The p-th root over F_p, whose elements are their own p-th powers. */
  private static Poly root(Poly poly, int p) {
    return poly.map(
        poly.ring(), m -> Monomial.of(Arrays.stream(m.exponents()).map(e -> e / p).toArray(), 0));
  }
}
