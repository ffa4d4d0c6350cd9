package dev.lasker.groebner.rational;

import dev.lasker.arith.Content;
import dev.lasker.groebner.f4.Elimination;
import dev.lasker.groebner.f4.MacaulayMatrix;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Linear algebra over Q: the echelon form is guessed from its images modulo primes, then proved.
 *
 * <p>The proof counts dimensions. The reducers and the r guessed rows lead in distinct columns, and
 * {@link SpanProof} shows that they span every row of the matrix. The matrix has no smaller rank
 * over Q than modulo a prime, where it has r new rows too. So the two spans are equal, and the
 * guess is the echelon form. As each step of F4 is exact, the input need not be homogeneous.
 */
class RationalElimination implements Elimination<IntegerVector> {
  @Override
  public IntegerVector coefficients(BigInteger[] integers) {
    BigInteger content = Content.of(BigInteger.ZERO, integers);
    BigInteger divisor = integers[0].signum() < 0 ? content.negate() : content;
    BigInteger[] values = new BigInteger[integers.length];
    Arrays.setAll(values, i -> integers[i].divide(divisor));
    return new IntegerVector(values);
  }

  @Override
  public BigInteger[] integers(IntegerVector coefficients) {
    return coefficients.values();
  }

  @Override
  public List<SparseRow<IntegerVector>> newRows(MacaulayMatrix<IntegerVector> matrix) {
    MatrixImages primes = new MatrixImages(matrix);
    // A wrong guess comes from an unlucky first prime or from too few, so the next has new and
    // more.
    for (int first = 0, firstRank = 0; ; ) {
      EchelonLift lift = new EchelonLift(matrix, primes, first);
      List<SparseRow<IntegerVector>> guess = lift.guess(first + 1);
      firstRank = first == 0 ? guess.size() : firstRank;
      if (SpanProof.reducersSpanPendingRows(matrix.withReducers(guess))) {
        if (guess.size() > firstRank) {
          noteRowLostModuloFirstPrime();
        }
        return guess;
      }
      first = lift.endOfPrimes();
    }
  }

  /** Called when a matrix has a larger rank over Q than modulo the first prime that it can use. */
  void noteRowLostModuloFirstPrime() {}
}
