package dev.lasker.factor;

import dev.lasker.arith.Coefficients;
import dev.lasker.factor.multivariate.Subresultants;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;

/** Resultants of polynomials over Z, Q and Z/n. */
public final class Resultant {
  private Resultant() {}

  /**
   * The determinant of Sylvester's matrix for one variable. It is 0 if either polynomial is, and
   * otherwise 1 if neither holds the variable.
   *
   * @throws IllegalArgumentException for a vector
   */
  public static Poly of(Poly a, Poly b, int variable) {
    Gcd.requirePolynomials(a, b);
    Ring ring = a.ring();
    if (a.isZero() || b.isZero()) {
      return ring.zero();
    }
    if (ring.coefficients().isModular() && ring.coefficients().isField()) {
      return Subresultants.resultant(a, b, variable);
    }
    // A determinant commutes with reduction modulo n, and is homogeneous in each polynomial.
    Ring integral = ring.standard().withCoefficients(Coefficients.INTEGERS);
    BigInteger denominator =
        a.denominator()
            .pow(b.degreeIn(variable))
            .multiply(b.denominator().pow(a.degreeIn(variable)));
    return Subresultants.resultant(
            a.times(a.denominator()).in(integral), b.times(b.denominator()).in(integral), variable)
        .in(ring)
        .dividedBy(denominator);
  }
}
