package dev.lasker.rings;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.PaperAlgorithm;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * The {@link Invariants} that parameters or relations change. All others are simply those of the
 * {@linkplain BaseModule#lifted() lifted} module.
 */
public final class BaseInvariants {
  private BaseInvariants() {}

  /** The Krull dimension of M/N, and −1 for N = M. */
  public static int dim(BaseModule module) {
    return module.ring().hasParameters()
        ? Invariants.dim(Staircase.of(module).leadingModule())
        : Invariants.dim(module.lifted());
  }

  /** The least height of a prime of M/N, and dim R + 1 for N = M. */
  public static int height(BaseModule module) {
    BaseRing ring = module.ring();
    if (module.isWhole()) {
      return dim(zero(ring)) + 1;
    }
    if (ring.relations().isEmpty()) {
      return dim(zero(ring)) - dim(module);
    }
    // The cover is catenary, so the longest chain under P starts at its lowest minimal prime.
    List<Ideal> bottoms = Invariants.minAss(zero(ring).lifted());
    int least = Integer.MAX_VALUE;
    for (Ideal prime : Invariants.minAss(module.lifted())) {
      int bottom =
          bottoms.stream().filter(prime::contains).mapToInt(Invariants::height).min().orElseThrow();
      least = Math.min(least, Invariants.height(prime) - bottom);
    }
    return least;
  }

  /** The vectors that a non-zero-divisor of the ring multiplies into N. */
  public static BaseModule torsion(BaseModule module) {
    BaseRing ring = module.ring();
    if (ring.relations().isEmpty() && !ring.hasRoots()) {
      return ring.present(Invariants.torsion(module.lifted()));
    }
    // The components that survive are those whose primes consist of zero divisors.
    List<Ideal> zeroDivisors = Invariants.ass(zero(ring).lifted());
    Submodule torsion = Submodule.free(ring.cover(), module.rank());
    for (Component component : Decomposition.of(module.lifted()).components()) {
      if (zeroDivisors.stream().anyMatch(prime -> prime.contains(component.prime()))) {
        torsion = torsion.intersect(component.primary());
      }
    }
    return ring.present(torsion);
  }

  /** As {@link PaperAlgorithm#indepSet}, for the annihilator of M/N. */
  public static BitSet independentSet(BaseModule module) {
    return PaperAlgorithm.indepSet(
        module.ring().hasNamedNumbers() && module.ring().coefficients().isField()
            ? Staircase.of(module).leadingModule().annihilator()
            : module.lifted().annihilator());
  }

  /** The maximal sets of variables that hold no leading monomial, the largest first. */
  public static List<BitSet> independentSets(BaseModule module) {
    if (!module.ring().coefficients().isField()) {
      throw new ArithmeticException("all independent sets are listed only over a field");
    }
    return Invariants.minAss(Staircase.of(module).leadingModule()).stream()
        .map(Ideal::independentSet)
        .sorted(Comparator.comparingInt(BitSet::cardinality).reversed())
        .toList();
  }

  private static BaseModule zero(BaseRing ring) {
    return BaseModule.of(ring, 1, List.of());
  }
}
