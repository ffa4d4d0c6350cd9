package dev.lasker.decompose.verify.patterns;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An immutable dense polynomial in one variable over Z/m, with schoolbook arithmetic. Division
 * needs a divisor whose leading coefficient is a unit.
 */
public final class ResiduePoly {
  /** A quotient and a remainder. */
  record Divided(ResiduePoly quotient, ResiduePoly remainder) {}

  private static final int WORD_BITS = 31;

  private final BigInteger modulus;

  /** The coefficients in [0, m), from the constant up. Just one of the two arrays exists. */
  private final long[] words;

  private final BigInteger[] large;

  private ResiduePoly(BigInteger modulus, int length) {
    this.modulus = modulus;
    words = modulus.bitLength() <= WORD_BITS ? new long[length] : null;
    large = words == null ? new BigInteger[length] : null;
    if (large != null) {
      Arrays.fill(large, BigInteger.ZERO);
    }
  }

  /** The polynomial with the given coefficient for each exponent up to the degree. */
  public static ResiduePoly of(BigInteger modulus, int degree, IntFunction<BigInteger> values) {
    ResiduePoly poly = new ResiduePoly(modulus, degree + 1);
    for (int i = 0; i <= degree; i++) {
      BigInteger value = values.apply(i).mod(modulus);
      if (poly.words != null) {
        poly.words[i] = value.longValue();
      } else {
        poly.large[i] = value;
      }
    }
    return poly;
  }

  /**
   * The monic polynomial of the shortest linear recurrence of a sequence over F_p, given twice as
   * many terms as its degree can be. It is a denominator in the continued fraction of Σ
   * s_i/T^(i+1).
   */
  public static ResiduePoly recurrenceOf(BigInteger prime, List<BigInteger> sequence) {
    int length = sequence.size();
    ResiduePoly series = of(prime, length - 1, i -> sequence.get(length - 1 - i));
    return series.multiplierBelow(length / 2, series.monomial(length)).monic();
  }

  BigInteger modulus() {
    return modulus;
  }

  /** The degree, and −1 for zero. */
  public int degree() {
    int degree = length() - 1;
    while (degree >= 0 && (words != null ? words[degree] == 0 : large[degree].signum() == 0)) {
      degree--;
    }
    return degree;
  }

  /** The coefficient of a power, in [0, m). */
  public BigInteger coefficient(int exponent) {
    if (exponent >= length()) {
      return BigInteger.ZERO;
    }
    return words != null ? BigInteger.valueOf(words[exponent]) : large[exponent];
  }

  private int length() {
    return words != null ? words.length : large.length;
  }

  /** A power of the variable, with this polynomial's modulus. */
  ResiduePoly monomial(int exponent) {
    return of(modulus, exponent, i -> i == exponent ? BigInteger.ONE : BigInteger.ZERO);
  }

  ResiduePoly withModulus(BigInteger other) {
    return of(other, degree(), this::coefficient);
  }

  ResiduePoly derivative() {
    return of(
        modulus,
        Math.max(0, degree() - 1),
        i -> coefficient(i + 1).multiply(BigInteger.valueOf(i + 1L)));
  }

  ResiduePoly plus(ResiduePoly other) {
    return plusMultiple(BigInteger.ONE, other);
  }

  ResiduePoly minus(ResiduePoly other) {
    return plusMultiple(modulus.subtract(BigInteger.ONE), other);
  }

  private ResiduePoly plusMultiple(BigInteger factor, ResiduePoly other) {
    ResiduePoly sum = copy(Math.max(degree(), other.degree()) + 1);
    sum.add(factor, other, 0);
    return sum;
  }

  ResiduePoly times(ResiduePoly other) {
    int degree = degree();
    ResiduePoly product = new ResiduePoly(modulus, Math.max(0, degree + other.degree() + 1));
    for (int i = 0; i <= degree; i++) {
      product.add(coefficient(i), other, i);
    }
    return product;
  }

