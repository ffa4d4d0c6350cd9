package dev.lasker.factor;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import java.util.List;

/**
 * A polynomial over Z, Q or F_p as a constant times powers of irreducible polynomials.
 *
 * @param unit the constant; over Z it includes the integer content, which is left unfactored
 * @param factors by ascending degree; each is {@linkplain Poly#primitive() primitive}
 */
public record Factorization(Poly unit, List<Factor> factors) {
  /** An irreducible polynomial, and how often it divides. */
  public record Factor(Poly base, int multiplicity) {}

  public Factorization {
    factors = List.copyOf(factors);
  }

  /**
   * Factors a polynomial. Zero has the unit 0 and no factors.
   *
   * @throws IllegalArgumentException for a vector, or over Z/n with n composite
   */
  public static Factorization of(Poly poly) {
    Ring ring = poly.ring();
    Ring field = Tower.overField(ring);
    Factorization found = Tower.primeField(field).factor(poly.in(field));
    return new Factorization(
        found.unit().in(ring),
        found.factors().stream()
            .map(f -> new Factor(f.base().in(ring), f.multiplicity()))
            .toList());
  }

  /** Loads the code that factors, so that the first real call need not wait for it. */
  public static void warmUp() {
    for (Coefficients domain : List.of(Coefficients.RATIONALS, Coefficients.modulo(3))) {
      Ring ring = Ring.of(domain, "x", "y", "z");
      for (String text : List.of("x^6+x^2-2", "x^4-y^4", "x^2+2*x*y+y^2-z^4")) {
        var unused = of(PolyText.read(ring, text));
      }
    }
  }

  /** The distinct irreducible factors. */
  public List<Poly> bases() {
    return factors.stream().map(Factor::base).toList();
  }

  /** The polynomial that was factored. */
  public Poly product() {
    Poly product = unit;
    for (Factor factor : factors) {
      product = product.times(factor.base().power(factor.multiplicity()));
    }
    return product;
  }
}
