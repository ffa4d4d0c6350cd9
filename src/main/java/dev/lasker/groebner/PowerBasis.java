package dev.lasker.groebner;

import dev.lasker.linalg.Vectors;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The powers 1, θ, θ², … of an element of a finite R/I, for as long as they are independent. */
public final class PowerBasis<V> {
  private final FiniteQuotient<V> algebra;
  private final Poly element;
  private final Vectors.Span<V> span;
  private final List<V> powers = new ArrayList<>();
  private final List<Monomial> monomials = new ArrayList<>();
  private final Poly minimalPolynomial;

  public PowerBasis(FiniteQuotient<V> algebra, Poly element) {
    this.algebra = algebra;
    this.element = element;
    this.span = algebra.vectors().span();
    UnaryOperator<V> times = algebra.multiplication(algebra.normalForm(image(element)));
    powers.add(algebra.one());
    Optional<V> weights = span.expressOrAdd(algebra.one());
    while (weights.isEmpty()) {
      powers.add(times.apply(powers.get(monomials.size())));
      monomials.add(nextMonomial());
      weights = span.expressOrAdd(powers.get(monomials.size()));
    }
    minimalPolynomial =
        PolyCoordinates.toRelation(
            algebra.vectors().coordinates(weights.get()),
            Ring.of(element.ring().coefficients(), "t"),
            monomials,
            nextMonomial());
  }

  public Poly element() {
    return element;
  }

  /** Primitive, in a ring with one variable. */
  public Poly minimalPolynomial() {
    return minimalPolynomial;
  }

  /** The vector of a power, up to the degree of the minimal polynomial. */
  public V power(int exponent) {
    return powers.get(exponent);
  }

  /** The powers of another element of the same algebra. */
  public PowerBasis<V> of(Poly other) {
    return other.equals(element) ? this : new PowerBasis<>(algebra, other);
  }

  /** Another element as a polynomial in this one, which must generate the algebra. */
  public Poly expressed(Poly other) {
    return PolyCoordinates.toPoly(
        algebra.vectors().coordinates(span.expressOrAdd(image(other)).orElseThrow()),
        minimalPolynomial.ring(),
        monomials);
  }

  private Monomial nextMonomial() {
    return Monomial.of(new int[] {monomials.size()}, 0);
  }

  private V image(Poly poly) {
    return algebra.vector(algebra.basis().normalForm(poly.in(algebra.basis().ring())));
  }
}
