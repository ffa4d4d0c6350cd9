package dev.lasker.homology;

import dev.lasker.control.Allowance;
import dev.lasker.homology.schreyer.UnitFreePresentation;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.List;
import java.util.Optional;

/** Finds a presentation of a module with few generators and relations. */
final class SmallPresentations {
  /** The checkpoints that the search for a relation with two coprime entries may take. */
  private static final long ALLOWANCE = 20_000;

  private SmallPresentations() {}

  static PresentedModule of(PresentedModule module) {
    PresentedModule small = withFewGenerators(module);
    return SmithMatrices.diagonalized(small)
        .orElseGet(
            () ->
                new PresentedModule(Trimming.tidied(Trimming.relationsOf(small)), small.degrees()));
  }

  private static PresentedModule withFewGenerators(PresentedModule module) {
    BaseRing ring = module.ring();
    Optional<List<Long>> degrees = module.evidentDegrees();
    PresentedModule current = solved(module.relations(), degrees);
    while (degrees.isEmpty() || !ring.coefficients().isField()) {
      degrees = degrees.isPresent() ? current.degrees() : degrees;
      // Units may hide in combinations of the relations, as in 3 − 2 or (x + 1) − x.
      int count = current.generatorCount();
      BaseModule basis = BaseModule.of(ring, count, Spans.basis(current.relations()));
      PresentedModule next = solved(basis, degrees);
      if (next.generatorCount() == count) {
        next =
            solved(withUnitFromCoprimeEntries(current.relations(), degrees).orElse(basis), degrees);
      }
      if (next.generatorCount() == count) {
        break;
      }
      current = next;
    }
    return current;
  }

  private static PresentedModule solved(BaseModule relations, Optional<List<Long>> degrees) {
    UnitFreePresentation left = UnitFreePresentation.of(relations);
    return new PresentedModule(
        left.relations(), degrees.map(all -> left.generators().stream().map(all::get).toList()));
  }

  /** The relations in another basis, in which one that had just two entries has the entry 1. */
  private static Optional<BaseModule> withUnitFromCoprimeEntries(
      BaseModule relations, Optional<List<Long>> degrees) {
    return Allowance.within(
            ALLOWANCE,
            () ->
                relations.generators().stream()
                    .flatMap(relation -> rebased(relations, relation, degrees).stream())
                    .findFirst())
        .flatMap(found -> found);
  }

  /** If sa + tb = 1, the matrix with the rows (s, t) and (−b, a) takes (a, b) to (1, 0). */
  private static Optional<BaseModule> rebased(
      BaseModule relations, Element relation, Optional<List<Long>> degrees) {
    BaseRing ring = relations.ring();
    int[] places =
        relation.terms().stream().mapToInt(t -> t.monomial().component()).distinct().toArray();
    if (places.length != 2) {
      return Optional.empty();
    }
    Element a = relation.entry(places[0]);
    Element b = relation.entry(places[1]);
    BaseModule ideal = BaseModule.of(ring, 1, List.of(a, b));
    if ((degrees.isPresent() && !(a.isConstant() && b.isConstant())) || !ideal.isWhole()) {
      return Optional.empty();
    }
    Element bezout = ideal.lift(BaseModule.free(ring, 1)).columns().get(0);
    List<Element> changed =
        relations.generators().stream()
            .map(
                vector -> {
                  Element u = vector.entry(places[0]);
                  Element v = vector.entry(places[1]);
                  Element first = bezout.entry(0).times(u).plus(bezout.entry(1).times(v));
                  Element second = a.times(v).minus(b.times(u));
                  return vector
                      .plus(first.minus(u).shifted(places[0]))
                      .plus(second.minus(v).shifted(places[1]));
                })
            .toList();
    return Optional.of(BaseModule.of(ring, relations.rank(), changed))
        .filter(
            module ->
                degrees.isEmpty() || new Grading(ring).areHomogeneous(changed, degrees.get()));
  }
}
