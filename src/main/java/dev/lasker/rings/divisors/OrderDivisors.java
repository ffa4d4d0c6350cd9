package dev.lasker.rings.divisors;

import dev.lasker.control.Computation;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Generators;
import dev.lasker.rings.divisors.Divisibility.Factored;
import dev.lasker.rings.divisors.Divisibility.Power;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Divisors over an order O, found over its fraction field K and scaled back.
 *
 * <p>Call a polynomial primitive if its coefficients generate O. By the lemma of Dedekind and
 * Mertens, a primitive polynomial that divides f over K divides it over O. A polynomial over K has
 * a primitive multiple exactly if the ideal of its coefficients is principal.
 */
final class OrderDivisors {
  private OrderDivisors() {}

  /**
   * One factorisation into a constant and irreducible primitive polynomials; there may be others.
   */
  static Factored factor(Element polynomial) {
    BaseRing order = polynomial.ring();
    Map<Element, Integer> found = new LinkedHashMap<>();
    List<Element> waiting = new ArrayList<>();
    for (Power power : Divisibility.factor(polynomial.in(order.overFractions())).powers()) {
      primitiveMultiple(power.base(), order)
          .ifPresentOrElse(
              base -> found.put(base, power.exponent()),
              () -> waiting.addAll(Collections.nCopies(power.exponent(), power.base())));
    }
    if (!waiting.isEmpty() && !groupingIsComplete(polynomial)) {
      throw new ArithmeticException(
          "the factor %s over %s has no multiple over %s that is known to be primitive. Factor over the field, or use primdec"
              .formatted(waiting.get(0), order.overFractions().roots(), order.roots()));
    }
    for (int size = 2; !waiting.isEmpty(); ) {
      Optional<Element> group = takeGroup(waiting, 0, size, order.overFractions().one(), order);
      group.ifPresent(base -> found.merge(base, 1, Integer::sum));
      size += group.isPresent() ? 0 : 1;
    }
    List<Power> powers = new ArrayList<>();
    Element constant = polynomial.leadingTerm().coefficient();
    for (Map.Entry<Element, Integer> power : found.entrySet()) {
      powers.add(new Power(power.getKey(), power.getValue()));
      Element lead = power.getKey().leadingTerm().coefficient();
      constant = constant.dividedBy(lead.power(power.getValue())).orElseThrow();
    }
    return new Factored(constant, powers);
  }

  /**
   * Whether the polynomial has a primitive multiple, and every divisor that has one is recognised.
   * Divisors of a monic polynomial are monic up to a unit, so their generator is always tried.
   */
  private static boolean groupingIsComplete(Element polynomial) {
    BaseRing order = polynomial.ring();
    Element lead = polynomial.leadingTerm().coefficient();
    return BaseModule.of(order, 1, List.of(lead)).contains(content(polynomial))
        || (PrincipalIdeals.areDecided(order)
            && PrincipalIdeals.generator(content(polynomial)).isPresent());
  }

  /** Removes that many factors whose product has a primitive multiple, and returns the multiple. */
  private static Optional<Element> takeGroup(
      List<Element> factors, int first, int size, Element product, BaseRing order) {
    Computation.checkpoint();
    if (size == 0) {
      return primitiveMultiple(product, order);
    }
    for (int i = first; i + size <= factors.size(); i++) {
      Optional<Element> group =
          takeGroup(factors, i + 1, size - 1, product.times(factors.get(i)), order);
      if (group.isPresent()) {
        factors.remove(i);
        return group;
      }
    }
    return Optional.empty();
  }

  static Element gcd(Element a, Element b) {
    BaseRing order = a.ring();
    if (a.isZero() || b.isZero()) {
      return Generators.normalized(a.plus(b));
    }
    BaseRing field = order.overFractions();
    Optional<Element> common = primitiveMultiple(Divisibility.gcd(a.in(field), b.in(field)), order);
    BaseModule contents = content(a).plus(content(b));
    Optional<Element> number = PrincipalIdeals.generator(contents);
    if (common.isEmpty() || number.isEmpty()) {
      throw new ArithmeticException(
          "over %s a gcd need not exist, and %s. Use the ideal <%s, %s>, or work over %s"
              .formatted(
                  order.roots(),
                  PrincipalIdeals.areDecided(order)
                      ? "here an ideal of coefficients is not principal"
                      : "no generator was found for an ideal of coefficients",
                  a,
                  b,
                  field.roots()));
    }
    return common.get().times(number.get());
  }

  private static Optional<Element> primitiveMultiple(Element overField, BaseRing order) {
    Element integral = overField.primitive().in(order);
    return PrincipalIdeals.generator(content(integral))
        .flatMap(integral::dividedBy)
        .map(Generators::normalized);
  }

  private static BaseModule content(Element polynomial) {
    Stream<Element> coefficients = polynomial.terms().stream().map(Element.Term::coefficient);
    return BaseModule.of(polynomial.ring(), 1, coefficients.toList());
  }
}
