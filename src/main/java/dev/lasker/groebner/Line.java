package dev.lasker.groebner;

/**
 * A sparse vector in F4. The multiples of a basis element all share its coefficients.
 *
 * @param <C> how a field stores the coefficients of one vector
 */
final class Line<C> {
  /** Descending monomial ids in a basis; ascending columns in a matrix. */
  final int[] support;

  final C coefficients;

  Line(int[] support, C coefficients) {
    this.support = support;
    this.coefficients = coefficients;
  }

  int size() {
    return support.length;
  }

  int lead() {
    return support[0];
  }

  /** The same coefficients, with each place of the support looked up in the table. */
  Line<C> renumbered(int[] table) {
    int[] places = new int[support.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = table[support[i]];
    }
    return new Line<>(places, coefficients);
  }
}
