package dev.lasker.groebner.monomials;

import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What an engine is asked for: the reduced basis of the module that both lists generate.
 *
 * @param known a minimal basis of the module that it generates, so its pairs need no treatment
 * @param fresh further generators, none zero
 * @param wantedRank basis elements with their leading terms in later components may be left out
 */
public record Problem(Ring ring, List<Poly> known, List<Poly> fresh, int wantedRank) {
  public Stream<Poly> generators() {
    return Stream.concat(known.stream(), fresh.stream());
  }

  /** The rank of the smallest free module that holds the generators. */
  public int rank() {
    return generators().mapToInt(Poly::rank).max().orElse(1);
  }

  /** The elements of a basis that were asked for. */
  public List<Poly> wanted(List<Poly> basis) {
    return basis.stream().filter(g -> g.leadingMonomial().component() < wantedRank).toList();
  }

  /** Runs an engine, again with wider exponent fields whenever one overflows. */
  public <T> T solve(Function<Packing, T> engine) {

    int degree = generators().mapToInt(Poly::degree).max().orElse(0);
    for (Packing packing = Packing.forDegree(ring, rank(), degree); ; packing = packing.wider()) {
      try {
        return engine.apply(packing);
      } catch (Packing.Overflow tooNarrow) {
        // The next round has wider fields.
      }
    }
  }
}
