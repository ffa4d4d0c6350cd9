package dev.lasker.rings;

import dev.lasker.algebra.Laplace;
import dev.lasker.algebra.Laplace.Part;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Determinants of a matrix and of its square parts. */
public final class Minors {
  /** Expansion keeps symbolic entries from swelling, but its cost doubles with each row. */
  private static final int LARGEST_EXPANDED = 10;

  private static final int MOST_MINORS = 10_000_000;

  private final BaseRing ring;
  private final List<List<Element>> columns;
  private final Laplace<Element> expansion;

  private Minors(Matrix matrix) {
    ring = matrix.ring();
    columns = matrix.columns().stream().map(column -> column.entries(matrix.rowCount())).toList();
    expansion =
        new Laplace<>(
            columns, ring.one(), Element::isZero, Element::negated, Element::times, ring::sum);
  }

  public static Element determinant(Matrix matrix) {
    matrix.requireSquare("a determinant");
    List<Integer> all = IntStream.range(0, matrix.rowCount()).boxed().toList();
    return new Minors(matrix).of(new Part(all, all));
  }

  /** The ideal of the non-zero minors of one size, in the order of their rows and then columns. */
  public static BaseModule ideal(Matrix matrix, int size) {
    List<Element> found = new ArrayList<>();
    if (size <= Math.min(matrix.rowCount(), matrix.columnCount())) {
      if (Laplace.choices(matrix.rowCount(), size) * Laplace.choices(matrix.columnCount(), size)
          > MOST_MINORS) {
        throw new LimitExceeded("the number of minors is limited to " + MOST_MINORS);
      }
      Minors minors = new Minors(matrix);
      List<List<Integer>> columnChoices = Laplace.subsets(matrix.columnCount(), size);
      for (List<Integer> rows : Laplace.subsets(matrix.rowCount(), size)) {
        columnChoices.forEach(columns -> found.add(minors.of(new Part(rows, columns))));
      }
    }
    found.removeIf(Element::isZero);
    return BaseModule.of(matrix.ring(), 1, found);
  }

  private Element of(Part part) {
    return part.rows().size() <= LARGEST_EXPANDED ? expansion.minor(part) : byElimination(part);
  }

  /** Bareiss's elimination. It divides, so it works on representatives in an integral domain. */
  private Element byElimination(Part part) {
    Ring cover = ring.cover();
    Ring domain =
        cover.coefficients().isField() ? cover : cover.withCoefficients(Coefficients.INTEGERS);
    int size = part.rows().size();
    Poly[][] entries = new Poly[size][];
    Poly scale = cover.one();
    for (int j = 0; j < size; j++) {
      Computation.checkpoint();
      Element column =
          ring.vector(part.rows().stream().map(columns.get(part.columns().get(j))::get).toList());
      entries[j] = column.numerator().in(domain).entries(size).toArray(Poly[]::new);
      scale = scale.times(column.denominator());
    }
    Poly previous = domain.one();
    for (int k = 0; k < size; k++) {
      int pivot = shortestPivot(entries, k);
      if (pivot < 0) {
        return ring.zero();
      }
      if (pivot != k) {
        Poly[] displaced = entries[k];
        entries[k] = entries[pivot];
        entries[pivot] = Arrays.stream(displaced).map(Poly::negated).toArray(Poly[]::new);
      }
      for (int j = k + 1; j < size; j++) {
        for (int i = k + 1; i < size; i++) {
          Computation.checkpoint();
          Poly cross = entries[j][i].times(entries[k][k]).minus(entries[j][k].times(entries[k][i]));
          entries[j][i] = Polys.exactQuotient(cross, previous).orElseThrow();
        }
      }
      previous = entries[k][k];
    }
    return ring.fraction(previous.in(cover), scale);
  }

  private static int shortestPivot(Poly[][] entries, int k) {
    int best = -1;
    for (int j = k; j < entries.length; j++) {
      if (!entries[j][k].isZero() && (best < 0 || entries[j][k].size() < entries[best][k].size())) {
        best = j;
      }
    }
    return best;
  }
}
