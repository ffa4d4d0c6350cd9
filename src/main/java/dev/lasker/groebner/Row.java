package dev.lasker.groebner;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.Arrays;

/** A vector inside the engine: descending monomial ids and their integer coefficients. */
final class Row {
  final int[] monomials;
  final BigInteger[] coefficients;

  /** The longest coefficient's bits, without the sign. */
  final int bits;

  /** The coefficients again, or null if one does not fit a machine word. */
  final long[] words;

  Row(int[] monomials, BigInteger[] coefficients) {
    this.monomials = monomials;
    this.coefficients = coefficients;
    int longest = 0;
    for (BigInteger coefficient : coefficients) {
      longest = Math.max(longest, coefficient.bitLength());
    }
    bits = longest;
    words = bits < Long.SIZE ? new long[coefficients.length] : null;
    for (int i = 0; words != null && i < words.length; i++) {
      words[i] = coefficients[i].longValue();
    }
  }

  /** The vector without its denominator. */
  static Row of(Poly poly, MonomialTable table) {
    int[] monomials = new int[poly.size()];
    BigInteger[] coefficients = new BigInteger[poly.size()];
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] = table.id(poly.monomial(i));
      coefficients[i] = poly.coefficient(i);
    }
    return new Row(monomials, coefficients);
  }

  Poly toPoly(MonomialTable table, BigInteger denominator) {
    Monomial[] unpacked = new Monomial[size()];
    Arrays.setAll(unpacked, i -> table.monomial(monomials[i]));
    return Poly.ofSorted(table.packing.ring(), unpacked, coefficients, denominator);
  }

  int degree(MonomialTable table) {
    int degree = 0;
    for (int monomial : monomials) {
      degree = Math.max(degree, table.degree(monomial));
    }
    return degree;
  }

  int size() {
    return monomials.length;
  }

  boolean isZero() {
    return monomials.length == 0;
  }

  int lead() {
    return monomials[0];
  }

  BigInteger leadingCoefficient() {
    return coefficients[0];
  }
}
