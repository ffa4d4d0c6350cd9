package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import java.util.function.ObjIntConsumer;

/** Finds the weights c from the power sums Σ c·node^k for k = 1, 2, … in quadratic time. */
final class Vandermonde {
  private final Field field;
  private final long[] nodes;
  private final long[] vanishing;
  private final long[] scales;

  /**
   * Prepares for these nodes.
   *
   * @throws Unlucky if two are equal
   */
  Vandermonde(Field field, long[] nodes) {
    this.field = field;
    this.nodes = nodes;
    this.vanishing = new DensePolys(field).withRoots(nodes);
    long[] slopes = quotients(field, vanishing, nodes, (row, k) -> {});
    field.multiplyEach(slopes, nodes);
    this.scales = field.inverses(slopes);
  }

  /**
   * Divides the polynomial with these roots by z − root for all of them at once. The reader gets
   * the coefficients of each z^k; the result is the value of each quotient at its root.
   */
  static long[] quotients(
      Field field, long[] vanishing, long[] roots, ObjIntConsumer<long[]> reader) {
    int count = field.length(roots);
    long[] row = field.zeros(count);
    long[] slopes = field.zeros(count);
    for (int k = count - 1; k >= 0; k--) {
      Computation.checkpoint();
      field.multiplyEach(row, roots);
      field.add(row, 0, field.repeated(field.get(vanishing, k + 1), count), 0, count);
      field.multiplyEach(slopes, roots);
      field.add(slopes, 0, row, 0, count);
      reader.accept(row.clone(), k);
    }
    return slopes;
  }

  /**
   * The weights for each series of sums.
   *
   * @throws Unlucky if there is a further sum, and the nodes do not account for it
   */
  long[][] solve(long[][] series) {
    int count = field.length(nodes);
    long[] reversed = new DensePolys(field).reversed(vanishing);
    long[][] weights = new long[series.length][];
    for (int s = 0; s < series.length; s++) {
      weights[s] = field.zeros(count);
      long[] defect = field.zeros(1);
      if (field.length(series[s]) > count) {
        field.convolve(defect, 0, series[s], 0, reversed, count, count + 1);
      }
      Unlucky.unless(field.isZero(defect, 0));
    }
    quotients(
        field,
        vanishing,
        nodes,
        (row, k) -> {
          for (int s = 0; s < series.length; s++) {
            if (!field.isZero(series[s], k)) {
              field.addMultiple(weights[s], 0, row, 0, count, series[s], k);
            }
          }
        });
    for (long[] found : weights) {
      field.multiplyEach(found, scales);
    }
    return weights;
  }
}
