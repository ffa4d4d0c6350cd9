package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Division of an element of a base ring by a single polynomial. */
final class Quotients {
  private Quotients() {}

  static Optional<Element> exact(Element dividend, Element divisor) {
    requireDivisor(dividend, divisor);
    BaseRing ring = dividend.ring();
    Coefficients domain = ring.coefficients();
    boolean constantOverField = domain.isField() && divisor.isConstant();
    if (!constantOverField && (!ring.relations().isEmpty() || hasZeroDivisors(domain))) {
      return byMembership(dividend, divisor);
    }
    Poly above = dividend.numerator().times(divisor.denominator());
    if (constantOverField) {
      return Optional.of(ring.fraction(above, dividend.denominator().times(divisor.numerator())));
    }
    // By Gauss's lemma, a divisor without content divides over K(u) only if it does over K[u].
    Poly content =
        ring.hasParameters()
            ? Ratio.commonFactor(ring.cover().zero(), divisor.numerator(), ring.parameterIndices())
            : ring.cover().one();
    return Polys.exactQuotient(above, Ratio.cancelled(divisor.numerator(), content))
        .map(quotient -> ring.fraction(quotient, dividend.denominator().times(content)));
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

  /** Takes from each term in turn as many of the divisor's leading term as fit. */
  static Element withRemainder(Element dividend, Element divisor) {
    requireDivisor(dividend, divisor);
    BaseRing ambient = dividend.ring().ambient();
    Element by = ambient.fraction(divisor.numerator(), divisor.denominator());
    Element.Term lead = by.leadingTerm();
    List<Element> quotient = new ArrayList<>();
    Element rest = ambient.fraction(dividend.numerator(), dividend.denominator());
    while (!rest.isZero()) {
      Computation.checkpoint();
      Element.Term top = rest.leadingTerm();
      Element left = top.coefficient();
      if (lead.monomial().divides(top.monomial().withComponent(0))) {
        Monomial shift = top.monomial().dividedBy(lead.monomial());
        Element count = ofConstants(left, lead.coefficient(), BigInteger::mod);
        quotient.add(count.times(shift));
        rest = rest.minus(count.times(shift).times(by));
        left = left.minus(count.times(lead.coefficient()));
      }
      rest = rest.minus(left.times(top.monomial()));
    }
    Element sum = ambient.sum(quotient);
    return dividend.ring().fraction(sum.numerator(), sum.denominator());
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
