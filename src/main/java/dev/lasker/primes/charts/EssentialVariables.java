package dev.lasker.primes.charts;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Drops the variables that occur in no basis element of degree above 1. Each is either free or a
 * linear function of the others, so R/I is a polynomial ring over the quotient that remains.
 */
public final class EssentialVariables implements Chart {
  private final Subring subring;
  private final Ideal ideal;
  private final List<Poly> nonzero;
  private final int freeVariables;

  private EssentialVariables(Ideal original, List<Poly> curved, BitSet kept, List<Poly> nonzero) {
    Ring ring = original.ring();
    List<Poly> linear =
        original.standardBasis().elements().stream().filter(g -> g.degree() == 1).toList();
    Ideal space = Ideal.of(ring, linear);
    subring = new Subring(ring, kept);
    freeVariables = ring.variableCount() - kept.cardinality() - linear.size();
    // The generators as given are few, and show factors that the basis hides.
    List<Poly> generators =
        original.generators().stream()
            .map(g -> subring.restrict(space.normalForm(g)).primitive())
            .filter(g -> !g.isZero())
            .distinct()
            .toList();
    ideal = subring.restrictBasis(curved).generatedBy(generators).asIdeal();
    this.nonzero =
        subring.restrict(nonzero.stream().map(space::normalForm).filter(subring::holds).toList());
  }

  /** The chart, if there is a variable to drop. */
  public static Optional<Chart> of(Ideal ideal, List<Poly> nonzero) {
    List<Poly> curved =
        ideal.standardBasis().elements().stream().filter(g -> g.degree() > 1).toList();
    BitSet kept = Subring.support(curved);
    return kept.cardinality() == ideal.ring().variableCount()
        ? Optional.empty()
        : Optional.of(new EssentialVariables(ideal, curved, kept, nonzero));
  }

  @Override
  public Ideal ideal() {
    return ideal;
  }

  @Override
  public List<Poly> nonzero() {
    return nonzero;
  }

  @Override
  public List<Poly> denominators() {
    return List.of();
  }

  @Override
  public int lostDimensions() {
    return freeVariables;
  }

  @Override
  public Ideal lift(Ideal prime, Ideal original) {
    if (prime.equals(ideal)) {
      return original;
    }
    return subring
        .extend(prime)
        .plus(original.standardBasis().elements().stream().filter(g -> g.degree() == 1).toList());
  }
}
