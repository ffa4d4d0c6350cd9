package dev.lasker.groebner;

import dev.lasker.arith.Primes;
import dev.lasker.arith.WordModulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The images of one matrix over Q, modulo the primes below 2^24 in descending order. */
final class LiftingPrimes {
  /** Thrown when the numbers are so long that arithmetic by residues no longer pays. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  static final int BITS = 24;

  /** No matrix uses more primes. {@link SpanProof} relies on it to bound its sums. */
  static final int MOST = 1 << 12;

  private static final List<WordModulus> PRIMES = new ArrayList<>();

  private final MacaulayMatrix<IntegerVector> matrix;
  private final List<WordModulus> usable = new ArrayList<>();
  private int tried;

  LiftingPrimes(MacaulayMatrix<IntegerVector> matrix) {
    this.matrix = matrix;
  }

  static synchronized WordModulus prime(int index) {
    if (index >= MOST) {
      throw new Exhausted();
    }
    while (PRIMES.size() <= index) {
      int candidate =
          PRIMES.isEmpty() ? (1 << BITS) - 1 : PRIMES.get(PRIMES.size() - 1).value() - 2;
      while (!Primes.isPrime(BigInteger.valueOf(candidate))) {
        candidate -= 2;
      }
      PRIMES.add(new WordModulus(candidate));
    }
    return PRIMES.get(index);
  }

  /** A range of the primes that divide no leading coefficient of the matrix. */
  synchronized List<WordModulus> range(int first, int end) {
    while (usable.size() < end) {
      WordModulus prime = prime(tried++);
      if (matrix.sources.stream().allMatch(source -> prime.reduce(source.values[0]) != 0)) {
        usable.add(prime);
      }
    }
    return List.copyOf(usable.subList(first, end));
  }

  MatrixImage<IntegerVector> image(WordModulus prime) {
    return new MatrixImage<>(matrix, prime, source -> source.residues(prime));
  }

  /** How many primes to try when this many were too few. */
  static int more(int count) {
    return count + 1 + count / 4;
  }
}
