package dev.lasker.homology.schreyer;

import dev.lasker.poly.Monomial;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Constants as elements of their ring: for parameters, roots, large primes and Z/n. Where they form
 * no field they serve to cancel units, but not to divide.
 */
final class RingConstants implements Scalars<Element> {
  private final BaseRing ring;
  private final BaseRing constants;
  private final Map<Element, Boolean> units = new HashMap<>();

  RingConstants(BaseRing ring) {
    this.ring = ring;
    constants = ring.ambient();
  }

  @Override
  public Element one() {
    return constants.one();
  }

  @Override
  public boolean isZero(Element a) {
    return a.isZero();
  }

  @Override
  public Element plus(Element a, Element b) {
    return a.plus(b);
  }

  @Override
  public Element negated(Element a) {
    return a.negated();
  }

  @Override
  public Element times(Element a, Element b) {
    return a.isOne() ? b : b.isOne() ? a : a.times(b);
  }

  @Override
  public Element inverse(Element a) {
    return a.isOne() ? a : one().dividedBy(a).orElseThrow();
  }

  @Override
  public boolean isUnit(Element a) {
    return ring.coefficients().isField()
        ? !a.isZero()
        : units.computeIfAbsent(a, c -> BaseModule.of(constants, 1, List.of(c)).isWhole());
  }

  @Override
  public void forEachTerm(Element vector, BiConsumer<Monomial, Element> action) {
    for (Element.Term term : vector.terms()) {
      action.accept(term.monomial(), moved(term.coefficient(), constants));
    }
  }

  @Override
  public Element sum(List<Monomial> monomials, List<Element> coefficients) {
    List<Element> terms =
        IntStream.range(0, monomials.size())
            .mapToObj(t -> coefficients.get(t).times(monomials.get(t)))
            .toList();
    return moved(constants.sum(terms), ring);
  }

  private static Element moved(Element element, BaseRing target) {
    if (element.ring().equals(target)) {
      return element;
    }
    Element numerator = target.element(element.numerator());
    return element.denominator().isOne()
        ? numerator
        : numerator.dividedBy(target.element(element.denominator())).orElseThrow();
  }
}
