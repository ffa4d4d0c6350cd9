package dev.lasker.algebra.torsion;

import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;

/**
 * Sums w1·f1 + … + wk·fk for fixed forms f. Division by the vectors e_i − f_i puts each form in the
 * place of its weight, and the engine's packed arithmetic is far quicker than products would be.
 */
final class Combinations {
  private final Ring ring;
  private final Ring stacked;
  private final int rank;
  private NormalForms substitution;

  /** There will never be more than so many forms. */
  Combinations(List<Poly> forms, int most, Ring ring, int rank) {
    this.ring = ring;
    this.rank = rank;
    stacked = ring.withOrdering(Ordering.upperComponents(rank).then(ring.ordering()));
    substitution = new NormalForms(stacked, List.of(), rank + most);
    forms.forEach(this::add);
  }

  void add(Poly form) {
    Poly weight = stacked.basisVector(rank + substitution.elements().size());
    substitution = substitution.with(weight.minus(form.in(stacked)));
  }

  /** The vector plus the sum whose weights are the entries of another. */
  Poly plus(Poly vector, Poly weights) {
    Poly raised = weights.map(stacked, m -> m.withComponent(rank + m.component()));
    return substitution.of(raised.plus(vector.in(stacked))).in(ring);
  }
}
