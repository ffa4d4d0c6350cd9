package dev.lasker.homology.schreyer;

import dev.lasker.arith.Fraction;
import dev.lasker.arith.Integers;
import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;

/** The rational numbers. */
final class RationalScalars implements Scalars<Fraction> {
  private static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

  private final BaseRing ring;
  private final IntegerScalars integers;

  RationalScalars(BaseRing ring) {
    this.ring = ring;
    integers = new IntegerScalars(ring);
  }

  /** The denominator is positive. */
  private static Fraction inLowestTerms(BigInteger numerator, BigInteger denominator) {
    if (denominator.equals(BigInteger.ONE)) {
      return new Fraction(numerator, BigInteger.ONE);
    }
    BigInteger gcd = Integers.gcd(numerator, denominator);
    return new Fraction(numerator.divide(gcd), denominator.divide(gcd));
  }

  @Override
  public Fraction one() {
    return ONE;
  }

  @Override
  public boolean isZero(Fraction a) {
    return a.numerator().signum() == 0;
  }

  @Override
  public Fraction plus(Fraction a, Fraction b) {
    if (a.denominator().equals(b.denominator())) {
      return inLowestTerms(integers.plus(a.numerator(), b.numerator()), a.denominator());
    }
    return inLowestTerms(
        a.numerator().multiply(b.denominator()).add(b.numerator().multiply(a.denominator())),
        a.denominator().multiply(b.denominator()));
  }

  @Override
  public Fraction negated(Fraction a) {
    return new Fraction(integers.negated(a.numerator()), a.denominator());
  }

  @Override
  public Fraction times(Fraction a, Fraction b) {
    return inLowestTerms(
        integers.times(a.numerator(), b.numerator()),
        integers.times(a.denominator(), b.denominator()));
  }

  @Override
  public Fraction inverse(Fraction a) {
    return a.numerator().signum() < 0
        ? new Fraction(a.denominator().negate(), a.numerator().negate())
        : new Fraction(a.denominator(), a.numerator());
  }

  @Override
  public void forEachTerm(Element vector, BiConsumer<Monomial, Fraction> action) {
    BigInteger denominator = vector.numerator().denominator();
    integers.forEachTerm(
        vector, (monomial, value) -> action.accept(monomial, inLowestTerms(value, denominator)));
  }

  @Override
  public Element sum(List<Monomial> monomials, List<Fraction> coefficients) {
    BigInteger common =
        coefficients.stream()
            .map(Fraction::denominator)
            .distinct()
            .reduce(BigInteger.ONE, Integers::lcm);
    List<BigInteger> numerators =
        coefficients.stream()
            .map(c -> c.numerator().multiply(common.divide(c.denominator())))
            .toList();
    return ring.element(integers.polynomial(monomials, numerators).dividedBy(common));
  }
}
