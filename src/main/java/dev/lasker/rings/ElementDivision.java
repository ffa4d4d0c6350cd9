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

/** Division of an element of a base ring by a single polynomial. */
final class ElementDivision {
  private ElementDivision() {}

  static Optional<Element> exact(Element dividend, Element divisor) {
    requireDivisor(dividend, divisor);
    BaseRing ring = dividend.ring();
    Coefficients domain = ring.coefficients();
    boolean constantOverField = domain.isField() && divisor.isConstant();
    if (!constantOverField && (!ring.relations().isEmpty() || hasZeroDivisors(domain))) {
      return byMembership(dividend, divisor);
    }
    if (constantOverField) {
      return Optional.of(
          ring.fraction(
              dividend.numerator().times(divisor.denominator()),
              dividend.denominator().times(divisor.numerator())));
    }
    return longDivision(dividend, divisor, true);
  }

  private static Optional<Element> byMembership(Element dividend, Element divisor) {
    BaseRing ring = dividend.ring();
    BaseModule multiples = BaseModule.of(ring, 1, List.of(divisor));
    Combinations combinations = new Combinations(multiples);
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
    Element quotient =
        longDivision(movedTo(ambient, dividend), movedTo(ambient, divisor), false).orElseThrow();
    return movedTo(dividend.ring(), quotient);
  }

  private static Element movedTo(BaseRing ring, Element element) {
    return ring.fraction(element.numerator(), element.denominator());
  }

  /** Takes from each term in turn as many of the divisor's leading term as fit. */
  private static Optional<Element> longDivision(Element dividend, Element divisor, boolean exact) {
    List<Element.Term> by = divisor.terms();
    Element.Term lead = by.get(0);
    NavigableMap<Monomial, Element> rest = new TreeMap<>(dividend.ring().cover().ordering());
    dividend.terms().forEach(term -> rest.put(term.monomial(), term.coefficient()));
    List<Element> quotient = new ArrayList<>();
    while (!rest.isEmpty()) {
      Computation.checkpoint();
      Monomial top = rest.lastKey();
      if (!rest.get(top).isZero() && lead.monomial().divides(top.withComponent(0))) {
        Monomial shift = top.dividedBy(lead.monomial());
        Element count = ofConstants(rest.get(top), lead.coefficient(), BigInteger::mod);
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

  /** The quotient of two constants whose remainder is no larger in size than the dividend. */
  static Element towardsZero(Element dividend, Element divisor) {
    return ofConstants(dividend, divisor, BigInteger::remainder);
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
