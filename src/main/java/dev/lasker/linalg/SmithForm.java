package dev.lasker.linalg;

import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The Smith form D = U·A·V of a matrix over a Euclidean domain, with U and V invertible.
 *
 * <p>Hermite forms of the rows and of the columns alternate until the matrix is diagonal. Each
 * takes in one row at a time and is then reduced, which keeps the entries from growing
 * exponentially, as Kannan and Bachem showed.
 */
public final class SmithForm<T> {
  /** A row of the matrix, and the row of the transformation that has made it. */
  private record Tracked<T>(List<T> entries, List<T> history) {}

  private final EuclideanDomain<T> domain;
  private final T zero;
  private final T one;
  private final List<T> diagonal = new ArrayList<>();

  /** The rows of U, and the columns of V. They are empty lists if nobody asked for them. */
  private final List<List<T>> left;

  private final List<List<T>> right;

  private SmithForm(EuclideanDomain<T> domain, List<List<T>> rows, int width, boolean tracked) {
    this.domain = domain;
    zero = domain.valueOf(0);
    one = domain.valueOf(1);
    left = identity(rows.size(), tracked);
    right = identity(width, tracked);
    List<List<T>> matrix = rows;
    do {
      List<List<T>> columns = transposed(hermite(matrix, left), width);
      matrix = transposed(hermite(columns, right), rows.size());
    } while (!isDiagonal(matrix));
    for (int i = 0; i < Math.min(rows.size(), width); i++) {
      diagonal.add(matrix.get(i).get(i));
    }
    makeDivisorChain();
  }

  /** The form of the matrix with these rows, each of the given width. */
  public static <T> SmithForm<T> of(EuclideanDomain<T> domain, List<List<T>> rows, int width) {
    return new SmithForm<>(domain, rows, width, true);
  }

  /** The {@link #diagonal()} alone, which is cheaper. */
  public static <T> List<T> diagonalOf(EuclideanDomain<T> domain, List<List<T>> rows, int width) {
    return new SmithForm<>(domain, rows, width, false).diagonal();
  }

  /** The diagonal of D. Each entry is normalised and divides the next, so zeros come last. */
  public List<T> diagonal() {
    return List.copyOf(diagonal);
  }

  /** The rows of U. */
  public List<List<T>> leftRows() {
    return List.copyOf(left);
  }

  /** The columns of V. */
  public List<List<T>> rightColumns() {
    return List.copyOf(right);
  }

