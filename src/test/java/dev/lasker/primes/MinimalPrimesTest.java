package dev.lasker.primes;

import static dev.lasker.Examples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimalPrimesTest {
  private static Ring ring(String domain, String variables) {
    Coefficients coefficients =
        switch (domain) {
          case "Z" -> Coefficients.INTEGERS;
          case "Q" -> Coefficients.RATIONALS;
          default -> Coefficients.modulo(new BigInteger(domain));
        };
    return Ring.of(coefficients, variables.split(""));
  }

  private static Ideal read(Ring ring, String generators) {
    return ideal(ring, generators.split(","));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          zero                      | Z | xy    | 0                         | 0
          content                   | Z | x     | 12*x^2-12                 | 2; 3; x-1; x+1
          torsion that is embedded  | Z | x     | 2*x, x^2                  | x
          contraction               | Z | xy    | 2*x-1, 2*y-1              | 2*y-1, x-y
          composite modulus         | 12 | x    | x^2+1                     | 2, x+1; 3, x^2+1
          monomials                 | Q | xyz   | x^2*y, y*z^3, x*z         | x, y; x, z; y, z
          split after an extension  | Q | xy    | x^2-2, y^2-2              | x-y, y^2-2; x+y, y^2-2
          the same, large p         | 618970019642690137449562111 | xy | x^2+1, y^2+1 | x-y, y^2+1; x+y, y^2+1
          the same, p below 2^31    | 2147483647 | xy | x^2+1, y^2+1        | x-y, y^2+1; x+y, y^2+1
          unlucky lifting prime     | Q | xy    | x^2-2147483647*y, y^2-2   | x^2-2147483647*y, y^2-2
          nilpotents                | Q | xy    | x^2+2*x*y+y^2, y^2-3      | x+y, y^2-3
          over a function field     | Q | xyt   | x^2-t, y^2-t^3            | x^2-t, y-x*t; x^2-t, y+x*t
          inseparable square        | 2 | xyt   | x^2-t, y^2-t              | x+y, y^2+t
          no primitive element      | 2 | xyst  | x^2-s, y^2-t              | x^2-s, y^2-t
          hidden p-th power         | 2 | xyzst | x^2-s, y^2-t, z^2-s*t     | x^2-s, y^2-t, z+x*y
          inseparable tower         | 2 | xyt   | x^4+x^2+t, y^4+y^2+t      | x+y, y^4+y^2+t; x+y+1, y^4+y^2+t
          twisted cubic and a line  | Q | xyzw  | x*z-y^2, x*w-y*z          | x, y; x*z-y^2, x*w-y*z, y*w-z^2
          split by a pair           | 7 | xyzt  | x^3-t^2-2, y^2+y-t^3, z^2+z-t^3 | x^3-t^2-2, y-z, z^2+z-t^3; x^3-t^2-2, y+z+1, z^2+z-t^3
          """)
  void findsThePrimes(
      String name, String domain, String variables, String generators, String primes) {
    Ring ring = ring(domain, variables);
    List<Ideal> expected = Arrays.stream(primes.split(";")).map(text -> read(ring, text)).toList();
    List<Ideal> found = MinimalPrimes.of(read(ring, generators));
    assertEquals(Set.copyOf(expected), Set.copyOf(found), name);
    assertEquals(expected.size(), found.size());
    assertTrue(found.stream().allMatch(MinimalPrimes::isPrime));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | xyz    | x^2+x+1, y^2+y+1, z^2+z+1                      | 4
          2 | xy     | x^4-x, y^4-y                                   | 10
          Q | xyz    | x^2-2, y^2-3, z^2-6                            | 2
          Q | uvwxyz | u^2-2, v^2-3, w^2-5, x^2-7, y^2-11, z^2-13     | 1
          3 | xyzw   | x^3-w^3+x*w, x^3+y^3+y*w, z^3-w^3+z*w          | 2
          Q | xy     | 1                                              | 0
          Z | xy     | 2*x+1, 4*y, y+1                                | 0
          """)
  void countsThePrimes(String domain, String variables, String generators, int count) {
    assertEquals(count, MinimalPrimes.of(read(ring(domain, variables), generators)).size());
  }

  @Test
  void worksWithoutVariables() {
    Ring integers = Ring.of(Coefficients.INTEGERS);
    assertEquals("[<2>, <3>, <5>]", MinimalPrimes.of(ideal(integers, "360")).toString());
    assertTrue(MinimalPrimes.isPrime(Ideal.of(Ring.of(Coefficients.RATIONALS))));
  }

  @Test
  void doesNotFactorAnIntegerThatOnlyEmbeddedPrimesHold() {
    Ring ring = ring("Z", "x");
    BigInteger hard = BigInteger.TWO.pow(521).subtract(BigInteger.ONE);
    hard = hard.multiply(BigInteger.TWO.pow(607).subtract(BigInteger.ONE));
    assertEquals(List.of(read(ring, "x")), MinimalPrimes.of(read(ring, "x^2," + hard + "*x")));
  }

  @Test
  void keepsTheRingOfTheIdeal() {
    Ring lex = ring("Q", "xy").withOrdering(Ordering.lex(0, 1));
    assertEquals(lex, MinimalPrimes.of(read(lex, "x-y^2")).get(0).ring());
  }

  @Test
  void topDimensionLeavesOutSmallerComponentsAndNeedsAField() {
    Ring ring = ring("Q", "xyz");
    assertEquals(List.of(read(ring, "x")), MinimalPrimes.ofTopDimension(read(ring, "x*y, x*z")));
    Ideal integral = read(ring("Z", "x"), "x");
    assertThrows(IllegalArgumentException.class, () -> MinimalPrimes.ofTopDimension(integral));
  }

  @Test
  void radicalAndPrimality() {
    Ring ring = ring("Z", "xy");
    assertEquals(read(ring, "6, x"), MinimalPrimes.radical(read(ring, "12, x^2")));
    assertTrue(MinimalPrimes.radical(read(ring, "1")).isWhole());
    for (String generators : List.of("1", "4", "6, x", "2*x", "x^2, x*y", "2, x^2+1")) {
      assertFalse(MinimalPrimes.isPrime(read(ring, generators)), generators);
    }
  }

  /** Primes by construction: a few coordinates of a random automorphism, one of them bent. */
  private static Ideal randomPrime(Ring ring, Random random) {
    List<Poly> coordinates = new ArrayList<>();
    for (int v = 0; v < ring.variableCount(); v++) {
      Poly coordinate = ring.variable(v).plus(ring.constant(random.nextInt(3)));
      coordinates.add(
          v == 0
              ? coordinate
              : coordinate.plus(ring.variable(random.nextInt(v)).power(random.nextInt(3))));
    }
    List<String> shapes =
        List.of("x", "z", "x, y", "y, z", "x, y, z", "x^2-y^3", "z, x*y-1", "z-x*y, x^2+x-y^3");
    Ideal shape = read(ring, shapes.get(random.nextInt(shapes.size())));
    return Ideal.of(
        ring,
        shape.generators().stream().map(g -> Polys.substitute(g, ring, coordinates)).toList());
  }

  @Property(tries = 50, seed = "1")
  void aProductOfPrimesHasTheMinimalOnesAmongThem(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = ring(List.of("Q", "2", "3", "32003").get(random.nextInt(4)), "xyz");
    Ideal first = randomPrime(ring, random);
    List<Ideal> primes =
        List.of(
            first,
            randomPrime(ring, random),
            random.nextBoolean() ? first : randomPrime(ring, random));
    Ideal product = primes.stream().reduce(Ideal::times).orElseThrow().reduced();
    Set<Ideal> minimal =
        primes.stream()
            .filter(p -> primes.stream().noneMatch(q -> !q.equals(p) && p.contains(q)))
            .collect(Collectors.toSet());
    assertEquals(minimal, Set.copyOf(MinimalPrimes.of(product)));
    int dimension = product.multiplicity().dimension();
    assertEquals(
        minimal.stream()
            .filter(p -> p.multiplicity().dimension() == dimension)
            .collect(Collectors.toSet()),
        Set.copyOf(MinimalPrimes.ofTopDimension(product)));
  }
}
