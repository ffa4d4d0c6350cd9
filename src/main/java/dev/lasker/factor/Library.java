package dev.lasker.factor;

import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.Map;

/** Calls Rings, and checks what it returns. Arguments and results are primitive. */
final class Library {
  private Library() {}

  static Map<Poly, Integer> factors(Poly poly) {
    Map<Poly, Integer> factors = new RingsAdapter().factors(poly);
    Poly product = poly.ring().one();
    for (Map.Entry<Poly, Integer> factor : factors.entrySet()) {
      product = product.times(factor.getKey().power(factor.getValue()));
    }
    if (!product.equals(poly)) {
      throw new IllegalStateException("the factors found do not multiply to " + poly);
    }
    return factors;
  }

  static Poly gcd(Poly a, Poly b) {
    Poly gcd = new RingsAdapter().gcd(a, b);
    if (!gcd.isOne()
        && (Polys.exactQuotient(a, gcd).isEmpty() || Polys.exactQuotient(b, gcd).isEmpty())) {
      throw new IllegalStateException("the gcd found does not divide " + a + " and " + b);
    }
    return gcd;
  }
}
