package dev.lasker.groebner.f4;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import dev.lasker.linalg.SparseRow;
import dev.lasker.linalg.WordSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reduces pending rows one by one, for when too few of them share reducers to fill a block. */
final class RowReduction<C> implements ReducedRows {

  private final List<SparseRow<int[]>> remainders = new ArrayList<>();
  private final List<SparseRow<int[]>> multipliers = new ArrayList<>();

  private long products;

  RowReduction(MatrixImage<C> image, List<SparseRow<C>> rows, boolean withMultipliers) {
    MacaulayMatrix<C> matrix = image.matrix;
    WordModulus modulus = image.modulus;
    Computation computation = Computation.current();
    WordSum sum = new WordSum(modulus, matrix.width);
    int[] pivots = new int[matrix.pivotColumns.length];
    int[] factors = new int[pivots.length];
    for (SparseRow<C> row : rows) {
      sum.subtract(modulus.negate(1), row.support, image.residues[matrix.sourceOf(row)]);
      int used = 0;
      for (int c = sum.nextNonzero(row.lead()); c < matrix.width; c = sum.nextNonzero(c + 1)) {
        int source = matrix.reducerSource[c];
        if (source >= 0) {
          computation.check();
          int[] support = matrix.reducerSupport[c];
          pivots[used] = matrix.placeOfColumn[c];
          factors[used] = modulus.multiply(sum.entry(c), image.inverses[source]);
          sum.subtract(factors[used++], support, image.residues[source]);
          products += support.length;
        }
      }
      remainders.add(sum.takeRenumbered(matrix.placeOfColumn));
      if (withMultipliers) {
        multipliers.add(new SparseRow<>(Arrays.copyOf(pivots, used), Arrays.copyOf(factors, used)));
      }
    }
  }

  /** How many multiplications all the rows took. */
  long products() {
    return products;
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
