package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import java.util.ArrayList;
import java.util.List;

/** A dense polynomial in x and y: for each power of y a row, with a place for each power of x. */
final class Plane {
  final Field field;
  final int span;
  private final List<long[]> rows;

  /** Takes over the rows, which all have the length of the span. */
  Plane(Field field, int span, List<long[]> rows) {
    this.field = field;
    this.span = span;
    this.rows = rows;
    DensePolys polys = new DensePolys(field);
    while (rows.size() > 1 && polys.trimmed(rows.get(rows.size() - 1)).length == 0) {
      rows.remove(rows.size() - 1);
    }
  }

  static Plane collected(Field field, long[] values, int[] slots, int span, int height) {
    long[] table = field.zeros(span * height);
    field.scatter(table, slots, values);
    List<long[]> rows = new ArrayList<>(height);
    for (int k = 0; k < height; k++) {
      rows.add(field.slice(table, k * span, span));
    }
    return new Plane(field, span, rows);
  }

  /** The degree in y, and 0 for zero. */
  int degree() {
    return rows.size() - 1;
  }

  /** The coefficient of a power of y, which the caller must not change. */
  long[] row(int power) {
    return power < rows.size() ? rows.get(power) : field.zeros(span);
  }

  /** The coefficient of a power of x, as a vector. */
  long[] column(int power) {
    long[] column = field.zeros(rows.size());
    for (int k = 0; k < rows.size(); k++) {
      field.copy(column, k, rows.get(k), power);
    }
    return column;
  }

  /** The polynomial in x at a value of y. */
  long[] atY(long[] value) {
    long[] powers = field.powers(value, rows.size());
    long[] sum = field.zeros(span);
    for (int k = 0; k < rows.size(); k++) {
      field.addMultiple(sum, 0, rows.get(k), 0, span, powers, k);
    }
    return new DensePolys(field).trimmed(sum);
  }

  /** The polynomial in y at a value of x. */
  long[] atX(long[] value) {
    long[] powers = new DensePolys(field).reversed(field.powers(value, span));
    long[] values = field.zeros(rows.size());
    for (int k = 0; k < rows.size(); k++) {
      field.convolve(values, k, rows.get(k), 0, powers, span - 1, span);
    }
    return new DensePolys(field).trimmed(values);
  }

  Plane derivativeInX() {
    DensePolys polys = new DensePolys(field);
    List<long[]> derivatives = new ArrayList<>();
    rows.forEach(row -> derivatives.add(field.slice(polys.derivative(row), 0, span)));
    return new Plane(field, span, derivatives);
  }

  /** This with y + offset for y. */
  Plane shifted(long[] offset) {
    List<long[]> shifted = new ArrayList<>();
    rows.forEach(row -> shifted.add(row.clone()));
    for (int i = 0; i < degree(); i++) {
      Computation.checkpoint();
      for (int k = degree() - 1; k >= i; k--) {
        field.addMultiple(shifted.get(k), 0, shifted.get(k + 1), 0, span, offset, 0);
      }
    }
    return new Plane(field, span, shifted);
  }

  /** Finds a plane from its values at more and more values of y, by Newton's interpolation. */
  static final class Builder {
    private final Field field;
    private final DensePolys polys;
    private final int span;
    private final List<long[]> rows = new ArrayList<>();

    /** The polynomial in y that vanishes at the values so far. */
    private long[] vanishing;

    Builder(Field field, int span) {
      this.field = field;
      this.polys = new DensePolys(field);
      this.span = span;
      this.vanishing = field.one();
    }

    int count() {
      return rows.size();
    }

    boolean has(long[] y) {
      return field.isZero(polys.value(vanishing, y), 0);
    }

    /** Takes in the value at a new y, and tells whether it was foreseen. */
    boolean add(long[] y, long[] value) {
      Computation.checkpoint();
      rows.add(field.zeros(span));
      long[] surprise = polys.minus(value, build().atY(y));
      if (surprise.length > 0) {
        long[] weights = field.times(vanishing, field.inverse(polys.value(vanishing, y)));
        for (int k = 0; k < rows.size(); k++) {
          field.addMultiple(rows.get(k), 0, surprise, 0, field.length(surprise), weights, k);
        }
      }
      vanishing = polys.times(vanishing, polys.withRoots(y));
      return surprise.length == 0;
    }

    Plane build() {
      return new Plane(field, span, new ArrayList<>(rows));
    }
  }
}
