package dev.lasker.geometry;

import dev.lasker.arith.Coefficients;
import dev.lasker.factor.Resultant;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;

/** Resultants and discriminants in one variable. In a quotient ring, of the representatives. */
public final class Resultants {
  private Resultants() {}

  /** The determinant of Sylvester's matrix, and 0 if either polynomial is. */
  public static Element resultant(Element f, Element g, int variable) {
    BaseRing ring = f.ring();
    ring.require(g.ring());
    if (f.isZero() || g.isZero()) {
      return ring.zero();
    }
    Element resultant = ring.element(Resultant.of(f.numerator(), g.numerator(), variable));
    return unscaled(
        unscaled(resultant, f, g.numerator().degreeIn(variable)),
        g,
        f.numerator().degreeIn(variable));
  }

  /** (−1)^(n(n−1)/2)·Res(f, f′)/a for the degree n ≥ 1 and the leading coefficient a. */
  public static Element discriminant(Element f, int variable) {
    BaseRing ring = f.ring();
    int degree = f.numerator().degreeIn(variable);
    if (degree < 1) {
      throw new ArithmeticException(
          "a discriminant needs a polynomial in which %s occurs"
              .formatted(ring.cover().variables().get(variable)));
    }
    // The formula holds over Z, where f′ keeps its degree and a can be cancelled.
    Ring lifted =
        ring.coefficients().isModular()
            ? ring.cover().withCoefficients(Coefficients.INTEGERS)
            : ring.cover();
    Poly poly = f.numerator().in(lifted);
    Poly lead =
        poly.filter(m -> m.exponent(variable) == degree)
            .map(lifted, m -> m.withExponent(variable, 0));
    Poly resultant = Resultant.of(poly, Polys.derivative(poly, variable), variable);
    Element quotient = ring.element(Polys.exactQuotient(resultant, lead).orElseThrow());
    return unscaled(degree % 4 < 2 ? quotient : quotient.negated(), f, 2 * degree - 2);
  }

  /** Undoes the clearing of f's denominator, for a form of that degree in its coefficients. */
  private static Element unscaled(Element value, Element f, int degree) {
    return f.denominator().isOne()
        ? value
        : value.times(f.ring().element(f.denominator()).power(-degree));
  }
}
