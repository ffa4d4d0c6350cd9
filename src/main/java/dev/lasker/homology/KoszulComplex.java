package dev.lasker.homology;

import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Koszul complex on some elements of a ring. The basis of its module number p is the sets of p
 * elements, in lexicographic order.
 */
public record KoszulComplex(BaseRing ring, List<Element> elements) {
  private static final int LARGEST_RANK = 100_000;

  /** The map from module p to module p − 1. Outside the complex it has no rows or no columns. */
  public Matrix map(int index) {
    return map(subsets(index), subsets(index - 1));
  }

  /** The map between two neighbouring modules, whose bases may be in any order. */
  Matrix map(List<List<Integer>> source, List<List<Integer>> target) {
    Map<List<Integer>, Integer> rows = new HashMap<>();
    target.forEach(subset -> rows.put(subset, rows.size()));
    List<Element> columns = new ArrayList<>();
    for (List<Integer> subset : source) {
      Computation.checkpoint();
      List<Element> terms = new ArrayList<>();
      for (int k = 0; k < subset.size(); k++) {
        List<Integer> others = new ArrayList<>(subset);
        Element entry = elements.get(others.remove(k));
        terms.add((k % 2 == 0 ? entry : entry.negated()).shifted(rows.get(others)));
      }
      columns.add(ring.sum(terms));
    }
    return Matrix.ofColumns(ring, rows.size(), columns);
  }

  /** The homology of this complex tensored with a module, pruned. */
  public PresentedModule homology(int index, PresentedModule module) {
    PresentedModule.requireSameRing(ring, module.ring());
    return index < 0 || index > elements.size()
        ? PresentedModule.free(ring, 0)
        : Functors.homology(map(index + 1), Optional.empty(), map(index), module.pruned());
  }

  /** The basis of a module. */
  List<List<Integer>> subsets(int size) {
    int count = elements.size();
    List<List<Integer>> subsets = new ArrayList<>();
    if (size < 0 || size > count) {
      return subsets;
    }
    int[] chosen = IntStream.range(0, size).toArray();
    while (true) {
      Computation.checkpoint();
      subsets.add(IntStream.of(chosen).boxed().toList());
      if ((long) subsets.size() * Math.max(1, size / 20) > LARGEST_RANK) {
        throw new LimitExceeded(
            "the Koszul complex on %d elements is too large at place %d".formatted(count, size));
      }
      int last = size - 1;
      while (last >= 0 && chosen[last] == count - size + last) {
        last--;
      }
      if (last < 0) {
        return subsets;
      }
      chosen[last]++;
      for (int k = last + 1; k < size; k++) {
        chosen[k] = chosen[k - 1] + 1;
      }
    }
  }
}
