package dev.lasker.algebra;

import dev.lasker.groebner.Basis;
import dev.lasker.groebner.monomials.GoodPrimes;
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
    return kernelOfMap(source.generators(), vectors, module, zero);
  }

  static Submodule intersection(Submodule a, Submodule b) {
    List<Poly> sources = a.standardBasis().elements();
    if (b.contains(a)) {
      return Submodule.ofBasis(a.ring(), a.rank(), a.standardBasis());
    }
    if (a.contains(b)) {
      return Submodule.ofBasis(a.ring(), a.rank(), b.standardBasis());
    }
    return kernelOfMap(sources, sources, b, Submodule.zero(a.ring(), a.rank()));
  }

  /** The intersection of two modules that contain a third, whose basis need not be found again. */
  public static Submodule intersectionAbove(Submodule inside, Submodule a, Submodule b) {
    List<Poly> sources =
        a.standardBasis().elements().stream().filter(v -> !inside.contains(v)).toList();
    return kernelOfMap(sources, sources, b, inside);
  }

  /** Narrows M to the vectors that each polynomial in turn multiplies into N. */
  static Submodule quotient(Submodule module, List<Poly> polynomials) {
    Ring ring = module.ring();
    Submodule quotient = Submodule.free(ring, module.rank());
    for (Poly polynomial : Polys.in(polynomials, ring)) {
      List<Poly> sources = quotient.generators().stream().filter(v -> !module.contains(v)).toList();
      List<Poly> images = sources.stream().map(polynomial::times).toList();
      if (!images.stream().allMatch(module::contains)) {
        quotient = kernelOfMap(sources, images, module, module);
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
        colon = kernelOfMap(colon.generators(), images, module, inside);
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
    return kernel(sources, images, target, inside, GoodPrimes.NONE);
  }

  /**
   * The same for a linear map on a module U, which takes the known module into the target. The
   * sources are the elements of U's standard basis outside the known module. The stacked quotient
   * is an extension of M/U by the target's quotient, so it has no torsion where their bases are
   * monic.
   */
  static Submodule kernelOfMap(
      List<Poly> sources, List<Poly> images, Submodule target, Submodule inside) {
    List<Poly> bases = new ArrayList<>(Polys.in(sources, inside.ring().standard()));
    bases.addAll(target.standardBasis().elements());
    bases.addAll(inside.standardBasis().elements());
    return kernel(sources, images, target, inside, GoodPrimes.ofBasis(bases).integralFor(images));
  }

  private static Submodule kernel(
      List<Poly> sources, List<Poly> images, Submodule target, Submodule inside, GoodPrimes good) {
    int rank = inside.rank();
    Ring standard = inside.ring().standard();
    Ring stacked = standard.withOrdering(Ordering.upperComponents(rank).then(standard.ordering()));
    List<Poly> known = new ArrayList<>(inside.standardBasis().elements());
    target.standardBasis().elements().forEach(element -> known.add(element.shifted(rank)));
    List<Poly> graph = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      graph.add(images.get(i).in(stacked).shifted(rank).plus(sources.get(i).in(stacked)));
    }
    List<Poly> lower = Basis.trusted(stacked, known).plus(graph, rank, good).elements();
    return Submodule.ofBasis(inside.ring(), rank, Basis.trusted(standard, lower));
  }
}
