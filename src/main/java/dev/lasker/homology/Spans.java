package dev.lasker.homology;

import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.List;
import java.util.stream.Stream;

/** Work with submodules that depends on no ordering, and so takes the cheapest. */
final class Spans {
  private Spans() {}

  static BaseModule zero(BaseRing ring, int rank) {
    return BaseModule.of(ring, rank, List.of());
  }

  /** A reduced Gröbner basis. It is homogeneous if the module is graded. */
  static List<Element> basis(BaseModule module) {
    BaseRing ring = module.ring();
    return ring.isPlain()
        ? module.covering().standardBasis().elements().stream().map(ring::element).toList()
        : module.std().generators();
  }

  /** A remainder that is zero just for members, and over a field is linear. */
  static Element remainder(Element vector, BaseModule module) {
    BaseRing ring = module.ring();
    if (module.isZero()) {
      return vector;
    }
    return ring.isPlain()
        ? ring.element(module.covering().standardBasis().normalForm(vector.numerator()))
        : module.normalForm(vector);
  }

  /** The module with more generators. A basis that it has gives the new one a head start. */
  static BaseModule extended(BaseModule module, List<Element> vectors) {
    BaseRing ring = module.ring();
    if (vectors.isEmpty()) {
      return module;
    }
    return ring.isPlain()
        ? ring.present(module.covering().plus(vectors.stream().map(Element::numerator).toList()))
        : BaseModule.of(
            ring,
            module.rank(),
            Stream.concat(module.generators().stream(), vectors.stream()).toList());
  }

  /** The tuples that combine the vectors into a member of the module, as a Gröbner basis. */
  static BaseModule relations(List<Element> vectors, BaseModule module) {
    return vectors.isEmpty() || module.rank() == 0
        ? BaseModule.free(module.ring(), vectors.size())
        : BaseModule.of(module.ring(), module.rank(), vectors).modulo(module);
  }
}
