package dev.lasker.factor;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Comparator;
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
    Gcd.requireFactorial(poly);
    if (poly.isConstant()) {
      return new Factorization(poly, List.of());
    }
    List<Factor> factors =
        Irreducibles.of(poly.primitive()).entrySet().stream()
            .map(entry -> new Factor(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparingInt((Factor factor) -> factor.base().degree())
                    .thenComparing(Factor::base))
            .toList();
    // By Gauss's lemma the product of the primitive factors is the primitive part.
    BigInteger scale = poly.leadingCoefficient().divide(poly.primitive().leadingCoefficient());
    return new Factorization(poly.ring().constant(scale).dividedBy(poly.denominator()), factors);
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
