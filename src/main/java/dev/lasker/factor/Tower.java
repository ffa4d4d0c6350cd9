package dev.lasker.factor;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Audit;
import dev.lasker.factor.Factorization.Factor;
import dev.lasker.factor.multivariate.GroundField;
import dev.lasker.factor.multivariate.RootArithmetic;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Polynomials over a field that is built on Q or F_p by adjoining roots, one after another. The
 * roots are variables of the ring.
 *
 * <p>Results are reduced: their degree in each root is below that of its minimal polynomial.
 * Factors and gcds are made monic over the field, and then {@linkplain Poly#primitive() primitive}.
 */
public final class Tower {
  private final RootArithmetic numbers;

  private Tower(RootArithmetic numbers) {
    this.numbers = numbers;
  }

  /**
   * The tower in which each root has the polynomial in its place as its minimal polynomial. The
   * caller vouches that each is irreducible, as {@link #factor} over the roots before it can show.
   *
   * @throws IllegalArgumentException unless there is a root, the ring is over a field, and each
   *     polynomial is monic in its root and holds only that and earlier roots
   */
  public static Tower of(List<Poly> minimalPolynomials, int[] roots) {
    if (roots.length == 0 || roots.length != minimalPolynomials.size()) {
      throw new IllegalArgumentException("a tower needs roots, and a polynomial for each");
    }
    Ring ring = minimalPolynomials.get(0).ring();
    if (!ring.coefficients().isField()) {
      throw new IllegalArgumentException(
          "a tower stands on QQ or GF(p), not on " + ring.coefficients());
    }
    BitSet earlier = new BitSet();
    for (int i = 0; i < roots.length; i++) {
      int root = roots[i];
      Poly minimal = minimalPolynomials.get(i);
      int degree = minimal.degreeIn(root);
      BitSet others = minimal.support();
      others.andNot(earlier);
      if (others.cardinality() != 1
          || !others.get(root)
          || !minimal
              .filter(m -> m.exponent(root) == degree)
              .equals(ring.variable(root).power(degree))) {
        throw new IllegalArgumentException(
            minimal + " is not monic in a new root over the earlier ones");
      }
      earlier.set(root);
    }
    return new Tower(new RootArithmetic(ring, minimalPolynomials, roots));
  }

  /** The tower without roots. */
  static Tower primeField(Ring ring) {
    return new Tower(new RootArithmetic(ring, List.of(), new int[0]));
  }

  /** The ring with Q for Z. By Gauss's lemma, primitive factors and gcds are the same in both. */
  static Ring overField(Ring ring) {
    Coefficients domain = ring.coefficients();
    if (domain.isModular() && !domain.isField()) {
      throw new IllegalArgumentException("polynomials over " + domain + " do not factor uniquely");
    }
    return domain.isIntegers() ? ring.withCoefficients(Coefficients.RATIONALS) : ring;
  }

  public Poly reduce(Poly poly) {
    return numbers.reduce(poly);
  }

  /**
   * The inverse of a polynomial in the roots.
   *
   * @throws ArithmeticException if it is zero in the field, or holds another variable
   */
  public Poly inverse(Poly number) {
    Poly reduced = reduce(number);
    if (!numbers.isNumber(reduced)) {
      throw new ArithmeticException(number + " is no unit");
    }
    return numbers.inverse(reduced);
  }

  /** The quotient over the field, if the divisor is not zero and nothing remains. */
  public Optional<Poly> quotient(Poly dividend, Poly divisor) {
    Poly reduced = reduce(divisor);
    return reduced.isZero() ? Optional.empty() : numbers.quotient(reduce(dividend), reduced);
  }

  /** The greatest common divisor, which is 0 only for two zeros. */
  public Poly gcd(Poly a, Poly b) {
    Gcd.requirePolynomials(a, b);
    GroundField ground = GroundField.of(numbers);
    Poly gcd = ground.gcd(reduce(a), reduce(b));
    Audit.check(
        "a gcd divides both polynomials, and leaves them coprime",
        () ->
            gcd.isZero()
                || gcd.isOne()
                || quotient(a, gcd)
                    .flatMap(s -> quotient(b, gcd).map(t -> gcd(s, t)))
                    .filter(Poly::isOne)
                    .isPresent());
    return gcd;
  }

  /** The factors over the field. The unit is a polynomial in the roots. */
  public Factorization factor(Poly poly) {
    Gcd.requirePolynomials(poly, poly);
    Poly reduced = reduce(poly);
    if (numbers.isNumber(reduced)) {
      return new Factorization(reduced, List.of());
    }
    List<Factor> factors =
        GroundField.of(numbers).factors(reduced).entrySet().stream()
            .map(entry -> new Factor(entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparingInt((Factor factor) -> numbers.degreeOf(factor.base()))
                    .thenComparing(Factor::base))
            .toList();
    Poly unit = numbers.lead(reduced);
    for (Factor factor : factors) {
      unit =
          unit.dividedBy(
              numbers.lead(factor.base()).power(factor.multiplicity()).leadingCoefficient());
    }
    Factorization factorization = new Factorization(unit, factors);
    Audit.check("the factors multiply back", () -> reduce(factorization.product()).equals(reduced));
    return factorization;
  }
}
