package dev.lasker.rings;

import dev.lasker.algebra.Presentation;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Ways to tidy the generators of a module that compute no Gröbner basis. */
public final class Generators {
  private Generators() {}

  /** A presentation of M/N in which no entry is an invertible constant. Its rank may be 0. */
  public static BaseModule pruned(BaseModule module) {
    BaseRing ring = module.ring();
    for (BaseModule current = module; ; ) {
      Submodule smaller = Presentation.of(withUnitExposed(current)).pruned();
      List<Element> left =
          smaller.generators().stream().map(ring::element).filter(g -> !g.isZero()).toList();
      if (smaller.rank() == current.rank()) {
        return current;
      }
      current = BaseModule.of(ring, smaller.rank(), left);
    }
  }

  /**
   * An isomorphic presentation over the cover. A constant entry c that holds parameters or roots is
   * no unit there, so its basis vector is scaled by c, and with it the other generators.
   */
  private static Submodule withUnitExposed(BaseModule module) {
    BaseRing ring = module.ring();
    List<Poly> vectors = module.generators().stream().map(Element::numerator).toList();
    for (int pivot = 0; ring.hasNamedNumbers() && pivot < vectors.size(); pivot++) {
      for (int row = 0; row < module.rank(); row++) {
        Poly entry = vectors.get(pivot).entry(row);
        if (isUnit(ring.element(entry))) {
          List<Poly> scaled = new ArrayList<>();
          for (Poly vector : vectors) {
            Poly inRow = vector.entry(row).shifted(row);
            scaled.add(
                scaled.size() == pivot
                    ? vector.minus(inRow).plus(ring.cover().basisVector(row))
                    : vector.minus(inRow).times(entry).plus(inRow));
          }
          return Submodule.of(ring.cover(), module.rank(), scaled);
        }
      }
    }
    return Submodule.of(ring.cover(), module.rank(), vectors);
  }

  private static boolean isUnit(Element entry) {
    BaseRing ring = entry.ring();
    return entry.degree() == 0
        && (ring.coefficients().isField() || BaseModule.of(ring, 1, List.of(entry)).isWhole());
  }

  /** Generators of the same module, none of whose terms the leading term of another reduces. */
  public static BaseModule interreduced(BaseModule module) {
    List<Element> settled = new ArrayList<>();
    List<Element> waiting = new ArrayList<>(module.generators());
    while (!waiting.isEmpty()) {
      Element least = waiting.stream().min(Element::compareTo).orElseThrow();
      waiting.remove(least);
      Element remainder = remainder(least, settled);
      if (!remainder.isZero()) {
        Element fresh = cleared(remainder);
        List<Element> disturbed =
            settled.stream().filter(old -> step(old, List.of(fresh)).isPresent()).toList();
        settled.removeAll(disturbed);
        waiting.addAll(disturbed);
        settled.add(fresh);
      }
    }
    return BaseModule.of(module.ring(), module.rank(), settled.stream().sorted().toList());
  }

  /** The multiple by a unit that has no denominators and, over a field, no content. */
  public static Element cleared(Element vector) {
    return vector.ring().coefficients().isField() ? vector.primitive() : normalized(vector);
  }

  private static Element remainder(Element vector, List<Element> divisors) {
    Element rest = vector;
    for (var next = step(rest, divisors); next.isPresent(); next = step(rest, divisors)) {
      rest = next.get();
    }
    return rest;
  }

  /** The vector with its highest reducible term reduced, if it has one. */
  private static Optional<Element> step(Element vector, List<Element> divisors) {
    BitSet numbers = vector.ring().numberIndices();
    for (Element.Term term : vector.terms()) {
      Computation.checkpoint();
      for (Element divisor : divisors) {
        Monomial lead = divisor.numerator().leadingMonomial();
        lead = numbers.isEmpty() ? lead : Polys.without(lead, numbers);
        if (lead.divides(term.monomial())) {
          Element count =
              ElementDivision.towardsZero(term.coefficient(), divisor.leadingTerm().coefficient());
          if (!count.isZero()) {
            Monomial shift = term.monomial().dividedBy(lead);
            return Optional.of(vector.minus(count.times(shift).times(divisor)));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The multiple by a unit whose leading coefficient is 1 if it can be, and else positive. */
  public static Element normalized(Element vector) {
    if (vector.isZero()) {
      return vector;
    }
    BaseRing ring = vector.ring();
    if (ring.coefficients().isField()
        || (ring.hasRoots() && isUnit(vector.leadingTerm().coefficient()))) {
      return vector.dividedBy(vector.leadingTerm().coefficient()).orElseThrow();
    }
    BigInteger lead = vector.numerator().leadingCoefficient();
    if (lead.gcd(ring.coefficients().characteristic()).equals(BigInteger.ONE)) {
      return ring.element(vector.numerator().dividedBy(lead));
    }
    return lead.signum() < 0 ? vector.negated() : vector;
  }

  /** The vectors, with zero in place of each that has the same key as an earlier one. */
  public static List<Element> withoutRepeats(List<Element> vectors, Function<Element, ?> key) {
    Set<Object> seen = new HashSet<>();
    return vectors.stream()
        .map(
            vector ->
                vector.isZero() || seen.add(key.apply(vector)) ? vector : vector.ring().zero())
        .toList();
  }

  /** The vectors, with zero in place of each whose leading term is a multiple of another's. */
  public static List<Element> withMinimalLeads(List<Element> vectors) {
    List<Element> kept = new ArrayList<>(vectors);
    List<Element.Term> leads = vectors.stream().map(Element::leadingTerm).toList();
    for (int i = kept.size() - 1; i >= 0; i--) {
      Computation.checkpoint();
      for (int j = 0; j < kept.size() && !kept.get(i).isZero(); j++) {
        if (j != i && !kept.get(j).isZero() && divides(leads.get(j), leads.get(i))) {
          kept.set(i, kept.get(i).ring().zero());
        }
      }
    }
    return kept;
  }

  private static boolean divides(Element.Term divisor, Element.Term term) {
    return divisor.monomial().divides(term.monomial())
        && term.coefficient().mod(divisor.coefficient()).isZero();
  }
}
