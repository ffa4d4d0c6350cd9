package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;

/**
 * The remainder sequence of a ≥ b ≥ 0, by Lehmer's method: the leading words of two remainders
 * settle many quotients, which are then applied to the long numbers at once.
 */
final class Euclid {
  private static final int LEADING_BITS = 62;

  /** One batch of quotients shortens a remainder by fewer bits than this. */
  private static final int BITS_PER_BATCH = 34;

  private static final int BITS_WORTH_A_CHECKPOINT = 1 << 12;

  private final boolean extended;
  private BigInteger previous;
  private BigInteger current;
  private BigInteger previousCofactor = BigInteger.ZERO;
  private BigInteger currentCofactor = BigInteger.ONE;

  /** If extended, each remainder r comes with a cofactor t such that r ≡ t·b modulo a. */
  Euclid(BigInteger a, BigInteger b, boolean extended) {
    this.previous = a;
    this.current = b;
    this.extended = extended;
  }

  /** Goes on to the first remainder that has at most this many bits. */
  void shortenTo(int bits) {
    while (current.bitLength() > bits) {
      if (current.bitLength() > BITS_WORTH_A_CHECKPOINT) {
        Computation.checkpoint();
      }
      boolean mayOvershoot = bits > 0 && current.bitLength() <= bits + BITS_PER_BATCH;
      if (mayOvershoot || !applyBatch()) {
        divideOnce();
      }
    }
  }

  BigInteger previous() {
    return previous;
  }

  BigInteger current() {
    return current;
  }

  BigInteger previousCofactor() {
    return previousCofactor;
  }

  BigInteger currentCofactor() {
    return currentCofactor;
  }

  private void divideOnce() {
    BigInteger[] division = previous.divideAndRemainder(current);
    previous = current;
    current = division[1];
    if (extended) {
      BigInteger next = previousCofactor.subtract(division[0].multiply(currentCofactor));
      previousCofactor = currentCofactor;
      currentCofactor = next;
    }
  }

  /** Returns false if the leading words do not settle even one quotient. */
  private boolean applyBatch() {
    int shift = Math.max(0, previous.bitLength() - LEADING_BITS);
    long x = previous.shiftRight(shift).longValue();
    long y = current.shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y != 0) {
      long quotient = x / y;
      long remainder = x - quotient * y;
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      // Collins's condition: the digits that were cut off cannot change this quotient.
      if (remainder < Math.abs(nextD) || y - remainder < Math.abs(nextD - d)) {
        break;
      }
      x = y;
      y = remainder;
      a = c;
      b = d;
      c = nextC;
      d = nextD;
    }
    if (b == 0) {
      return false;
    }
    BigInteger first = combine(a, previous, b, current);
    current = combine(c, previous, d, current);
    previous = first;
    if (extended) {
      first = combine(a, previousCofactor, b, currentCofactor);
      currentCofactor = combine(c, previousCofactor, d, currentCofactor);
      previousCofactor = first;
    }
    return true;
  }

  private static BigInteger combine(long s, BigInteger x, long t, BigInteger y) {
    return x.multiply(BigInteger.valueOf(s)).add(y.multiply(BigInteger.valueOf(t)));
  }
}
