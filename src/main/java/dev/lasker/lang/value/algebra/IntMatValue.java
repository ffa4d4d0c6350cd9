package dev.lasker.lang.value.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.PersistentList;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** A matrix of integers, which needs no ring. Its entries are kept row by row. */
public record IntMatValue(int rowCount, int columnCount, PersistentList<BigInteger> entries)
    implements Value.Ringless {
  /** Missing entries are 0. */
  public static IntMatValue of(int rowCount, int columnCount, List<BigInteger> entries) {
    int size = Limits.length((long) rowCount * columnCount);
    if (entries.size() > size) {
      throw new Mistake(
          "%s entries do not fit a %s × %s intmat"
              .formatted(entries.size(), rowCount, columnCount));
    }
    PersistentList<BigInteger> given = PersistentList.of(entries, BigInteger.ZERO);
    return new IntMatValue(
        rowCount, columnCount, given.size() < size ? given.with(size - 1, BigInteger.ZERO) : given);
  }

  /** The matrix as an intmat, if its entries are integers and not residue classes. */
  public static Optional<IntMatValue> of(Matrix matrix) {
    List<BigInteger> entries =
        matrix.entries().stream().flatMap(entry -> entry.asInteger().stream()).toList();
    return matrix.ring().coefficients().isModular()
            || entries.size() < (long) matrix.rowCount() * matrix.columnCount()
        ? Optional.empty()
        : Optional.of(of(matrix.rowCount(), matrix.columnCount(), entries));
  }

  public Matrix in(BaseRing ring) {
    return Matrix.ofEntries(ring, rowCount, columnCount, Lazy.map(entries, ring::constant));
  }

  /** As a matrix over the ring ZZ, where it can be computed with. */
  public Matrix overIntegers() {
    return in(BaseRing.of(Ring.of(Coefficients.INTEGERS)));
  }

  /** The place among the entries of a row and a column, which count from 1. */
  public int place(int row, int column) {
    return Value.within(row, rowCount, "the intmat", "row") * columnCount
        + Value.within(column, columnCount, "the intmat", "column");
  }

  public IntMatValue with(List<BigInteger> others) {
    return of(rowCount, columnCount, others);
  }

  private List<BigInteger> row(int index) {
    return entries.subList(index * columnCount, (index + 1) * columnCount);
  }

  @Override
  public Type type() {
    return Type.INTMAT;
  }

  @Override
  public Document document() {
    return new Document.Equation(
        Notation.matrix(rowCount, columnCount, (i, j) -> Notation.integer(row(i).get(j))));
  }

  @Override
  public String literal(Literals literals) {
    return "intmat(%s, %s, %s)"
        .formatted(
            entries.isEmpty() ? "0" : literals.write(new IntVecValue(entries)),
            rowCount,
            columnCount);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("columns", columnCount, "rows", Lazy.list(rowCount, this::row));
  }

  @Override
  public Value part(int index) {
    throw new Mistake("an intmat takes two indices, as in m[row, column]");
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(entries.size());
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
