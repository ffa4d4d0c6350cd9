package dev.lasker.poly;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Substitution, differentiation, exact division and other operations beyond arithmetic. */
public final class Polys {
  private Polys() {}

  /** The image under the map that sends variable i to {@code images.get(i)}, in the target ring. */
  public static Poly substitute(Poly poly, Ring target, List<Poly> images) {
    List<Map<Integer, Poly>> powers = new ArrayList<>();
    images.forEach(image -> powers.add(new HashMap<>()));
    PolyBuilder sum = new PolyBuilder(target);
    for (int i = 0; i < poly.size(); i++) {
      Computation.checkpoint();
      Monomial monomial = poly.monomial(i);
      Poly product = target.term(poly.coefficient(i), target.unitMonomial(monomial.component()));
      for (int v = 0; v < images.size(); v++) {
        if (monomial.exponent(v) > 0) {
          Poly power = powers.get(v).computeIfAbsent(monomial.exponent(v), images.get(v)::power);
          product = product.times(power);
        }
      }
      sum.add(product);
    }
    return sum.build().dividedBy(poly.denominator());
  }

  /** The result of putting the value for one variable. */
  public static Poly substitute(Poly poly, int variable, Poly value) {
    Ring ring = poly.ring();
    List<Poly> images = new ArrayList<>();
    for (int v = 0; v < ring.variableCount(); v++) {
      images.add(v == variable ? value : ring.variable(v));
    }
    return substitute(poly, ring, images);
  }

  public static Poly derivative(Poly poly, int variable) {
    PolyBuilder sum = new PolyBuilder(poly.ring());
    for (int i = 0; i < poly.size(); i++) {
      int exponent = poly.monomial(i).exponent(variable);
      if (exponent > 0) {
        sum.add(
            poly.coefficient(i).multiply(BigInteger.valueOf(exponent)),
            poly.monomial(i).withExponent(variable, exponent - 1));
      }
    }
    return sum.build().dividedBy(poly.denominator());
  }

  /** The quotient by a polynomial if nothing remains; over Z/n its first coefficient is a unit. */
  public static Optional<Poly> exactQuotient(Poly dividend, Poly divisor) {
    Ring ring = dividend.ring();
    if (divisor.isZero()) {
      return dividend.isZero() ? Optional.of(dividend) : Optional.empty();
    }
    Coefficients domain = ring.coefficients();
    // Over Q a primitive divisor goes into an integral dividend with no fractions, or not at all.
    Poly integral = domain.isRationals() ? divisor.primitive() : divisor;
    TreeMap<Monomial, BigInteger> rest = new TreeMap<>(ring.ordering());
    for (int i = 0; i < dividend.size(); i++) {
      rest.put(dividend.monomial(i), dividend.coefficient(i));
    }
    PolyBuilder quotient = new PolyBuilder(ring);
    while (!rest.isEmpty()) {
      Computation.checkpoint();
      Map.Entry<Monomial, BigInteger> lead = rest.pollLastEntry();
      if (domain.reduce(lead.getValue()).signum() == 0) {
        continue;
      }
      Optional<BigInteger> factor = ratio(domain, lead.getValue(), integral.leadingCoefficient());
      if (factor.isEmpty() || !integral.leadingMonomial().divides(lead.getKey().withComponent(0))) {
        return Optional.empty();
      }
      Monomial shift = lead.getKey().dividedBy(integral.leadingMonomial());
      quotient.add(factor.get(), shift);
      for (int i = 1; i < integral.size(); i++) {
        BigInteger product = factor.get().multiply(integral.coefficient(i));
        rest.merge(shift.times(integral.monomial(i)), product.negate(), BigInteger::add);
      }
    }
    BigInteger content = divisor.leadingCoefficient().divide(integral.leadingCoefficient());
    return Optional.of(
        quotient
            .build()
            .times(divisor.denominator())
            .dividedBy(content.multiply(dividend.denominator())));
  }

  private static Optional<BigInteger> ratio(Coefficients domain, BigInteger a, BigInteger b) {
    if (domain.isModular()) {
      BigInteger n = domain.characteristic();
      return b.gcd(n).equals(BigInteger.ONE)
          ? Optional.of(domain.reduce(a.multiply(b.modInverse(n))))
          : Optional.empty();
    }
    BigInteger[] division = a.divideAndRemainder(b);
    return division[1].signum() == 0 ? Optional.of(division[0]) : Optional.empty();
  }

  /** The monomial with the given variables set to 1. */
  public static Monomial without(Monomial monomial, BitSet variables) {
    int[] exponents = monomial.exponents();
    variables.stream().forEach(v -> exponents[v] = 0);
    return Monomial.of(exponents, monomial.component());
  }

  /**
   * The leading coefficient when the parameters count as coefficients: a polynomial in them. The
   * ring's ordering must compare the parameters last, as {@link Ordering#over} does.
   */
  public static Poly leadingCoefficientOver(Poly poly, BitSet parameters) {
    Monomial head = without(poly.leadingMonomial(), parameters);
    return poly.filter(m -> without(m, parameters).equals(head))
        .map(poly.ring(), m -> m.dividedBy(head));
  }

  /** The homogeneous form in a target ring that has one more variable, at the end. */
  public static Poly homogenized(Poly poly, Ring target) {
    int degree = poly.degree();
    int last = target.variableCount() - 1;
    return poly.in(target).map(target, m -> m.withExponent(last, degree - m.degree()));
  }

  public static List<Poly> in(List<Poly> polys, Ring target) {
    return polys.stream().map(poly -> poly.in(target)).toList();
  }
}
