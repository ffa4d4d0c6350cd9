package dev.lasker.algebra.torsion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.Peer;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearSectionsTest {
  private static final Ring RING = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
  private static final List<Integer> PRIMES = List.of(2, 3, 5, 7, 1009, 32003, 1_000_003);

  private static Optional<BigInteger> suspects(Submodule module) {
    return LinearSections.suspects(
        module, GradedModule.ofGenerators(module), Integral.extend(module));
  }

  private static String dimensionModulo(int prime, Submodule module) {
    String vectors =
        module.generators().stream()
            .map(vector -> vector.entries(module.rank()).toString())
            .collect(Collectors.joining(","));
    return "ring r=%d,(%s),dp; dim(std(module(%s))); kill r;\n"
        .formatted(prime, String.join(",", module.ring().variables()), vectors);
  }

  /** A support that is larger modulo p than over Q means torsion at p. */
  @ParameterizedTest
  @CsvSource({
    "2,1,2", "3,1,2", "3,1,3", "4,1,3", "5,1,2", "2,2,3", "3,2,3", "4,2,3", "3,2,4", "3,3,4"
  })
  void everyPrimeWhereSingularFindsALargerSupportIsSuspected(int variables, int rank, int count) {
    StringBuilder script = new StringBuilder();
    List<Boolean> suspected = new ArrayList<>();
    for (int seed = 0; seed < 2 * PRIMES.size(); seed++) {
      BigInteger planted = BigInteger.valueOf(PRIMES.get(seed % PRIMES.size()));
      Submodule module = new PlantedTorsion(seed, variables).module(rank, count, planted);
      Optional<BigInteger> suspects = suspects(module);
      for (int prime : suspects.isPresent() ? PRIMES : List.<Integer>of()) {
        script.append(dimensionModulo(prime, module));
        suspected.add(suspects.orElseThrow().mod(BigInteger.valueOf(prime)).signum() == 0);
      }
    }
    List<Boolean> larger =
        Peer.SINGULAR
            .run(script + "quit;")
            .lines()
            .map(line -> Integer.parseInt(line) > variables - (count - rank + 1))
            .toList();

    assertEquals(suspected.size(), larger.size());
    assertTrue(larger.contains(true) && suspected.contains(false));
    for (int i = 0; i < larger.size(); i++) {
      assertTrue(suspected.get(i) || !larger.get(i), script.toString().lines().toList().get(i));
    }
  }

  /** Where the quotient is not Cohen–Macaulay, torsion may be too small for a section to meet. */
  @Test
  void sectionsSayNothingOfAModuleWithTooLargeASupport() {
    assertEquals(Optional.empty(), suspects(Examples.ideal(RING, "x*y", "x*z", "7*x")));
  }
}
