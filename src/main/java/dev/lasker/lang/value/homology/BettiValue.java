package dev.lasker.lang.value.homology;

import dev.lasker.homology.BettiTable;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.views.homology.ResolutionView;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/** A Betti table. It belongs to no ring, so that tables from two rings can be compared. */
public record BettiValue(BettiTable table) implements Value.Ringless {
  /** The value as a table, if it is one or an intmat, whose first row is then row 0. */
  public static Optional<BettiValue> from(Value value) {
    if (value instanceof IntMatValue intmat
        && intmat.entries().stream().allMatch(n -> n.signum() >= 0 && n.bitLength() <= 30)) {
      List<SortedMap<Long, Integer>> columns = new ArrayList<>();
      for (int j = 1; j <= intmat.columnCount(); j++) {
        SortedMap<Long, Integer> counts = new TreeMap<>();
        for (int i = 1; i <= intmat.rowCount(); i++) {
          counts.put(i - 1L, intmat.entries().get(intmat.place(i, j)).intValue());
        }
        counts.values().removeIf(count -> count == 0);
        columns.add(counts);
      }
      return Optional.of(new BettiValue(new BettiTable(columns, true)));
    }
    return value instanceof BettiValue table ? Optional.of(table) : Optional.empty();
  }

  private long firstRow() {
    return table.rowsWithGaps().get(0);
  }

  /** The number of rows from the first to the last, the empty ones included. */
  private long rowCount() {
    List<Long> rows = table.rowsWithGaps();
    return rows.get(rows.size() - 1) - rows.get(0) + 1;
  }

  private List<Integer> entries(long row) {
    return Lazy.list(table.columns().size(), column -> table.entry(row, column));
  }

  private static IntVecValue intvec(List<Integer> entries) {
    return new IntVecValue(entries.stream().map(entry -> BigInteger.valueOf(entry)).toList());
  }

  @Override
  public Type type() {
    return Type.BETTI_TABLE;
  }

  @Override
  public Document document() {
    return ResolutionView.of(table);
  }

  @Override
  public String literal(Literals literals) {
    return literals.call(
        "betti",
        table.graded()
            ? Lazy.map(
                table.rowsWithGaps(), row -> ListValue.of(Value.of(row), intvec(entries(row))))
            : List.of(intvec(table.totals())));
  }

  @Override
  public Map<String, Object> fields() {
    List<Long> rows = table.graded() ? table.rowsWithGaps() : List.of();
    return Map.of(
        "totals",
        table.totals(),
        "graded",
        table.graded(),
        "rows",
        Lazy.map(rows, row -> Map.of("row", row, "entries", entries(row))));
  }

  /** A row, counted from the first that is shown. */
  @Override
  public Value part(int index) {
    int rows = (int) Math.min(rowCount(), Integer.MAX_VALUE);
    return intvec(entries(firstRow() + Value.within(index, rows, "the table", "row")));
  }

  /** Singular's tables are intmats. */
  @Override
  public Value standsFor() {
    int width = table.columns().size();
    if (rowCount() > Limits.LENGTH / Math.max(1, width)) {
      return this;
    }
    long first = firstRow();
    return IntMatValue.of(
        (int) rowCount(),
        width,
        Lazy.list(
            (int) rowCount() * width,
            k -> BigInteger.valueOf(table.entry(first + k / width, k % width))));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(rowCount() * table.columns().size());
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
