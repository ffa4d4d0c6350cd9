package dev.lasker.algebra;

import dev.lasker.control.Audit;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes the components of lower dimension from a module N over a field or Z/p^e.
 *
 * <p>If a complete intersection A kills M/N and has its dimension, what is left is the common
 * kernel of all maps M/N → R/A (Eisenbud, Huneke and Vasconcelos). That needs graded orderings
 * only.
 */
public final class Duality {
  private Duality() {}

  /**
   * The common kernel of as few maps as keep the degree of M/N. Its quotient embeds in copies of
   * R/A, so it is unmixed.
   *
   * @param regular the generators of A. Over Z/p^e one of them may be a power of p.
   */
  public static Submodule hull(Submodule module, List<Poly> regular) {
    Ideal frame = Ideal.of(module.ring(), regular);
    Submodule hull = Submodule.free(module.ring(), module.rank());
    for (Poly map : maps(module, regular).standardBasis().elements()) {
      if (hull.multiplicity().equals(module.multiplicity())) {
        break;
      }
      List<Poly> sources = hull.generators().stream().filter(v -> !module.contains(v)).toList();
      List<Poly> values =
          sources.stream().map(v -> frame.normalForm(scalarProduct(map, v))).toList();
      if (!values.stream().allMatch(Poly::isZero)) {
        hull = Kernels.kernelOfMap(sources, values, frame, module);
      }
    }
    Multiplicity kept = hull.multiplicity();
    Audit.check("a hull keeps the degree", () -> kept.equals(module.multiplicity()));
    return hull;
  }

  /** The vectors whose scalar products with N lie in A. */
  private static Submodule maps(Submodule module, List<Poly> regular) {
    Ring ring = module.ring();
    Submodule trivial = Submodule.zero(ring, module.rank()).plusMultiples(regular);
    List<Poly> relations =
        module.generators().stream().filter(vector -> !trivial.contains(vector)).toList();
    List<Poly> transposed = new ArrayList<>();
    for (int i = 0; i < module.rank(); i++) {
      int component = i;
      transposed.add(ring.vector(relations.stream().map(v -> v.entry(component)).toList()));
    }
    return Kernels.kernelOfMap(
        Submodule.free(ring, module.rank()).generators(),
        transposed,
        Submodule.zero(ring, relations.size()).plusMultiples(regular),
        trivial);
  }

  private static Poly scalarProduct(Poly a, Poly b) {
    PolyBuilder sum = new PolyBuilder(a.ring());
    for (int i = 0; i < Math.min(a.rank(), b.rank()); i++) {
      sum.addProduct(a.entry(i), b.entry(i));
    }
    return sum.build();
  }
}
