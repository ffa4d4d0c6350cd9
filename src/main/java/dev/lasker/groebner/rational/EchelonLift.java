package dev.lasker.groebner.rational;

import dev.lasker.arith.ChineseRemainder;
import dev.lasker.arith.WordModulus;
import dev.lasker.groebner.f4.MacaulayMatrix;
import dev.lasker.groebner.f4.MatrixImage;
import dev.lasker.groebner.f4.MatrixImage.Image;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.linalg.ResidueWalk;
import dev.lasker.linalg.SparseRow;
import dev.lasker.linalg.VectorReconstruction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Guesses the new rows of a matrix over Q by Chinese remaindering and rational reconstruction.
 *
 * <p>The first prime shows which pending rows are independent; the others reduce only those. The
 * guess is in reduced echelon form and has as many rows as some image, but may be wrong.
 */
final class EchelonLift {
  private static final int WORK_PER_RESIDUE = 200;

  private final MacaulayMatrix<IntegerVector> matrix;
  private final MatrixImages primes;
  private final List<SparseRow<IntegerVector>> independent;
  private int endOfPrimes;

  // The images with the best leading columns so far, and the rows lifted from them.
  private final List<WordModulus> moduli = new ArrayList<>();
  private final List<List<SparseRow<int[]>>> images = new ArrayList<>();
  private final List<SparseRow<IntegerVector>> lifted = new ArrayList<>();

  EchelonLift(MacaulayMatrix<IntegerVector> matrix, MatrixImages primes, int firstPrime) {
    this.matrix = matrix;
    this.primes = primes;
    endOfPrimes = firstPrime + 1;
    WordModulus prime = primes.range(firstPrime, endOfPrimes).get(0);
    Image<IntegerVector> image = primes.image(prime).eliminate(matrix.pending);
    independent = image.independent();
    admit(image);
  }

  int endOfPrimes() {
    return endOfPrimes;
  }

  List<SparseRow<IntegerVector>> guess(int fewestPrimes) {
    if (!independent.isEmpty()) {
      addImages(fewestPrimes - 1);
      while (!liftRows()) {
        addImages(LiftingPrimes.more(images.size()) - images.size());
      }
    }
    return lifted;
  }

  private void addImages(int count) {
    List<WordModulus> further = primes.range(endOfPrimes, endOfPrimes + count);
    endOfPrimes += count;
    long work = count * MatrixImage.work(matrix, independent);
    MatrixImage.map(further, work, prime -> primes.image(prime).eliminate(independent))
        .forEach(this::admit);
  }

  /** An unlucky prime loses a row, or makes one lead in a later column. */
  private void admit(Image<IntegerVector> image) {
    if (image.rows().size() < independent.size()) {
      return;
    }
    int comparison =
        images.isEmpty() ? 0 : Arrays.compare(leads(image.rows()), leads(images.get(0)));
    if (comparison < 0) {
      moduli.clear();
      images.clear();
      lifted.clear();
    }
    if (comparison <= 0) {
      moduli.add(image.modulus());
      images.add(image.rows());
    }
  }

  private static int[] leads(List<SparseRow<int[]>> rows) {
    return rows.stream().mapToInt(SparseRow::lead).toArray();
  }

  /** Lifts ever longer runs of rows, so that little is lost when the primes prove too few. */
  private boolean liftRows() {
    ChineseRemainder remainder = ChineseRemainder.of(moduli);
    for (int run = 1; lifted.size() < independent.size(); run *= 4) {
      int end = Math.min(lifted.size() + run, independent.size());
      List<Integer> rows = IntStream.range(lifted.size(), end).boxed().toList();
      long residues = (long) images.get(0).get(end - 1).size() * rows.size() * moduli.size();
      for (Optional<SparseRow<IntegerVector>> row :
          MatrixImage.map(rows, residues * WORK_PER_RESIDUE, r -> lift(r, remainder))) {
        if (row.isEmpty()) {
          return false;
        }
        lifted.add(row.get());
      }
    }
    return true;
  }

  private Optional<SparseRow<IntegerVector>> lift(int row, ChineseRemainder remainder) {
    VectorReconstruction vector = new VectorReconstruction(remainder.modulus());
    IntStream.Builder support = IntStream.builder();
    ChineseRemainder scaled = remainder;
    for (ResidueWalk walk = new ResidueWalk(images, row, 0); walk.advance(); ) {
      BigInteger denominator = vector.denominator();
      if (!vector.add(scaled.combine(walk.residues))) {
        return Optional.empty();
      }
      if (!vector.denominator().equals(denominator)) {
        scaled = scaled.times(vector.denominator().divide(denominator));
      }
      support.add(matrix.freeColumns[walk.place()]);
    }
    return Optional.of(
        new SparseRow<>(support.build().toArray(), new IntegerVector(vector.numerators())));
  }
}