  /** The image under the linear map that sends the i-th power to the i-th of the polynomials. */
  ResiduePoly mapped(List<ResiduePoly> images) {
    ResiduePoly sum = new ResiduePoly(modulus, images.size());
    for (int i = degree(); i >= 0; i--) {
      sum.add(coefficient(i), images.get(i), 0);
    }
    return sum;
  }

  ResiduePoly monic() {
    int degree = degree();
    ResiduePoly monic = new ResiduePoly(modulus, degree + 1);
    monic.add(coefficient(degree).modInverse(modulus), this, 0);
    return monic;
  }

  Divided dividedBy(ResiduePoly divisor) {
    int degree = divisor.degree();
    BigInteger inverse = divisor.coefficient(degree).modInverse(modulus);
    ResiduePoly rest = copy(degree() + 1);
    BigInteger[] quotient = new BigInteger[Math.max(0, rest.length() - degree)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest.coefficient(i + degree).multiply(inverse).mod(modulus);
      rest.add(quotient[i].negate().mod(modulus), divisor, i);
    }
    return new Divided(of(modulus, quotient.length - 1, i -> quotient[i]), rest.copy(degree));
  }

  ResiduePoly mod(ResiduePoly divisor) {
    return dividedBy(divisor).remainder;
  }

  ResiduePoly power(BigInteger exponent, ResiduePoly divisor) {
    ResiduePoly power = monomial(0);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = power.times(power).mod(divisor);
      if (exponent.testBit(bit)) {
        power = times(power).mod(divisor);
      }
    }
    return power;
  }

  /** The monic gcd over F_p. This polynomial is not zero. */
  ResiduePoly gcd(ResiduePoly other) {
    ResiduePoly previous = this;
    for (ResiduePoly current = other; current.degree() >= 0; ) {
      ResiduePoly next = previous.mod(current);
      previous = current;
      current = next;
    }
    return previous.monic();
  }

  /** The inverse modulo a polynomial over F_p that is coprime to this one. */
  ResiduePoly inverse(ResiduePoly divisor) {
    ResiduePoly multiplier = mod(divisor).multiplierBelow(1, divisor);
    return multiplier.dividedBy(multiplier.times(this).mod(divisor)).quotient;
  }

  /** The first t in Euclid's algorithm for which t·this mod the divisor falls below the degree. */
  private ResiduePoly multiplierBelow(int degree, ResiduePoly divisor) {
    ResiduePoly previous = divisor;
    ResiduePoly previousMultiplier = new ResiduePoly(modulus, 0);
    ResiduePoly multiplier = monomial(0);
    for (ResiduePoly current = this; current.degree() >= degree; ) {
      Divided step = previous.dividedBy(current);
      ResiduePoly next = previousMultiplier.minus(step.quotient.times(multiplier));
      previous = current;
      previousMultiplier = multiplier;
      current = step.remainder;
      multiplier = next;
    }
    return multiplier;
  }

  private ResiduePoly copy(int length) {
    ResiduePoly copy = new ResiduePoly(modulus, length);
    int kept = Math.min(length, length());
    if (words != null) {
      System.arraycopy(words, 0, copy.words, 0, kept);
    } else {
      System.arraycopy(large, 0, copy.large, 0, kept);
    }
    return copy;
  }

  /** Adds factor·T^shift·other in place, to a polynomial that is still being made. */
  private void add(BigInteger factor, ResiduePoly other, int shift) {
    if (factor.signum() == 0) {
      return;
    }
    Computation.checkpoint();
    int count = other.degree() + 1;
    if (large != null) {
      for (int i = 0; i < count; i++) {
        large[i + shift] = large[i + shift].add(factor.multiply(other.large[i])).mod(modulus);
      }
      return;
    }
    // Shoup's product: the estimated quotient is at most 1 too small, and no term needs a division.
    long m = modulus.longValue();
    long scalar = factor.longValue();
    long ratio = (scalar << 32) / m;
    for (int i = 0; i < count; i++) {
      long word = other.words[i];
      long sum = words[i + shift] + word * scalar - ((word * ratio) >>> 32) * m - m;
      sum -= m & (~sum >> 63);
      words[i + shift] = sum + (m & (sum >> 63));
    }
  }
}
