package dev.lasker.linalg;

import dev.lasker.arith.Coefficients;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A sum of rows modulo a prime too large for a word. An entry is reduced when it is read. */
final class BigSum implements RowSum<BigInteger[]> {
  private final Coefficients field;
  private final BigInteger[] sums;

  BigSum(Coefficients field, int width) {
    this.field = field;
    sums = Coordinates.zeros(width);
  }

  @Override
  public void add(SparseRow<BigInteger[]> row) {
    add(BigInteger.ONE, row);
  }

  private void add(BigInteger factor, SparseRow<BigInteger[]> row) {
    for (int i = 0; i < row.size(); i++) {
      sums[row.support[i]] = sums[row.support[i]].add(factor.multiply(row.coefficients[i]));
    }
  }

  @Override
  public void subtractOne(int column) {
    sums[column] = sums[column].subtract(BigInteger.ONE);
  }

  @Override
  public int nextNonzero(int column) {
    for (int next = column; next < sums.length; next++) {
      sums[next] = field.reduce(sums[next]);
      if (sums[next].signum() != 0) {
        return next;
      }
    }
    return sums.length;
  }

  @Override
  public void cancel(SparseRow<BigInteger[]> pivot) {
    add(sums[pivot.lead()].negate(), pivot);
  }

  @Override
  public SparseRow<BigInteger[]> take() {
    int[] support =
        IntStream.iterate(nextNonzero(0), c -> c < sums.length, c -> nextNonzero(c + 1)).toArray();
    BigInteger[] values = new BigInteger[support.length];
    Arrays.setAll(values, i -> sums[support[i]]);
    Arrays.fill(sums, BigInteger.ZERO);
    return new SparseRow<>(support, values);
  }

  @Override
  public SparseRow<BigInteger[]> takeMonic() {
    SparseRow<BigInteger[]> row = take();
    if (!row.isZero()) {
      BigInteger inverse = row.coefficients[0].modInverse(field.characteristic());
      Arrays.setAll(row.coefficients, i -> field.reduce(row.coefficients[i].multiply(inverse)));
    }
    return row;
  }
}
