package dev.lasker.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IntegerFactorsTest {
  private static BigInteger mersenne(int exponent) {
    return BigInteger.TWO.pow(exponent).subtract(BigInteger.ONE);
  }

  @Test
  void ignoresTheSignAndRefusesZero() {
    assertEquals("{2=3, 3=2, 5=1}", IntegerFactors.of(BigInteger.valueOf(-360)).toString());
    assertEquals(Map.of(), IntegerFactors.of(BigInteger.ONE));
    assertThrows(IllegalArgumentException.class, () -> IntegerFactors.of(BigInteger.ZERO));
  }

  @Test
  void aQuickSearchLeavesLargePrimesTogether() {
    BigInteger large = BigInteger.TEN.pow(30).nextProbablePrime();
    BigInteger hard = large.multiply(large.nextProbablePrime());
    BigInteger easy = BigInteger.valueOf(5009).pow(3).multiply(BigInteger.valueOf(1073741827));
    IntegerFactors.Partial factors = IntegerFactors.quickly(easy.multiply(hard));

    assertEquals("{5009=3, 1073741827=1}", factors.primes().toString());
    assertEquals(hard, factors.unsplit());
  }

  @Test
  void splitsTheSquareThatRingsCallsPrime() {
    assertEquals(
        "{7673=2, 75997=2}", IntegerFactors.of(new BigInteger("340034743466250361")).toString());
  }

  @Test
  void recognisesPowersOfLargePrimes() {
    BigInteger n = mersenne(127).pow(15).shiftLeft(100_000);
    assertEquals(Map.of(BigInteger.TWO, 100_000, mersenne(127), 15), IntegerFactors.of(n));
  }

  @Test
  void findsFactorsOfTwentyDigits() {
    BigInteger p = new BigInteger("52899937591243951489");
    BigInteger q = new BigInteger("56706291615253753079");
    assertEquals(Map.of(p, 1, q, 1), IntegerFactors.of(p.multiply(q)));
  }

  @Test
  void showsProgressOnAHardNumberAndCanBeCancelled() throws InterruptedException {
    Computation computation = new Computation();
    BigInteger hard = mersenne(521).multiply(mersenne(607));
    var work = CompletableFuture.supplyAsync(() -> computation.run(() -> IntegerFactors.of(hard)));
    while (!work.isDone() && !computation.progress().describe().contains("340 digits: curve")) {
      Thread.sleep(1);
    }
    computation.cancel("interrupted");
    assertInstanceOf(
        Cancelled.class, assertThrows(CompletionException.class, work::join).getCause());
  }

  @Property(tries = 150, seed = "1")
  void recoversThePrimesOfAProduct(@ForAll long seed) {
    Random random = new Random(seed);
    Map<BigInteger, Integer> expected = new TreeMap<>();
    BigInteger n = BigInteger.ONE;
    for (int i = random.nextInt(4); i >= 0; i--) {
      BigInteger prime = BigInteger.probablePrime(random.nextInt(2, 36), random);
      int exponent = random.nextInt(1, 4);
      expected.merge(prime, exponent, Integer::sum);
      n = n.multiply(prime.pow(exponent));
    }
    assertEquals(expected, IntegerFactors.of(n));
  }

  @Property(tries = 200, seed = "1")
  void rootsAreRoundedDown(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int k) {
    Random random = new Random(seed);
    BigInteger n = new BigInteger(random.nextInt(1, 400), random).add(BigInteger.ONE);
    BigInteger root = IntegerFactors.root(n, k);
    assertTrue(root.pow(k).compareTo(n) <= 0 && root.add(BigInteger.ONE).pow(k).compareTo(n) > 0);
  }

  @Test
  void aBoundedSearchLeavesWhatResistsIt() {
    BigInteger hard =
        BigInteger.TEN
            .pow(40)
            .nextProbablePrime()
            .multiply(BigInteger.TWO.pow(140).nextProbablePrime());
    IntegerFactors.Partial found =
        IntegerFactors.bounded(hard.multiply(BigInteger.valueOf(12 * 1000003)));
    assertEquals("{2=2, 3=1, 1000003=1}", found.primes().toString());
    assertEquals(hard, found.unsplit());
  }

  @Test
  void aBoundedSearchGivesUpOnAVeryLongNumber() {
    BigInteger mersenne = BigInteger.TWO.pow(1279).subtract(BigInteger.ONE);
    BigInteger hard = mersenne.multiply(BigInteger.TWO.pow(521).subtract(BigInteger.ONE));
    assertEquals(hard, IntegerFactors.bounded(hard.shiftLeft(3)).unsplit());
  }

  @Test
  void aNumberThatResistedIsTriedAgainWithoutAPrimeThatTurnsUp() {
    BigInteger p = BigInteger.TWO.pow(100).nextProbablePrime();
    BigInteger q = BigInteger.TWO.pow(104).nextProbablePrime();
    BigInteger n = p.multiply(q);
    assertEquals(
        Map.of(p, 1, q, 1),
        KnownPrimes.during(() -> List.of(p, n), () -> IntegerFactors.bounded(n)).primes());
  }

  @Test
  void theSieveSplitsProductsOfLargePrimes() {
    Random random = new Random(1);
    for (int bits = 51; bits <= 72; bits += 3) {
      BigInteger p = BigInteger.probablePrime(bits, random);
      BigInteger q = BigInteger.probablePrime(bits + 1, random);
      assertTrue(List.of(p, q).contains(QuadraticSieve.divisor(p.multiply(q))));
    }
    BigInteger p = BigInteger.probablePrime(48, random);
    BigInteger q = BigInteger.probablePrime(50, random);
    assertEquals(Map.of(p, 2, q, 1), IntegerFactors.of(p.multiply(p).multiply(q)));
  }

  @Test
  void knownPrimesAreTriedFirstAndNotTrusted() {
    BigInteger p = BigInteger.TWO.pow(521).subtract(BigInteger.ONE);
    BigInteger q = BigInteger.TWO.pow(607).subtract(BigInteger.ONE);
    BigInteger small = BigInteger.valueOf(1_000_003);
    List<BigInteger> known = List.of(q.multiply(small), BigInteger.valueOf(1_000_033));
    assertEquals(
        Map.of(small, 1, p, 1, q, 2),
        KnownPrimes.during(
            () -> known, () -> IntegerFactors.of(p.multiply(q.pow(2)).multiply(small))));
  }
}
