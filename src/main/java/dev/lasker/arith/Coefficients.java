package dev.lasker.arith;

import java.math.BigInteger;

/** A coefficient domain: Z, Q or Z/n, which is the field F_n where n is prime. */
public final class Coefficients {
  public static final Coefficients INTEGERS = new Coefficients(BigInteger.ZERO, false);
  public static final Coefficients RATIONALS = new Coefficients(BigInteger.ZERO, true);

  private final BigInteger characteristic;
  private final BigInteger half;
  private final boolean field;

  /** The characteristic if it fits a word, otherwise 0. */
  private final long word;

  private Coefficients(BigInteger characteristic, boolean field) {
    this.characteristic = characteristic;
    this.half = characteristic.shiftRight(1);
    this.field = field;
    word = characteristic.bitLength() < Long.SIZE ? characteristic.longValue() : 0;
  }

  /** Z/n, for n at least 2. */
  public static Coefficients modulo(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      throw new IllegalArgumentException("a modulus must be at least 2");
    }
    return new Coefficients(n, Primes.isPrime(n));
  }

  public static Coefficients modulo(long n) {
    return modulo(BigInteger.valueOf(n));
  }

  /** Q for 0, and F_p for a prime p. */
  public static Coefficients primeField(BigInteger characteristic) {
    return characteristic.signum() == 0 ? RATIONALS : modulo(characteristic);
  }

  /** The n of Z/n, and 0 for Z and Q. */
  public BigInteger characteristic() {
    return characteristic;
  }

  public boolean isField() {
    return field;
  }

  public boolean isModular() {
    return characteristic.signum() != 0;
  }

  public boolean isIntegers() {
    return !field && !isModular();
  }

  public boolean isRationals() {
    return field && !isModular();
  }

  /** The representative of an integer: in Z/n, the one in (−n/2, n/2]. */
  public BigInteger reduce(BigInteger value) {
    if (word != 0 && value.bitLength() < Long.SIZE) {
      long given = value.longValue();
      long residue = Math.floorMod(given, word);
      long least = residue > word / 2 ? residue - word : residue;
      return least == given ? value : BigInteger.valueOf(least);
    }
    if (!isModular() || value.bitLength() < half.bitLength() - (value.signum() < 0 ? 1 : 0)) {
      return value;
    }
    BigInteger remainder = value.mod(characteristic);
    return remainder.compareTo(half) > 0 ? remainder.subtract(characteristic) : remainder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Coefficients that
        && field == that.field
        && characteristic.equals(that.characteristic);
  }

  @Override
  public int hashCode() {
    return 2 * characteristic.hashCode() + (field ? 1 : 0);
  }

  @Override
  public String toString() {
    if (isModular()) {
      return field ? "GF(" + characteristic + ")" : "ZZ/" + characteristic;
    }
    return field ? "QQ" : "ZZ";
  }
}
