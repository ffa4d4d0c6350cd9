package dev.lasker.primes;

import static dev.lasker.Examples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ring;
import dev.lasker.primes.generic.PrimeProof;
import dev.lasker.primes.generic.Unmixed;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps that small inputs pass by. */
class PartsTest {
  private static Ring ring(int p) {
    return Ring.of(Coefficients.primeField(BigInteger.valueOf(p)), "x", "y", "z");
  }

  private static boolean isProvedPrime(Ideal ideal) {
    return PrimeProof.isPrime(Unmixed.hullOf(ideal).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 7})
  void aCurveIsToldFromItsIsolatedAndEmbeddedPoints(int p) {
    Ring ring = ring(p);
    Ideal curve = ideal(ring, "x^3*y+z^3+y+1", "y^3+x*z+x^2+z");
    Ideal point = ideal(ring, "x", "y", "z");
    Ideal embedded = curve.plus(List.of(ring.variable(0)));
    Ideal mixed = curve.times(point).times(embedded).reduced();
    assertEquals(curve, Unmixed.hullOf(mixed).orElseThrow().ideal());
    assertEquals(Set.of(curve, point), Set.copyOf(MinimalPrimes.of(mixed)));
    assertFalse(MinimalPrimes.isPrime(curve.times(embedded)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, 32003})
  void sectionsProveOnlyPrimes(int p) {
    Ring ring = ring(p);
    assertTrue(isProvedPrime(ideal(ring, "x^3*y+z^3+y+1", "y^3+x*z+x^2+z")));
    assertFalse(isProvedPrime(ideal(ring, "x^3+x+z^2", "y^3+y+z^2")));
    assertFalse(isProvedPrime(ideal(ring, "x^2-z^3", "y^2")));
  }

  @Test
  void theJacobianThinsACompleteIntersectionToItsRadical() {
    Ring ring = ring(0);
    BitSet z = new BitSet();
    z.set(2);
    Ideal thick = ideal(ring, "x^2+z*y^2", "x*y");
    assertEquals(
        ideal(ring, "x", "y"), Unmixed.hullOf(thick).orElseThrow().thinner(z).orElseThrow());
    assertTrue(Unmixed.hullOf(ideal(ring, "x^2-z", "y-x")).orElseThrow().thinner(z).isEmpty());
  }
}
