package dev.lasker.lang.value.algebra;

import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.Matrix;
import java.util.Map;
import java.util.OptionalLong;

/** A matrix. Its parts are its columns. */
public record MatrixValue(Columns columns) implements Tabular {
  public MatrixValue(Matrix matrix) {
    this(new Columns(matrix.columnModule()));
  }

  private boolean isEmpty() {
    return columns.rank() == 0 || columnCount() == 0;
  }

  public Matrix matrix() {
    return Matrix.ofColumns(columns.ring(), columns.rank(), module().generators());
  }

  @Override
  public int columnCount() {
    return columns.count();
  }

  @Override
  public Tabular with(Columns others) {
    return new MatrixValue(others);
  }

  @Override
  public Type type() {
    return Type.MATRIX;
  }

  @Override
  public Document document() {
    return isEmpty()
        ? Document.paragraph(
            "the empty {} matrix", Words.of(columns.rank() + " × " + columnCount()))
        : new Document.Equation(Structures.matrix(matrix()));
  }

  @Override
  public String literal(Literals literals) {
    return isEmpty()
        ? "matrix(0, " + columns.rank() + ", " + columnCount() + ")"
        : "matrix(" + Literals.module(module()) + ")";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of(
        "columns", columnCount(),
        "rows", Lazy.list(columns.rank(), i -> Lazy.list(columnCount(), j -> columns.get(i, j))));
  }

  @Override
  public Value part(int index) {
    int column = Value.within(index, columnCount(), "the matrix", "column");
    return new VectorValue(columns.get(column), columns.rank());
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of((long) columns.rank() * columnCount());
  }

  @Override
  public boolean sameAs(Value other) {
    return matrix().equals(((MatrixValue) other).matrix());
  }

  /** Entry by entry, and not as the modules that the columns generate. */
  @Override
  public boolean equals(Object other) {
    return other instanceof MatrixValue that && sameAs(that);
  }

  @Override
  public int hashCode() {
    return matrix().hashCode();
  }
}
