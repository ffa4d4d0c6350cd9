package dev.lasker.algebra;

import java.math.BigInteger;

/**
 * The Krull dimension of a module, and its degree: the sum, over its primes P of that dimension, of
 * the length at P times the degree of P. The zero module has dimension −1 and degree 0.
 */
public record Multiplicity(int dimension, BigInteger degree) {
  /** The degree if the dimension is the given one, and 0 if it is lower. */
  public BigInteger degreeInDimension(int wanted) {
    if (dimension > wanted) {
      throw new IllegalArgumentException("the module has a larger dimension than " + wanted);
    }
    return dimension == wanted ? degree : BigInteger.ZERO;
  }
}
