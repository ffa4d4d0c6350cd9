package dev.lasker.rings.numbers;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.List;

/** The polynomials Φ_n, whose roots are the primitive n-th roots of unity. */
public final class Cyclotomic {
  private Cyclotomic() {}

  /** Φ_n at a polynomial, for n ≥ 1. */
  public static Element at(int n, Element argument) {
    Ring line = Ring.of(Coefficients.INTEGERS, "x");
    Poly polynomial = line.variable(0).minus(line.one());
    int rest = n;
    // Φ_mp(x) is Φ_m(x^p)/Φ_m(x) for a prime p that is new, and Φ_m(x^p) for one that divides m.
    for (BigInteger prime : IntegerFactors.of(BigInteger.valueOf(n)).keySet()) {
      polynomial =
          Polys.exactQuotient(stretched(polynomial, prime.intValue()), polynomial).orElseThrow();
      rest /= prime.intValue();
    }
    BaseRing source = BaseRing.of(line);
    return RingMap.of(source, argument.ring(), List.of(argument))
        .apply(source.element(stretched(polynomial, rest)));
  }

  private static Poly stretched(Poly polynomial, int factor) {
    return polynomial.map(polynomial.ring(), m -> m.withExponent(0, m.degree() * factor));
  }
}
