package dev.lasker.groebner;

import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.control.Workers;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Buchberger's algorithm shares no arithmetic with F4, and is the judge of it here. */
class F4Test {
  private static final List<Integer> CHARACTERISTICS =
      List.of(0, 0, 0, 2, 3, 32003, 16_777_213, 16_777_259, Integer.MAX_VALUE);

  private static final List<Ordering> ORDERINGS =
      List.of(
          Ordering.standard(3),
          Ordering.components(true).then(Ordering.degRevLex(0, 1, 2)),
          Ordering.lex(0, 1, 2),
          Ordering.weightedLex(new int[] {0, 1, 2}, new int[] {1, 3, 2}),
          Ordering.degRevLex(2).then(Ordering.components(false)).then(Ordering.degRevLex(0, 1)),
          Ordering.upperComponents(1).then(Ordering.standard(3)));

  private static Problem problem(Ring ring, List<Poly> generators) {
    return new Problem(ring, List.of(), generators, Integer.MAX_VALUE);
  }

  private static Ring randomRing(Random random, int characteristic) {
    return Ring.of(
        Coefficients.primeField(BigInteger.valueOf(characteristic)),
        List.of("x", "y", "z"),
        ORDERINGS.get(random.nextInt(ORDERINGS.size())));
  }

  private static List<Poly> randomVectors(
      Random random, Ring ring, int rank, int count, Supplier<BigInteger> coefficients) {
    List<Poly> vectors = new ArrayList<>();
    while (vectors.size() < count) {
      PolyBuilder sum = new PolyBuilder(ring);
      for (int terms = 2 + random.nextInt(3); terms > 0; terms--) {
        int[] exponents = new int[3];
        random.ints(random.nextInt(rank == 1 ? 4 : 3), 0, 3).forEach(v -> exponents[v]++);
        sum.add(coefficients.get(), Monomial.of(exponents, random.nextInt(rank)));
      }
      Stream.of(sum.build()).filter(vector -> !vector.isZero()).forEach(vectors::add);
    }
    return vectors;
  }

  private static void assertEnginesAgree(Problem problem) {
    List<Poly> expected = Buchberger.basis(problem);
    assertEquals(expected, Engines.byF4(problem));
    assertEquals(expected, Homogenization.basis(problem, Engines::byF4));
    assertEquals(expected, Engines.basis(problem));
  }

  @Property(tries = 200, seed = "63")
  void changingTheOrderingGivesTheBasisInThatOrdering(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = randomRing(random, CHARACTERISTICS.get(random.nextInt(CHARACTERISTICS.size())));
    int rank = 1 + random.nextInt(2);
    BigInteger unlucky = productOfLiftingPrimes(0, 2);
    Supplier<BigInteger> numbers =
        () -> random.nextInt(4) == 0 ? unlucky : BigInteger.valueOf(random.nextInt(7) - 3);
    List<Poly> generators = randomVectors(random, ring, rank, rank + 1, numbers);
    assertEquals(
        Optional.empty(),
        OrderChange.basis(Basis.of(ring.standard(), generators.subList(0, 1)), ring, rank + 1));
    for (int component = 0; component < rank; component++) {
      for (Poly power : polys(ring, "x^3-x", "y^2-y", "z^3")) {
        generators.add(power.shifted(component));
      }
    }
    assertEquals(
        Optional.of(Buchberger.basis(problem(ring, generators))),
        OrderChange.basis(Basis.of(ring.standard(), generators), ring, rank));
  }

