package dev.lasker.homology;

import dev.lasker.rings.BaseModule;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a module is flat, read off its Fitting ideals F_i. At a prime it is flat just if it is
 * free, and it is free of rank r just if F_r is the whole ring there and F_(r−1) is zero.
 */
public final class Flatness {
  private Flatness() {}

  /** Whether the module is flat, which is to say projective. Its rank may vary. */
  public static boolean isFlat(PresentedModule module) {
    return nonFlatLocus(module).isWhole();
  }

  /** Whether the module is free of this rank at every prime. */
  public static boolean isLocallyFree(PresentedModule module, int rank) {
    return rank >= 0
        && ModuleInvariants.fitting(module, rank - 1).isZero()
        && ModuleInvariants.fitting(module, rank).isWhole();
  }

  /** An ideal that vanishes at just the primes where the module is not flat. */
  public static BaseModule nonFlatLocus(PresentedModule module) {
    BaseModule zero = Spans.zero(module.ring(), 1);
    BaseModule locus = zero;
    // This vanishes where the previous Fitting ideal is not zero.
    BaseModule killsPrevious = BaseModule.free(module.ring(), 1);
    for (int rank = 0; !killsPrevious.isZero(); rank++) {
      BaseModule fitting = ModuleInvariants.fitting(module, rank);
      locus = locus.plus(fitting.intersect(killsPrevious));
      killsPrevious = fitting.isZero() ? killsPrevious : zero.colon(fitting);
    }
    return Trimming.of(locus);
  }

  /**
   * The Fitting ideals other than zero and the whole ring, ascending. Between the zeros of one and
   * those of the next, the fibres have one dimension.
   */
  public static List<BaseModule> strata(PresentedModule module) {
    List<BaseModule> ideals = new ArrayList<>();
    for (int index = 0; ; index++) {
      BaseModule fitting = ModuleInvariants.fitting(module, index);
      if (fitting.isWhole()) {
        return ideals;
      } else if (!fitting.isZero()) {
        ideals.add(fitting);
      }
    }
  }
}
