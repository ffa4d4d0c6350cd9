package dev.lasker.linalg;

import dev.lasker.arith.Primes;
import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Linear dependence over Q without elimination over Q.
 *
 * <p>Independence modulo a prime proves independence. A dependence is lifted p-adically, by Dixon's
 * method, until it gives fractions that pass an exact check.
 */
final class RationalSpan implements Vectors.Span<Coordinates> {
  private final BigVectors rationals;
  private final int length;
  private final List<Coordinates> added = new ArrayList<>();
  private final DigitMatrix matrix;
  private BigInteger prime = BigInteger.valueOf(Integer.MAX_VALUE);
  private WordVectors words;
  private Vectors.Span<SparseRow<int[]>> echelon;

  RationalSpan(BigVectors rationals, int length) {
    this.rationals = rationals;
    this.length = length;
    matrix = new DigitMatrix(length, added);
    eliminate();
  }

  @Override
  public Optional<Coordinates> expressOrAdd(Coordinates vector) {
    BigInteger[] residual = Coordinates.zeros(length);
    vector.addTo(residual, BigInteger.ONE);
    BigInteger[] solution = Coordinates.zeros(added.size());
    BigInteger modulus = BigInteger.ONE;
    for (int step = 1, nextAttempt = 1; ; step++) {
      SparseRow<int[]> image = words.of(new Coordinates(0, residual, BigInteger.ONE));
      Optional<SparseRow<int[]>> found = echelon.expressOrAdd(image);
      if (found.isEmpty()) {
        added.add(vector);
        if (step > 1) {
          changePrime();
        }
        return Optional.empty();
      }
      words.coordinates(found.get()).addTo(solution, modulus);
      modulus = modulus.multiply(prime);
      if (step == nextAttempt) {
        nextAttempt += 1 + step / 3;
        Optional<Coordinates> weights = fractions(solution, modulus).filter(w -> makes(w, vector));
        if (weights.isPresent()) {
          return Optional.of(withDenominators(weights.get(), vector));
        }
      }
      matrix.subtract(found.get(), residual);
      Arrays.setAll(residual, i -> residual[i].divide(prime));
    }
  }

  /** Subtracts the numerators of the vectors added, with the numerators of the weights. */
  private void subtract(Coordinates weights, BigInteger[] sum) {
    for (int i = 0; i < weights.numerators.length; i++) {
      Computation.checkpoint();
      added.get(weights.start + i).addTo(sum, weights.numerators[i].negate());
    }
  }

  private boolean makes(Coordinates weights, Coordinates vector) {
    BigInteger[] difference = Coordinates.zeros(length);
    vector.addTo(difference, weights.denominator);
    subtract(weights, difference);
    return Arrays.stream(difference).allMatch(entry -> entry.signum() == 0);
  }

  /** Turns weights between numerators into weights between the vectors themselves. */
  private Coordinates withDenominators(Coordinates weights, Coordinates vector) {
    BigInteger[] scaled = new BigInteger[added.size()];
    Arrays.setAll(scaled, i -> weights.numerators[i].multiply(added.get(i).denominator));
    return rationals.quotient(scaled, weights.denominator.multiply(vector.denominator));
  }

  private static Optional<Coordinates> fractions(BigInteger[] residues, BigInteger modulus) {
    VectorReconstruction vector = new VectorReconstruction(modulus);
    for (BigInteger residue : residues) {
      BigInteger cleared = residue.multiply(vector.denominator()).mod(modulus);
      if (!vector.add(
          cleared.shiftLeft(1).compareTo(modulus) > 0 ? cleared.subtract(modulus) : cleared)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Coordinates(0, vector.numerators(), vector.denominator()));
  }

  /** The vectors are independent, but were not modulo this prime. */
  private void changePrime() {
    do {
      prime = prime.subtract(BigInteger.TWO);
    } while (!Primes.isPrime(prime) || !eliminate());
  }

  /** Starts anew modulo the prime, and tells whether the vectors added stay independent. */
  private boolean eliminate() {
    words = new WordVectors(new WordModulus(prime.intValue()), length);
    echelon = words.span();
    for (Coordinates vector : added) {
      Coordinates cleared = new Coordinates(vector.start, vector.numerators, BigInteger.ONE);
      if (echelon.expressOrAdd(words.of(cleared)).isPresent()) {
        return false;
      }
    }
    return true;
  }
}
