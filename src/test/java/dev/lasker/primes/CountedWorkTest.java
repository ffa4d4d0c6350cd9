package dev.lasker.primes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lasker.Examples;
import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Allowance;
import dev.lasker.control.Audit;
import dev.lasker.decompose.Decomposition;
import dev.lasker.poly.Ring;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that take far more checkpoints than are allowed here unless their shape is used. */
class CountedWorkTest {
  private static final String ELEVENTH_ROOT = "a^10+a^9+a^8+a^7+a^6+a^5+a^4+a^3+a^2+a+1";

  private static Ideal read(String variables, String generators) {
    Ring ring = Ring.of(Coefficients.RATIONALS, variables.split(""));
    return Examples.ideal(ring, generators.replace("ROOT", ELEVENTH_ROOT).split(","));
  }

  private static <T> T within(long checkpoints, Supplier<T> work) {
    return Audit.suspended(() -> Allowance.within(checkpoints, work)).orElseThrow();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an unused variable | xya | x^11-1, ROOT | 11
          a number field | xya | x^11-y^11, ROOT | 11
          three binomials | abcdef | a^2*b^2*e^8*f^8-c^4*d^4, b^8*c^2*d^8*e^2-a^4*f^4, a^8*c^8*d^2*f^2-b^4*e^4 | 72
          """)
  void primesAreFoundFromTheShape(String name, String variables, String generators, int count) {
    assertEquals(
        count, within(1_000_000, () -> MinimalPrimes.of(read(variables, generators))).size());
  }

  @Test
  void multipleComponentsOverANumberFieldComeFromFewGenerators() {
    Ideal square = read("xya", "x^22-2*x^11*y^11+y^22, ROOT");
    assertEquals(11, within(2_000_000, () -> Decomposition.of(square)).components().size());
  }

  @Test
  void oneZeroDivisorDecidesThatAnIdealIsNotPrime() {
    Ideal grid = read("abcd", "a^30-a, b^30-b, c^30-c, d^30-d");
    assertFalse(within(20_000, () -> MinimalPrimes.isPrime(grid)));
  }

  @Test
  void aRadicalNeedsNoPrimes() {
    Ideal grid = read("xy", "x^40-x, y^40-y");
    assertEquals(grid, within(50_000, () -> MinimalPrimes.radical(grid)));
  }

  /** The audit compares each lifted piece with the exact one. */
  @Test
  void theCyclicSixRootsAreSplitByLifting() {
    Ideal roots =
        read(
            "abcdef",
            """
            a+b+c+d+e+f, a*b+b*c+c*d+d*e+e*f+f*a, a*b*c+b*c*d+c*d*e+d*e*f+e*f*a+f*a*b, \
            a*b*c*d+b*c*d*e+c*d*e*f+d*e*f*a+e*f*a*b+f*a*b*c, \
            a*b*c*d*e+b*c*d*e*f+c*d*e*f*a+d*e*f*a*b+e*f*a*b*c+f*a*b*c*d, a*b*c*d*e*f-1\
            """);
    assertEquals(36, MinimalPrimes.of(roots).size());
  }
}
