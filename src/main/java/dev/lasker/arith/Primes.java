package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.BitSet;

/** Primality by the Baillie–PSW test, which is proved below 2^64 and has no known exception. */
public final class Primes {
  private static final int[] SMALL = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47};

  private Primes() {}

  /** Whether the number is a positive prime. */
  public static boolean isPrime(BigInteger n) {
    if (n.compareTo(BigInteger.TWO) < 0) {
      return false;
    }
    if (n.bitLength() <= 20) {
      return isSmallPrime(n.intValue());
    }
    for (int p : SMALL) {
      if (n.remainder(BigInteger.valueOf(p)).signum() == 0) {
        return false;
      }
    }
    return isStrongProbablePrime(n) && !isSquare(n) && isStrongLucasProbablePrime(n);
  }

  /** The primes up to and including the limit. */
  static BitSet upTo(int limit) {
    BitSet primes = new BitSet(limit + 1);
    primes.set(2, limit + 1);
    for (int p = 2; p > 0 && p <= limit / p; p = primes.nextSetBit(p + 1)) {
      Computation.checkpoint();
      for (int multiple = p * p; multiple <= limit; multiple += p) {
        primes.clear(multiple);
      }
    }
    return primes;
  }

  static boolean isSmallPrime(int n) {
    for (int divisor = 2; divisor * divisor <= n; divisor++) {
      if (n % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSquare(BigInteger n) {
    return IntegerFactors.root(n, 2).pow(2).equals(n);
  }

  private static boolean isStrongProbablePrime(BigInteger n) {
    BigInteger minusOne = n.subtract(BigInteger.ONE);
    int twos = minusOne.getLowestSetBit();
    BigInteger power = Integers.power(BigInteger.TWO, minusOne.shiftRight(twos), n);
    if (power.equals(BigInteger.ONE)) {
      return true;
    }
    for (int i = 1; i < twos && !power.equals(minusOne); i++) {
      Computation.checkpoint();
      power = power.multiply(power).mod(n);
    }
    return power.equals(minusOne);
  }

  /** With Selfridge's parameters: P = 1, and D the first of 5, −7, 9, … that is no square mod n. */
  private static boolean isStrongLucasProbablePrime(BigInteger n) {
    long discriminant = 5;
    for (int symbol; (symbol = jacobi(discriminant, n)) != -1; ) {
      if (symbol == 0) {
        return false;
      }
      discriminant = discriminant > 0 ? -discriminant - 2 : -discriminant + 2;
    }
    BigInteger d = BigInteger.valueOf(discriminant);
    BigInteger q = BigInteger.valueOf((1 - discriminant) / 4);
    BigInteger successor = n.add(BigInteger.ONE);
    int twos = successor.getLowestSetBit();
    BigInteger u = BigInteger.ZERO;
    BigInteger v = BigInteger.TWO;
    BigInteger qPower = BigInteger.ONE;
    for (int bit = successor.bitLength() - 1; bit >= 1; bit--) {
      Computation.checkpoint();
      u = u.multiply(v).mod(n);
      v = v.multiply(v).subtract(qPower.shiftLeft(1)).mod(n);
      qPower = qPower.multiply(qPower).mod(n);
      if (successor.testBit(bit)) {
        BigInteger next = half(u.add(v), n);
        v = half(d.multiply(u).add(v), n);
        u = next;
        qPower = qPower.multiply(q).mod(n);
      }
      if ((bit == twos && u.signum() == 0) || (bit <= twos && v.signum() == 0)) {
        return true;
      }
    }
    return false;
  }

  private static BigInteger half(BigInteger value, BigInteger n) {
    return (value.testBit(0) ? value.add(n) : value).shiftRight(1).mod(n);
  }

  /** The Jacobi symbol (d/n) for d ≡ 1 mod 4, which by reciprocity is (n/|d|). */
  private static int jacobi(long d, BigInteger n) {
    long bottom = Math.abs(d);
    long top = n.mod(BigInteger.valueOf(bottom)).longValue();
    int sign = 1;
    while (top != 0) {
      for (; top % 2 == 0; top /= 2) {
        sign = bottom % 8 == 3 || bottom % 8 == 5 ? -sign : sign;
      }
      sign = top % 4 == 3 && bottom % 4 == 3 ? -sign : sign;
      long rest = bottom % top;
      bottom = top;
      top = rest;
    }
    return bottom == 1 ? sign : 0;
  }
}
