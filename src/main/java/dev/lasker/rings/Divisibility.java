package dev.lasker.rings;

import dev.lasker.arith.Coefficients;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Gcd;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.List;

/**
 * Factors, gcd and lcm of polynomials whose coefficients may hold parameters. In a quotient ring
 * they are those of the reduced representatives.
 */
public final class Divisibility {
  /** An irreducible polynomial that is not constant, and how often it divides. */
  public record Power(Element base, int exponent) {}

  /** A constant and the powers whose product with it is the polynomial. */
  public record Factored(Element constant, List<Power> powers) {}

  private Divisibility() {}

  public static Factored factor(Element polynomial) {
    BaseRing ring = polynomial.ring();
    Factorization factorization = Factorization.of(factorial(polynomial));
    Poly constant = factorization.unit();
    List<Power> powers = new ArrayList<>();
    for (Factorization.Factor factor : factorization.factors()) {
      if (ring.ambient().element(factor.base()).isConstant()) {
        constant = constant.times(factor.base().power(factor.multiplicity()));
      } else {
        powers.add(new Power(ring.element(factor.base()), factor.multiplicity()));
      }
    }
    return new Factored(ring.fraction(constant, polynomial.denominator()), powers);
  }

  /** Over a field it is {@linkplain Element#primitive primitive}; over Z it has its content. */
  public static Element gcd(Element a, Element b) {
    a.ring().require(b.ring());
    return normal(a.ring(), Gcd.of(factorial(a), factorial(b)));
  }

  /** Normalised as {@link #gcd} is. */
  public static Element lcm(Element a, Element b) {
    a.ring().require(b.ring());
    return normal(a.ring(), Gcd.lcm(factorial(a), factorial(b)));
  }

  private static Element normal(BaseRing ring, Poly poly) {
    return ring.hasParameters() ? ring.element(poly).primitive() : ring.element(poly);
  }

  private static Poly factorial(Element polynomial) {
    Coefficients domain = polynomial.ring().coefficients();
    if (domain.isModular() && !domain.isField()) {
      throw new ArithmeticException(
          "polynomials over " + domain + " do not factor uniquely; primdec works there");
    }
    return polynomial.numerator();
  }
}
