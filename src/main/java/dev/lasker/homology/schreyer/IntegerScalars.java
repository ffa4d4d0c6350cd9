package dev.lasker.homology.schreyer;

import dev.lasker.arith.Integers;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The integers. Small results are the shared objects that Java keeps, as most are ±1. */
final class IntegerScalars implements Scalars<BigInteger> {
  private final BaseRing ring;

  IntegerScalars(BaseRing ring) {
    this.ring = ring;
  }

  private static boolean areSmall(BigInteger a, BigInteger b) {
    return a.bitLength() < Integer.SIZE && b.bitLength() < Integer.SIZE;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public boolean isZero(BigInteger a) {
    return a.signum() == 0;
  }

  @Override
  public BigInteger plus(BigInteger a, BigInteger b) {
    return areSmall(a, b) ? BigInteger.valueOf((long) a.intValue() + b.intValue()) : a.add(b);
  }

  @Override
  public BigInteger negated(BigInteger a) {
    return areSmall(a, a) ? BigInteger.valueOf(-(long) a.intValue()) : a.negate();
  }

  @Override
  public BigInteger times(BigInteger a, BigInteger b) {
    return areSmall(a, b) ? BigInteger.valueOf((long) a.intValue() * b.intValue()) : a.multiply(b);
  }

  @Override
  public BigInteger inverse(BigInteger a) {
    return a;
  }

  @Override
  public boolean isUnit(BigInteger a) {
    return a.bitLength() <= 1 && Math.abs(a.intValue()) == 1;
  }

  @Override
  public boolean divides(BigInteger a, BigInteger b) {
    return isUnit(a) || b.remainder(a).signum() == 0;
  }

  @Override
  public BigInteger quotient(BigInteger a, BigInteger divisor) {
    if (!divides(divisor, a)) {
      throw new IllegalStateException(divisor + " does not divide " + a);
    }
    return isUnit(divisor) ? times(a, divisor) : a.divide(divisor);
  }

  @Override
  public Gcd<BigInteger> gcd(BigInteger a, BigInteger b) {
    Integers.Bezout bezout = Integers.bezout(a, b);
    return new Gcd<>(bezout.gcd(), bezout.first(), bezout.second());
  }

  @Override
  public void forEachTerm(Element vector, BiConsumer<Monomial, BigInteger> action) {
    Poly poly = vector.numerator();
    for (int t = 0; t < poly.size(); t++) {
      action.accept(poly.monomial(t), poly.coefficient(t));
    }
  }

  @Override
  public Element sum(List<Monomial> monomials, List<BigInteger> coefficients) {
    return ring.element(polynomial(monomials, coefficients));
  }

  Poly polynomial(List<Monomial> monomials, List<BigInteger> coefficients) {
    Integer[] order = new Integer[monomials.size()];
    Arrays.setAll(order, t -> t);
    Ordering ordering = ring.cover().ordering();
    Arrays.sort(order, (s, t) -> ordering.compare(monomials.get(t), monomials.get(s)));
    Monomial[] descending = new Monomial[order.length];
    BigInteger[] values = new BigInteger[order.length];
    for (int t = 0; t < order.length; t++) {
      descending[t] = monomials.get(order[t]);
      values[t] = coefficients.get(order[t]);
    }
    return Poly.ofSorted(ring.cover(), descending, values, BigInteger.ONE);
  }
}
