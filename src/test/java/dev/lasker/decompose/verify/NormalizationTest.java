package dev.lasker.decompose.verify;

import static dev.lasker.Examples.ideal;
import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Finding;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Verification;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormalizationTest {
  private static Ring ring(long characteristic) {
    return Ring.of(Coefficients.primeField(BigInteger.valueOf(characteristic)), "x", "y", "z", "w");
  }

  private static boolean isProved(Submodule module, int draws) {
    BitSet variables = new BitSet();
    variables.set(0, module.multiplicity().dimension());
    Random random = new Random(1);
    return LongStream.generate(random::nextLong)
        .limit(draws)
        .mapToObj(seed -> ParameterSystem.draw(module, variables, seed))
        .flatMap(Optional::stream)
        .anyMatch(system -> new Normalization(system.asLastVariables()).isTorsionFree(random));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | x*y, x*z-x, y*z, z^2-z, w
          false | x^2, x*y, z, w
          false | x*y-x, x*z, x^2-x, w
          true  | x^2-x, x*y, x*z-z, y*z
          false | x^2, x*y, w
          false | x^2, x*y, x*z, w
          false | x^2-x, x*y, w
          false | x^2-x, x*y, x*z, w
          """)
  void curvesAndSurfacesAreJudged(boolean unmixed, String generators) {
    Ideal ideal = ideal(ring(32003), generators.split(",", -1));

    assertEquals(unmixed, Invariants.equidimMax(ideal).equals(ideal));
    assertEquals(unmixed, isProved(ideal, 2));
  }

  /** Over a tiny field every draw is special, and must still prove nothing false. */
  @Property(tries = 60, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void onlyUnmixedModulesAreProved(@ForAll long seed) {
    Random random = new Random(seed);
    long p = List.of(2, 3, 32003).get(random.nextInt(3));
    Ring ring = ring(p);
    int rank = 1 + random.nextInt(5) / 4;
    Submodule module = Submodule.free(ring, rank);
    for (int parts = 2; parts > 0; parts--) {
      List<Poly> vectors = new ArrayList<>();
      for (int count = rank + 1 + random.nextInt(2); count > 0; count--) {
        List<Poly> entries = new ArrayList<>();
        for (int i = 0; i < rank; i++) {
          Poly linear = ring.variable(random.nextInt(4)).plus(ring.constant(random.nextInt(2)));
          Poly factor =
              rank > 1 || random.nextBoolean() ? ring.one() : ring.variable(random.nextInt(4));
          entries.add(linear.times(factor).plus(ring.constant(random.nextInt(3) / 2)));
        }
        vectors.add(ring.vector(entries));
      }
      module = module.intersect(Submodule.of(ring, rank, vectors));
    }
    int dimension = module.multiplicity().dimension();
    Assume.that(dimension == 1 || dimension == 2);
    Submodule hull = Invariants.equidimMax(module);

    assertTrue(p < 100 || isProved(hull, 2), hull::toString);
    assertFalse(!hull.equals(module) && isProved(module, 4), module::toString);
  }

  /** The basis is long enough for a normalisation to be tried. */
  @ParameterizedTest
  @ValueSource(longs = {0, 5, 32003})
  void aDenseSurfaceWithAnEmbeddedPointIsRefused(long characteristic) {
    Ring ring = ring(characteristic);
    List<Poly> f = polys(ring, "x*y", "x+y+z+w+1", "z-w^2", "x*z", "x-y+2*z+w+3", "y*w+x");
    Ideal surface =
        Ideal.of(
            ring,
            f.get(0).times(f.get(1).power(3)).plus(f.get(2)),
            f.get(3).times(f.get(4).power(3)).plus(f.get(5)));
    Ideal spoiled = surface.intersect(ideal(ring, "x", "y", "z^2", "w"));

    assertTrue(Verification.of(surface, List.of(new PrimaryPair(surface, surface))).passed());
    assertTrue(
        Verification.of(spoiled, List.of(new PrimaryPair(spoiled, surface))).findings().stream()
            .anyMatch(Finding.NotPrimary.class::isInstance));
  }

  @Test
  void aDenseSurfaceModuloAPowerIsJudgedByThePartThatThePrimeKills() {
    Ring ring = ring(3).withCoefficients(Coefficients.modulo(9));
    List<Poly> f = polys(ring, "x*y", "x+y+z+w+1", "z-w^2", "x*z", "x-y+2*z+w+1", "y*w+x");
    Poly first = f.get(0).times(f.get(1).power(3)).plus(f.get(2));
    Poly second = f.get(3).times(f.get(4).power(3)).plus(f.get(5));
    Ideal surface = Ideal.of(ring, first, second);
    Ideal spoiled =
        ideal(ring, "3", "x", "y", "z", "w").times(Ideal.of(ring, second)).plus(List.of(first));
    BitSet independent = surface.in(ring(3)).independentSet();
    BigInteger three = BigInteger.valueOf(3);

    assertTrue(Sizes.terms(spoiled.standardBasis().elements()) > 500);
    assertTrue(Unmixedness.isProved(surface, three, independent));
    assertFalse(Unmixedness.isProved(spoiled, three, independent));
  }
}
