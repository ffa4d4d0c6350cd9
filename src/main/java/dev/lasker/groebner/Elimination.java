package dev.lasker.groebner;

import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.List;

/**
 * The linear algebra of one field: all that F4 needs to know about coefficients.
 *
 * @param <C> the coefficients of a vector, which is monic over F_p and primitive over Q
 */
interface Elimination<C> {
  C coefficientsOf(Poly vector);

  BigInteger[] integers(C coefficients);

  /** The rows of the reduced echelon form that lead in free columns, by ascending column. */
  List<Line<C>> newRows(MacaulayMatrix<C> matrix);
}
