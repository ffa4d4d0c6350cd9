package dev.lasker.primes.generic;

import static dev.lasker.Examples.ideal;
import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import dev.lasker.primes.points.ResidueBasis;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TopPartTest {
  private static final Ring RING = Ring.of(Coefficients.RATIONALS, "x", "y", "z");

  /** A dense curve, which meets the plane x = 0 in points. */
  private static final Ideal CURVE =
      Ideal.of(
          RING,
          power("x+2*y-z+1", 6).minus(power("y+3", 2)),
          power("x-y+3*z-2", 5).plus(power("x+z", 3)));

  private static Poly power(String base, int exponent) {
    return polys(RING, base).get(0).power(exponent);
  }

  private static Ideal whereXVanishes(Ideal ideal) {
    return TopPart.where(ideal, RING.variable(0), MinimalPrimes::ofTopDimension);
  }

  @Test
  void aSmallComponentIsFoundWithoutThePointsOfTheLargeOne() {
    Ideal doubleLine = ideal(RING, "x", "9*y^2+12*y+4");
    assertEquals(doubleLine, whereXVanishes(CURVE.intersect(doubleLine)));
    assertTrue(whereXVanishes(CURVE.intersect(ideal(RING, "x-1", "y^2"))).isWhole());
  }

  @Test
  void aComponentWhoseNumbersAreTooLongToGuessIsKept() {
    Ideal line = ideal(RING, "x", "123456789011*y+98765432123");
    Ideal part = whereXVanishes(CURVE.intersect(line));
    assertEquals(List.of(line), MinimalPrimes.ofTopDimension(part));
  }

  /** The two lines are one modulo the prime from which the guess is made. */
  @Test
  void aGuessThatMissesAComponentIsRefused() {
    String prime = ResidueBasis.PRIMES_FROM.nextProbablePrime().toString();
    Ideal first = ideal(RING, "x", "y");
    Ideal second = ideal(RING, "x", "y+" + prime);
    Ideal part = whereXVanishes(CURVE.intersect(first.intersect(second)));
    assertEquals(Set.of(first, second), Set.copyOf(MinimalPrimes.ofTopDimension(part)));
  }

  @Test
  void smallerComponentsAreLeftOutWhereTheyAreKnownToLie() {
    Ideal inside = ideal(RING, "x", "y-1");
    Ideal outside = ideal(RING, "x*y-1", "z^2-y");
    Ideal mixed = inside.intersect(outside).intersect(ideal(RING, "x^2", "y", "z"));
    List<Ideal> primes = MinimalPrimes.ofUnmixedAwayFrom(mixed, polys(RING, "x"));
    assertEquals(List.of(inside, outside), primes);
  }
}
