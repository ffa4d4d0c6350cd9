package dev.lasker.factor;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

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
    requireFactorial(a);
    requireFactorial(b);
    if (!a.ring().equals(b.ring())) {
      throw new IllegalArgumentException("the operands belong to different rings");
    }
    Poly gcd = ofPrimitive(a.primitive(), b.primitive());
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
    Poly lcm = Terms.dividedBy(a, gcd).times(b);
    return a.ring().coefficients().isField()
        ? lcm.primitive()
        : lcm.primitive().times(lcm.content());
  }

  static void requireFactorial(Poly poly) {
    Coefficients domain = poly.ring().coefficients();
    if (domain.isModular() && !domain.isField()) {
      throw new IllegalArgumentException("polynomials over " + domain + " do not factor uniquely");
    }
    if (poly.rank() > 1) {
      throw new IllegalArgumentException("a polynomial is needed, not a vector");
    }
  }

  /** The primitive gcd of the coefficients of the powers of one variable. */
  static Poly contentIn(Poly poly, int variable) {
    return common(poly.ring().zero(), Terms.coefficientsIn(poly, variable));
  }

  private static Poly common(Poly start, List<Poly> polys) {
    Poly gcd = start;
    for (int i = 0; i < polys.size() && !gcd.isOne(); i++) {
      gcd = ofPrimitive(gcd, polys.get(i).primitive());
    }
    return gcd;
  }

  private static Poly ofPrimitive(Poly a, Poly b) {
    Computation.checkpoint();
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    Monomial inA = Terms.commonMonomial(a);
    Monomial inB = Terms.commonMonomial(b);
    Monomial shared = inA.dividedBy(inA.lcm(inB).dividedBy(inB));
    if (a.size() == 1 || b.size() == 1) {
      return a.ring().term(BigInteger.ONE, shared);
    }
    return withoutMonomials(Terms.dividedBy(a, inA), Terms.dividedBy(b, inB)).times(shared);
  }

  private static Poly withoutMonomials(Poly a, Poly b) {
    if (a.equals(b)) {
      return a;
    }
    BitSet inA = a.support();
    BitSet inB = b.support();
    if (!inA.intersects(inB)) {
      return a.ring().one();
    }
    BitSet inOne = (BitSet) inA.clone();
    inOne.xor(inB);
    if (inOne.isEmpty()) {
      Poly lower = a.degree() <= b.degree() ? a : b;
      Poly higher = a.degree() <= b.degree() ? b : a;
      return Terms.plainlyDivides(lower, higher) ? lower : Library.gcd(a, b);
    }
    // The gcd lacks a variable that only one of them has, so it divides each coefficient.
    int variable = inOne.nextSetBit(0);
    Poly other = inA.get(variable) ? b : a;
    List<Poly> coefficients = Terms.coefficientsIn(inA.get(variable) ? a : b, variable);
    return ofPrimitive(common(a.ring().zero(), coefficients), other);
  }
}
