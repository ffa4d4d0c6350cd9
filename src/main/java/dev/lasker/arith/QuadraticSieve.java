package dev.lasker.arith;

import dev.lasker.arith.SieveFamily.Relation;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The self-initialising quadratic sieve. It collects squares modulo n that are products of small
 * primes, and multiplies some of them to a square; two square roots of one number then split n.
 */
final class QuadraticSieve {
  static final int LEAST_BITS = 100;
  static final int MOST_BITS = 280;

  private static final int FAMILIES_AT_ONCE = 4;
  private static final int SPARE_RELATIONS = 24;

  private final BigInteger n;
  private final FactorBase base;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Set<List<Integer>> usedFamilies = new HashSet<>();
  private final Set<BigInteger> usedRoots = new HashSet<>();
  private final List<Relation> relations = new ArrayList<>();

  /** Relations with one prime beyond the base, each waiting for another with the same. */
  private final Map<Long, Relation> waiting = new HashMap<>();

  private QuadraticSieve(BigInteger n) {
    this.n = n;
    this.base = new FactorBase(n);
  }

  /** A proper divisor of a composite number of a suitable size that is no power. */
  static BigInteger divisor(BigInteger n) {
    QuadraticSieve sieve = new QuadraticSieve(n);
    for (int p : sieve.base.primes) {
      if (n.mod(BigInteger.valueOf(p)).signum() == 0) {
        return BigInteger.valueOf(p);
      }
    }
    BigInteger divisor = BigInteger.ONE;
    for (int wanted = sieve.base.size(); divisor.equals(BigInteger.ONE); ) {
      wanted = Math.max(wanted, sieve.relations.size()) + SPARE_RELATIONS;
      sieve.collect(wanted);
      divisor = sieve.combine();
    }
    Progress.current().stage("");
    return divisor;
  }

  private void collect(int wanted) {
    while (relations.size() < wanted) {
      Progress.current()
          .stage(
              "factoring a number of %s digits: sieved %s of %s relations"
                  .formatted(n.toString().length(), relations.size(), wanted));
      List<List<Integer>> families =
          Stream.generate(this::freshFamily).limit(FAMILIES_AT_ONCE).toList();
      for (List<Relation> found :
          Workers.map(families, family -> new SieveFamily(base, family).relations())) {
        found.forEach(this::keep);
      }
    }
  }

  private List<Integer> freshFamily() {
    for (int tries = 0; ; tries++) {
      List<Integer> family = base.family(random, tries);
      if (usedFamilies.add(family)) {
        return family;
      }
    }
  }

  private void keep(Relation relation) {
    if (!usedRoots.add(relation.root().abs())) {
      return;
    }
    if (relation.large() == 1) {
      relations.add(relation);
      return;
    }
    Relation other = waiting.putIfAbsent(relation.large(), relation);
    if (other != null) {
      List<Integer> both =
          Stream.concat(relation.factors().stream(), other.factors().stream()).toList();
      relations.add(
          new Relation(relation.root().multiply(other.root()).mod(n), both, relation.large()));
    }
  }

  /**
   * Eliminates modulo 2, the rare large primes first so that rows stay sparse for long. Each row
   * starts with a bit for every relation, which records what has been added to it.
   */
  private BigInteger combine() {
    int count = relations.size();
    BitSet[] pivots = new BitSet[base.size() + 1];
    for (int r = 0; r < count; r++) {
      Computation.checkpoint();
      BitSet row = new BitSet();
      relations.get(r).factors().forEach(index -> row.flip(count + index + 1));
      row.set(r);
      while (row.length() > count && pivots[row.length() - 1 - count] != null) {
        row.xor(pivots[row.length() - 1 - count]);
      }
      if (row.length() > count) {
        pivots[row.length() - 1 - count] = row;
      } else {
        BigInteger divisor = fromSquare(row);
        if (!divisor.equals(BigInteger.ONE) && !divisor.equals(n)) {
          return divisor;
        }
      }
    }
    return BigInteger.ONE;
  }

  private BigInteger fromSquare(BitSet chosen) {
    BigInteger left = BigInteger.ONE;
    BigInteger right = BigInteger.ONE;
    int[] exponents = new int[base.size()];
    for (int r = chosen.nextSetBit(0); r >= 0; r = chosen.nextSetBit(r + 1)) {
      Relation relation = relations.get(r);
      left = left.multiply(relation.root()).mod(n);
      right = right.multiply(BigInteger.valueOf(relation.large())).mod(n);
      relation.factors().stream().filter(index -> index >= 0).forEach(index -> exponents[index]++);
    }
    for (int i = 0; i < exponents.length; i++) {
      right =
          right
              .multiply(
                  BigInteger.valueOf(base.primes[i])
                      .modPow(BigInteger.valueOf(exponents[i] / 2), n))
              .mod(n);
    }
    return n.gcd(left.subtract(right));
  }
}
