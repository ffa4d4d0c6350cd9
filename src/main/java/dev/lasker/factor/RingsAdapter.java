package dev.lasker.factor;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Converts polynomials to those of Rings, which are mutable and never leave this class. */
final class RingsAdapter {
  Map<Poly, Integer> factors(Poly poly) {
    int[] variables = poly.support().stream().toArray();
    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> decomposition =
        MultivariateFactorization.Factor(export(poly, variables));
    // The unit is ignored: Rings often gets its sign wrong.
    Map<Poly, Integer> factors = new HashMap<>();
    for (int i = 0; i < decomposition.size(); i++) {
      Poly factor = primitive(decomposition.get(i), poly.ring(), variables);
      if (!factor.isConstant()) {
        factors.merge(factor, decomposition.getExponent(i), Integer::sum);
      }
    }
    return factors;
  }

  Poly gcd(Poly a, Poly b) {
    int[] variables = a.support().stream().toArray();
    return primitive(
        MultivariateGCD.PolynomialGCD(export(a, variables), export(b, variables)),
        a.ring(),
        variables);
  }

  private static MultivariatePolynomial<BigInteger> export(Poly poly, int[] variables) {
    java.math.BigInteger p = poly.ring().coefficients().characteristic();
    cc.redberry.rings.Ring<BigInteger> domain =
        p.signum() == 0 ? Rings.Z : new IntegersZp(new BigInteger(p.toByteArray()));
    List<cc.redberry.rings.poly.multivar.Monomial<BigInteger>> terms = new ArrayList<>();
    for (int i = 0; i < poly.size(); i++) {
      int[] exponents = new int[variables.length];
      for (int v = 0; v < variables.length; v++) {
        exponents[v] = poly.monomial(i).exponent(variables[v]);
      }
      BigInteger coefficient = domain.valueOf(new BigInteger(poly.coefficient(i).toByteArray()));
      terms.add(new cc.redberry.rings.poly.multivar.Monomial<>(exponents, coefficient));
    }
    return MultivariatePolynomial.create(variables.length, domain, MonomialOrder.DEFAULT, terms);
  }

  private static Poly primitive(
      MultivariatePolynomial<BigInteger> poly, Ring ring, int[] variables) {
    PolyBuilder sum = new PolyBuilder(ring);
    for (var term : poly) {
      int[] exponents = new int[ring.variableCount()];
      for (int v = 0; v < variables.length; v++) {
        exponents[variables[v]] = term.exponents[v];
      }
      sum.add(new java.math.BigInteger(term.coefficient.toByteArray()), Monomial.of(exponents, 0));
    }
    return sum.build().primitive();
  }
}
