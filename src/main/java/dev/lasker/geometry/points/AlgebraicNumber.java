package dev.lasker.geometry.points;

import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.numbers.SquareRoots;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * One root of an irreducible polynomial over Q. Numbers with the same list of roots compare
 * exactly.
 */
record AlgebraicNumber(ComplexRoots roots, int index) {
  private static final int DOUBLE_DIGITS = 17;

  Disc disc() {
    return roots.disc(index);
  }

  boolean isReal() {
    return roots.isReal(index);
  }

  double realPart() {
    return approximation().re().doubleValue();
  }

  double imaginaryPart() {
    return approximation().im().doubleValue();
  }

  private Coordinate.Decimal approximation() {
    return roots.approximations().computeIfAbsent(index, unused -> rounded(DOUBLE_DIGITS));
  }

  /** Exact up to degree 2, and otherwise with at least so many significant digits. */
  Coordinate written(BaseRing ring, int digits) {
    return switch (roots.polynomial().degree()) {
      case 1 ->
          new Coordinate.Exact(
              ring.element(
                  ring.cover().constant(coefficient(0).negate()).dividedBy(coefficient(1))));
      case 2 -> quadratic();
      default -> rounded(digits);
    };
  }

  private Coordinate quadratic() {
    BigInteger discriminant =
        coefficient(1).pow(2).subtract(coefficient(2).multiply(coefficient(0)).shiftLeft(2));
    BigInteger outside = SquareRoots.outside(discriminant);
    // The discs are disjoint and the roots differ in one part only, so the centres tell which is
    // which.
    Disc difference = disc().minus(roots.disc(1 - index));
    int sign = (isReal() ? difference.re() : difference.im()).signum();
    BigInteger below = coefficient(2).shiftLeft(1);
    BigInteger common = below.gcd(outside).gcd(coefficient(1));
    return new Coordinate.Quadratic(
        coefficient(1).negate().divide(common),
        outside.divide(common).multiply(BigInteger.valueOf(sign)),
        discriminant.divide(outside.pow(2)),
        below.divide(common));
  }

  private BigInteger coefficient(int degree) {
    Poly term = roots.polynomial().filter(monomial -> monomial.degree() == degree);
    return term.isZero() ? BigInteger.ZERO : term.leadingCoefficient();
  }

  /** A part may be rational and lie just between two roundings; then it gets one more digit. */
  private Coordinate.Decimal rounded(int digits) {
    if (roots.polynomial().degree() == 1) {
      BigDecimal value =
          new BigDecimal(coefficient(0).negate())
              .divide(new BigDecimal(coefficient(1)), new MathContext(digits));
      return new Coordinate.Decimal(value, BigDecimal.ZERO, true);
    }
    while (true) {
      Disc disc = disc();
      BigDecimal size = decimal(disc.re().abs().max(disc.im().abs()));
      int places = Math.max(0, digits - size.precision() + size.scale());
      boolean sharp = disc.clearance().bitLength() > disc.radius().bitLength() + 4 * digits + 40;
      for (int extra = 0; sharp && extra < 3; extra++) {
        Optional<BigDecimal> re = rounded(disc.re(), places + extra);
        Optional<BigDecimal> im = rounded(disc.im(), places + extra);
        if (re.isPresent() && im.isPresent()) {
          return new Coordinate.Decimal(re.get(), im.get(), isReal());
        }
      }
      roots.refine();
    }
  }

  private Optional<BigDecimal> rounded(BigInteger part, int places) {
    BigDecimal low = decimal(part.subtract(disc().radius())).setScale(places, RoundingMode.HALF_UP);
    BigDecimal high = decimal(part.add(disc().radius())).setScale(places, RoundingMode.HALF_UP);
    return low.compareTo(high) == 0 ? Optional.of(low) : Optional.empty();
  }

  private BigDecimal decimal(BigInteger units) {
    return new BigDecimal(units.multiply(BigInteger.valueOf(5).pow(disc().bits())), disc().bits());
  }
}
