package dev.lasker.factor.univariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods for long polynomials, against the ones from school. */
class DensePolysTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private static DensePolys modulo(long n) {
    return new DensePolys(Field.modulo(BigInteger.valueOf(n)));
  }

  private long[] monic(DensePolys polys, int degree) {
    return polys.plus(polys.random(degree, random), polys.monomial(degree));
  }

  private static long[] termByTerm(Field field, long[] a, long[] b) {
    long[] product = field.zeros(a.length + b.length - 1);
    for (int i = 0; i < a.length; i++) {
      field.addMultiple(product, i, b, 0, b.length, a, i);
    }
    return product;
  }

  /** The moduli need one, two and three primes, and two of them are composite. */
  @ParameterizedTest
  @ValueSource(longs = {2, 32003, 33554393, 2147483647, 10460353203L, (1L << 62) - 1})
  void productsByTransforms(long n) {
    DensePolys polys = modulo(n);
    Field field = polys.field();
    for (int[] degrees : new int[][] {{511, 512}, {512, 512}, {480, 1700}}) {
      long[] a = monic(polys, degrees[0]);
      long[] b = monic(polys, degrees[1]);
      assertArrayEquals(termByTerm(field, a, b), polys.times(a, b));
    }
    long[] largest = field.repeated(new long[] {n - 1}, 2047);
    assertArrayEquals(termByTerm(field, largest, largest), polys.times(largest, largest));
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 32003, (1L << 61) - 1})
  void divisionByNewtonsMethod(long p) {
    DensePolys polys = modulo(p);
    long[] divisor = polys.field().times(monic(polys, 1600), polys.field().numbered(2));
    for (int degree : new int[] {1499, 1600, 5000}) {
      long[] quotient = monic(polys, degree);
      long[] rest = polys.random(1600, random);
      long[] dividend = polys.plus(polys.times(quotient, divisor), rest);
      assertArrayEquals(quotient, polys.quotient(dividend, divisor));
      assertArrayEquals(rest, polys.remainder(dividend, divisor));
    }
  }

  /** Euclid's algorithm is run backwards from the gcd, with quotients of all sizes. */
  @ParameterizedTest
  @ValueSource(longs = {2, 32003, (1L << 61) - 1})
  void gcdsByHalving(long p) {
    DensePolys polys = modulo(p);
    for (int common : new int[] {0, 2300}) {
      long[] gcd = monic(polys, common);
      long[] a = gcd;
      long[] b = polys.field().zeros(0);
      while (polys.degree(b) < common + 2010) {
        long[] quotient = monic(polys, random.nextInt(60) == 0 ? random.nextInt(1, 400) : 1);
        long[] next = polys.plus(polys.times(quotient, a), b);
        b = a;
        a = next;
      }
      assertArrayEquals(gcd, polys.gcd(a, b));
      List<long[]> pair = new HalfGcd(polys).shortened(a, b);
      int half = (polys.degree(a) + 1) / 2;
      assertEquals(List.of(true, false), pair.stream().map(r -> polys.degree(r) >= half).toList());
    }
  }
}
