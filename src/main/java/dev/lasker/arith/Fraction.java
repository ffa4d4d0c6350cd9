package dev.lasker.arith;

import java.math.BigInteger;
import java.util.Optional;

/** A rational number in lowest terms, with a positive denominator. */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  /**
   * Rational reconstruction: the fraction congruent to the residue whose numerator and denominator
   * have at most the given numbers of bits. The modulus must be at least two bits longer than both
   * together, which makes the fraction unique.
   */
  public static Optional<Fraction> congruentTo(
      BigInteger residue, BigInteger modulus, int numeratorBits, int denominatorBits) {
    if (numeratorBits + denominatorBits + 2 > modulus.bitLength()) {
      throw new IllegalArgumentException("the modulus is too small for these bounds");
    }
    Euclid euclid = new Euclid(modulus, residue.mod(modulus), true);
    euclid.shortenTo(numeratorBits);
    BigInteger cofactor = euclid.currentCofactor();
    BigInteger numerator = cofactor.signum() < 0 ? euclid.current().negate() : euclid.current();
    BigInteger denominator = cofactor.abs();
    return denominator.bitLength() <= denominatorBits
            && Integers.gcd(numerator, denominator).equals(BigInteger.ONE)
        ? Optional.of(new Fraction(numerator, denominator))
        : Optional.empty();
  }
}
