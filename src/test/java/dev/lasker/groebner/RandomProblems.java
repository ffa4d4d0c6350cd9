package dev.lasker.groebner;

import dev.lasker.groebner.monomials.Problem;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Small generators of several shapes: binomials, sparse and dense vectors, and forms. */
public final class RandomProblems {
  private RandomProblems() {}

  public static Problem problem(Ring ring, List<Poly> generators) {
    return new Problem(ring, List.of(), generators, Integer.MAX_VALUE);
  }

  /** Small numbers, many of them changed by a multiple of the first lifting primes. */
  public static Supplier<BigInteger> unluckyNumbers(Random random) {
    long unlucky =
        LiftingPrimes.prime(0).value()
            * (random.nextBoolean() ? 1L : LiftingPrimes.prime(1).value());
    int rarity = 1 + random.nextInt(8);
    return () ->
        BigInteger.valueOf((random.nextInt(rarity) == 0 ? unlucky : 0) + random.nextInt(5) - 2);
  }

  public static List<Poly> vectors(
      Random random, Ring ring, int rank, int count, Supplier<BigInteger> numbers) {
    int mostTerms = 2 + random.nextInt(4);
    int mostDegree = rank == 1 ? 3 : 2;
    boolean forms = random.nextInt(4) == 0;
    List<Poly> vectors = new ArrayList<>();
    while (vectors.size() < count) {
      PolyBuilder sum = new PolyBuilder(ring);
      int degree = 1 + random.nextInt(mostDegree);
      for (int term = 0; term < mostTerms; term++) {
        int[] exponents = new int[ring.variableCount()];
        random
            .ints(forms ? degree : random.nextInt(mostDegree + 1), 0, exponents.length)
            .forEach(v -> exponents[v]++);
        sum.add(numbers.get(), Monomial.of(exponents, random.nextInt(rank)));
      }
      Poly vector = sum.build();
      if (!vector.isZero()) {
        vectors.add(vector);
      }
    }
    return vectors;
  }
}
