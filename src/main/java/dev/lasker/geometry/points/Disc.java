package dev.lasker.geometry.points;

import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import java.math.BigInteger;

/**
 * A closed disc in the complex plane. Its centre and radius are integers in units of 2^−bits. The
 * result of each operation holds the results for all points of the operands.
 */
record Disc(BigInteger re, BigInteger im, BigInteger radius, int bits) {
  /** Cutting off both parts of a centre moves it by less than √2, and a radius by less than 1. */
  private static final BigInteger ROUNDING = BigInteger.valueOf(3);

  static Disc point(BigInteger re, BigInteger im, int bits) {
    return new Disc(re, im, BigInteger.ZERO, bits);
  }

  Disc centre() {
    return point(re, im, bits);
  }

  Disc conjugate() {
    return new Disc(re, im.negate(), radius, bits);
  }

  /** The same disc in units that are no coarser. */
  Disc withBits(int finer) {
    int shift = finer - bits;
    return new Disc(re.shiftLeft(shift), im.shiftLeft(shift), radius.shiftLeft(shift), finer);
  }

  Disc plus(Disc other) {
    return new Disc(re.add(other.re), im.add(other.im), radius.add(other.radius), bits);
  }

  Disc minus(Disc other) {
    return new Disc(re.subtract(other.re), im.subtract(other.im), radius.add(other.radius), bits);
  }

  Disc times(Disc other) {
    BigInteger spread = reach().multiply(other.radius).add(other.reach().multiply(radius));
    return new Disc(
        re.multiply(other.re).subtract(im.multiply(other.im)).shiftRight(bits),
        re.multiply(other.im).add(im.multiply(other.re)).shiftRight(bits),
        spread.shiftRight(bits).add(ROUNDING),
        bits);
  }

  /** About the quotient of the centres, with no claim. It is 0 for the divisor 0. */
  Disc roughlyOver(Disc other) {
    BigInteger norm = other.re.pow(2).add(other.im.pow(2)).max(BigInteger.ONE);
    return point(
        re.multiply(other.re).add(im.multiply(other.im)).shiftLeft(bits).divide(norm),
        im.multiply(other.re).subtract(re.multiply(other.im)).shiftLeft(bits).divide(norm),
        bits);
  }

  /** An upper bound on the absolute values of the points. */
  BigInteger reach() {
    return re.abs().add(im.abs()).add(radius);
  }

  /** A lower bound on the absolute values of the points; not positive if it proves nothing. */
  BigInteger clearance() {
    return re.abs().max(im.abs()).subtract(radius);
  }

  /** False only if the two have no point in common. */
  boolean mayMeet(Disc other) {
    int finer = Math.max(bits, other.bits);
    return withBits(finer).minus(other.withBits(finer)).clearance().signum() <= 0;
  }

  /** The values of a polynomial over Q in one variable, by Horner's rule. */
  Disc under(Poly polynomial) {
    Computation.checkpoint();
    Disc sum = point(BigInteger.ZERO, BigInteger.ZERO, bits);
    for (int degree = polynomial.degree(), term = 0; degree >= 0; degree--) {
      sum = sum.times(this);
      if (term < polynomial.size() && polynomial.monomial(term).degree() == degree) {
        sum =
            sum.plus(point(polynomial.coefficient(term++).shiftLeft(bits), BigInteger.ZERO, bits));
      }
    }
    BigInteger below = polynomial.denominator();
    return new Disc(
        sum.re.divide(below), sum.im.divide(below), sum.radius.divide(below).add(ROUNDING), bits);
  }
}
