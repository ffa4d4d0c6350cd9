package dev.lasker.algebra;

import dev.lasker.groebner.Basis;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;

/** Passage between a module and its homogenisation. Bases in (dp,C) carry over both ways. */
public final class ProjectiveClosure {
  private ProjectiveClosure() {}

  /** The homogenisation, in a ring with one more variable at the end. */
  public static Submodule of(Submodule module) {
    Ring ring = module.ring().extended(1);
    Basis basis =
        Basis.trusted(
            ring,
            module.standardBasis().elements().stream()
                .map(element -> Polys.homogenized(element, ring))
                .toList());
    return Submodule.ofBasis(ring, module.rank(), basis);
  }
}
