package dev.lasker.geometry.points;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.LimitExceeded;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.FiniteQuotient;
import dev.lasker.groebner.PowerBasis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Random;

/** Primitive elements of the field R/P, for a maximal ideal over Q or F_p. */
public final class ResidueFields {
  private static final int LARGEST_DEGREE = 10_000;

  private ResidueFields() {}

  /** The powers of an element that generates the field: a variable, if one does. */
  public static PowerBasis<?> generator(Ideal maximal) {
    Basis basis = maximal.basis(maximal.ring().standard().ordering());
    Ring ring = basis.ring();
    FiniteQuotient<?> field =
        FiniteQuotient.of(basis, 1, LARGEST_DEGREE)
            .orElseThrow(
                () -> new LimitExceeded("the degree of a point is limited to " + LARGEST_DEGREE));
    Random random = new Random(0);
    for (int attempt = -ring.variableCount(); ; attempt++) {
      Poly element = attempt < 0 ? ring.variable(-attempt - 1) : ring.zero();
      for (Monomial monomial : field.standardMonomials()) {
        // Over Q some linear form serves. Over a small F_p none need, but most elements do.
        if (attempt >= 0 && (monomial.degree() == 1 || ring.coefficients().isModular())) {
          BigInteger weight = BigInteger.valueOf(random.nextInt(-1 - attempt, 2 + attempt));
          element = element.plus(ring.term(weight, monomial));
        }
      }
      PowerBasis<?> powers = new PowerBasis<>(field, element);
      if (powers.minimalPolynomial().degree() == field.dimension()) {
        return powers;
      }
    }
  }
}
