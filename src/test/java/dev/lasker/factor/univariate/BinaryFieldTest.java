package dev.lasker.factor.univariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryFieldTest {
  private static List<BigInteger> coordinatesOfProduct(Field field, long seed) {
    DensePolys polys = new DensePolys(field);
    SplittableRandom random = new SplittableRandom(seed);
    long[] product = polys.times(polys.random(5, random), polys.random(4, random));
    return IntStream.range(0, field.length(product) * field.degree())
        .mapToObj(k -> field.coordinate(product, k / field.degree(), k % field.degree()))
        .toList();
  }

  /** The moduli end on both sides of a word's edge, and their second terms are near and far. */
  @ParameterizedTest
  @ValueSource(
      strings = {"1 0", "2 1 0", "63 62 0", "64 4 3 1 0", "65 18 0", "127 126 0", "128 7 2 1 0"})
  void bitsMultiplyAsCoordinatesDo(String exponents) {
    int[] terms = List.of(exponents.split(" ")).stream().mapToInt(Integer::parseInt).toArray();
    long[] modulus = new long[terms[0] + 1];
    IntStream.of(terms).forEach(e -> modulus[e] = 1);
    Field bits = new BinaryField(modulus);
    Field plain = new ExtensionField(Field.modulo(BigInteger.TWO), modulus);
    for (int seed = 0; seed < 5; seed++) {
      assertEquals(coordinatesOfProduct(plain, seed), coordinatesOfProduct(bits, seed));
      long[] unit = bits.random(1, new SplittableRandom(seed));
      assertArrayEquals(bits.one(), bits.times(unit, bits.inverse(unit)));
    }
  }
}
