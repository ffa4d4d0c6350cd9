package dev.lasker.algebra;

import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Minors of one matrix over any commutative ring, by expansion. Smaller minors are shared. */
public final class Laplace<T> {
  /** As many rows as columns, ascending. */
  public record Part(List<Integer> rows, List<Integer> columns) {}

  private final List<List<T>> columns;
  private final T one;
  private final Predicate<T> isZero;
  private final UnaryOperator<T> negated;
  private final BinaryOperator<T> times;
  private final Function<List<T>, T> sum;
  private final Map<Part, T> expanded = new HashMap<>();

  public Laplace(
      List<List<T>> columns,
      T one,
      Predicate<T> isZero,
      UnaryOperator<T> negated,
      BinaryOperator<T> times,
      Function<List<T>, T> sum) {
    this.columns = columns;
    this.one = one;
    this.isZero = isZero;
    this.negated = negated;
    this.times = times;
    this.sum = sum;
  }

  /** For the matrix whose columns are the vectors. */
  public static Laplace<Poly> ofColumns(List<Poly> vectors, int rank, Ring ring) {
    return new Laplace<>(
        vectors.stream().map(vector -> vector.entries(rank)).toList(),
        ring.one(),
        Poly::isZero,
        Poly::negated,
        Poly::times,
        terms -> terms.stream().reduce(ring.zero(), Poly::plus));
  }

  public T minor(Part part) {
    Computation.checkpoint();
    int size = part.rows.size();
    List<T> terms = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      T entry = columns.get(part.columns.get(j)).get(part.rows.get(0));
      if (!isZero.test(entry)) {
        List<Integer> others =
            Stream.concat(part.columns.stream().limit(j), part.columns.stream().skip(j + 1L))
                .toList();
        Part rest = new Part(part.rows.subList(1, size), others);
        if (!expanded.containsKey(rest)) {
          expanded.put(rest, minor(rest));
        }
        terms.add(times.apply(j % 2 == 0 ? entry : negated.apply(entry), expanded.get(rest)));
      }
    }
    return size == 0 ? one : sum.apply(terms);
  }

  /** The binomial coefficient, roughly. */
  public static double choices(int count, int size) {
    return IntStream.range(0, Math.min(size, count - size))
        .mapToDouble(i -> (count - i) / (i + 1.0))
        .reduce(1, (a, b) -> a * b);
  }

  /** The subsets of one size, in lexicographic order. */
  public static List<List<Integer>> subsets(int count, int size) {
    List<List<Integer>> subsets = new ArrayList<>();
    int[] chosen = IntStream.range(0, size).toArray();
    while (true) {
      Computation.checkpoint();
      subsets.add(Arrays.stream(chosen).boxed().toList());
      int moving = chosen.length - 1;
      while (moving >= 0 && chosen[moving] == count - size + moving) {
        moving--;
      }
      if (moving < 0) {
        return subsets;
      }
      chosen[moving]++;
      for (int i = moving + 1; i < size; i++) {
        chosen[i] = chosen[i - 1] + 1;
      }
    }
  }
}
