package dev.lasker.arith;

import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Factors integers: trial division, perfect powers, Pollard–Brent, elliptic curves, the sieve. */
public final class IntegerFactors {
  private static final int TRIAL_BITS = 12;
  private static final int[] TRIAL_PRIMES =
      IntStream.range(2, 1 << TRIAL_BITS).filter(Primes::isSmallPrime).toArray();
  private static final int RHO_STEPS = 1 << 15;
  private static final int RHO_STEPS_PER_GCD = 128;
  private static final int CURVES_AT_ONCE = 4;

  /** The first-stage bound and the number of curves that suit factors of so many digits. */
  private record Effort(int digits, int bound, long curves) {}

  private static final List<Effort> EFFORTS =
      List.of(
          new Effort(12, 400, 12),
          new Effort(15, 2_000, 28),
          new Effort(20, 11_000, 120),
          new Effort(25, 50_000, 360),
          new Effort(30, 250_000, 900),
          new Effort(35, 1_000_000, Long.MAX_VALUE));

  /** A bounded factorisation sieves numbers of up to 60 digits. */
  private static final int BOUNDED_SIEVE_BITS = 200;

  /**
   * The primes that were found, with their exponents, and the rest: 1, or a number that is prime to
   * them all and no power of a prime.
   */
  public record Partial(SortedMap<BigInteger, Integer> primes, BigInteger unsplit) {}

  private IntegerFactors() {}

  /** The primes that divide a non-zero integer, ascending, each with its exponent. */
  public static SortedMap<BigInteger, Integer> of(BigInteger n) {
    return factor(n, m -> properDivisor(m, false)).primes();
  }

  /** As much of the factorisation as a fixed amount of work finds: a few seconds' worth. */
  public static Partial bounded(BigInteger n) {
    return factor(n, m -> properDivisor(m, true));
  }

  /** What a few milliseconds find: as a rule, the primes of up to ten digits. */
  public static Partial quickly(BigInteger n) {
    return factor(
        n,
        m -> {
          BigInteger divisor = byPollardBrent(m);
          return divisor.equals(BigInteger.ONE) ? ellipticCurves(m, 1) : divisor;
        });
  }

  /**
   * @param search gives a proper divisor of a composite number, or 1
   */
  private static Partial factor(BigInteger n, UnaryOperator<BigInteger> search) {
    if (n.signum() == 0) {
      throw new IllegalArgumentException("0 has no prime factorisation");
    }
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    BigInteger rest = n.abs();
    for (int p : TRIAL_PRIMES) {
      if (rest.bitLength() < 31 && p * p > rest.intValue()) {
        break;
      }
      rest = removePrime(rest, BigInteger.valueOf(p), factors);
    }
    // Every prime of the rest divides one of these, or a number that was given up.
    List<BigInteger> divisors = new ArrayList<>(List.of(rest));
    // Supplied primes are taken first, and tested like any other divisor.
    divisors.addAll(KnownPrimes.current());
    List<BigInteger> givenUp = new ArrayList<>();
    while (!divisors.isEmpty()) {
      BigInteger divisor = divisors.remove(divisors.size() - 1).gcd(rest);
      if (divisor.equals(BigInteger.ONE)) {
        continue;
      }
      BigInteger base = baseOfPower(divisor);
      if (Primes.isPrime(base)) {
        rest = removePrime(rest, base, factors);
        // Without this prime, a number that resisted may yield.
        List<BigInteger> smaller = givenUp.stream().filter(m -> m.mod(base).signum() == 0).toList();
        givenUp.removeAll(smaller);
        divisors.addAll(smaller);
      } else {
        BigInteger part = search.apply(base);
        if (part.equals(BigInteger.ONE)) {
          givenUp.add(base);
        } else {
          divisors.add(base.divide(part));
          divisors.add(part);
        }
      }
    }
    return new Partial(Collections.unmodifiableSortedMap(factors), rest);
  }

