package dev.lasker.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The fast paths agree with multiplying out term by term. */
class ProductsTest {
  private static final List<Coefficients> DOMAINS =
      List.of(
          Coefficients.INTEGERS,
          Coefficients.RATIONALS,
          Coefficients.modulo(2),
          Coefficients.modulo(13),
          Coefficients.modulo(1024),
          Coefficients.modulo((1L << 61) - 1));

  private static Ring ring(Random random) {
    Ring ring = Ring.of(DOMAINS.get(random.nextInt(DOMAINS.size()))).extended(random.nextInt(1, 5));
    return random.nextBoolean()
        ? ring
        : ring.withOrdering(Ordering.lex(Ordering.range(0, ring.variableCount())));
  }

  /** The widest exponents leave no room for exact keys, and the longest numbers none in words. */
  private static Poly poly(Ring ring, int terms, int stretch, Random random) {
    int bits = List.of(3, 61, 90).get(random.nextInt(3));
    PolyBuilder sum = new PolyBuilder(ring);
    for (int i = random.nextInt(1, terms + 1); i > 0; i--) {
      int[] exponents = random.ints(ring.variableCount(), 0, 4).map(e -> e * stretch).toArray();
      BigInteger value = new BigInteger(bits, random);
      sum.add(random.nextInt(4) == 0 ? value.negate() : value, Monomial.of(exponents, 0));
    }
    return sum.build().dividedBy(BigInteger.valueOf(ring.coefficients().isRationals() ? 6 : 1));
  }

  private static Poly slowProduct(Poly a, Poly b) {
    PolyBuilder product = new PolyBuilder(a.ring());
    product.addProduct(a, b);
    return product.build();
  }

  @Property(tries = 300, seed = "1")
  void productsAndQuotients(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = ring(random);
    int stretch = random.nextBoolean() ? 1 : 1_000_000;
    Poly a = poly(ring, 100, stretch, random);
    Poly b =
        poly(ring, 100, stretch, random)
            .plus(poly(ring, 3, stretch, random).shifted(random.nextInt(3)));
    Poly product = a.times(b);
    assertEquals(slowProduct(a, b), product);
    if (a.size() > 1 && (!ring.coefficients().isModular() || a.leadingCoefficient().testBit(0))) {
      assertEquals(Optional.of(b), Polys.exactQuotient(product, a));
      assertTrue(Polys.exactQuotient(product.plus(ring.one()), a).isEmpty());
    }
  }

  @Property(tries = 200, seed = "2")
  void powers(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = ring(random);
    Poly base = poly(ring, 4, random.nextInt(4) > 0 ? 1 : 1_000_000, random);
    int exponent = random.nextInt(base.size() > 2 ? 15 : 40);
    Poly expected = ring.one();
    for (int i = 0; i < exponent; i++) {
      expected = slowProduct(expected, base);
    }
    assertEquals(expected, base.power(exponent));
  }

  @Example
  void highPowersInWhichTermsCollide() {
    for (Coefficients domain : DOMAINS) {
      Poly base = PolyText.read(Ring.of(domain, "x", "y"), "3*x^2*y-x*y^2+5*y^3");
      assertEquals(base.power(8).power(5).power(5), base.power(200));
    }
    Poly plane = PolyText.read(Ring.of(Coefficients.RATIONALS, "x", "y"), "x^2-2*x*y+x+1/3");
    assertEquals(plane.power(16).power(3), plane.power(48));
  }
}
