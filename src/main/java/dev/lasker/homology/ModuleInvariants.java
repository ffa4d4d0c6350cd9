package dev.lasker.homology;

import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Minors;
import java.math.BigInteger;

/** Ideals and numbers that depend on a module alone, and not on its presentation. */
public final class ModuleInvariants {
  private ModuleInvariants() {}

  /** The ideal of the minors of size m − i of a presentation with m generators. */
  public static BaseModule fitting(PresentedModule module, int index) {
    BaseRing ring = module.ring();
    if (index < 0) {
      return Spans.zero(ring, 1);
    }
    BaseModule relations = module.pruned().relations();
    return index >= relations.rank()
        ? BaseModule.free(ring, 1)
        : Trimming.tidied(
            Trimming.of(Minors.ideal(Matrix.of(relations), relations.rank() - index)));
  }

  /**
   * The sum, over the components of the largest dimension, of length times degree. All variables
   * count with degree 1. Over Z or an order it is taken over the field of fractions.
   */
  public static BigInteger degree(PresentedModule module) {
    return HilbertFunction.leadingModule(module).multiplicity().degree();
  }
}
