package dev.lasker.groebner.f4;

import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.List;

/**
 * The linear algebra of one field: all that F4 needs to know about coefficients.
 *
 * @param <C> the coefficients of a vector, which is monic over F_p and primitive over Q
 */
public interface Elimination<C> {
  /** The multiple of these numbers, none zero in the field, in the form that the field prefers. */
  C coefficients(BigInteger[] integers);

  BigInteger[] integers(C coefficients);

  /** The rows of the reduced echelon form that lead in free columns, by ascending column. */
  List<SparseRow<C>> newRows(MacaulayMatrix<C> matrix);
}
