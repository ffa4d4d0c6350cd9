package dev.lasker.groebner;

import dev.lasker.arith.ChineseRemainder;
import dev.lasker.arith.Fraction;
import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import dev.lasker.groebner.MatrixImage.Image;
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
  /** A fraction is believed if it is this many bits shorter than the modulus allows. */
  private static final int SPARE_BITS = 12;

  private static final int WORK_PER_RESIDUE = 200;

  private final MacaulayMatrix<IntegerVector> matrix;
  private final LiftingPrimes primes;
  private final List<Line<IntegerVector>> independent;
  private int endOfPrimes;

  // The images with the best leading columns so far, and the rows lifted from them.
  private final List<WordModulus> moduli = new ArrayList<>();
  private final List<List<Line<int[]>>> images = new ArrayList<>();
  private final List<Line<IntegerVector>> lifted = new ArrayList<>();

  EchelonLift(MacaulayMatrix<IntegerVector> matrix, LiftingPrimes primes, int firstPrime) {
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

  List<Line<IntegerVector>> guess(int fewestPrimes) {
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

  private static int[] leads(List<Line<int[]>> rows) {
    return rows.stream().mapToInt(Line::lead).toArray();
  }

  /** Lifts ever longer runs of rows, so that little is lost when the primes prove too few. */
  private boolean liftRows() {
    ChineseRemainder remainder = ChineseRemainder.of(moduli);
    for (int run = 1; lifted.size() < independent.size(); run *= 4) {
      int end = Math.min(lifted.size() + run, independent.size());
      List<Integer> rows = IntStream.range(lifted.size(), end).boxed().toList();
      long residues = (long) images.get(0).get(end - 1).size() * rows.size() * moduli.size();
      for (Optional<Line<IntegerVector>> row :
          MatrixImage.map(rows, residues * WORK_PER_RESIDUE, r -> lift(r, remainder))) {
        if (row.isEmpty()) {
          return false;
        }
        lifted.add(row.get());
      }
    }
    return true;
  }

  /** The entries of a row share most of their denominators, so few need a reconstruction. */
  private Optional<Line<IntegerVector>> lift(int row, ChineseRemainder remainder) {
    BigInteger modulus = remainder.modulus();
    int room = modulus.bitLength() - SPARE_BITS;
    BigInteger denominator = BigInteger.ONE;
    List<BigInteger> numerators = new ArrayList<>();
    IntStream.Builder support = IntStream.builder();
    ChineseRemainder scaled = remainder;
    for (ResidueWalk walk = new ResidueWalk(images, row); walk.advance(); ) {
      Computation.checkpoint();
      BigInteger numerator = scaled.combine(walk.residues);
      if (numerator.bitLength() > room) {
        int denominatorBits = (room - denominator.bitLength()) / 2;
        Optional<Fraction> fraction =
            denominatorBits <= 0
                ? Optional.empty()
                : Fraction.congruentTo(numerator, modulus, room - denominatorBits, denominatorBits);
        if (fraction.isEmpty()) {
          return Optional.empty();
        }
        BigInteger factor = fraction.get().denominator();
        numerators.replaceAll(factor::multiply);
        denominator = denominator.multiply(factor);
        scaled = scaled.times(factor);
        numerator = fraction.get().numerator();
      }
      numerators.add(numerator);
      support.add(matrix.freeColumns[walk.place()]);
    }
    return Optional.of(
        new Line<>(
            support.build().toArray(), new IntegerVector(numerators.toArray(BigInteger[]::new))));
  }
}
