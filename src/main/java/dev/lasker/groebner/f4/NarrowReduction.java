package dev.lasker.groebner.f4;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import dev.lasker.linalg.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reduces pending rows four at a time, for when they share most reducers but are too few for vector
 * instructions. The four sums of a column lie side by side, and are never negative.
 */
final class NarrowReduction<C> implements ReducedRows {
  static final int LANES = 4;

  private final MatrixImage<C> image;
  private final MacaulayMatrix<C> matrix;
  private final WordModulus modulus;
  private final long[] sums;

  /** Whether a sum can take a product from every reducer without overflow. */
  private final boolean hasRoom;

  private final List<SparseRow<int[]>> remainders = new ArrayList<>();
  private final List<SparseRow<int[]>> multipliers = new ArrayList<>();

  NarrowReduction(MatrixImage<C> image, List<SparseRow<C>> rows, boolean withMultipliers) {
    this.image = image;
    matrix = image.matrix;
    modulus = image.modulus;
    sums = new long[Math.multiplyExact(LANES, matrix.width)];
    hasRoom = matrix.pivotColumns.length < Long.MAX_VALUE / modulus.value() / modulus.value();
    for (int first = 0; first < rows.size(); first += LANES) {
      int count = Math.min(LANES, rows.size() - first);
      for (int lane = 0; lane < count; lane++) {
        load(rows.get(first + lane), lane);
      }
      reduce();
      for (int lane = 0; lane < count; lane++) {
        remainders.add(rowOver(matrix.freeColumns, lane));
        if (withMultipliers) {
          multipliers.add(rowOver(matrix.pivotColumns, lane));
        }
      }
      Arrays.fill(sums, 0);
    }
  }

  private void load(SparseRow<C> row, int lane) {
    int[] residues = image.residues[matrix.sourceOf(row)];
    for (int i = 0; i < residues.length; i++) {
      sums[LANES * row.support[i] + lane] = residues[i];
    }
  }

  /** Leaves in each pivot column the multipliers of its reducer. */
  private void reduce() {
    Computation computation = Computation.current();
    for (int column : matrix.pivotColumns) {
      int source = matrix.reducerSource[column];
      long any = 0;
      for (int at = LANES * column; at < LANES * (column + 1); at++) {
        sums[at] = modulus.multiply(modulus.reduce(sums[at]), image.inverses[source]);
        any |= sums[at];
      }
      if (any != 0) {
        computation.check();
        if (hasRoom) {
          addTail(matrix.reducerSupport[column], image.residues[source]);
        } else {
          subtractTail(matrix.reducerSupport[column], image.residues[source]);
        }
      }
    }
  }

  private void addTail(int[] support, int[] residues) {
    long[] target = sums;
    int lead = LANES * support[0];
    long a = modulus.value() - target[lead];
    long b = modulus.value() - target[lead + 1];
    long c = modulus.value() - target[lead + 2];
    long d = modulus.value() - target[lead + 3];
    for (int i = 1; i < support.length; i++) {
      int at = LANES * support[i];
      long residue = residues[i];
      target[at + 3] += d * residue;
      target[at + 2] += c * residue;
      target[at + 1] += b * residue;
      target[at] += a * residue;
    }
  }

  /** Adds the prime's square to a sum that falls below zero. */
  private void subtractTail(int[] support, int[] residues) {
    long[] target = sums;
    long square = (long) modulus.value() * modulus.value();
    int lead = LANES * support[0];
    long a = target[lead];
    long b = target[lead + 1];
    long c = target[lead + 2];
    long d = target[lead + 3];
    for (int i = 1; i < support.length; i++) {
      int at = LANES * support[i];
      long residue = residues[i];
      target[at + 3] = raised(target[at + 3] - d * residue, square);
      target[at + 2] = raised(target[at + 2] - c * residue, square);
      target[at + 1] = raised(target[at + 1] - b * residue, square);
      target[at] = raised(target[at] - a * residue, square);
    }
  }

  private static long raised(long sum, long square) {
    return sum + ((sum >> 63) & square);
  }

  private SparseRow<int[]> rowOver(int[] columns, int lane) {
    int[] places = new int[columns.length];
    int[] residues = new int[columns.length];
    int size = 0;
    for (int place = 0; place < columns.length; place++) {
      places[size] = place;
      residues[size] = modulus.reduce(sums[LANES * columns[place] + lane]);
      size += Integer.signum(residues[size]);
    }
    return new SparseRow<>(Arrays.copyOf(places, size), Arrays.copyOf(residues, size));
  }

  @Override
  public List<SparseRow<int[]>> remainders() {
    return remainders;
  }

  @Override
  public List<SparseRow<int[]>> multipliers() {
    return multipliers;
  }
}
