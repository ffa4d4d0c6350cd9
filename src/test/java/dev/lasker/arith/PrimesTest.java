package dev.lasker.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimesTest {
  @Test
  void agreesWithTheSieveOnBothSidesOfTrialDivision() {
    BitSet sieve = Primes.upTo(1_100_000);
    for (int n = -5; n < 1_100_000; n = n == 3_000 ? 1_040_000 : n + 1) {
      assertEquals(n > 0 && sieve.get(n), Primes.isPrime(BigInteger.valueOf(n)), "n = " + n);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1194649", // 1093², a square that passes the test to base 2
        "12327121", // 3511², the other one known
        "1373653",
        "3215031751",
        "3825123056546413051",
        "318665857834031151167461",
        "3317044064679887385961981"
      })
  void rejectsStrongPseudoprimes(String n) {
    assertFalse(Primes.isPrime(new BigInteger(n)));
  }

  @Test
  void tellsMersennePrimesFromMersenneComposites() {
    assertTrue(Primes.isPrime(BigInteger.TWO.pow(2203).subtract(BigInteger.ONE)));
    assertFalse(Primes.isPrime(BigInteger.TWO.pow(2207).subtract(BigInteger.ONE)));
  }

  @Property(tries = 200, seed = "1")
  void agreesWithTheJdk(@ForAll long seed, @ForAll @IntRange(min = 21, max = 160) int bits) {
    Random random = new Random(seed);
    BigInteger n = new BigInteger(bits, random).setBit(0);
    assertEquals(n.isProbablePrime(80), Primes.isPrime(n));
    assertTrue(Primes.isPrime(BigInteger.probablePrime(bits, random)));
  }
}
