package dev.lasker.rings.divisors;

import dev.lasker.factor.Factorization;
import dev.lasker.factor.Gcd;
import dev.lasker.factor.Tower;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.List;

/**
 * Factors, gcd and lcm of polynomials whose coefficients may hold roots and parameters. In a
 * quotient ring they are those of the reduced representatives.
 */
public final class Divisibility {
  /** An irreducible polynomial that is not constant, and how often it divides. */
  public record Power(Element base, int exponent) {}

  /** A constant and the powers whose product with it is the polynomial. */
  public record Factored(Element constant, List<Power> powers) {}

  private Divisibility() {}

  public static Factored factor(Element polynomial) {
    BaseRing ring = polynomial.ring();
    requireDomain(ring);
    if (polynomial.isConstant()) {
      return new Factored(polynomial, List.of());
    }
    Element representative = polynomial.in(ring.ambient());
    Factored factored =
        isOrder(ring) ? OrderDivisors.factor(representative) : uniquely(representative);
    return new Factored(
        factored.constant.in(ring),
        factored.powers.stream().map(p -> new Power(p.base.in(ring), p.exponent)).toList());
  }

  private static Factored uniquely(Element polynomial) {
    BaseRing ring = polynomial.ring();
    Poly numerator = polynomial.numerator();
    Factorization factorization =
        ring.hasRoots() ? tower(ring).factor(numerator) : Factorization.of(numerator);
    List<Power> powers = new ArrayList<>();
    Element lead = ring.one();
    for (Factorization.Factor factor : factorization.factors()) {
      Element base = ring.element(factor.base());
      if (!base.isConstant()) {
        powers.add(new Power(base, factor.multiplicity()));
        lead = lead.times(base.leadingTerm().coefficient().power(factor.multiplicity()));
      }
    }
    return new Factored(
        polynomial.leadingTerm().coefficient().dividedBy(lead).orElseThrow(), powers);
  }

  /** Over a field it is {@linkplain Element#primitive primitive}; over Z it has its content. */
  public static Element gcd(Element a, Element b) {
    BaseRing ring = commonRing(a, b);
    if (isOrder(ring)) {
      return OrderDivisors.gcd(a.in(ring.ambient()), b.in(ring.ambient())).in(ring);
    }
    return normal(
        ring,
        ring.hasRoots()
            ? tower(ring).gcd(a.numerator(), b.numerator())
            : Gcd.of(a.numerator(), b.numerator()));
  }

  /** Normalised as {@link #gcd} is. */
  public static Element lcm(Element a, Element b) {
    BaseRing ring = commonRing(a, b);
    if (!ring.hasRoots() || a.isZero() || b.isZero()) {
      return normal(ring, Gcd.lcm(a.numerator(), b.numerator()));
    }
    Element first = a.in(ring.ambient());
    Element second = b.in(ring.ambient());
    Element multiple = first.times(second).dividedBy(gcd(first, second)).orElseThrow();
    return normal(ring, multiple.numerator());
  }

  private static Element normal(BaseRing ring, Poly poly) {
    return ring.hasNamedNumbers() && !isOrder(ring)
        ? ring.element(poly).primitive()
        : ring.element(poly);
  }

  private static Tower tower(BaseRing ring) {
    int end = ring.cover().variableCount();
    return Tower.of(ring.rootPolynomials(), Ordering.range(end - ring.roots().count(), end));
  }

  private static boolean isOrder(BaseRing ring) {
    return ring.hasRoots() && ring.coefficients().isIntegers();
  }

  private static BaseRing commonRing(Element a, Element b) {
    a.ring().require(b.ring());
    requireDomain(a.ring());
    return a.ring();
  }

  private static void requireDomain(BaseRing ring) {
    if (!ring.roots().isDomain()) {
      throw new ArithmeticException(
          "polynomials over " + ring.roots() + " do not factor uniquely; primdec works there");
    }
  }
}
