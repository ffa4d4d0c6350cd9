package dev.lasker.groebner;

import dev.lasker.control.Computation;
import dev.lasker.linalg.Coordinates;
import dev.lasker.linalg.Vectors;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The method of Faugère, Gianni, Lazard and Mora. Take the multiples of some vectors of a finite
 * quotient by ascending monomials: the first linear relations between them are the reduced basis of
 * all relations, in whichever ordering the monomials were taken.
 */
final class OrderChange<V> {
  private static final int LARGEST_DIMENSION = 4096;

  private final FiniteQuotient<V> quotient;
  private final Ring target;
  private final Vectors.Span<V> span;
  private int dimension;

  OrderChange(FiniteQuotient<V> quotient, Ring target) {
    this.quotient = quotient;
    this.target = target;
    span = quotient.vectors().span();
  }

  /** The reduced basis in the target's ordering, unless the dimension is infinite or too large. */
  static Optional<List<Poly>> basis(Basis source, Ring target, int rank) {
    return FiniteQuotient.of(source, rank, LARGEST_DIMENSION)
        .map(quotient -> basis(quotient, target, rank));
  }

  private static <V> List<Poly> basis(FiniteQuotient<V> quotient, Ring target, int rank) {
    List<V> units =
        IntStream.range(0, rank).mapToObj(c -> quotient.value(target.unitMonomial(c))).toList();
    return new OrderChange<>(quotient, target).relations(units);
  }

  /** The dimension of the submodule that all vectors so far generate. */
  int dimension() {
    return dimension;
  }

  /** The relations between the vectors, ascending, modulo those of earlier calls. */
  List<Poly> relations(List<V> generators) {
    int earlier = dimension;
    List<Monomial> kept = new ArrayList<>();
    List<Poly> relations = new ArrayList<>();
    TreeMap<Monomial, Supplier<V>> open = new TreeMap<>(target.ordering());
    IntStream.range(0, generators.size())
        .forEach(c -> open.put(target.unitMonomial(c), () -> generators.get(c)));
    while (!open.isEmpty()) {
      Computation.checkpoint();
      Map.Entry<Monomial, Supplier<V>> next = open.pollFirstEntry();
      Monomial monomial = next.getKey();
      if (isLedBy(relations, monomial)) {
        continue;
      }
      V image = next.getValue().get();
      Optional<V> weights = span.expressOrAdd(image);
      if (weights.isPresent()) {
        Coordinates own = quotient.vectors().coordinates(weights.get()).after(earlier);
        relations.add(PolyCoordinates.toRelation(own, target, kept, monomial));
      } else {
        dimension++;
        kept.add(monomial);
        // The last product to reach a monomial is by its least variable, whose matrix is cheapest.
        for (int v = 0; v < target.variableCount(); v++) {
          int variable = v;
          open.put(FiniteQuotient.raised(monomial, v, 1), () -> quotient.times(variable, image));
        }
      }
    }
    return relations;
  }

  private static boolean isLedBy(List<Poly> relations, Monomial monomial) {
    for (Poly relation : relations) {
      if (relation.leadingMonomial().divides(monomial)) {
        return true;
      }
    }
    return false;
  }
}
