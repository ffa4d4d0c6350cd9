package dev.lasker.groebner.monomials;

import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What an engine is asked for: the reduced basis of the module that both lists generate.
 *
 * @param known a minimal basis of the module that it generates, so its pairs need no treatment
 * @param fresh further generators, none zero
 * @param wantedRank basis elements with their leading terms in later components may be left out
 * @param goodPrimes what is known of them, over Q
 */
public record Problem(
    Ring ring, List<Poly> known, List<Poly> fresh, int wantedRank, GoodPrimes goodPrimes) {
  public Problem(Ring ring, List<Poly> known, List<Poly> fresh, int wantedRank) {
    this(ring, known, fresh, wantedRank, GoodPrimes.NONE);
  }

  public List<Poly> generators() {
    List<Poly> all = new ArrayList<>(known);
    all.addAll(fresh);
    return all;
  }

  /** The rank of the smallest free module that holds the generators. */
  public int rank() {
    return Math.max(1, Math.max(Polys.rank(known), Polys.rank(fresh)));
  }

  public boolean isHomogeneous() {
    for (Poly generator : generators()) {
      if (!generator.isHomogeneous()) {
        return false;
      }
    }
    return true;
  }

  /** The elements of a basis that were asked for. */
  public List<Poly> wanted(List<Poly> basis) {
    if (wantedRank == Integer.MAX_VALUE) {
      return basis;
    }
    return basis.stream().filter(g -> g.leadingMonomial().component() < wantedRank).toList();
  }

  /** Runs an engine, again with wider exponent fields whenever one overflows. */
  public <T> T solve(Function<Packing, T> engine) {
    int degree = 0;
    for (Poly generator : generators()) {
      degree = Math.max(degree, generator.degree());
    }
    for (Packing packing = Packing.forDegree(ring, rank(), degree); ; packing = packing.wider()) {
      try {
        return engine.apply(packing);
      } catch (Packing.Overflow tooNarrow) {
        // The next round has wider fields.
      }
    }
  }
}
