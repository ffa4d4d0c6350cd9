package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Kernels;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Alternation;
import dev.lasker.control.Audit;
import dev.lasker.decompose.Extraction;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The primary component of a module C with a single minimal prime, over a field or Z/p^e.
 *
 * <p>If a complete intersection A of the prime's height kills M/C, the component is the common
 * kernel of all maps M/C → R/A (Eisenbud, Huneke and Vasconcelos). That needs graded orderings
 * only, while the block ordering of an {@link Extraction} triangulates a large matrix, at great
 * cost. For ideals extraction is the faster. For modules either may be, so they take turns.
 */
final class Hull {
  private static final int LARGEST_SMALL_RANK = 5;

  private Hull() {}

  /**
   * @param powers polynomials that kill M/C, one power of each element of the prime's basis
   */
  static Submodule of(Submodule module, Ideal prime, List<Poly> powers) {
    int dimension = prime.multiplicity().dimension();
    if (dimension == 0) {
      return module;
    }
    Supplier<Submodule> byExtraction = () -> Extraction.of(module, prime).component();
    List<Poly> regular = module.rank() == 1 ? List.of() : regularSequence(prime, powers);
    if (regular.isEmpty() && !prime.isZero()) {
      return byExtraction.get();
    }
    Supplier<Submodule> byDuality = () -> byDuality(module, regular);
    return regular.size() == powers.size() || module.rank() > LARGEST_SMALL_RANK
        ? Alternation.first(byDuality, byExtraction)
        : Alternation.first(byExtraction, byDuality);
  }

  /** Powers that form a regular sequence of the prime's height; none if a greedy search fails. */
  private static List<Poly> regularSequence(Ideal prime, List<Poly> powers) {
    List<Poly> elements = prime.standardBasis().elements();
    Optional<BitSet> positions = RegularSequences.inBasisOf(prime);
    if (positions.isEmpty()) {
      return List.of();
    }
    List<Poly> regular = positions.get().stream().mapToObj(powers::get).toList();
    Audit.check(
        "powers of a regular sequence are one",
        () -> RegularSequences.isRegular(Ideal.of(prime.ring(), regular)));
    // Over Z/p^e the power of p cuts the coefficients down to a ring that is Gorenstein too.
    return IntStream.range(0, powers.size())
        .filter(i -> positions.get().get(i) || elements.get(i).isConstant())
        .mapToObj(powers::get)
        .toList();
  }

  /**
   * The common kernel of as few maps as leave the degree of M/C. Each kernel is primary at the
   * prime, since M/C is supported there and embeds in copies of R/A.
   */
  private static Submodule byDuality(Submodule module, List<Poly> regular) {
    Ring ring = module.ring();
    Ideal frame = Ideal.of(ring, regular);
    Submodule trivial = Submodule.zero(ring, module.rank()).plusMultiples(regular);
    List<Poly> relations =
        module.generators().stream().filter(vector -> !trivial.contains(vector)).toList();
    List<Poly> transposed = new ArrayList<>();
    for (int i = 0; i < module.rank(); i++) {
      int component = i;
      transposed.add(ring.vector(relations.stream().map(v -> v.entry(component)).toList()));
    }
    Submodule maps =
        Kernels.kernel(
            Submodule.free(ring, module.rank()).generators(), transposed,
            Submodule.zero(ring, relations.size()).plusMultiples(regular), trivial);
    Submodule hull = Submodule.free(ring, module.rank());
    for (Poly map : maps.standardBasis().elements()) {
      if (hull.multiplicity().equals(module.multiplicity())) {
        break;
      }
      List<Poly> sources = hull.generators().stream().filter(v -> !module.contains(v)).toList();
      List<Poly> values =
          sources.stream().map(v -> frame.normalForm(scalarProduct(map, v))).toList();
      if (!values.stream().allMatch(Poly::isZero)) {
        hull = Kernels.kernel(sources, values, frame, module);
      }
    }
    Submodule result = hull;
    Audit.check(
        "a hull keeps the degree", () -> result.multiplicity().equals(module.multiplicity()));
    return hull;
  }

  private static Poly scalarProduct(Poly a, Poly b) {
    PolyBuilder sum = new PolyBuilder(a.ring());
    for (int i = 0; i < Math.min(a.rank(), b.rank()); i++) {
      sum.addProduct(a.entry(i), b.entry(i));
    }
    return sum.build();
  }
}
