package dev.lasker.poly;

import dev.lasker.control.Computation;
import java.util.BitSet;
import java.util.List;

/** Finds a largest set of variables that holds no monomial's support, by branch and bound. */
public final class IndependentSets {
  private final List<BitSet> supports;
  private final BitSet chosen = new BitSet();
  private final BitSet spared = new BitSet();
  private BitSet smallestCover;

  private IndependentSets(List<BitSet> supports) {
    this.supports = supports;
  }

  /** No monomial may be constant. */
  public static BitSet largest(List<Monomial> monomials, int variableCount) {
    IndependentSets search =
        new IndependentSets(monomials.stream().map(IndependentSets::support).distinct().toList());
    search.cover();
    search.smallestCover.flip(0, variableCount);
    return search.smallestCover;
  }

  private static BitSet support(Monomial monomial) {
    BitSet support = new BitSet();
    for (int v = 0; v < monomial.variableCount(); v++) {
      support.set(v, monomial.exponent(v) > 0);
    }
    return support;
  }

  /** Extends the chosen variables, avoiding the spared ones, until they meet every support. */
  private void cover() {
    Computation.checkpoint();
    BitSet narrowest = null;
    BitSet disjoint = new BitSet();
    int needed = chosen.cardinality();
    for (BitSet support : supports) {
      if (!support.intersects(chosen)) {
        BitSet options = (BitSet) support.clone();
        options.andNot(spared);
        if (narrowest == null || options.cardinality() < narrowest.cardinality()) {
          narrowest = options;
        }
        if (!options.intersects(disjoint)) {
          disjoint.or(options);
          needed++;
        }
      }
    }
    if (smallestCover != null && needed >= smallestCover.cardinality()) {
      return;
    }
    if (narrowest == null) {
      smallestCover = (BitSet) chosen.clone();
      return;
    }
    for (int variable : narrowest.stream().toArray()) {
      chosen.set(variable);
      cover();
      chosen.clear(variable);
      spared.set(variable);
    }
    spared.andNot(narrowest);
  }
}
