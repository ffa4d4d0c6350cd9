package dev.lasker.arith;

import java.math.BigInteger;

/** Arithmetic modulo a number below 2^31, on residues from 0 up, without division. */
public final class WordModulus {
  private final int value;
  private final long reciprocal;

  public WordModulus(int value) {
    if (value < 2) {
      throw new IllegalArgumentException("a modulus must be at least 2");
    }
    this.value = value;
    this.reciprocal = Long.divideUnsigned(-1L, value);
  }

  public int value() {
    return value;
  }

  /** The residue of a number that is not negative. */
  public int reduce(long number) {
    // Barrett's estimate of the quotient is at most one too small.
    long remainder = number - Math.multiplyHigh(number, reciprocal) * value - value;
    return (int) (remainder + ((remainder >> 63) & value));
  }

  public int reduce(BigInteger number) {
    return number.bitLength() < Long.SIZE
        ? Math.floorMod(number.longValue(), value)
        : number.mod(BigInteger.valueOf(value)).intValue();
  }

  public int add(int a, int b) {
    return subtract(a, value - b);
  }

  public int subtract(int a, int b) {
    int difference = a - b;
    return difference + ((difference >> 31) & value);
  }

  public int negate(int a) {
    return subtract(0, a);
  }

  public int multiply(int a, int b) {
    return reduce((long) a * b);
  }

  /** The power for an exponent that is not negative. */
  public int power(int base, int exponent) {
    int power = 1;
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>= 1) {
      power = multiply(power, power);
      power = (exponent & bit) == 0 ? power : multiply(power, base);
    }
    return power;
  }

  /**
   * The inverse of a residue.
   *
   * @throws ArithmeticException if it has none
   */
  public int inverse(int a) {
    int previous = value;
    int current = a;
    int previousCofactor = 0;
    int cofactor = 1;
    while (current > 1) {
      int quotient = previous / current;
      int remainder = previous - quotient * current;
      int next = previousCofactor - quotient * cofactor;
      previous = current;
      current = remainder;
      previousCofactor = cofactor;
      cofactor = next;
    }
    if (current == 0) {
      throw new ArithmeticException(a + " has no inverse modulo " + value);
    }
    return cofactor < 0 ? cofactor + value : cofactor;
  }
}
