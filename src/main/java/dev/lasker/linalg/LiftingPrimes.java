package dev.lasker.linalg;

import dev.lasker.arith.Primes;
import dev.lasker.arith.WordModulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The primes below 2^24 in descending order, whose products fit doubles with room for sums. */
public final class LiftingPrimes {
  /** Thrown when the numbers are so long that arithmetic by residues no longer pays. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exhausted() {
      super(null, null, false, false);
    }
  }

  public static final int BITS = 24;

  /** No matrix uses more primes. Sums of products of residues rely on this bound. */
  public static final int MOST = 1 << 12;

  private static final List<WordModulus> PRIMES = new ArrayList<>();

  private LiftingPrimes() {}

  public static synchronized WordModulus prime(int index) {
    if (index >= MOST) {
      throw new Exhausted();
    }
    while (PRIMES.size() <= index) {
      int candidate =
          PRIMES.isEmpty() ? (1 << BITS) - 1 : PRIMES.get(PRIMES.size() - 1).value() - 2;
      while (!Primes.isPrime(BigInteger.valueOf(candidate))) {
        candidate -= 2;
      }
      PRIMES.add(new WordModulus(candidate));
    }
    return PRIMES.get(index);
  }

  /** Gives up at once on numbers that all the primes together could not hold. */
  public static void requireRoomFor(int bits) {
    if (bits > MOST * BITS) {
      throw new Exhausted();
    }
  }

  /** How many primes to try when this many were too few. */
  public static int more(int count) {
    return count + 1 + count / 4;
  }
}
