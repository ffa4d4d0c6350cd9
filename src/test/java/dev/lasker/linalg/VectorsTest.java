package dev.lasker.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorsTest {
  private static Coordinates vector(long... entries) {
    BigInteger[] numerators =
        Arrays.stream(entries).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    return new Coordinates(0, numerators, BigInteger.ONE);
  }

  @Test
  void vectorsThatAreDependentOnlyModuloTheLiftingPrimeStayIndependent() {
    Vectors.Span<Coordinates> span = new BigVectors(Coefficients.RATIONALS, 2).span();
    assertTrue(span.expressOrAdd(vector(1, 1)).isEmpty());
    assertTrue(span.expressOrAdd(vector(1, 1L + Integer.MAX_VALUE)).isEmpty());
    Coordinates weights = span.expressOrAdd(vector(0, 1)).orElseThrow();
    assertEquals("[-1, 1]", Arrays.toString(weights.numerators));
    assertEquals(BigInteger.valueOf(Integer.MAX_VALUE), weights.denominator);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 2, 32003, Integer.MAX_VALUE, 2_147_483_659L})
  void theWeightsOfADependentVectorMakeIt(long characteristic) {
    Coefficients field = Coefficients.primeField(BigInteger.valueOf(characteristic));
    assertWeightsMakeEachVector(Vectors.over(field, 24), 24);
  }

  private static <V> void assertWeightsMakeEachVector(Vectors<V> vectors, int length) {
    Random random = new Random(1);
    Vectors.Span<V> span = vectors.span();
    List<V> added = new ArrayList<>();
    for (int i = 0; i < 3 * length; i++) {
      int zeros = random.nextInt(10);
      long[] entries = random.longs(length).map(n -> random.nextInt(10) < zeros ? 0 : n).toArray();
      V vector = vectors.of(vector(entries));
      span.expressOrAdd(vector)
          .ifPresentOrElse(
              weights ->
                  assertEquals(
                      text(vectors, vectors.combination(vectors.of(vector(1)), j -> vector)),
                      text(vectors, vectors.combination(weights, added::get))),
              () -> added.add(vector));
    }
    assertEquals(length, added.size());
  }

  private static <V> String text(Vectors<V> vectors, V vector) {
    Coordinates entries = vectors.coordinates(vector);
    return entries.start + Arrays.toString(entries.numerators) + "/" + entries.denominator;
  }
}
