package dev.lasker.groebner;

import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;

/**
 * The linear algebra of one field: all that F4 needs to know about coefficients.
 *
 * @param <C> the coefficients of a vector, which is monic over F_p and primitive over Q
 */
interface Elimination<C> {
  /** For a ring over Q, or over a prime field of characteristic below 2^31. */
  static Elimination<?> over(Ring ring) {
    int characteristic = ring.coefficients().characteristic().intValueExact();
    return characteristic == 0 ? new RationalElimination() : new PrimeElimination(characteristic);
  }

  /** The multiple of these numbers, none zero in the field, in the form that the field prefers. */
  C coefficients(BigInteger[] integers);

  BigInteger[] integers(C coefficients);

  /** The rows of the reduced echelon form that lead in free columns, by ascending column. */
  List<Line<C>> newRows(MacaulayMatrix<C> matrix);
}
