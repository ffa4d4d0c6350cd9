package dev.lasker.rings;

import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** An immutable matrix over a {@link BaseRing}, kept as column vectors. Indices count from 0. */
public final class Matrix {
  private final BaseModule columns;

  private Matrix(BaseModule columns) {
    this.columns = columns;
  }

  /** The matrix whose columns are the generators; one zero column if there are none. */
  public static Matrix of(BaseModule module) {
    return module.generators().isEmpty()
        ? ofColumns(module.ring(), module.rank(), List.of(module.ring().zero()))
        : new Matrix(module);
  }

  public static Matrix ofColumns(BaseRing ring, int rowCount, List<Element> columns) {
    return new Matrix(BaseModule.of(ring, rowCount, columns));
  }

  /** The matrix with these entries, row by row. Missing ones are 0. */
  public static Matrix ofEntries(
      BaseRing ring, int rowCount, int columnCount, List<Element> entries) {
    if (entries.size() > (long) rowCount * columnCount) {
      throw new ArithmeticException(
          entries.size() + " entries do not fit a " + rowCount + " × " + columnCount + " matrix");
    }
    List<Element> columns = new ArrayList<>();
    for (int column = 0; column < columnCount; column++) {
      Computation.checkpoint();
      List<Element> taken = new ArrayList<>();
      for (int i = column; i < entries.size(); i += columnCount) {
        taken.add(entries.get(i));
      }
      columns.add(ring.vector(taken));
    }
    return ofColumns(ring, rowCount, columns);
  }

  public static Matrix identity(BaseRing ring, int size) {
    return new Matrix(BaseModule.free(ring, size));
  }

  public BaseRing ring() {
    return columns.ring();
  }

  public int rowCount() {
    return columns.rank();
  }

  public int columnCount() {
    return columns().size();
  }

  public List<Element> columns() {
    return columns.generators();
  }

  /** The module that the columns generate. */
  public BaseModule columnModule() {
    return columns;
  }

  public Element get(int row, int column) {
    return columns().get(column).entry(Objects.checkIndex(row, rowCount()));
  }

  /** This matrix with one entry replaced. */
  public Matrix with(int row, int column, Element entry) {
    List<Element> entries = new ArrayList<>(columns().get(column).entries(rowCount()));
    entries.set(row, entry);
    List<Element> changed = new ArrayList<>(columns());
    changed.set(column, ring().vector(entries));
    return withColumns(changed);
  }

  /** The entries, row by row. */
  public List<Element> entries() {
    List<Element> entries = new ArrayList<>();
    for (Element row : transpose().columns()) {
      Computation.checkpoint();
      entries.addAll(row.entries(columnCount()));
    }
    return entries;
  }

  public Matrix plus(Matrix other) {
    if (rowCount() != other.rowCount() || columnCount() != other.columnCount()) {
      throw new ArithmeticException("cannot add a " + shape() + " and a " + other.shape());
    }
    return withColumns(
        IntStream.range(0, columnCount())
            .mapToObj(j -> columns().get(j).plus(other.columns().get(j)))
            .toList());
  }

  public Matrix minus(Matrix other) {
    return plus(other.negated());
  }

  public Matrix negated() {
    return withColumns(columns().stream().map(Element::negated).toList());
  }

  public Matrix scaled(Element factor) {
    return withColumns(columns().stream().map(factor::times).toList());
  }

  public Matrix times(Matrix other) {
    if (columnCount() != other.rowCount()) {
      throw new ArithmeticException("cannot multiply a " + shape() + " by a " + other.shape());
    }
    return withColumns(other.columns().stream().map(this::apply).toList());
  }

  /** The product with a column vector. */
  public Element apply(Element vector) {
    if (vector.rank() > columnCount()) {
      throw new ArithmeticException(
          "cannot multiply a " + shape() + " by a vector of " + vector.rank() + " entries");
    }
    Computation.checkpoint();
    return ring()
        .sum(
            vector
                .occupiedComponents()
                .mapToObj(j -> vector.entry(j).times(columns().get(j)))
                .toList());
  }

  public Matrix power(int exponent) {
    requireSquare("a power");
    if (exponent < 0) {
      throw new ArithmeticException("a matrix has no negative powers");
    }
    Matrix power = identity(ring(), rowCount());
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      power = power.times(power);
      if ((exponent & bit) != 0) {
        power = power.times(this);
      }
    }
    return power;
  }

  public Matrix transpose() {
    List<List<Element>> rows = new ArrayList<>();
    IntStream.range(0, rowCount()).forEach(row -> rows.add(new ArrayList<>()));
    for (int j = 0; j < columnCount(); j++) {
      Computation.checkpoint();
      Element column = columns().get(j);
      for (int row : column.occupiedComponents().toArray()) {
        rows.get(row).add(column.entry(row).shifted(j));
      }
    }
    return ofColumns(ring(), columnCount(), rows.stream().map(ring()::sum).toList());
  }

  private Matrix withColumns(List<Element> others) {
    return ofColumns(ring(), rowCount(), others);
  }

  void requireSquare(String purpose) {
    if (rowCount() != columnCount()) {
      throw new ArithmeticException(purpose + " needs a square matrix, not a " + shape());
    }
  }

  private String shape() {
    return rowCount() + " × " + columnCount() + " matrix";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Matrix that
        && rowCount() == that.rowCount()
        && ring().equals(that.ring())
        && columns().equals(that.columns());
  }

  @Override
  public int hashCode() {
    return columns().hashCode();
  }

  /** The rows, as in {@code [[x, 0], [1, y]]}. */
  @Override
  public String toString() {
    return transpose().columns().stream()
        .map(row -> row.entries(columnCount()))
        .toList()
        .toString();
  }
}
