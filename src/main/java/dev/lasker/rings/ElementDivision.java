package dev.lasker.rings;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Division of an element of a base ring by a single polynomial. */
final class ElementDivision {
  private ElementDivision() {}

  static Optional<Element> exact(Element dividend, Element divisor) {
    requireDivisor(dividend, divisor);
    BaseRing ring = dividend.ring();
    Coefficients domain = ring.coefficients();
    boolean constantOverField = domain.isField() && divisor.isConstant();
    if (constantOverField) {
      return Optional.of(
          holdsRoot(divisor)
              ? dividend.times(inverse(divisor))
              : ring.fraction(
                  dividend.numerator().times(divisor.denominator()),
                  dividend.denominator().times(divisor.numerator())));
    }
    return ring.relations().isEmpty() && !hasZeroDivisors(domain) && !isOrder(ring)
        ? longDivision(dividend, divisor, true)
        : byMembership(dividend, divisor);
  }

  private static boolean holdsRoot(Element number) {
    BaseRing ring = number.ring();
    return number.numerator().support().length()
        > ring.cover().variableCount() - ring.roots().count();
  }

  private static boolean isOrder(BaseRing ring) {
    return ring.hasRoots() && !ring.coefficients().isField();
  }

  private static Element inverse(Element number) {
    return someQuotient(number.ring().one(), number).orElseThrow();
  }

  /** A number whose product with the second is the first, without regard to relations. */
  private static Optional<Element> someQuotient(Element dividend, Element divisor) {
    return new Expansions(multiples(divisor))
        .coefficientsOf(dividend.in(dividend.ring().ambient()))
        .map(quotient -> quotient.in(dividend.ring()));
  }

  private static BaseModule multiples(Element number) {
    BaseRing ambient = number.ring().ambient();
    return BaseModule.of(ambient, 1, List.of(number.in(ambient)));
  }

  private static Optional<Element> byMembership(Element dividend, Element divisor) {
    BaseRing ring = dividend.ring();
    BaseModule multiples = BaseModule.of(ring, 1, List.of(divisor));
    Expansions combinations = new Expansions(multiples);
    List<Element> entries = new ArrayList<>();
    for (Element entry : dividend.entries(dividend.rank())) {
      Optional<Element> quotient = combinations.coefficientsOf(entry);
      if (quotient.isEmpty()) {
        return quotient;
      }
      entries.add(quotient.get());
    }
    if (!multiples.syzygies().isZero()) {
      throw new ArithmeticException(divisor + " is a zero divisor, so the quotient is not unique");
    }
    return Optional.of(ring.vector(entries));
  }

  static Element withRemainder(Element dividend, Element divisor) {
    requireDivisor(dividend, divisor);
    BaseRing ambient = dividend.ring().ambient();
    Element quotient = longDivision(dividend.in(ambient), divisor.in(ambient), false).orElseThrow();
    return quotient.in(dividend.ring());
  }

  /** Takes from each term in turn as many of the divisor's leading term as fit. */
  private static Optional<Element> longDivision(Element dividend, Element divisor, boolean exact) {
    List<Element.Term> by = divisor.terms();
    Element.Term lead = by.get(0);
    NavigableMap<Monomial, Element> rest = new TreeMap<>(dividend.ring().cover().ordering());
    dividend.terms().forEach(term -> rest.put(term.monomial(), term.coefficient()));
    UnaryOperator<Element> fitting = fitting(lead.coefficient());
    List<Element> quotient = new ArrayList<>();
    while (!rest.isEmpty()) {
      Computation.checkpoint();
      Monomial top = rest.lastKey();
      if (!rest.get(top).isZero() && lead.monomial().divides(top.withComponent(0))) {
        Monomial shift = top.dividedBy(lead.monomial());
        Element count = fitting.apply(rest.get(top));
        quotient.add(count.times(shift));
        Element taken = count.negated();
        for (Element.Term term : by) {
          rest.merge(term.monomial().times(shift), taken.times(term.coefficient()), Element::plus);
        }
      }
      if (!rest.remove(top).isZero() && exact) {
        return Optional.empty();
      }
    }
    return Optional.of(dividend.ring().sum(quotient));
  }

  /** How often a number of a ring without relations fits into others. */
  private static UnaryOperator<Element> fitting(Element divisor) {
    BaseRing ring = divisor.ring();
    if (ring.coefficients().isField()) {
      return exact(ring.one(), divisor).orElseThrow()::times;
    }
    if (isOrder(ring)) {
      BaseModule multiples = multiples(divisor);
      return a -> someQuotient(a.minus(multiples.normalForm(a)), divisor).orElseThrow();
    }
    return a -> ofConstants(a, divisor, BigInteger::mod);
  }

  /**
   * The quotient of two constants whose remainder is no larger in size than the dividend. An order
   * has no such size, so there it is the exact quotient or zero.
   */
  static Element towardsZero(Element dividend, Element divisor) {
    return isOrder(dividend.ring())
        ? someQuotient(dividend, divisor).orElseGet(dividend.ring()::zero)
        : ofConstants(dividend, divisor, BigInteger::remainder);
  }

  private static Element ofConstants(
      Element dividend, Element divisor, BinaryOperator<BigInteger> remainder) {
    BaseRing ring = dividend.ring();
    if (ring.coefficients().isField()) {
      return exact(dividend, divisor).orElseThrow();
    }
    BigInteger a = dividend.asInteger().orElseThrow();
    BigInteger b = divisor.asInteger().orElseThrow();
    BigInteger modulus = ring.coefficients().characteristic();
    BigInteger step = b.gcd(modulus);
    BigInteger steps = a.subtract(remainder.apply(a, step)).divide(step);
    BigInteger unit = b.divide(step);
    return ring.constant(
        steps.multiply(modulus.signum() == 0 ? unit : unit.modInverse(modulus.divide(step))));
  }

  private static boolean hasZeroDivisors(Coefficients domain) {
    return domain.isModular() && !domain.isField();
  }

  private static void requireDivisor(Element dividend, Element divisor) {
    dividend.ring().require(divisor.ring());
    if (divisor.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (divisor.rank() > 1) {
      throw new ArithmeticException("the divisor must be a polynomial, not a vector");
    }
  }
}
