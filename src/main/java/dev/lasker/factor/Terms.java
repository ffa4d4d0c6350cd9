package dev.lasker.factor;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Polys;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What can be read off the terms of a non-zero polynomial. */
final class Terms {
  private static final int SHORT_DIVISION_DEGREE = 12;

  private Terms() {}

  /** The largest monomial that divides every term. */
  static Monomial commonMonomial(Poly poly) {
    int[] least = poly.leadingMonomial().exponents();
    for (int i = 1; i < poly.size(); i++) {
      for (int v = 0; v < least.length; v++) {
        least[v] = Math.min(least[v], poly.monomial(i).exponent(v));
      }
    }
    return Monomial.of(least, 0);
  }

  static Poly dividedBy(Poly poly, Monomial divisor) {
    return divisor.degree() == 0 ? poly : poly.map(poly.ring(), m -> m.dividedBy(divisor));
  }

  /** The quotient by a known divisor. */
  static Poly dividedBy(Poly poly, Poly divisor) {
    return divisor.isOne() ? poly : Polys.exactQuotient(poly, divisor).orElseThrow();
  }

  /** Whether one divides the other; false also where the quotient could be long to work out. */
  static boolean plainlyDivides(Poly divisor, Poly poly) {
    return poly.degree() <= SHORT_DIVISION_DEGREE
        && divisor.monomial(divisor.size() - 1).divides(poly.monomial(poly.size() - 1))
        && Polys.exactQuotient(poly, divisor).isPresent();
  }

  /** The non-zero coefficients of the powers of one variable, the shortest first. */
  static List<Poly> coefficientsIn(Poly poly, int variable) {
    Map<Integer, PolyBuilder> sums = new TreeMap<>();
    for (int i = 0; i < poly.size(); i++) {
      Monomial monomial = poly.monomial(i);
      sums.computeIfAbsent(monomial.exponent(variable), exponent -> new PolyBuilder(poly.ring()))
          .add(poly.coefficient(i), monomial.withExponent(variable, 0));
    }
    return sums.values().stream()
        .map(PolyBuilder::build)
        .sorted(Comparator.comparingInt(Poly::size))
        .toList();
  }

  /** The gcd of all exponents. */
  static int exponentGcd(Poly poly) {
    int gcd = 0;
    for (int i = 0; i < poly.size() && gcd != 1; i++) {
      for (int v = 0; v < poly.ring().variableCount(); v++) {
        for (int other = poly.monomial(i).exponent(v); other != 0; ) {
          int rest = gcd % other;
          gcd = other;
          other = rest;
        }
      }
    }
    return gcd;
  }
}
