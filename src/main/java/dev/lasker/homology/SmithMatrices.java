package dev.lasker.homology;

import dev.lasker.linalg.EuclideanDomain;
import dev.lasker.linalg.SmithForm;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The Smith form D = U·A·V of a matrix over Z or K[x]. Each diagonal entry of D is positive, monic
 * or zero, and divides the next. U and V are invertible.
 */
public record SmithMatrices(Matrix diagonal, Matrix left, Matrix right) {
  /** Polynomials in one variable over a field. */
  private record Polynomials(BaseRing ring) implements EuclideanDomain<Element> {
    @Override
    public Element valueOf(int value) {
      return ring.constant(value);
    }

    @Override
    public boolean isZero(Element a) {
      return a.isZero();
    }

    @Override
    public Element minus(Element a, Element b) {
      return a.minus(b);
    }

    @Override
    public Element times(Element a, Element b) {
      return a.times(b);
    }

    @Override
    public Element quotient(Element a, Element b) {
      return a.div(b);
    }

    @Override
    public Element normalizer(Element a) {
      return a.leadingTerm().coefficient().power(-1);
    }
  }

  /** The ring may have more variables, as long as the entries lie in Z or in one K[x]. */
  public static SmithMatrices of(Matrix matrix) {
    BaseRing ring = matrix.ring();
    if (!Resolution.alwaysEnds(ring) || variableCount(matrix) > (isOverField(ring) ? 1 : 0)) {
      throw new ArithmeticException(
          "a Smith form needs integer entries, or polynomials in one variable over a field;"
              + " elsewhere fitting(M, i) gives the ideals of minors");
    }
    int width = matrix.columnCount();
    return isOverField(ring)
        ? of(matrix, SmithForm.of(new Polynomials(ring), rows(matrix, e -> e), width), e -> e)
        : of(
            matrix,
            SmithForm.of(EuclideanDomain.INTEGERS, integerRows(matrix), width),
            ring::constant);
  }

  private static <T> SmithMatrices of(
      Matrix matrix, SmithForm<T> form, Function<T, Element> element) {
    BaseRing ring = matrix.ring();
    List<Element> columns = new ArrayList<>();
    form.diagonal().forEach(entry -> columns.add(element.apply(entry).shifted(columns.size())));
    columns.addAll(Collections.nCopies(matrix.columnCount() - columns.size(), ring.zero()));
    return new SmithMatrices(
        Matrix.ofColumns(ring, matrix.rowCount(), columns),
        square(ring, form.leftRows(), element).transpose(),
        square(ring, form.rightColumns(), element));
  }

  private static <T> Matrix square(
      BaseRing ring, List<List<T>> columns, Function<T, Element> element) {
    return Matrix.ofColumns(
        ring,
        columns.size(),
        columns.stream()
            .map(column -> ring.vector(column.stream().map(element).toList()))
            .toList());
  }

  /** The module as a sum of cyclic ones, if it lies over Z, or over K[x] without a grading. */
  static Optional<PresentedModule> diagonalized(PresentedModule module) {
    BaseRing ring = module.ring();
    if (!Resolution.alwaysEnds(ring) || Resolution.longest(ring) != 1) {
      return Optional.empty();
    }
    // The form would forget the degrees.
    if (module.degrees().isPresent() && isOverField(ring)) {
      return Optional.empty();
    }
    Matrix matrix = Matrix.of(module.relations());
    int width = matrix.columnCount();
    List<Element> diagonal =
        isOverField(ring)
            ? SmithForm.diagonalOf(new Polynomials(ring), rows(matrix, e -> e), width)
            : SmithForm.diagonalOf(EuclideanDomain.INTEGERS, integerRows(matrix), width).stream()
                .map(ring::constant)
                .toList();
    List<Element> relations = new ArrayList<>();
    int rank = module.generatorCount();
    for (Element entry : diagonal) {
      if (entry.isOne()) {
        rank--;
      } else if (!entry.isZero()) {
        relations.add(entry.shifted(relations.size()));
      }
    }
    return Optional.of(PresentedModule.quotientBy(BaseModule.of(ring, rank, relations)));
  }

  private static boolean isOverField(BaseRing ring) {
    return ring.coefficients().isField();
  }

  private static int variableCount(Matrix matrix) {
    BitSet support = new BitSet();
    matrix.columns().forEach(column -> support.or(column.numerator().support()));
    return support.get(0, matrix.ring().variableCount()).cardinality();
  }

  private static List<List<BigInteger>> integerRows(Matrix matrix) {
    return rows(matrix, entry -> entry.asInteger().orElseThrow());
  }

  private static <T> List<List<T>> rows(Matrix matrix, Function<Element, T> number) {
    return matrix.transpose().columns().stream()
        .map(row -> row.entries(matrix.columnCount()).stream().map(number).toList())
        .toList();
  }
}
