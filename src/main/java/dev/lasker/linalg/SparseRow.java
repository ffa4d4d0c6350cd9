package dev.lasker.linalg;

/**
 * A sparse vector: a row of a matrix, or a polynomial inside an engine. Rows may share their
 * arrays, as the multiples of a polynomial share its coefficients.
 *
 * @param <C> how the coefficients of one vector are stored
 */
public class SparseRow<C> {
  /** Ascending columns in a matrix; the ids of descending monomials in a polynomial. */
  public final int[] support;

  public final C coefficients;

  public SparseRow(int[] support, C coefficients) {
    this.support = support;
    this.coefficients = coefficients;
  }

  public final int size() {
    return support.length;
  }

  public final boolean isZero() {
    return support.length == 0;
  }

  public final int lead() {
    return support[0];
  }

  /** The same coefficients, with each place of the support looked up in the table. */
  public final SparseRow<C> renumbered(int[] table) {
    int[] places = new int[support.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = table[support[i]];
    }
    return new SparseRow<>(places, coefficients);
  }
}
