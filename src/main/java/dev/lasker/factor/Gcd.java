package dev.lasker.factor;

import dev.lasker.arith.Integers;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;

/**
 * Greatest common divisors and least common multiples of polynomials over Z, Q or F_p.
 *
 * <p>Over a field results are {@linkplain Poly#primitive() primitive}. Over Z they include the
 * integer content, and the leading coefficient is positive.
 */
public final class Gcd {
  private Gcd() {}

  /**
   * The greatest common divisor, which is 0 only for two zeros.
   *
   * @throws IllegalArgumentException for a vector, or over Z/n with n composite
   */
  public static Poly of(Poly a, Poly b) {
    requirePolynomials(a, b);
    Ring field = Tower.overField(a.ring());
    Poly gcd = Tower.primeField(field).gcd(a.in(field), b.in(field)).in(a.ring());
    return a.ring().coefficients().isField()
        ? gcd
        : gcd.times(Integers.gcd(a.content(), b.content()));
  }

  /** The least common multiple, which is 0 if either is. */
  public static Poly lcm(Poly a, Poly b) {
    Poly gcd = of(a, b);
    if (gcd.isZero()) {
      return gcd;
    }
    Poly lcm = Polys.exactQuotient(a, gcd).orElseThrow().times(b);
    return a.ring().coefficients().isField()
        ? lcm.primitive()
        : lcm.primitive().times(lcm.content());
  }

  static void requirePolynomials(Poly a, Poly b) {
    if (a.rank() > 1 || b.rank() > 1) {
      throw new IllegalArgumentException("a polynomial is needed, not a vector");
    }
    if (!a.ring().equals(b.ring())) {
      throw new IllegalArgumentException("the operands belong to different rings");
    }
  }
}
