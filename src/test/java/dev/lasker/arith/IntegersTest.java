package dev.lasker.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntegersTest {
  private static BigInteger signed(Random random, int maximumBits) {
    BigInteger magnitude = new BigInteger(random.nextInt(maximumBits), random);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  @Property(tries = 2000, seed = "1")
  void gcdAndCofactorsAgreeWithBigInteger(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 2 << random.nextInt(9);
    BigInteger common = signed(random, bits);
    BigInteger a = signed(random, bits).multiply(common);
    BigInteger b = signed(random, bits).multiply(common);
    Integers.Bezout bezout = Integers.bezout(a, b);
    assertEquals(a.gcd(b), Integers.gcd(a, b));
    assertEquals(a.gcd(b), bezout.gcd());
    assertEquals(a.gcd(b), bezout.first().multiply(a).add(bezout.second().multiply(b)));
    assertTrue(bezout.first().abs().compareTo(b.abs().max(BigInteger.ONE)) <= 0);
    assertEquals(a.multiply(b).abs(), Integers.lcm(a, b).multiply(a.gcd(b)));
  }

  @Property(tries = 500, seed = "2")
  void aFractionIsRecoveredFromItsResidue(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger numerator = signed(random, 300);
    BigInteger denominator = signed(random, 220).abs().add(BigInteger.ONE);
    BigInteger gcd = numerator.gcd(denominator);
    BigInteger prime = BigInteger.ONE.shiftLeft(521).subtract(BigInteger.ONE);
    BigInteger residue = numerator.multiply(denominator.modInverse(prime));
    assertEquals(
        Optional.of(new Fraction(numerator.divide(gcd), denominator.divide(gcd))),
        Fraction.congruentTo(residue, prime, 299, 220));
  }

  @Test
  void aResidueOfNoSmallFractionIsRefused() {
    assertEquals(
        Optional.empty(),
        Fraction.congruentTo(BigInteger.valueOf(1000), BigInteger.valueOf(32003), 1, 2));
  }

  @Property(tries = 1000, seed = "3")
  void wordArithmeticAgreesWithDivision(@ForAll long seed) {
    Random random = new Random(seed);
    int prime = List.of(2, 3, 32003, Integer.MAX_VALUE).get(random.nextInt(4));
    WordModulus modulus = new WordModulus(prime);
    long number = Long.MAX_VALUE - (random.nextLong() >>> (1 + random.nextInt(63)));
    int a = 1 + random.nextInt(prime - 1);
    int b = random.nextInt(prime);
    assertEquals(number % prime, modulus.reduce(number));
    assertEquals(((long) a + b) % prime, modulus.add(a, b));
    assertEquals(Math.floorMod(a - b, prime), modulus.subtract(a, b));
    assertEquals(1, modulus.multiply(a, modulus.inverse(a)));
    assertThrows(ArithmeticException.class, () -> modulus.inverse(0));
  }

  @Property(tries = 100, seed = "4")
  void residuesDetermineANumber(@ForAll long seed) {
    List<WordModulus> moduli =
        Stream.of(2, 9, 32003, 65537, Integer.MAX_VALUE).map(WordModulus::new).toList();
    ChineseRemainder remainder = ChineseRemainder.of(moduli);
    BigInteger number = signed(new Random(seed), 62);
    int[] residues = moduli.stream().mapToInt(modulus -> modulus.reduce(number)).toArray();
    assertEquals(number, remainder.combine(residues));
    assertEquals(number.shiftLeft(1), remainder.times(BigInteger.TWO).combine(residues));
  }
}
