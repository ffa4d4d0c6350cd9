package dev.lasker.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DigitMatrixTest {
  /** Every third sample has the largest digits and weights throughout. */
  @Property(tries = 60, seed = "78")
  void combinationsAreThoseOfTheBigIntegers(@ForAll long seed) {
    Random random = new Random(seed);
    boolean extreme = random.nextInt(3) == 0;
    int length = 1 + random.nextInt(12);
    int[] weights = new int[random.nextInt(400)];
    List<Coordinates> vectors = new ArrayList<>();
    BigInteger[] expected = Coordinates.zeros(length);
    for (int j = 0; j < weights.length; j++) {
      int start = extreme ? 0 : random.nextInt(length);
      BigInteger power = BigInteger.ONE.shiftLeft(extreme ? 96 : random.nextInt(200));
      List<BigInteger> choices =
          List.of(
              power.subtract(BigInteger.ONE),
              power.negate(),
              new BigInteger(power.bitLength(), random).subtract(power),
              BigInteger.ZERO);
      BigInteger[] entries = new BigInteger[length - start];
      Arrays.setAll(entries, i -> choices.get(extreme ? 0 : random.nextInt(choices.size())));
      vectors.add(new Coordinates(start, entries, BigInteger.ONE));
      weights[j] = extreme ? Integer.MAX_VALUE : random.nextInt(Integer.MAX_VALUE);
      vectors.get(j).addTo(expected, BigInteger.valueOf(-weights[j]));
    }
    BigInteger[] sums = Coordinates.zeros(length);
    int[] all = IntStream.range(0, weights.length).toArray();
    new DigitMatrix(length, vectors).subtract(new SparseRow<>(all, weights), sums);
    assertArrayEquals(expected, sums);
  }
}
