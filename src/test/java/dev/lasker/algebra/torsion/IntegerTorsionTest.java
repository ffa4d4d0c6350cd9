package dev.lasker.algebra.torsion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerTorsionTest {
  private static final Ring RING = Ring.of(Coefficients.INTEGERS, "a", "b", "c", "s", "t");

  /** A rule of quadrature with weights a, b, c at 0, s, t. The last factor 7 makes torsion. */
  private static Ideal quadrature() {
    return Examples.ideal(
        RING,
        "a+b+c-1",
        "2*b*s+2*c*t-1",
        "3*b*s^2+3*c*t^2-1",
        "4*b*s^3+4*c*t^3-1",
        "5*b*s^4+5*c*t^4-1",
        "42*b*s^5+42*c*t^5-7");
  }

  @Test
  void aStrongBasisIsGivenOnlyWithinItsBudget() {
    List<Poly> generators = quadrature().generators();

    assertTrue(Basis.ifCheap(RING, generators, 100).isEmpty());
    assertEquals(
        Basis.of(RING, generators).elements(),
        Basis.ifCheap(RING, generators, 1_000_000).orElseThrow().elements());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aStrongBasisConfirmsPlantedTorsion(int prime) {
    for (int seed = 0; seed < 7; seed++) {
      Submodule module = planted(seed, BigInteger.valueOf(prime));

      assertTrue(
          IntegerTorsion.fromGenerators(module).agreesWithQuotients(module), module::toString);
    }
  }

  private static Submodule planted(int seed, BigInteger multiple) {
    int rank = 1 + seed / 2 % 2;
    return new PlantedTorsion(seed, 2 + seed % 2 / rank).module(rank, rank + 1, multiple);
  }

  /**
   * A saturation ends only when the Hilbert series agree, so it is right if its forms lie in the
   * module over Q. The numbers are on both sides of the limits of the dense arrays.
   */
  @ParameterizedTest
  @CsvSource({"2,5", "3,3", "3,33", "2,50", "2,52", "2,54", "2,56", "2,70", "65521,1", "65537,2"})
  void aSaturationStaysInsideTheModuleOverQ(int prime, int exponent) {
    BigInteger p = BigInteger.valueOf(prime);
    int found = 0;
    for (int seed = 0; seed < 12; seed++) {
      GradedModule graded = GradedModule.ofGenerators(planted(seed, p.pow(exponent)));
      List<Poly> forms = ModularSaturation.additions(graded, p);

      assertTrue(
          graded.rational().contains(Submodule.of(graded.rational().ring(), graded.rank(), forms)));
      found += forms.size();
    }
    assertTrue(found > 6);
  }

  @Test
  void aRelationThatAPrimeDividesMayBeAllTheTorsion() {
    Ideal ideal = Examples.ideal(RING, "12*a*b-12*c", "s^2-t");
    IntegerTorsion torsion = IntegerTorsion.fromGenerators(ideal);

    assertEquals(BigInteger.valueOf(12), torsion.exponent());
    assertEquals(Examples.ideal(RING, "a*b-c", "s^2-t"), ideal.plus(torsion.additions()));
  }

  @Test
  void bothRoutesFindTheSameTorsion() {
    IntegerTorsion withBasis = IntegerTorsion.of(quadrature());
    IntegerTorsion without = IntegerTorsion.fromGenerators(quadrature());

    assertEquals(without.exponent(), withBasis.exponent());
    assertEquals(quadrature().plus(without.additions()), quadrature().plus(withBasis.additions()));
    assertNotEquals(quadrature(), quadrature().plus(withBasis.additions()));
  }
}
