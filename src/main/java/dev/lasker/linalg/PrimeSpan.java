package dev.lasker.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Linear dependence modulo a prime. The i-th vector enters an echelon form with −1 in the i-th of
 * some further columns, so what is left there of a dependent vector is its list of weights.
 */
final class PrimeSpan<C> implements Vectors.Span<SparseRow<C>> {
  private final int length;
  private final EchelonForm<C> echelon;
  private final RowSum<C> sum;
  private int count;

  PrimeSpan(int length, IntFunction<RowSum<C>> sumOfWidth) {
    this.length = length;
    echelon = new EchelonForm<>(2 * length);
    sum = sumOfWidth.apply(2 * length);
  }

  @Override
  public Optional<SparseRow<C>> expressOrAdd(SparseRow<C> vector) {
    sum.add(vector);
    if (echelon.reduce(sum, 0) < length) {
      sum.subtractOne(length + count++);
      echelon.offer(sum.takeMonic());
      return Optional.empty();
    }
    SparseRow<C> weights = sum.take();
    int[] support = new int[weights.size()];
    Arrays.setAll(support, i -> weights.support[i] - length);
    return Optional.of(new SparseRow<>(support, weights.coefficients));
  }
}
