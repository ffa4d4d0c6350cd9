package dev.lasker.primes;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Vectors over Q, or modulo a prime too large for a word. */
final class BigVectors implements Vectors<Coordinates> {
  private final Coefficients field;
  private final int length;

  BigVectors(Coefficients field, int length) {
    this.field = field;
    this.length = length;
  }

  @Override
  public Coordinates of(Coordinates coordinates) {
    return coordinates;
  }

  @Override
  public Coordinates coordinates(Coordinates vector) {
    return vector;
  }

  @Override
  public Coordinates combination(Coordinates weights, IntFunction<Coordinates> vectors) {
    Coordinates[] summands = new Coordinates[weights.numerators.length];
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < summands.length; i++) {
      if (weights.numerators[i].signum() != 0) {
        summands[i] = vectors.apply(weights.start + i);
        if (common.remainder(summands[i].denominator).signum() != 0) {
          common = Integers.lcm(common, summands[i].denominator);
        }
      }
    }
    BigInteger[] sum = Coordinates.zeros(length);
    for (int i = 0; i < summands.length; i++) {
      if (summands[i] != null) {
        Computation.checkpoint();
        BigInteger scale = common.divide(summands[i].denominator);
        summands[i].addTo(sum, weights.numerators[i].multiply(scale));
      }
    }
    return quotient(sum, common.multiply(weights.denominator));
  }

  @Override
  public Span<Coordinates> span() {
    return field.isModular() ? new Echelon() : new RationalSpan(this, length);
  }

  /** The vector sums/divisor in lowest terms. The array is used up. */
  Coordinates quotient(BigInteger[] sums, BigInteger divisor) {
    BigInteger denominator = BigInteger.ONE;
    if (field.isModular()) {
      BigInteger inverse = divisor.modInverse(field.characteristic());
      Arrays.setAll(sums, i -> field.reduce(sums[i].multiply(inverse)));
    } else {
      BigInteger common = commonDivisor(sums, divisor);
      if (!common.equals(BigInteger.ONE)) {
        Arrays.setAll(sums, i -> sums[i].divide(common));
      }
      denominator = divisor.divide(common);
    }
    int start = 0;
    int end = sums.length;
    while (end > 0 && sums[end - 1].signum() == 0) {
      end--;
    }
    while (start < end && sums[start].signum() == 0) {
      start++;
    }
    return new Coordinates(start, Arrays.copyOfRange(sums, start, end), denominator);
  }

  private static BigInteger commonDivisor(BigInteger[] values, BigInteger start) {
    BigInteger gcd = start;
    for (int i = 0; i < values.length && !gcd.equals(BigInteger.ONE); i++) {
      Computation.checkpoint();
      gcd = Integers.gcd(gcd, values[i].remainder(gcd));
    }
    return gcd;
  }

  /** Rows whose last entries are 1, each with the weights that make it from the vectors added. */
  private final class Echelon implements Span<Coordinates> {
    private final List<Coordinates> rows = new ArrayList<>();
    private final List<Coordinates> recipes = new ArrayList<>();

    @Override
    public Optional<Coordinates> expressOrAdd(Coordinates vector) {
      BigInteger[] rest = Coordinates.zeros(length);
      BigInteger[] weights = Coordinates.zeros(rows.size() + 1);
      vector.addTo(rest, BigInteger.ONE);
      for (int i = 0; i < rows.size(); i++) {
        Computation.checkpoint();
        Coordinates row = rows.get(i);
        BigInteger factor = field.reduce(rest[row.start + row.numerators.length - 1]);
        row.addTo(rest, factor.negate());
        recipes.get(i).addTo(weights, factor);
      }
      BigInteger[] remainder = quotient(rest, BigInteger.ONE).numerators;
      if (remainder.length == 0) {
        return Optional.of(quotient(weights, BigInteger.ONE));
      }
      BigInteger pivot = remainder[remainder.length - 1];
      weights[rows.size()] = BigInteger.ONE.negate();
      rows.add(quotient(rest, pivot));
      recipes.add(quotient(weights, pivot.negate()));
      return Optional.empty();
    }
  }
}
