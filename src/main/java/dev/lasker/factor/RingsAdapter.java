package dev.lasker.factor;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.IPolynomial;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.HenselLifting;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Converts polynomials to those of Rings, which are mutable and never leave this class.
 *
 * <p>Only {@link CheckpointLoader} loads it, so it can use nothing of its package that is not
 * public.
 */
final class RingsAdapter implements Library.Backend {
  private static final int WORD_BITS = 62;

  @Override
  public Map<Poly, Integer> factors(Poly poly, List<Integer> variables) {
    Ring ring = poly.ring();
    if (variables.size() > 1) {
      return collect(
          MultivariateFactorization.Factor(sparse(poly, variables)),
          factor -> fromSparse(factor, ring, variables));
    }
    int variable = variables.get(0);
    if (ring.coefficients().isModular()
        && ring.coefficients().characteristic().bitLength() < WORD_BITS) {
      return collect(
          UnivariateFactorization.FactorInGF(words(poly)),
          factor -> fromDense(factor.toBigPoly(), ring, variable));
    }
    return collect(
        UnivariateFactorization.Factor(dense(poly)), factor -> fromDense(factor, ring, variable));
  }

  @Override
  public Poly gcd(Poly a, Poly b, List<Integer> variables) {
    if (variables.size() == 1) {
      return fromDense(UnivariateGCD.PolynomialGCD(dense(a), dense(b)), a.ring(), variables.get(0))
          .primitive();
    }
    MultivariatePolynomial<BigInteger> gcd =
        MultivariateGCD.PolynomialGCD(sparse(a, variables), sparse(b, variables));
    return fromSparse(gcd, a.ring(), variables).primitive();
  }

  @Override
  public List<Poly> lift(Poly poly, List<Poly> factors, java.math.BigInteger power) {
    BigInteger p = exported(factors.get(0).ring().coefficients().characteristic());
    List<UnivariatePolynomialZp64> images = factors.stream().map(RingsAdapter::words).toList();
    int variable = poly.support().nextSetBit(0);
    return HenselLifting.liftFactorization(p, exported(power), dense(poly), images).stream()
        .map(factor -> fromDense(factor, poly.ring(), variable))
        .toList();
  }

  /** The unit is ignored, as Rings often gets its sign wrong. */
  private static <P extends IPolynomial<P>> Map<Poly, Integer> collect(
      PolynomialFactorDecomposition<P> decomposition, Function<P, Poly> conversion) {
    Map<Poly, Integer> factors = new HashMap<>();
    for (int i = 0; i < decomposition.size(); i++) {
      Poly factor = conversion.apply(decomposition.get(i)).primitive();
      if (!factor.isConstant()) {
        factors.merge(factor, decomposition.getExponent(i), Integer::sum);
      }
    }
    return factors;
  }

  private static UnivariatePolynomialZp64 words(Poly poly) {
    long[] coefficients = new long[poly.degree() + 1];
    for (int i = 0; i < poly.size(); i++) {
      coefficients[poly.monomial(i).degree()] = poly.coefficient(i).longValueExact();
    }
    return UnivariatePolynomialZp64.create(
        poly.ring().coefficients().characteristic().longValueExact(), coefficients);
  }

  private static UnivariatePolynomial<BigInteger> dense(Poly poly) {
    BigInteger[] coefficients = new BigInteger[poly.degree() + 1];
    Arrays.fill(coefficients, BigInteger.ZERO);
    for (int i = 0; i < poly.size(); i++) {
      coefficients[poly.monomial(i).degree()] = exported(poly.coefficient(i));
    }
    return UnivariatePolynomial.create(domain(poly), coefficients);
  }

  private static MultivariatePolynomial<BigInteger> sparse(Poly poly, List<Integer> variables) {
    cc.redberry.rings.Ring<BigInteger> domain = domain(poly);
    List<cc.redberry.rings.poly.multivar.Monomial<BigInteger>> terms = new ArrayList<>();
    for (int i = 0; i < poly.size(); i++) {
      int[] exponents = new int[variables.size()];
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = poly.monomial(i).exponent(variables.get(v));
      }
      BigInteger coefficient = domain.valueOf(exported(poly.coefficient(i)));
      terms.add(new cc.redberry.rings.poly.multivar.Monomial<>(exponents, coefficient));
    }
    return MultivariatePolynomial.create(variables.size(), domain, MonomialOrder.DEFAULT, terms);
  }

  private static Poly fromDense(UnivariatePolynomial<BigInteger> poly, Ring ring, int variable) {
    Monomial[] monomials = new Monomial[poly.degree() + 1];
    java.math.BigInteger[] coefficients = new java.math.BigInteger[monomials.length];
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] = ring.unitMonomial(0).withExponent(variable, poly.degree() - i);
      coefficients[i] = imported(poly.get(poly.degree() - i));
    }
    return Poly.ofSorted(ring, monomials, coefficients, java.math.BigInteger.ONE);
  }

  private static Poly fromSparse(
      MultivariatePolynomial<BigInteger> poly, Ring ring, List<Integer> variables) {
    PolyBuilder sum = new PolyBuilder(ring);
    for (var term : poly) {
      int[] exponents = new int[ring.variableCount()];
      for (int v = 0; v < variables.size(); v++) {
        exponents[variables.get(v)] = term.exponents[v];
      }
      sum.add(imported(term.coefficient), Monomial.of(exponents, 0));
    }
    return sum.build();
  }

  private static cc.redberry.rings.Ring<BigInteger> domain(Poly poly) {
    java.math.BigInteger p = poly.ring().coefficients().characteristic();
    return p.signum() == 0 ? Rings.Z : new IntegersZp(exported(p));
  }

  private static BigInteger exported(java.math.BigInteger value) {
    return new BigInteger(value.toByteArray());
  }

  private static java.math.BigInteger imported(BigInteger value) {
    return new java.math.BigInteger(value.toByteArray());
  }
}
