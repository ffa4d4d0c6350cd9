package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The polynomials ((a·x + b)² − n)/a for one product a of primes of the base. The square roots b of
 * n modulo a differ by signs, so each polynomial's roots follow from the last by an addition.
 */
final class SieveFamily {
  /**
   * The root's square is, modulo n, the product of the primes at these positions, with −1 for the
   * sign, and of the large prime: once if the relation is fresh, twice if it joins two.
   */
  record Relation(BigInteger root, List<Integer> factors, long large) {}

  /** Primes below this cost the most to sieve with and tell the least. */
  private static final int LEAST_SIEVED = 60;

  /** Allows for those primes, for powers, and for values below the largest. */
  private static final int SLACK_BITS = 13;

  private static final long SIGN_BITS = 0x8080808080808080L;

  private final FactorBase base;
  private final List<Integer> family;
  private final BigInteger a;
  private final BigInteger[] parts;
  private final byte[] logarithms;

  /** The places in the sieve, modulo each prime, where it divides; and how each sign moves them. */
  private final int[] firstRoots;

  private final int[] secondRoots;
  private final int[][] moves;
  private final List<Relation> relations = new ArrayList<>();
  private BigInteger b = BigInteger.ZERO;

  SieveFamily(FactorBase base, List<Integer> family) {
    this.base = base;
    this.family = family;
    this.a =
        family.stream()
            .map(i -> BigInteger.valueOf(base.primes[i]))
            .reduce(BigInteger.ONE, BigInteger::multiply);
    this.parts = new BigInteger[family.size()];
    for (int j = 0; j < parts.length; j++) {
      BigInteger prime = BigInteger.valueOf(base.primes[family.get(j)]);
      BigInteger others = a.divide(prime);
      BigInteger root = BigInteger.valueOf(base.roots[family.get(j)]);
      parts[j] = others.multiply(root.multiply(others.modInverse(prime)).mod(prime));
      b = b.add(parts[j]);
    }
    this.logarithms = new byte[base.size()];
    this.firstRoots = new int[base.size()];
    this.secondRoots = new int[base.size()];
    this.moves = new int[parts.length][base.size()];
    for (int i = 0; i < base.size(); i++) {
      placeRoots(i);
    }
  }

  /** A prime of a keeps the logarithm 0, so it adds nothing to the sieve. */
  private void placeRoots(int i) {
    WordModulus modulus = new WordModulus(base.primes[i]);
    int residue = modulus.reduce(a);
    if (residue == 0) {
      return;
    }
    int inverse = modulus.inverse(residue);
    int centre = modulus.reduce(base.radius);
    for (int j = 0; j < parts.length; j++) {
      int part = modulus.multiply(modulus.reduce(parts[j]), inverse);
      centre = modulus.subtract(centre, part);
      moves[j][i] = modulus.add(part, part);
    }
    int offset = modulus.multiply(base.roots[i], inverse);
    firstRoots[i] = modulus.add(centre, offset);
    secondRoots[i] = modulus.subtract(centre, offset);
    logarithms[i] = (byte) Math.round(StrictMath.log(base.primes[i]) / StrictMath.log(2));
  }

  List<Relation> relations() {
    int largest = base.number.bitLength() / 2 + Integer.numberOfTrailingZeros(base.radius);
    int threshold =
        largest - (Long.SIZE - Long.numberOfLeadingZeros(base.largeBound())) - SLACK_BITS;
    byte[] sieve = new byte[2 * base.radius];
    ByteBuffer words = ByteBuffer.wrap(sieve);
    for (int turn = 0; turn < 1 << (parts.length - 1); turn++) {
      Computation.checkpoint();
      if (turn > 0) {
        // In Gray's code, one sign changes at each turn.
        int j = Integer.numberOfTrailingZeros(turn);
        changeSign(j, ((turn >> (j + 1)) & 1) == 0);
      }
      // A sum that reaches the threshold sets the sign bit.
      Arrays.fill(sieve, (byte) (128 - threshold));
      addLogarithms(sieve);
      for (int at = 0; at < sieve.length; at += Long.BYTES) {
        for (long signs = words.getLong(at) & SIGN_BITS; signs != 0; signs &= signs - 1) {
          tryToFactor(at + Long.BYTES - 1 - Long.numberOfTrailingZeros(signs) / Byte.SIZE);
        }
      }
    }
    return relations;
  }

  private void changeSign(int j, boolean toMinus) {
    b = toMinus ? b.subtract(parts[j].shiftLeft(1)) : b.add(parts[j].shiftLeft(1));
    move(firstRoots, moves[j], toMinus);
    move(secondRoots, moves[j], toMinus);
  }

  private void move(int[] roots, int[] by, boolean up) {
    int[] primes = base.primes;
    int sign = up ? 1 : -1;
    int mask = up ? -1 : 0;
    for (int i = 0; i < roots.length; i++) {
      int moved = roots[i] + sign * by[i] - (primes[i] & mask);
      roots[i] = moved + ((moved >> 31) & primes[i]);
    }
  }

  private void addLogarithms(byte[] sieve) {
    int[] primes = base.primes;
    for (int i = 0; i < primes.length; i++) {
      int p = primes[i];
      if (p < LEAST_SIEVED) {
        continue;
      }
      byte logarithm = logarithms[i];
      int low = Math.min(firstRoots[i], secondRoots[i]);
      int high = Math.max(firstRoots[i], secondRoots[i]);
      for (; high < sieve.length; low += p, high += p) {
        sieve[low] += logarithm;
        sieve[high] += logarithm;
      }
      if (low < sieve.length) {
        sieve[low] += logarithm;
      }
    }
  }

  private void tryToFactor(int place) {
    BigInteger root = a.multiply(BigInteger.valueOf((long) place - base.radius)).add(b);
    BigInteger value = root.multiply(root).subtract(base.number).divide(a);
    List<Integer> factors = new ArrayList<>(family);
    if (value.signum() < 0) {
      factors.add(-1);
    }
    BigInteger rest = value.abs();
    int[] primes = base.primes;
    for (int i = 0; i < primes.length; i++) {
      int residue = place < primes[i] ? place : place % primes[i];
      if (residue == firstRoots[i] || residue == secondRoots[i] || logarithms[i] == 0) {
        rest = divideOut(rest, i, factors);
      }
    }
    if (rest.compareTo(BigInteger.valueOf(base.largeBound())) < 0) {
      relations.add(new Relation(root, factors, rest.longValue()));
    }
  }

  private BigInteger divideOut(BigInteger value, int index, List<Integer> factors) {
    BigInteger prime = BigInteger.valueOf(base.primes[index]);
    for (BigInteger rest = value; ; ) {
      BigInteger[] division = rest.divideAndRemainder(prime);
      if (division[1].signum() != 0) {
        return rest;
      }
      factors.add(index);
      rest = division[0];
    }
  }
}