  @Test
  void anUnluckyPrimeDoesNotChooseTheMonomialsOfAnotherOrdering() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y").withOrdering(Ordering.lex(0, 1));
    BigInteger n = productOfLiftingPrimes(0, 3);
    Basis standard = Basis.of(ring.standard(), polys(ring, "y^2-" + n + "*x", "x^2-1"));
    assertEquals(
        Optional.of(polys(ring, "y^4-" + n.pow(2), n + "*x-y^2")),
        OrderChange.basis(standard, ring, 1));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 32003, 2_147_483_659L})
  void largeProblemsInLexicographicOrderAgreeWithBuchberger(long characteristic) {
    Problem cyclic = cyclic(characteristic, 5);
    Ring lex = cyclic.ring().withOrdering(Ordering.lex(0, 1, 2, 3, 4));
    List<Poly> points = Polys.in(cyclic.fresh(), lex);
    List<Poly> withPlane =
        points.stream().map(f -> f.times(lex.variable(4).minus(lex.one()))).toList();
    for (List<Poly> generators : List.of(points, withPlane, points.subList(0, 4))) {
      Problem problem = problem(lex, generators);
      assertEquals(Homogenization.basis(problem, Buchberger::basis), Engines.basis(problem));
    }
  }

  @Property(tries = 500, seed = "61")
  void agreesWithBuchbergerAlsoWhenExtendingABasis(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = randomRing(random, CHARACTERISTICS.get(random.nextInt(CHARACTERISTICS.size())));
    int rank = 1 + random.nextInt(3);
    int bits = random.nextBoolean() ? 3 : 32;
    Supplier<BigInteger> numbers = () -> BigInteger.valueOf(random.nextLong() >> (64 - bits));
    List<Poly> old = randomVectors(random, ring, rank, random.nextInt(rank + 1), numbers);
    List<Poly> fresh = randomVectors(random, ring, rank, 1 + random.nextInt(2), numbers);
    List<Poly> known = Buchberger.basis(problem(ring, old));
    assertEnginesAgree(new Problem(ring, known, fresh, 1 + random.nextInt(rank + 1)));
  }

  /** Small numbers in disguise: modulo the first primes, terms vanish and rows become dependent. */
  @Property(tries = 300, seed = "62")
  void unluckyPrimesDoNotChangeTheAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = randomRing(random, 0);
    int rank = 1 + random.nextInt(2);
    BigInteger unlucky = productOfLiftingPrimes(random.nextInt(2), 2 + random.nextInt(3));
    Supplier<BigInteger> numbers =
        () ->
            unlucky
                .multiply(BigInteger.valueOf(random.nextInt(2)))
                .add(BigInteger.valueOf(random.nextInt(3) - 1));
    assertEnginesAgree(problem(ring, randomVectors(random, ring, rank, rank + 1, numbers)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 40})
  void whatVanishesModuloManyPrimesIsNotTakenForZero(int primes) {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y");
    BigInteger n = productOfLiftingPrimes(0, primes);
    assertEquals(polys(ring, "1"), Engines.byF4(problem(ring, polys(ring, "x+1", "x+1+" + n))));
    assertEquals(
        polys(ring, n + "*y-1", "x+1"),
        Engines.byF4(problem(ring, polys(ring, "x+1", "x+" + n + "*y"))));
    // Modulo those primes the ideal is the larger <x>, a basis that contains the input.
    assertEnginesAgree(problem(ring, polys(ring, "x*y+x", "x*y+2*x+" + n + "*x^2")));
  }

  @Test
  void numbersTooLongForResiduesAreLeftToBuchberger() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y");
    Poly huge = ring.constant(BigInteger.TEN.pow(31_000));
    Problem problem =
        problem(ring, List.of(ring.variable(0).minus(huge), polys(ring, "x*y-1").get(0)));
    assertThrows(LiftingPrimes.Exhausted.class, () -> Engines.byF4(problem));
    assertEquals(Buchberger.basis(problem), Engines.basis(problem));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 32003, 16_777_213, Integer.MAX_VALUE})
  void largeMatricesGiveOneAnswerOnAnyNumberOfThreads(int characteristic) {
    Problem problem = cyclic(characteristic, 6);
    List<Poly> expected = Buchberger.basis(problem);
    int threads = Workers.threads();
    try {
      for (int count : new int[] {1, 5}) {
        Workers.setThreads(count);
        assertEquals(expected, Engines.byF4(problem));
      }
    } finally {
      Workers.setThreads(threads);
    }
  }

  @Test
  void exponentsThatOutgrowTheirFieldsStartAgain() {
    Ring ring =
        Ring.of(Coefficients.modulo(32003), "abcdefghi".split(""))
            .withOrdering(Ordering.lex(Ordering.range(0, 9)));
    Problem problem = problem(ring, polys(ring, "a-b^7", "b-c^7", "c-d^7"));
    assertEquals(polys(ring, "c-d^7", "b-d^49", "a-d^343"), Engines.byF4(problem));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 32003})
  void cancellingStopsWorkThatIsUnderWay(int characteristic) throws InterruptedException {
    Problem problem = cyclic(characteristic, 10);
    Computation computation = new Computation();
    FutureTask<List<Poly>> work =
        new FutureTask<>(() -> computation.run(() -> Engines.byF4(problem)));
    new Thread(work).start();
    while (!work.isDone() && !computation.progress().describe().matches(".*\\d{3} pairs left")) {
      Thread.sleep(1);
    }
    computation.cancel("stop");
    assertInstanceOf(Cancelled.class, assertThrows(ExecutionException.class, work::get).getCause());
  }

  private static BigInteger productOfLiftingPrimes(int first, int end) {
    return IntStream.range(first, end)
        .mapToObj(i -> BigInteger.valueOf(LiftingPrimes.prime(i).value()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  private static Problem cyclic(long characteristic, int n) {
    String[] names = IntStream.range(0, n).mapToObj(i -> "x" + i).toArray(String[]::new);
    Ring ring = Ring.of(Coefficients.primeField(BigInteger.valueOf(characteristic)), names);
    List<Poly> products = new ArrayList<>(IntStream.range(0, n).mapToObj(ring::variable).toList());
    List<Poly> generators = new ArrayList<>();
    for (int length = 1; length < n; length++) {
      generators.add(products.stream().reduce(ring.zero(), Poly::plus));
      for (int i = 0; i < n; i++) {
        products.set(i, products.get(i).times(ring.variable((i + length) % n)));
      }
    }
    generators.add(products.get(0).minus(ring.one()));
    return problem(ring, generators);
  }
}