  /** The k-th root of a positive integer, rounded down. */
  static BigInteger root(BigInteger n, int k) {
    int rootBits = (n.bitLength() + k - 1) / k;
    int dropped = rootBits / 2;
    // Newton's method falls towards the root, and quickly if the upper half starts out right.
    BigInteger root =
        rootBits <= 2
            ? BigInteger.valueOf(4)
            : root(n.shiftRight(dropped * k), k).add(BigInteger.ONE).shiftLeft(dropped);
    while (true) {
      Computation.checkpoint();
      BigInteger next =
          root.multiply(BigInteger.valueOf(k - 1L))
              .add(n.divide(root.pow(k - 1)))
              .divide(BigInteger.valueOf(k));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  private static BigInteger removePrime(
      BigInteger n, BigInteger prime, SortedMap<BigInteger, Integer> factors) {
    BigInteger rest = n;
    BigInteger power = prime;
    for (int exponent = 1; ; ) {
      Computation.checkpoint();
      BigInteger[] division = rest.divideAndRemainder(power);
      if (division[1].signum() == 0) {
        rest = division[0];
        factors.merge(prime, exponent, Integer::sum);
        power = power.multiply(power);
        exponent *= 2;
      } else if (exponent == 1) {
        return rest;
      } else {
        power = prime;
        exponent = 1;
      }
    }
  }

  /** The prime of which a positive integer is a power, if there is one. It factors nothing. */
  public static Optional<BigInteger> primeOfPower(BigInteger n) {
    for (int small : TRIAL_PRIMES) {
      BigInteger p = BigInteger.valueOf(small);
      if (n.remainder(p).signum() == 0) {
        return Optional.of(p).filter(prime -> Content.withoutPower(n, p).equals(BigInteger.ONE));
      }
    }
    return Optional.of(baseOfPower(n)).filter(Primes::isPrime);
  }

  /** The least number of which n is a power, for n without small prime factors. */
  private static BigInteger baseOfPower(BigInteger n) {
    for (int k = 2; k <= n.bitLength() / TRIAL_BITS; k++) {
      if (Primes.isPrime(BigInteger.valueOf(k))) {
        BigInteger root = root(n, k);
        if (root.pow(k).equals(n)) {
          return baseOfPower(root);
        }
      }
    }
    return n;
  }

  /** A proper divisor of a composite number, or 1 if the search is bounded and finds none. */
  private static BigInteger properDivisor(BigInteger n, boolean bounded) {
    BigInteger divisor = byPollardBrent(n);
    if (!divisor.equals(BigInteger.ONE)) {
      return divisor;
    }
    int bits = n.bitLength();
    if (bits < QuadraticSieve.LEAST_BITS
        || bits > (bounded ? BOUNDED_SIEVE_BITS : QuadraticSieve.MOST_BITS)) {
      return ellipticCurves(n, bounded ? boundedEfforts(bits) : EFFORTS.size());
    }
    // The sieve's time depends on n alone, so first a small part of it goes to small factors.
    int efforts = (int) EFFORTS.stream().filter(effort -> 12 * effort.digits() <= bits).count();
    divisor = ellipticCurves(n, efforts);
    return divisor.equals(BigInteger.ONE) ? QuadraticSieve.divisor(n) : divisor;
  }

  /** A curve costs the square of the length, so longer numbers get fewer of them. */
  private static int boundedEfforts(int bits) {
    return bits <= 400 ? 3 : bits <= 1200 ? 2 : bits <= 5000 ? 1 : 0;
  }

  private static BigInteger byPollardBrent(BigInteger n) {
    BigInteger divisor = pollardBrent(n, 1);
    for (int shift = 2; divisor.equals(n); shift++) {
      divisor = pollardBrent(n, shift);
    }
    return divisor;
  }

  /** A divisor found by iterating x² + shift: 1 if the steps ran out, n if all primes met. */
  private static BigInteger pollardBrent(BigInteger n, int shift) {
    Montgomery residues = new Montgomery(n);
    long[] constant = residues.residue(BigInteger.valueOf(shift));
    long[] one = residues.residue(BigInteger.ONE);
    long[] product = one.clone();
    long[] runner = residues.residue(BigInteger.TWO);
    long[] marker = runner.clone();
    long[] work = residues.zero();
    for (int step = 1; step <= RHO_STEPS; step++) {
      Computation.checkpoint();
      residues.add(runner, constant, work);
      residues.multiply(work, work, runner);
      residues.subtract(runner, marker, work);
      residues.multiply(product, work, product);
      if (Integer.bitCount(step) == 1) {
        marker = runner.clone();
      }
      // A repeated attempt looks after every step, so that the primes show one by one.
      if (shift > 1 || step % RHO_STEPS_PER_GCD == 0) {
        BigInteger divisor = residues.gcd(product);
        if (!divisor.equals(BigInteger.ONE)) {
          return divisor;
        }
      }
    }
    return BigInteger.ONE;
  }

  private static BigInteger ellipticCurves(BigInteger n, int efforts) {
    int digits = n.toString().length();
    long tried = 0;
    for (int level = 0; level < efforts; level++) {
      Effort effort = EFFORTS.get(level);
      BitSet primes = Primes.upTo(100 * effort.bound());
      // Past half the digits a larger bound only finds all the primes at once.
      long curves = 2 * effort.digits() > digits ? Long.MAX_VALUE : effort.curves();
      for (long done = 0; done < curves; done += CURVES_AT_ONCE, tried += CURVES_AT_ONCE) {
        Progress.current()
            .stage(
                "factoring a number of %s digits: curve %s, for factors of up to %s digits"
                    .formatted(digits, tried + 1, effort.digits()));
        List<Long> sigmas =
            LongStream.range(tried + 6, tried + 6 + CURVES_AT_ONCE).boxed().toList();
        for (BigInteger divisor :
            Workers.map(sigmas, sigma -> EllipticCurve.divisor(n, sigma, effort.bound(), primes))) {
          if (!divisor.equals(BigInteger.ONE) && !divisor.equals(n)) {
            Progress.current().stage("");
            return divisor;
          }
        }
      }
    }
    Progress.current().stage("");
    return BigInteger.ONE;
  }
}
