package dev.lasker.linalg;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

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
  public int[] support(Coordinates vector) {
    return IntStream.range(vector.start, vector.start + vector.numerators.length)
        .filter(i -> vector.numerators[i - vector.start].signum() != 0)
        .toArray();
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
    return field.isModular() ? modularSpan() : new RationalSpan(this, length);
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

  private Span<Coordinates> modularSpan() {
    PrimeSpan<BigInteger[]> span = new PrimeSpan<>(length, width -> new BigSum(field, width));
    return vector -> {
      int[] support = support(vector);
      BigInteger[] values = new BigInteger[support.length];
      Arrays.setAll(values, i -> vector.numerators[support[i] - vector.start]);
      return span.expressOrAdd(new SparseRow<>(support, values))
          .map(weights -> Coordinates.of(weights.support, i -> weights.coefficients[i]));
    };
  }
}
