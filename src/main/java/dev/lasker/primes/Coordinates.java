package dev.lasker.primes;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** A vector of fractions with one denominator. Only a stretch is stored; the rest is zero. */
final class Coordinates {
  final int start;
  final BigInteger[] numerators;
  final BigInteger denominator;

  Coordinates(int start, BigInteger[] numerators, BigInteger denominator) {
    this.start = start;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  static Coordinates zero() {
    return new Coordinates(0, new BigInteger[0], BigInteger.ONE);
  }

  static Coordinates unit(int index) {
    return new Coordinates(index, new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);
  }

  /** The coefficients of a polynomial, for an index that grows with the monomial. */
  static Coordinates of(Poly poly, ToIntFunction<Monomial> index) {
    if (poly.isZero()) {
      return zero();
    }
    int start = index.applyAsInt(poly.monomial(poly.size() - 1));
    BigInteger[] numerators = zeros(index.applyAsInt(poly.leadingMonomial()) - start + 1);
    for (int i = 0; i < poly.size(); i++) {
      numerators[index.applyAsInt(poly.monomial(i)) - start] = poly.coefficient(i);
    }
    return new Coordinates(start, numerators, poly.denominator());
  }

  static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** Without the first entries, and numbered from 0 again. */
  Coordinates after(int count) {
    int dropped = Math.min(Math.max(0, count - start), numerators.length);
    BigInteger[] rest = Arrays.copyOfRange(numerators, dropped, numerators.length);
    return new Coordinates(Math.max(0, start - count), rest, denominator);
  }

  /** The polynomial with these coefficients at the monomials, which ascend. */
  Poly toPoly(Ring ring, List<Monomial> monomials) {
    return write(ring, monomials, null);
  }

  /** The primitive multiple of: a monomial above all the others, minus {@link #toPoly}. */
  Poly toRelation(Ring ring, List<Monomial> monomials, Monomial lead) {
    return write(ring, monomials, lead).primitive();
  }

  private Poly write(Ring ring, List<Monomial> monomials, Monomial lead) {
    Monomial[] descending = new Monomial[numerators.length + 1];
    BigInteger[] values = new BigInteger[descending.length];
    descending[0] = lead;
    values[0] = lead == null ? BigInteger.ZERO : denominator.negate();
    for (int i = 0; i < numerators.length; i++) {
      descending[numerators.length - i] = monomials.get(start + i);
      values[numerators.length - i] = numerators[i];
    }
    return Poly.ofSorted(ring, descending, values, denominator);
  }

  /** Adds a multiple of the numerators to a full array. */
  void addTo(BigInteger[] sum, BigInteger factor) {
    for (int i = 0; i < numerators.length && factor.signum() != 0; i++) {
      if (numerators[i].signum() != 0) {
        sum[start + i] = sum[start + i].add(numerators[i].multiply(factor));
      }
    }
  }
}
