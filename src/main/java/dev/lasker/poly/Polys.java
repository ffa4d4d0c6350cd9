package dev.lasker.poly;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Substitution, differentiation, exact division and other operations beyond arithmetic. */
public final class Polys {
  private Polys() {}

  /** The image under the map that sends variable i to {@code images.get(i)}, in the target ring. */
  public static Poly substitute(Poly poly, Ring target, List<Poly> images) {
    List<Map<Integer, Poly>> powers = new ArrayList<>();
    images.forEach(image -> powers.add(new HashMap<>()));
    PolyBuilder sum = new PolyBuilder(target);
    for (int i = 0; i < poly.size(); i++) {
      Computation.checkpoint();
      Monomial monomial = poly.monomial(i);
      Poly product = target.term(poly.coefficient(i), target.unitMonomial(monomial.component()));
      for (int v = 0; v < images.size(); v++) {
        if (monomial.exponent(v) > 0) {
          Poly power = powers.get(v).computeIfAbsent(monomial.exponent(v), images.get(v)::power);
          product = product.times(power);
        }
      }
      sum.add(product);
    }
    return sum.build().dividedBy(poly.denominator());
  }

  /** The result of putting the value for one variable. */
  public static Poly substitute(Poly poly, int variable, Poly value) {
    Ring ring = poly.ring();
    List<Poly> images = new ArrayList<>();
    for (int v = 0; v < ring.variableCount(); v++) {
      images.add(v == variable ? value : ring.variable(v));
    }
    return substitute(poly, ring, images);
  }

  public static Poly derivative(Poly poly, int variable) {
    Monomial[] monomials = new Monomial[poly.size()];
    BigInteger[] coefficients = new BigInteger[poly.size()];
    // Dividing by the variable keeps the order of the terms that it divides; the others vanish.
    for (int i = 0; i < poly.size(); i++) {
      int exponent = poly.monomial(i).exponent(variable);
      monomials[i] = exponent == 0 ? null : poly.monomial(i).withExponent(variable, exponent - 1);
      coefficients[i] = poly.coefficient(i).multiply(BigInteger.valueOf(exponent));
    }
    return Poly.ofSorted(poly.ring(), monomials, coefficients, poly.denominator());
  }

  /** The quotient by a polynomial if nothing remains; over Z/n its first coefficient is a unit. */
  public static Optional<Poly> exactQuotient(Poly dividend, Poly divisor) {
    if (divisor.isZero() || dividend.isZero()) {
      return dividend.isZero() ? Optional.of(dividend) : Optional.empty();
    }
    // Over Q a primitive divisor goes into an integral dividend with no fractions, or not at all.
    Poly integral = divisor.ring().coefficients().isRationals() ? divisor.primitive() : divisor;
    BigInteger content = divisor.leadingCoefficient().divide(integral.leadingCoefficient());
    return Products.quotient(dividend, integral)
        .map(
            q ->
                q.times(divisor.denominator()).dividedBy(content.multiply(dividend.denominator())));
  }

  /** The monomial with the given variables set to 1. */
  public static Monomial without(Monomial monomial, BitSet variables) {
    int[] exponents = monomial.exponents();
    variables.stream().forEach(v -> exponents[v] = 0);
    return Monomial.of(exponents, monomial.component());
  }

  /**
   * The leading coefficient when the parameters count as coefficients: a polynomial in them. The
   * ring's ordering must compare the parameters last, as {@link Ordering#over} does.
   */
  public static Poly leadingCoefficientOver(Poly poly, BitSet parameters) {
    Monomial head = without(poly.leadingMonomial(), parameters);
    return poly.filter(m -> without(m, parameters).equals(head))
        .map(poly.ring(), m -> m.dividedBy(head));
  }

  /** The homogeneous form in a target ring that has one more variable, at the end. */
  public static Poly homogenized(Poly poly, Ring target) {
    int degree = poly.degree();
    int last = target.variableCount() - 1;
    return poly.in(target).map(target, m -> m.withExponent(last, degree - m.degree()));
  }

  /** The smallest rank of a free module that holds all the vectors. */
  public static int rank(List<Poly> vectors) {
    int rank = 0;
    for (Poly vector : vectors) {
      rank = Math.max(rank, vector.rank());
    }
    return rank;
  }

  public static List<Poly> in(List<Poly> polys, Ring target) {
    Poly[] moved = polys.toArray(new Poly[0]);
    for (int i = 0; i < moved.length; i++) {
      moved[i] = moved[i].in(target);
    }
    return List.of(moved);
  }
}
