package dev.lasker.groebner.rational;

import dev.lasker.arith.WordModulus;
import dev.lasker.groebner.f4.MacaulayMatrix;
import dev.lasker.groebner.f4.MatrixImage;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.LiftingPrimes;
import java.util.ArrayList;
import java.util.List;

/**
 * The images of one matrix over Q, modulo the lifting primes that divide no leading coefficient.
 */
final class MatrixImages {
  private final MacaulayMatrix<IntegerVector> matrix;
  private final List<WordModulus> usable = new ArrayList<>();
  private int tried;

  MatrixImages(MacaulayMatrix<IntegerVector> matrix) {
    this.matrix = matrix;
  }

  /** A range of those primes. */
  synchronized List<WordModulus> range(int first, int end) {
    while (usable.size() < end) {
      WordModulus prime = LiftingPrimes.prime(tried++);
      if (matrix.sources.stream().allMatch(source -> source.residue(0, prime) != 0)) {
        usable.add(prime);
      }
    }
    return List.copyOf(usable.subList(first, end));
  }

  MatrixImage<IntegerVector> image(WordModulus prime) {
    return new MatrixImage<>(matrix, prime, source -> source.residues(prime));
  }
}
