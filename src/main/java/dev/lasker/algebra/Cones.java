package dev.lasker.algebra;

import dev.lasker.groebner.Basis;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;

/** Passage between a module and its homogenisation. Standard bases carry over both ways. */
final class Cones {
  private Cones() {}

  /** The homogenisation, in a ring with one more variable at the end. */
  static Submodule over(Submodule module) {
    Ring ring = module.ring().extended(1);
    Basis basis =
        Basis.trusted(
            ring,
            module.standardBasis().elements().stream()
                .map(element -> Polys.homogenized(element, ring))
                .toList());
    return Submodule.ofBasis(ring, module.rank(), basis);
  }

  /** The module whose homogenisation is given; the last variable is no zero divisor there. */
  static Submodule base(Submodule cone, Ring ring) {
    Basis basis = Basis.trusted(ring.standard(), cone.standardBasis().elements());
    return Submodule.ofBasis(ring, cone.rank(), basis);
  }
}
