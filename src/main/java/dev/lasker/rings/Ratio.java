package dev.lasker.rings;

import dev.lasker.factor.Gcd;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** A vector over K[x,u] divided by a non-zero polynomial in the parameters u. */
record Ratio(Poly numerator, Poly denominator) {
  static Ratio of(Poly numerator) {
    return new Ratio(numerator, numerator.ring().one());
  }

  Ratio plus(Ratio other) {
    return denominator.equals(other.denominator)
        ? new Ratio(numerator.plus(other.numerator), denominator)
        : new Ratio(
            numerator.times(other.denominator).plus(other.numerator.times(denominator)),
            denominator.times(other.denominator));
  }

  /**
   * The canonical form. A denominator other than 1 is monic over F_p; over Q it is positive, and
   * both parts have integer coefficients with no common factor.
   */
  Ratio inLowestTerms(BitSet parameters) {
    if (denominator.isOne()) {
      return this;
    }
    Poly common = commonFactor(denominator, numerator, parameters);
    Poly below = cancelled(denominator, common).primitive();
    Poly above = cancelled(numerator, cancelled(denominator, below));
    BigInteger scale = below.isOne() ? BigInteger.ONE : above.denominator();
    return new Ratio(above.times(scale), below.times(scale));
  }

  /** The gcd of a polynomial in the parameters and all coefficients of a vector over K[u]. */
  static Poly commonFactor(Poly start, Poly vector, BitSet parameters) {
    Poly gcd = start;
    for (Poly coefficient : coefficients(vector, parameters).values()) {
      if (gcd.degree() == 0) {
        break;
      }
      gcd = Gcd.of(gcd, coefficient);
    }
    return gcd;
  }

  /** The coefficient in K[u] of each monomial in the variables, in the order of the terms. */
  static Map<Monomial, Poly> coefficients(Poly vector, BitSet parameters) {
    Map<Monomial, PolyBuilder> sums = new LinkedHashMap<>();
    for (int i = 0; i < vector.size(); i++) {
      Monomial head = Polys.without(vector.monomial(i), parameters);
      sums.computeIfAbsent(head, key -> new PolyBuilder(vector.ring()))
          .add(vector.coefficient(i), vector.monomial(i).dividedBy(head));
    }
    Map<Monomial, Poly> coefficients = new LinkedHashMap<>();
    sums.forEach(
        (head, sum) -> coefficients.put(head, sum.build().dividedBy(vector.denominator())));
    return coefficients;
  }

  /** The quotient by a polynomial that is known to divide. */
  static Poly cancelled(Poly vector, Poly factor) {
    return factor.isConstant()
        ? vector.times(factor.denominator()).dividedBy(factor.leadingCoefficient())
        : Polys.exactQuotient(vector, factor).orElseThrow();
  }
}
