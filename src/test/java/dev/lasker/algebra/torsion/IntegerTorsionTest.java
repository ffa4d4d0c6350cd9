package dev.lasker.algebra.torsion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;
import org.junit.jupiter.api.Test;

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

  @Test
  void bothRoutesFindTheSameTorsion() {
    IntegerTorsion withBasis = IntegerTorsion.of(quadrature());
    IntegerTorsion without = IntegerTorsion.fromGenerators(quadrature());

    assertEquals(without.exponent(), withBasis.exponent());
    assertEquals(quadrature().plus(without.additions()), quadrature().plus(withBasis.additions()));
    assertNotEquals(quadrature(), quadrature().plus(withBasis.additions()));
  }
}
