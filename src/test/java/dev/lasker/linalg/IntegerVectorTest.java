package dev.lasker.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.arith.WordModulus;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class IntegerVectorTest {
  @Property(tries = 200, seed = "76")
  void residuesAreThoseOfTheValues(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 1 + random.nextInt(random.nextBoolean() ? 90 : 9000);
    BigInteger power = BigInteger.ONE.shiftLeft(bits);
    BigInteger[] values = {
      power.negate(), power.subtract(BigInteger.ONE), new BigInteger(bits, random), BigInteger.ONE
    };
    IntegerVector vector = new IntegerVector(values);
    WordModulus prime = LiftingPrimes.prime(random.nextInt(100));
    for (int i = 0; i < values.length; i++) {
      assertEquals(prime.reduce(values[i]), vector.residues(prime)[i]);
      assertEquals(prime.reduce(values[i]), vector.residue(i, prime));
    }
  }
}
