package dev.lasker.groebner;

import dev.lasker.linalg.Coordinates;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.function.ToIntFunction;

/** Passes between polynomials and their coordinates with respect to ascending monomials. */
public final class PolyCoordinates {
  private PolyCoordinates() {}

  /** The coefficients of a polynomial, for an index that grows with the monomial. */
  public static Coordinates of(Poly poly, ToIntFunction<Monomial> index) {
    if (poly.isZero()) {
      return Coordinates.zero();
    }
    int start = index.applyAsInt(poly.monomial(poly.size() - 1));
    BigInteger[] numerators =
        Coordinates.zeros(index.applyAsInt(poly.leadingMonomial()) - start + 1);
    for (int i = 0; i < poly.size(); i++) {
      numerators[index.applyAsInt(poly.monomial(i)) - start] = poly.coefficient(i);
    }
    return new Coordinates(start, numerators, poly.denominator());
  }

  /** The polynomial with these coefficients at the monomials. */
  public static Poly toPoly(Coordinates weights, Ring ring, List<Monomial> monomials) {
    return write(weights, ring, monomials, null);
  }

  /** The primitive multiple of: a monomial above all that occur, minus {@link #toPoly}. */
  public static Poly toRelation(
      Coordinates weights, Ring ring, List<Monomial> monomials, Monomial lead) {
    return write(weights, ring, monomials, lead).primitive();
  }

  private static Poly write(
      Coordinates weights, Ring ring, List<Monomial> monomials, Monomial lead) {
    int size = weights.numerators.length;
    Monomial[] descending = new Monomial[size + 1];
    BigInteger[] values = new BigInteger[descending.length];
    descending[0] = lead;
    values[0] = lead == null ? BigInteger.ZERO : weights.denominator.negate();
    for (int i = 0; i < size; i++) {
      descending[size - i] = monomials.get(weights.start + i);
      values[size - i] = weights.numerators[i];
    }
    return Poly.ofSorted(ring, descending, values, weights.denominator);
  }
}
