package dev.lasker.decompose.verify;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
import dev.lasker.decompose.verify.patterns.DegreePattern;
import dev.lasker.decompose.verify.patterns.ResiduePoly;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.FiniteQuotient;
import dev.lasker.groebner.PowerBasis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/**
 * A finite algebra over Q or F_p. If an element's minimal polynomial f has the algebra's dimension
 * as its degree, the algebra is K[T]/f, and its points are the factors of f.
 *
 * @param coordinates the variables that generate the algebra over its field of constants
 * @param constants draws from that field
 */
record Section(
    Ideal points, int dimension, BitSet coordinates, Supplier<Poly> constants, Random random) {
  private static final int ELEMENTS_TRIED = 3;

  /** Over F_p, the degrees of the points, if they were shown to be distinct. */
  Optional<List<Integer>> pattern() {
    BigInteger p = points.ring().coefficients().characteristic();
    Optional<ResiduePoly> poly = inOneVariable().map(f -> ResiduePoly.of(p, dimension, f::get));
    Poly element = points.ring().zero();
    for (int i = 0; poly.isEmpty() && i < ELEMENTS_TRIED; i++) {
      // A small field may have no linear form that separates the points, so the degree rises.
      element = points.normalForm(element.times(linearForm()).plus(linearForm()));
      poly = Optional.of(recurrence(element, p)).filter(f -> f.degree() == dimension);
    }
    return poly.flatMap(DegreePattern::of).map(DegreePattern::degrees);
  }

  /** Over Q, the integer coefficients of such an f, from the constant up, if one was found. */
  Optional<List<BigInteger>> polynomial() {
    Optional<List<BigInteger>> poly = inOneVariable();
    for (int i = 0; poly.isEmpty() && i < ELEMENTS_TRIED; i++) {
      Poly element = i == 0 ? points.ring().variable(coordinates.length() - 1) : linearForm();
      FiniteQuotient<?> algebra =
          FiniteQuotient.of(points.standardBasis(), 1, dimension).orElseThrow();
      poly =
          Optional.of(new PowerBasis<>(algebra, element).minimalPolynomial())
              .filter(f -> f.degree() == dimension)
              .map(this::coefficients)
              .filter(f -> vanishes(f, element));
    }
    return poly;
  }

  /** The search for minimal primes finds its polynomials with the same code, so this is checked. */
  private boolean vanishes(List<BigInteger> coefficients, Poly element) {
    Poly value = points.ring().zero();
    for (int i = dimension; i >= 0; i--) {
      value =
          points.normalForm(value.times(element).plus(value.ring().constant(coefficients.get(i))));
    }
    return value.isZero();
  }

  private Poly linearForm() {
    return constants.get().plus(LinearSpace.linearForm(points.ring(), coordinates, constants));
  }

  /** An element of a reduced basis that has only one variable is that one's minimal polynomial. */
  private Optional<List<BigInteger>> inOneVariable() {
    return points.standardBasis().elements().stream()
        .filter(element -> element.degree() == dimension && element.support().cardinality() == 1)
        .findFirst()
        .map(this::coefficients);
  }

  private List<BigInteger> coefficients(Poly poly) {
    List<BigInteger> dense = new ArrayList<>(Collections.nCopies(dimension + 1, BigInteger.ZERO));
    for (int i = 0; i < poly.size(); i++) {
      dense.set(poly.monomial(i).degree(), poly.coefficient(i));
    }
    return dense;
  }

  /** A divisor of the minimal polynomial, from a random linear function of the element's powers. */
  private ResiduePoly recurrence(Poly element, BigInteger p) {
    Basis basis = points.standardBasis();
    Map<Monomial, BigInteger> weights = new HashMap<>();
    List<BigInteger> sequence = new ArrayList<>();
    Poly power = points.ring().one();
    while (sequence.size() < 2 * dimension) {
      Computation.checkpoint();
      BigInteger value = BigInteger.ZERO;
      for (int i = 0; i < power.size(); i++) {
        BigInteger weight =
            weights.computeIfAbsent(power.monomial(i), m -> DegreePattern.below(p, random));
        value = value.add(weight.multiply(power.coefficient(i)));
      }
      sequence.add(value);
      power = basis.normalForm(element.times(power));
    }
    return ResiduePoly.recurrenceOf(p, sequence);
  }
}
