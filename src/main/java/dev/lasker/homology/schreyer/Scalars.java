package dev.lasker.homology.schreyer;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.List;
import java.util.function.BiConsumer;

/** The constants of a ring, in a form that is quick to compute with. The defaults suit a field. */
interface Scalars<C> {
  /** The identity {@code gcd = first·a + second·b}. */
  record Gcd<C>(C gcd, C first, C second) {}

  static Scalars<?> of(BaseRing ring) {
    Coefficients domain = ring.coefficients();
    if (ring.cover().variableCount() > ring.variableCount()) {
      return new RingConstants(ring);
    }
    if (!domain.isModular()) {
      return domain.isField() ? new RationalScalars(ring) : new IntegerScalars(ring);
    }
    return domain.isField() && domain.characteristic().bitLength() < Integer.SIZE
        ? new WordScalars(ring)
        : new RingConstants(ring);
  }

  C one();

  boolean isZero(C a);

  C plus(C a, C b);

  C negated(C a);

  C times(C a, C b);

  /** The inverse of a unit. */
  C inverse(C a);

  default boolean isUnit(C a) {
    return !isZero(a);
  }

  default boolean divides(C a, C b) {
    return true;
  }

  /** The quotient by a divisor. */
  default C quotient(C a, C divisor) {
    return times(a, inverse(divisor));
  }

  /** The gcd of two numbers that are not zero. */
  default Gcd<C> gcd(C a, C b) {
    return new Gcd<>(one(), inverse(a), plus(one(), negated(one())));
  }

  /** Passes the terms of a vector in descending order. */
  void forEachTerm(Element vector, BiConsumer<Monomial, C> action);

  /** The vector with these terms, whose monomials are distinct. */
  Element sum(List<Monomial> monomials, List<C> coefficients);
}
