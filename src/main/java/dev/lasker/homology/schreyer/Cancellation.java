package dev.lasker.homology.schreyer;

import dev.lasker.control.Computation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination at the entries of a matrix that are units. Each removes its row and its
 * column, and changes neither the cokernel nor the homology of a complex that has the matrix.
 */
final class Cancellation<C> {
  /** The place of a unit. */
  record Pivot(int row, int column) {}

  /** A term of the column that is being reduced. */
  private static final class Cell<C> {
    final int row;
    final int power;
    C coefficient;

    /** Another cell in the same row, if that is a pivot's. */
    Cell<C> beside;

    Cell(int row, int power, C coefficient) {
      this.row = row;
      this.power = power;
      this.coefficient = coefficient;
    }
  }

  private static final int FREE = -1;
  private static final int IGNORED = -2;

  private final Scalars<C> scalars;
  private final PowerProducts table;

  /** For each row, the number of its pivot, or one of the two marks. */
  private final int[] roles;

  /** What each pivot's basis vector equals. It has no term in the rows of earlier pivots. */
  private final List<Column<C>> values = new ArrayList<>();

  private final List<Cell<C>> cellsOfPivot = new ArrayList<>();
  private final BitSet pending = new BitSet();
  private PairMap<Cell<C>> cells;
  private List<Cell<C>> freeCells;

  /** The ignored rows are those that the matrix before this one has removed as columns. */
  Cancellation(Scalars<C> scalars, PowerProducts table, int rowCount, BitSet ignoredRows) {
    this.scalars = scalars;
    this.table = table;
    roles = new int[rowCount];
    Arrays.setAll(roles, row -> ignoredRows.get(row) ? IGNORED : FREE);
  }

  /** Eliminates until no entry is a unit. Short columns and rows go first, as they fill least. */
  List<Pivot> exhaust(List<Column<C>> columns) {
    int[] rowLengths = new int[roles.length];
    for (Column<C> column : columns) {
      IntStream.range(0, column.size()).forEach(t -> rowLengths[column.row(t)]++);
    }
    List<Column<C>> current = new ArrayList<>(columns);
    List<Integer> left =
        IntStream.range(0, columns.size())
            .filter(j -> columns.get(j).size() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(j -> columns.get(j).size()))
            .toList();
    List<Pivot> pivots = new ArrayList<>();
    for (int found = -1; found < pivots.size(); ) {
      found = pivots.size();
      List<Integer> unused = new ArrayList<>();
      for (int j : left) {
        Column<C> column = reduced(current.get(j));
        current.set(j, column);
        int row = rowOfUnit(column, rowLengths);
        if (row >= 0) {
          pivots.add(new Pivot(row, j));
          solve(column, row);
        } else if (column.size() > 0) {
          unused.add(j);
        }
      }
      left = unused;
    }
    return pivots;
  }

  private int rowOfUnit(Column<C> column, int[] rowLengths) {
    BitSet withVariables = new BitSet();
    for (int t = 0; t < column.size(); t++) {
      if (column.power(t) != PowerProducts.ONE) {
        withVariables.set(column.row(t));
      }
    }
    int best = -1;
    for (int t = 0; t < column.size(); t++) {
      int row = column.row(t);
      if (!withVariables.get(row)
          && (best < 0
              || rowLengths[row] < rowLengths[best]
              || (rowLengths[row] == rowLengths[best] && row > best))
          && scalars.isUnit(column.coefficient(t))) {
        best = row;
      }
    }
    return best;
  }

  /** Makes a pivot of the unit that a {@linkplain #reduced reduced} column has in the row. */
  void solve(Column<C> column, int row) {
    int unit =
        IntStream.range(0, column.size())
            .filter(t -> column.row(t) == row)
            .findFirst()
            .orElseThrow();
    C factor = scalars.negated(scalars.inverse(column.coefficient(unit)));
    Column<C> value = new Column<>();
    for (int t = 0; t < column.size(); t++) {
      if (t != unit) {
        value.add(column.row(t), column.power(t), scalars.times(factor, column.coefficient(t)));
      }
    }
    roles[row] = values.size();
    values.add(value);
    cellsOfPivot.add(null);
  }

  /** The column without the ignored rows, and with its value put for each pivot's basis vector. */
  Column<C> reduced(Column<C> column) {
    Computation.checkpoint();
    cells = new PairMap<>();
    freeCells = new ArrayList<>();
    add(column, PowerProducts.ONE, scalars.one());
    for (int p = pending.nextSetBit(0); p >= 0; p = pending.nextSetBit(p + 1)) {
      Computation.checkpoint();
      for (Cell<C> cell = cellsOfPivot.set(p, null); cell != null; cell = cell.beside) {
        if (!scalars.isZero(cell.coefficient)) {
          add(values.get(p), cell.power, cell.coefficient);
        }
      }
    }
    pending.clear();
    Column<C> result = new Column<>();
    for (Cell<C> cell : freeCells) {
      if (!scalars.isZero(cell.coefficient)) {
        result.add(cell.row, cell.power, cell.coefficient);
      }
    }
    return result;
  }

  private void add(Column<C> column, int shift, C factor) {
    for (int t = 0; t < column.size(); t++) {
      int row = column.row(t);
      int role = roles[row];
      if (role == IGNORED) {
        continue;
      }
      int power = table.product(shift, column.power(t));
      C summand = scalars.times(factor, column.coefficient(t));
      Cell<C> cell = cells.get(row, power);
      if (cell != null) {
        cell.coefficient = scalars.plus(cell.coefficient, summand);
        continue;
      }
      cell = new Cell<>(row, power, summand);
      cells.add(row, power, cell);
      if (role == FREE) {
        freeCells.add(cell);
      } else {
        cell.beside = cellsOfPivot.set(role, cell);
        pending.set(role);
      }
    }
  }

  /** For each index that is kept, how many are kept before it. */
  static int[] places(int[] kept, int count) {
    int[] places = new int[count];
    Arrays.fill(places, -1);
    for (int i = 0; i < kept.length; i++) {
      places[kept[i]] = i;
    }
    return places;
  }
}
