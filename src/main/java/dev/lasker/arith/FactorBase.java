package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;

/** The small primes that the quadratic sieve works with, and the sizes that suit its number. */
final class FactorBase {
  /** The number of primes at 100, 120, … bits. */
  private static final int[] SIZES = {
    120, 300, 650, 1300, 2600, 5000, 9000, 16_000, 24_000, 32_000
  };

  private static final int MOST_MULTIPLIER = 100;
  private static final int LARGE_PRIME_RATIO = 100;

  /** The size of the primes that make up the leading coefficient of a polynomial. */
  private static final int FAMILY_PRIME = 2500;

  /** A small multiple of the number to be factored, which is a square modulo each of the primes. */
  final BigInteger number;

  final int[] primes;
  final int[] roots;

  /** Polynomials are sieved from minus this up to this. */
  final int radius;

  FactorBase(BigInteger n) {
    int bits = n.bitLength() - QuadraticSieve.LEAST_BITS;
    int step = Math.min(bits / 20, SIZES.length - 2);
    int size = SIZES[step] + (SIZES[step + 1] - SIZES[step]) * (bits - 20 * step) / 20;
    this.number = n.multiply(BigInteger.valueOf(multiplier(n)));
    this.radius = 1 << (13 + Math.min(4, (bits + 10) / 35));
    this.primes = new int[size];
    this.roots = new int[size];
    BitSet candidates = Primes.upTo(40 * size + 10_000);
    for (int count = 0, p = 2; count < size; p = candidates.nextSetBit(p + 1)) {
      Computation.checkpoint();
      WordModulus modulus = new WordModulus(p);
      int residue = modulus.reduce(number);
      if (p == 2 || residue == 0 || modulus.power(residue, p / 2) == 1) {
        primes[count] = p;
        roots[count++] = p == 2 || residue == 0 ? residue : squareRoot(residue, modulus);
      }
    }
  }

  int size() {
    return primes.length;
  }

  /** A cofactor below this bound is a prime, and likely enough to turn up again. */
  long largeBound() {
    return (long) LARGE_PRIME_RATIO * primes[size() - 1];
  }

  /** Knuth and Schroeppel: the multiplier for which small primes take most out of the values. */
  private static int multiplier(BigInteger n) {
    double[] gains = new double[MOST_MULTIPLIER];
    BitSet small = Primes.upTo(1000);
    for (int p = 3; p > 0; p = small.nextSetBit(p + 1)) {
      WordModulus modulus = new WordModulus(p);
      long residue = modulus.reduce(n);
      for (int k = 1; k < MOST_MULTIPLIER; k += 2) {
        int symbol = modulus.power(modulus.reduce(k * residue), p / 2);
        gains[k] += StrictMath.log(p) * (symbol == 1 ? 2.0 / (p - 1) : symbol == 0 ? 1.0 / p : 0);
      }
    }
    int best = 1;
    for (int k = 1; k < MOST_MULTIPLIER; k += 2) {
      int eighth = (k * n.intValue()) & 7;
      gains[k] +=
          StrictMath.log(2) * (eighth == 1 ? 2 : eighth == 5 ? 1 : 0.5) - StrictMath.log(k) / 2;
      best = gains[k] > gains[best] && (k == 1 || Primes.isSmallPrime(k)) ? k : best;
    }
    return best;
  }

  /** Cipolla: with w = t² − a no square, the root is (t + √w)^((p+1)/2). */
  private static int squareRoot(int square, WordModulus modulus) {
    int p = modulus.value();
    int t = 0;
    int w;
    do {
      t++;
      w = modulus.subtract(modulus.multiply(t, t), square);
    } while (modulus.power(w, p / 2) == 1);
    int rational = 1;
    int surd = 0;
    for (int bit = Integer.highestOneBit(p / 2 + 1); bit != 0 && w != 0; bit >>= 1) {
      int doubled = modulus.reduce(2L * rational * surd);
      rational =
          modulus.reduce((long) rational * rational + (long) modulus.multiply(surd, surd) * w);
      surd = doubled;
      if (((p / 2 + 1) & bit) != 0) {
        int mixed = modulus.reduce(rational + (long) surd * t);
        rational = modulus.reduce((long) rational * t + (long) surd * w);
        surd = mixed;
      }
    }
    return w == 0 ? t : rational;
  }

  /**
   * The positions of primes whose product is near √(2·number)/radius, which keeps the values
   * smallest. They are drawn from a window that widens with the number of tries.
   */
  List<Integer> family(SplittableRandom random, int tries) {
    double target = StrictMath.log(Math.sqrt(2 * number.doubleValue()) / radius);
    int typical = Math.min(FAMILY_PRIME, primes[size() * 2 / 3]);
    int count = (int) Math.ceil(target / StrictMath.log(typical));
    int centre = position(StrictMath.exp(target / count));
    int reach = centre / 4 + 8 + tries / 8;
    TreeSet<Integer> chosen = new TreeSet<>();
    while (chosen.size() < count) {
      int index =
          chosen.size() < count - 1
              ? random.nextInt(centre - reach, centre + reach)
              : position(StrictMath.exp(target)) + random.nextInt(-1, 2);
      if (index > 0 && index < size() && roots[index] != 0 && chosen.add(index)) {
        target -= StrictMath.log(primes[index]);
      } else if (chosen.size() == count - 1) {
        return family(random, tries + 1);
      }
    }
    return List.copyOf(chosen);
  }

  private int position(double prime) {
    return Math.min(size() - 1, Math.abs(Arrays.binarySearch(primes, (int) prime)));
  }
}
