package dev.lasker.algebra;

import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;

/** Intersections, quotients and syzygies, each as the kernel of a map into M/N. */
public final class Kernels {
  private Kernels() {}

  static Submodule kernel(Submodule module, List<Poly> vectors) {
    Submodule source = Submodule.free(module.ring(), vectors.size());
    Submodule zero = Submodule.zero(module.ring(), vectors.size());
    return kernel(source.generators(), vectors, module, zero);
  }

  static Submodule intersection(Submodule a, Submodule b) {
    List<Poly> sources = a.standardBasis().elements();
    if (b.contains(a)) {
      return Submodule.ofBasis(a.ring(), a.rank(), a.standardBasis());
    }
    if (a.contains(b)) {
      return Submodule.ofBasis(a.ring(), a.rank(), b.standardBasis());
    }
    return kernel(sources, sources, b, Submodule.zero(a.ring(), a.rank()));
  }

  /** Narrows M to the vectors that each polynomial in turn multiplies into N. */
  static Submodule quotient(Submodule module, List<Poly> polynomials) {
    Ring ring = module.ring();
    Submodule quotient = Submodule.free(ring, module.rank());
    for (Poly polynomial : Polys.in(polynomials, ring)) {
      List<Poly> sources = quotient.generators().stream().filter(v -> !module.contains(v)).toList();
      List<Poly> images = sources.stream().map(polynomial::times).toList();
      if (!images.stream().allMatch(module::contains)) {
        quotient = kernel(sources, images, module, module);
      }
    }
    return quotient;
  }

  /** Narrows R to the polynomials that multiply each vector in turn into N. */
  static Ideal colon(Submodule module, List<Poly> vectors) {
    Ring ring = module.ring();
    Submodule inside = module.rank() == 1 ? module : Submodule.zero(ring, 1);
    Submodule colon = Submodule.free(ring, 1);
    for (Poly vector : Polys.in(vectors, ring)) {
      Poly remainder = module.standardBasis().normalForm(vector);
      List<Poly> images = colon.generators().stream().map(remainder::times).toList();
      if (!images.stream().allMatch(module::contains)) {
        colon = kernel(colon.generators(), images, module, inside);
      }
    }
    return colon.asIdeal();
  }

  /**
   * The combinations of the sources whose images lie in the target, plus a module known to lie in
   * the answer. Each source is stacked under its image, and the upper components are eliminated.
   */
  public static Submodule kernel(
      List<Poly> sources, List<Poly> images, Submodule target, Submodule inside) {
    int rank = inside.rank();
    Ring standard = inside.ring().standard();
    Ring stacked = standard.withOrdering(Ordering.upperComponents(rank).then(standard.ordering()));
    List<Poly> known = new ArrayList<>(inside.standardBasis().elements());
    target.standardBasis().elements().forEach(element -> known.add(element.shifted(rank)));
    List<Poly> graph = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      graph.add(images.get(i).in(stacked).shifted(rank).plus(sources.get(i).in(stacked)));
    }
    List<Poly> lower = Basis.trusted(stacked, known).plus(graph, rank).elements();
    return Submodule.ofBasis(inside.ring(), rank, Basis.trusted(standard, lower));
  }
}
