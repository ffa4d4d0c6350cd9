package dev.lasker.linalg;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** Vectors modulo a prime below 2^31. */
final class WordVectors implements Vectors<SparseRow<int[]>> {
  private final WordModulus modulus;
  private final int length;

  WordVectors(WordModulus modulus, int length) {
    this.modulus = modulus;
    this.length = length;
  }

  @Override
  public SparseRow<int[]> of(Coordinates coordinates) {
    int inverse = modulus.inverse(modulus.reduce(coordinates.denominator));
    int[] support = new int[coordinates.numerators.length];
    int[] residues = new int[support.length];
    int size = 0;
    for (int i = 0; i < support.length; i++) {
      support[size] = coordinates.start + i;
      residues[size] = modulus.multiply(modulus.reduce(coordinates.numerators[i]), inverse);
      size += Integer.signum(residues[size]);
    }
    return WordSum.row(Arrays.copyOf(support, size), Arrays.copyOf(residues, size));
  }

  @Override
  public Coordinates coordinates(SparseRow<int[]> vector) {
    return Coordinates.of(vector.support, i -> BigInteger.valueOf(vector.coefficients[i]));
  }

  @Override
  public int[] support(SparseRow<int[]> vector) {
    return vector.support;
  }

  @Override
  public SparseRow<int[]> combination(
      SparseRow<int[]> weights, IntFunction<SparseRow<int[]>> vectors) {
    Computation.checkpoint();
    if (weights.size() == 1 && weights.coefficients[0] == 1) {
      return vectors.apply(weights.lead());
    }
    WordSum sum = new WordSum(modulus, length);
    for (int i = 0; i < weights.size(); i++) {
      sum.subtract(modulus.negate(weights.coefficients[i]), vectors.apply(weights.support[i]));
    }
    return sum.take();
  }

  @Override
  public Span<SparseRow<int[]>> span() {
    return new PrimeSpan<>(length, width -> new WordSum(modulus, width));
  }
}
