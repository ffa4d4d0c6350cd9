package dev.lasker.lang.eval.operators;

import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Powers that stop at the limit on the size of an integer: beforehand, where it can be foreseen.
 */
public final class Powers {
  private Powers() {}

  /** The exponent is not negative, unless the base is 1 or −1. */
  public static BigInteger of(BigInteger base, BigInteger exponent) {
    if (base.abs().compareTo(BigInteger.ONE) <= 0) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    Limits.integerBits(log2(base) * exponent.doubleValue());
    return base.pow(exponent.intValueExact());
  }

  public static Element of(Element base, BigInteger exponent) {
    BaseRing ring = base.ring();
    if (exponent.signum() < 0) {
      return of(base.power(-1), exponent.negate());
    }
    if (ring.coefficients().isModular() && base.asInteger().isPresent()) {
      return ring.constant(
          Integers.power(
              base.asInteger().orElseThrow(), exponent, ring.coefficients().characteristic()));
    }
    if (base.asInteger().isPresent()) {
      return ring.constant(of(base.asInteger().orElseThrow(), exponent));
    }
    if (ring.hasRoots()
        && ring.coefficients().isModular()
        && ring.roots().isDomain()
        && !ring.hasParameters()
        && base.isConstant()) {
      return inFiniteField(base, exponent);
    }
    int times = Limits.exponent(exponent);
    if (!ring.relations().isEmpty() || ring.hasRoots()) {
      return checked(base.power(times));
    }
    if ((long) times * base.degree() > Monomial.MAX_DEGREE) {
      throw Monomial.degreeTooLarge();
    }
    Poly poly = base.numerator();
    if (poly.size() == 1
        && poly.coefficient(0).equals(poly.denominator())
        && !ring.hasParameters()) {
      // A long polynomial is mostly powers of variables, which need no multiplication.
      int[] exponents = poly.leadingMonomial().exponents();
      Arrays.setAll(exponents, v -> exponents[v] * times);
      return ring.element(ring.cover().term(BigInteger.ONE, Monomial.of(exponents, 0)));
    }
    if (!ring.coefficients().isModular()) {
      Limits.integerBits(times * Math.max(growth(base.numerator()), growth(base.denominator())));
    }
    return base.power(times);
  }

  private static Element inFiniteField(Element base, BigInteger exponent) {
    Element power = base.ring().one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      Computation.checkpoint();
      power = exponent.testBit(bit) ? power.times(power).times(base) : power.times(power);
    }
    return power;
  }

  public static Matrix of(Matrix base, BigInteger exponent) {
    int times = Limits.exponent(exponent);
    if (times <= 1) {
      return base.power(times);
    }
    Matrix half = of(base, exponent.shiftRight(1));
    Matrix power = times % 2 == 0 ? half.times(half) : half.times(half).times(base);
    power.columns().forEach(Powers::checked);
    return power;
  }

  public static BaseModule of(BaseModule ideal, BigInteger exponent) {
    int times = Limits.exponent(exponent);
    List<Element> generators =
        ideal.generators().stream().filter(g -> !g.isZero()).distinct().toList();
    if (times > 0 && generators.size() == 1) {
      return BaseModule.of(ideal.ring(), 1, List.of(of(generators.get(0), exponent)));
    }
    if (generators.size() > 1 && ideal.ring().relations().isEmpty()) {
      Limits.length(times + 1L);
    }
    return ideal.power(times);
  }

  /** The element, if its coefficients are within the limit. */
  public static Element checked(Element element) {
    for (Poly poly : List.of(element.numerator(), element.denominator())) {
      Limits.integer(poly.denominator());
      for (int i = 0; i < poly.size(); i++) {
        Limits.integer(poly.coefficient(i));
      }
    }
    return element;
  }

  /** A bound on the bits that each factor of a power adds to its coefficients. */
  private static double growth(Poly poly) {
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < poly.size(); i++) {
      norm = norm.add(poly.coefficient(i).abs());
    }
    return log2(norm.max(poly.denominator()));
  }

  private static double log2(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    return dropped + Math.log(value.abs().shiftRight(dropped).doubleValue()) / Math.log(2);
  }
}
