package dev.lasker.rings;

import dev.lasker.algebra.Submodule;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes vectors as combinations of a module's generators. Each generator is stacked on a basis
 * vector, which records what division does with it.
 */
final class Expansions {
  private final BaseRing ring;
  private final int count;
  private final Ring stacked;
  private final Division division;

  Expansions(BaseModule module) {
    ring = module.ring();
    count = module.generators().size();
    Ordering cheapest = Ordering.over(ring.parameterIndices(), ring.cover().variableCount());
    stacked = ring.cover().withOrdering(Ordering.upperComponents(count).then(cheapest));
    Submodule nothing = Submodule.zero(stacked, count + module.rank());
    List<Poly> graph = new ArrayList<>(ring.withRelations(nothing).generators());
    for (int i = 0; i < count; i++) {
      Element generator = module.generators().get(i);
      graph.add(generator.numerator().shifted(count).minus(generator.denominator().shifted(i)));
    }
    division = new Division(Basis.of(stacked, graph), ring.parameterIndices());
  }

  /** The vector (a1, …, ak) with a1·g1 + … + ak·gk as given, if there is one. */
  Optional<Element> coefficientsOf(Element vector) {
    Ratio remainder =
        division.remainder(
            new Ratio(
                vector.numerator().shifted(count).in(stacked), vector.denominator().in(stacked)));
    Ring cover = ring.cover();
    return remainder.numerator().rank() > count
        ? Optional.empty()
        : Optional.of(
            ring.fraction(remainder.numerator().in(cover), remainder.denominator().in(cover)));
  }
}
