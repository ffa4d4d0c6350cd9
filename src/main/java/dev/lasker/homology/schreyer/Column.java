package dev.lasker.homology.schreyer;

import dev.lasker.poly.Monomial;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A vector as a list of distinct terms. They stand in no order, except that an element of a Gröbner
 * basis has its leading term first.
 */
final class Column<C> {
  private int[] rows = new int[4];
  private int[] powers = new int[4];
  private Object[] coefficients = new Object[4];
  private int size;

  static <C> Column<C> of(Element vector, Scalars<C> scalars, PowerProducts table) {
    Column<C> column = new Column<>();
    scalars.forEachTerm(
        vector, (monomial, value) -> column.add(monomial.component(), table.id(monomial), value));
    return column;
  }

  void add(int row, int power, C coefficient) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, 2 * size);
      powers = Arrays.copyOf(powers, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    rows[size] = row;
    powers[size] = power;
    coefficients[size++] = coefficient;
  }

  int size() {
    return size;
  }

  int row(int term) {
    return rows[term];
  }

  /** The number that {@link PowerProducts} gives to the term's power product. */
  int power(int term) {
    return powers[term];
  }

  @SuppressWarnings("unchecked")
  C coefficient(int term) {
    return (C) coefficients[term];
  }

  /** The terms that hold no variable. */
  Column<C> constantPart() {
    Column<C> part = new Column<>();
    for (int t = 0; t < size; t++) {
      if (powers[t] == PowerProducts.ONE) {
        part.add(rows[t], powers[t], coefficient(t));
      }
    }
    return part;
  }

  /** The vector that has row r in component {@code places[r]}. */
  Element toElement(int[] places, Scalars<C> scalars, PowerProducts table) {
    List<Monomial> monomials = new ArrayList<>(size);
    List<C> values = new ArrayList<>(size);
    for (int t = 0; t < size; t++) {
      monomials.add(table.monomial(powers[t]).withComponent(places[rows[t]]));
      values.add(coefficient(t));
    }
    return scalars.sum(monomials, values);
  }
}
