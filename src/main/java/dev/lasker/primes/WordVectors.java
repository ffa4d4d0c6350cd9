package dev.lasker.primes;

import dev.lasker.arith.WordModulus;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Vectors modulo a prime below 2^31, summed in longs and reduced only at the end. */
final class WordVectors implements Vectors<WordVectors.Words> {
  /** A stretch of residues; the rest is zero. The last one stored is not zero. */
  static final class Words {
    final int start;
    final int[] values;

    Words(int start, int[] values) {
      this.start = start;
      this.values = values;
    }

    int end() {
      return start + values.length;
    }
  }

  private final WordModulus modulus;
  private final int length;
  private final long square;

  /** Whether a long holds the sum of as many products as a vector has entries. */
  private final boolean roomy;

  WordVectors(WordModulus modulus, int length) {
    this.modulus = modulus;
    this.length = length;
    this.square = (long) modulus.value() * modulus.value();
    this.roomy = square < Long.MAX_VALUE / (length + 2);
  }

  @Override
  public Words of(Coordinates coordinates) {
    long[] residues = new long[coordinates.numerators.length];
    Arrays.setAll(residues, i -> modulus.reduce(coordinates.numerators[i]));
    return reduced(
        coordinates.start, residues, modulus.inverse(modulus.reduce(coordinates.denominator)));
  }

  @Override
  public Coordinates coordinates(Words vector) {
    BigInteger[] numerators = new BigInteger[vector.values.length];
    Arrays.setAll(numerators, i -> BigInteger.valueOf(vector.values[i]));
    return new Coordinates(vector.start, numerators, BigInteger.ONE);
  }

  @Override
  public Words combination(Words weights, IntFunction<Words> vectors) {
    Computation.checkpoint();
    if (weights.values.length == 1 && weights.values[0] == 1) {
      return vectors.apply(weights.start);
    }
    long[] sum = new long[length];
    for (int i = 0; i < weights.values.length; i++) {
      if (weights.values[i] != 0) {
        add(sum, weights.values[i], vectors.apply(weights.start + i));
      }
    }
    return reduced(0, sum, 1);
  }

  @Override
  public Echelon span() {
    return new Echelon();
  }

  /** Rows whose last entries are 1, each with the weights that make it from the vectors added. */
  final class Echelon implements Span<Words> {
    private final List<Words> rows = new ArrayList<>();
    private final List<Words> recipes = new ArrayList<>();

    @Override
    public Optional<Words> expressOrAdd(Words vector) {
      Computation.checkpoint();
      long[] rest = new long[length];
      long[] weights = new long[rows.size() + 1];
      add(rest, 1, vector);
      for (int i = 0; i < rows.size(); i++) {
        int factor = modulus.reduce(rest[rows.get(i).end() - 1]);
        if (factor != 0) {
          add(rest, modulus.negate(factor), rows.get(i));
          add(weights, factor, recipes.get(i));
        }
      }
      int end = end(rest);
      if (end == 0) {
        return Optional.of(reduced(0, weights, 1));
      }
      int scale = modulus.inverse(modulus.reduce(rest[end - 1]));
      weights[rows.size()] = modulus.negate(1);
      rows.add(reduced(0, rest, scale));
      recipes.add(reduced(0, weights, modulus.negate(scale)));
      return Optional.empty();
    }
  }

  private void add(long[] sum, long factor, Words vector) {
    int[] values = vector.values;
    int start = vector.start;
    if (roomy) {
      for (int i = 0; i < values.length; i++) {
        sum[start + i] += factor * values[i];
      }
    } else {
      for (int i = 0; i < values.length; i++) {
        long excess = sum[start + i] + factor * values[i] - square;
        sum[start + i] = excess + ((excess >> 63) & square);
      }
    }
  }

  private int end(long[] sums) {
    int end = sums.length;
    while (end > 0 && (sums[end - 1] == 0 || modulus.reduce(sums[end - 1]) == 0)) {
      end--;
    }
    return end;
  }

  private Words reduced(int offset, long[] sums, int scale) {
    int end = end(sums);
    int start = 0;
    while (start < end && (sums[start] == 0 || modulus.reduce(sums[start]) == 0)) {
      start++;
    }
    int[] values = new int[end - start];
    for (int i = 0; i < values.length; i++) {
      int residue = modulus.reduce(sums[start + i]);
      values[i] = scale == 1 ? residue : modulus.multiply(residue, scale);
    }
    return new Words(offset + start, values);
  }
}
