package dev.lasker.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Integers;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Matrices of every shape and rank, where the shortcuts by minors and by counting apply. */
class SparseMatricesTest {
  private static final Ring RING = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
  private static final List<Poly> FACTORS =
      Examples.polys(RING, "1", "1", "2", "3", "4", "x", "y", "z", "x+y", "2*x+1", "y-2", "3*z-x");

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("matrices", 100));
  }

  private static Submodule module(int seed) {
    Random random = new Random(seed * 7919L);
    int rank = random.nextInt(1, 5);
    Stream<Poly> vectors =
        Stream.generate(
            () -> RING.vector(Stream.generate(() -> entry(random)).limit(rank).toList()));
    return Submodule.of(RING, rank, vectors.limit(random.nextInt(1, 5)).toList());
  }

  private static Poly entry(Random random) {
    return random.nextInt(5) < 2
        ? RING.zero()
        : FACTORS
            .get(random.nextInt(FACTORS.size()))
            .times(FACTORS.get(random.nextInt(FACTORS.size())));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTorsionIsThatOfTheStrongBasis(int seed) {
    BigInteger leads =
        module(seed).standardBasis().elements().stream()
            .map(Poly::leadingCoefficient)
            .reduce(BigInteger.ONE, Integers::lcm);
    Submodule expected = module(seed).saturate(RING.constant(leads));

    List<Poly> found = Integral.torsionFree(module(seed)).generators();
    assertEquals(expected, Submodule.of(RING, expected.rank(), found));
    assertEquals(Integral.exponent(module(seed), expected), Integral.torsionExponent(module(seed)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theShortWaysAgreeWithTheVerifiedDecomposition(int seed) {
    Decomposition decomposition = Decomposition.of(module(seed));
    List<Ideal> minimal =
        decomposition.components().stream()
            .filter(c -> !c.embedded())
            .map(Component::prime)
            .toList();

    assertTrue(Verification.of(decomposition).passed());
    assertEquals(decomposition.primes(), Invariants.ass(module(seed)));
    assertEquals(decomposition.primes().size() == 1, Invariants.isPrimary(module(seed)));
    assertEquals(minimal, Invariants.minAss(module(seed)));
    assertEquals(
        Checks.intersection(Ideal.of(RING), List.copyOf(minimal)),
        Invariants.radical(module(seed)));
  }
}
