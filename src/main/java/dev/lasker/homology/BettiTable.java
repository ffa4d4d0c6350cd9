package dev.lasker.homology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The ranks of the modules of a resolution, by degree. In the table, row r of column i counts the
 * basis vectors of F_i that have degree i + r.
 *
 * @param columns for each F_i, its counts by row; rows without basis vectors are left out
 * @param graded whether there are degrees; if not, each rank stands in row 0
 */
public record BettiTable(List<SortedMap<Long, Integer>> columns, boolean graded) {
  private static final int LONGEST_GAP = 10;

  static BettiTable of(List<List<Long>> bases, boolean graded) {
    return new BettiTable(
        IntStream.range(0, bases.size())
            .mapToObj(
                i -> {
                  SortedMap<Long, Integer> counts = new TreeMap<>();
                  bases.get(i).forEach(d -> counts.merge(graded ? d - i : 0L, 1, Integer::sum));
                  return Collections.unmodifiableSortedMap(counts);
                })
            .toList(),
        graded);
  }

  /** The rows that have an entry other than zero, in ascending order. */
  public List<Long> rows() {
    return columns.stream()
        .flatMap(column -> column.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The rows to show: also the empty ones between, unless they are more than ten in a run. */
  public List<Long> rowsWithGaps() {
    List<Long> shown = new ArrayList<>();
    for (long row : rows()) {
      long previous = shown.isEmpty() ? row : shown.get(shown.size() - 1);
      LongStream.range(row - previous > LONGEST_GAP + 1 ? row : previous + 1, row)
          .forEach(shown::add);
      shown.add(row);
    }
    return shown.isEmpty() ? List.of(0L) : shown;
  }

  public int entry(long row, int column) {
    return column < columns.size() ? columns.get(column).getOrDefault(row, 0) : 0;
  }

  /** The rank of each module. */
  public List<Integer> totals() {
    return columns.stream()
        .map(column -> column.values().stream().reduce(0, Integer::sum))
        .toList();
  }
}
