package dev.lasker.homology;

import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Minors;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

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
        : Trimming.of(Minors.ideal(Matrix.of(relations), relations.rank() - index));
  }

  /**
   * The sum, over the components of the largest dimension, of length times degree. All variables
   * count with degree 1. Over Z or an order it is taken over the field of fractions.
   */
  public static BigInteger degree(PresentedModule module) {
    return HilbertFunction.leadingModule(module).multiplicity().degree();
  }

  /**
   * The length of the longest regular sequence on a graded module in the ideal of the variables.
   */
  public static int depth(PresentedModule module) {
    if (module.isZero()) {
      throw new ArithmeticException("the zero module has infinite depth");
    }
    List<Long> degrees =
        module
            .degrees()
            .orElseThrow(
                () ->
                    new ArithmeticException(
                        "depth needs a graded module; for an ideal P, the depth in P is the"
                            + " least i for which Ext(i, R^1/P, M) is not zero"));
    BaseRing ring = module.ring().ambient();
    PresentedModule lifted =
        module.ring().relations().isEmpty()
            ? module
            : PresentedModule.quotientBy(ring.present(module.relations().covering()), degrees);
    int count = ring.variableCount();
    if (ring.coefficients().isField()) {
      // The formula of Auslander and Buchsbaum.
      return count - lifted.resolution().length();
    }
    // The last homology of the Koszul complex on the variables measures the depth.
    List<Element> variables = IntStream.range(0, count).mapToObj(ring::variable).toList();
    PresentedModule origin = PresentedModule.quotientBy(BaseModule.of(ring, 1, variables));
    lifted.resolution(count + 1);
    int depth = 0;
    while (Functors.tor(count - depth, lifted, origin).isZero()) {
      depth++;
    }
    return depth;
  }
}
