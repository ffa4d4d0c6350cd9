package dev.lasker.algebra.torsion;

import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums w1·f1 + … + wk·fk for fixed forms f. Division by the vectors e_i − f_i puts each form in the
 * place of its weight, and the engine's packed arithmetic is far quicker than products would be.
 */
final class Combinations {
  private final Ring ring;
  private final Ring stacked;
  private final int rank;
  private final NormalForms substitution;

  Combinations(List<Poly> forms, Ring ring, int rank) {
    this.ring = ring;
    this.rank = rank;
    stacked = ring.withOrdering(Ordering.upperComponents(rank).then(ring.ordering()));
    List<Poly> rules =
        IntStream.range(0, forms.size())
            .mapToObj(i -> stacked.basisVector(rank + i).minus(forms.get(i).in(stacked)))
            .toList();
    substitution = new NormalForms(stacked, rules, rank + forms.size());
  }

  /** The vector plus the sum whose weights are the entries of another. */
  Poly plus(Poly vector, Poly weights) {
    Poly raised = weights.map(stacked, m -> m.withComponent(rank + m.component()));
    return substitution.of(raised.plus(vector.in(stacked))).in(ring);
  }
}
