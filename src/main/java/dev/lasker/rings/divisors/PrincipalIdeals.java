package dev.lasker.rings.divisors;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Generators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Seeks one generator for a non-zero ideal of numbers of an order, among its short elements. */
final class PrincipalIdeals {
  private static final int LARGEST_MULTIPLIER = 4;

  private PrincipalIdeals() {}

  /**
   * Whether a failed search proves that there is no generator. In an imaginary quadratic order a
   * generator has the least norm, and Gauss's reduction finds such an element.
   */
  static boolean areDecided(BaseRing order) {
    if (order.roots().count() != 1 || order.roots().degree() != 2) {
      return false;
    }
    Element w = order.root(0);
    BigInteger trace = coefficient(w.power(2), 1);
    return trace.pow(2).add(coefficient(w.power(2), 0).shiftLeft(2)).signum() < 0;
  }

  static Optional<Element> generator(BaseModule ideal) {
    BaseRing order = ideal.ring();
    if (ideal.isWhole()) {
      return Optional.of(order.one());
    }
    List<Element> basis = reduced(latticeBasis(ideal));
    List<Element> candidates = new ArrayList<>(ideal.generators());
    candidates.addAll(basis);
    for (int k = 1; k <= LARGEST_MULTIPLIER && !areDecided(order); k++) {
      for (Element a : basis) {
        for (Element b : basis) {
          candidates.add(a.times(order.constant(k)).plus(b));
          candidates.add(a.times(order.constant(k)).minus(b));
        }
      }
    }
    return candidates.stream()
        .filter(each -> BaseModule.of(order, 1, List.of(each)).contains(ideal))
        .findFirst()
        .map(Generators::normalized);
  }

  /** For each monomial in the roots, the element that leads with its least multiple. */
  private static List<Element> latticeBasis(BaseModule ideal) {
    BaseRing order = ideal.ring();
    List<Monomial> monomials = new ArrayList<>(List.of(order.cover().unitMonomial(0)));
    for (int root = 0; root < order.roots().count(); root++) {
      int variable = order.cover().variableCount() - order.roots().count() + root;
      for (Monomial stem : List.copyOf(monomials)) {
        for (int e = 1; e < order.rootPolynomials().get(root).degreeIn(variable); e++) {
          monomials.add(stem.withExponent(variable, e));
        }
      }
    }
    List<Element> basis = new ArrayList<>();
    for (Monomial monomial : monomials) {
      Poly least =
          ideal.covering().basis().elements().stream()
              .filter(element -> element.leadingMonomial().divides(monomial))
              .min(Comparator.comparing(element -> element.leadingCoefficient().abs()))
              .orElseThrow();
      basis.add(order.element(least.times(monomial.dividedBy(least.leadingMonomial()))));
    }
    return basis;
  }

  /** Shortens each vector by multiples of the others while it can, and sorts them by length. */
  private static List<Element> reduced(List<Element> basis) {
    for (boolean shortened = true; shortened; ) {
      shortened = false;
      for (int i = 0; i < basis.size(); i++) {
        for (int j = 0; j < basis.size(); j++) {
          Computation.checkpoint();
          Element a = basis.get(i);
          Element b = basis.get(j);
          BigInteger twiceProduct = size(a.plus(b)).subtract(size(a)).subtract(size(b));
          if (i != j && twiceProduct.abs().compareTo(size(b)) > 0) {
            BigInteger nearest = twiceProduct.abs().add(size(b)).divide(size(b).shiftLeft(1));
            Element step = b.times(a.ring().constant(nearest));
            basis.set(i, twiceProduct.signum() > 0 ? a.minus(step) : a.plus(step));
            shortened = true;
          }
        }
      }
    }
    return basis.stream().sorted(Comparator.comparing(PrincipalIdeals::size)).toList();
  }

  /** A positive definite quadratic form: the norm if that is one, or else a sum of squares. */
  private static BigInteger size(Element number) {
    BaseRing order = number.ring();
    if (areDecided(order)) {
      Element square = order.root(0).power(2);
      BigInteger s = coefficient(number, 0);
      BigInteger t = coefficient(number, 1);
      return s.pow(2)
          .add(s.multiply(t).multiply(coefficient(square, 1)))
          .subtract(t.pow(2).multiply(coefficient(square, 0)));
    }
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < number.numerator().size(); i++) {
      sum = sum.add(number.numerator().coefficient(i).pow(2));
    }
    return sum;
  }

  /** The coefficient of 1 or of the root, in a quadratic order. */
  private static BigInteger coefficient(Element number, int degree) {
    Poly term = number.numerator().filter(monomial -> monomial.degree() == degree);
    return term.isZero() ? BigInteger.ZERO : term.leadingCoefficient();
  }
}