  private List<List<T>> identity(int size, boolean tracked) {
    List<List<T>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Computation.checkpoint();
      int row = i;
      rows.add(
          IntStream.range(0, tracked ? size : 0).mapToObj(j -> j == row ? one : zero).toList());
    }
    return rows;
  }

  private List<List<T>> transposed(List<List<T>> rows, int width) {
    return IntStream.range(0, width)
        .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
        .toList();
  }

  private boolean isDiagonal(List<List<T>> rows) {
    return IntStream.range(0, rows.size())
        .allMatch(
            i ->
                IntStream.range(0, rows.get(i).size())
                    .allMatch(j -> i == j || domain.isZero(rows.get(i).get(j))));
  }

  /** The Hermite form of the rows. The transformation's rows undergo the same operations. */
  private List<List<T>> hermite(List<List<T>> rows, List<List<T>> transformation) {
    NavigableMap<Integer, Tracked<T>> pivots = new TreeMap<>();
    List<Tracked<T>> zeros = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Tracked<T> row = new Tracked<>(rows.get(i), transformation.get(i));
      boolean changed = false;
      for (int j = 0; row != null && j < rows.get(i).size(); j++) {
        if (domain.isZero(row.entries.get(j))) {
          continue;
        }
        Tracked<T> pivot = pivots.get(j);
        if (pivot == null) {
          pivots.put(j, combined(domain.normalizer(row.entries.get(j)), row, zero, row));
          row = null;
          changed = true;
          continue;
        }
        row = reduced(row, pivot, j);
        if (!domain.isZero(row.entries.get(j))) {
          List<List<T>> step = euclid(pivot.entries.get(j), row.entries.get(j));
          pivots.put(j, combined(step.get(0).get(1), pivot, step.get(0).get(2), row));
          row = combined(step.get(1).get(1), pivot, step.get(1).get(2), row);
          changed = true;
        }
      }
      if (row != null) {
        zeros.add(row);
      }
      if (changed) {
        reduceAbovePivots(pivots);
      }
    }
    List<Tracked<T>> all = new ArrayList<>(pivots.values());
    all.addAll(zeros);
    IntStream.range(0, all.size()).forEach(i -> transformation.set(i, all.get(i).history));
    return all.stream().map(Tracked::entries).toList();
  }

  private void reduceAbovePivots(NavigableMap<Integer, Tracked<T>> pivots) {
    for (Map.Entry<Integer, Tracked<T>> upper : pivots.descendingMap().entrySet()) {
      Computation.checkpoint();
      pivots
          .tailMap(upper.getKey(), false)
          .forEach((j, lower) -> upper.setValue(reduced(upper.getValue(), lower, j)));
    }
  }

  private Tracked<T> reduced(Tracked<T> row, Tracked<T> pivot, int column) {
    if (domain.isZero(row.entries.get(column))) {
      return row;
    }
    T count = domain.quotient(row.entries.get(column), pivot.entries.get(column));
    return domain.isZero(count) ? row : combined(one, row, negated(count), pivot);
  }

  /** Triples (g, s, t) and (0, u, v) with g = sa + tb normalised, 0 = ua + vb, sv − tu a unit. */
  private List<List<T>> euclid(T a, T b) {
    List<T> previous = List.of(a, one, zero);
    List<T> current = List.of(b, zero, one);
    while (!domain.isZero(current.get(0))) {
      List<T> normal = combined(domain.normalizer(current.get(0)), current, zero, current);
      T count = domain.quotient(previous.get(0), normal.get(0));
      current = combined(one, previous, negated(count), normal);
      previous = normal;
    }
    return List.of(previous, current);
  }

  /** Turns diag(a, b) into diag(gcd, lcm) wherever a does not divide a later b. */
  private void makeDivisorChain() {
    for (int i = 0; i < diagonal.size(); i++) {
      Computation.checkpoint();
      for (int j = i + 1; j < diagonal.size() && !domain.isZero(diagonal.get(j)); j++) {
        T a = diagonal.get(i);
        T b = diagonal.get(j);
        if (domain.isZero(domain.minus(b, domain.times(domain.quotient(b, a), a)))) {
          continue;
        }
        List<T> bezout = euclid(a, b).get(0);
        T s = bezout.get(1);
        T t = bezout.get(2);
        T ofA = domain.quotient(a, bezout.get(0));
        T ofB = domain.quotient(b, bezout.get(0));
        mix(left, i, j, List.of(s, t, negated(ofB), ofA));
        mix(right, i, j, List.of(one, one, negated(domain.times(t, ofB)), domain.times(s, ofA)));
        diagonal.set(i, bezout.get(0));
        diagonal.set(j, domain.times(a, ofB));
      }
    }
  }

  /** Multiplies two rows by a 2 × 2 matrix, given row by row. */
  private void mix(List<List<T>> rows, int i, int j, List<T> by) {
    List<T> first = rows.get(i);
    rows.set(i, combined(by.get(0), first, by.get(1), rows.get(j)));
    rows.set(j, combined(by.get(2), first, by.get(3), rows.get(j)));
  }

  private Tracked<T> combined(T a, Tracked<T> first, T b, Tracked<T> second) {
    return new Tracked<>(
        combined(a, first.entries, b, second.entries),
        combined(a, first.history, b, second.history));
  }

  private List<T> combined(T a, List<T> first, T b, List<T> second) {
    Computation.checkpoint();
    boolean scaled = !a.equals(one);
    T taken = negated(b);
    List<T> sum = new ArrayList<>(first.size());
    for (int k = 0; k < first.size(); k++) {
      T part = scaled ? domain.times(a, first.get(k)) : first.get(k);
      sum.add(
          domain.isZero(second.get(k))
              ? part
              : domain.minus(part, domain.times(taken, second.get(k))));
    }
    return sum;
  }

  private T negated(T a) {
    return domain.minus(zero, a);
  }
}
