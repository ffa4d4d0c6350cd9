package dev.lasker.linalg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/** A vector of fractions with one denominator. Only a stretch is stored; the rest is zero. */
public final class Coordinates {
  public final int start;
  public final BigInteger[] numerators;
  public final BigInteger denominator;

  public Coordinates(int start, BigInteger[] numerators, BigInteger denominator) {
    this.start = start;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  public static Coordinates zero() {
    return new Coordinates(0, new BigInteger[0], BigInteger.ONE);
  }

  public static Coordinates unit(int index) {
    return new Coordinates(index, new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);
  }

  /** The vector with the given values at ascending places. */
  static Coordinates of(int[] support, IntFunction<BigInteger> values) {
    if (support.length == 0) {
      return zero();
    }
    BigInteger[] numerators = zeros(support[support.length - 1] - support[0] + 1);
    for (int i = 0; i < support.length; i++) {
      numerators[support[i] - support[0]] = values.apply(i);
    }
    return new Coordinates(support[0], numerators, BigInteger.ONE);
  }

  public static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** Without the first entries, and numbered from 0 again. */
  public Coordinates after(int count) {
    int dropped = Math.min(Math.max(0, count - start), numerators.length);
    BigInteger[] rest = Arrays.copyOfRange(numerators, dropped, numerators.length);
    return new Coordinates(Math.max(0, start - count), rest, denominator);
  }

  /** Adds a multiple of the numerators to a full array. */
  public void addTo(BigInteger[] sum, BigInteger factor) {
    for (int i = 0; i < numerators.length && factor.signum() != 0; i++) {
      if (numerators[i].signum() != 0) {
        sum[start + i] = sum[start + i].add(numerators[i].multiply(factor));
      }
    }
  }
}
