package dev.lasker.algebra;

/**
 * What the number r of generators of N in R^m tells about M/N. No minimal prime has a height above
 * r − m + 1, and near a prime where the support has that height, M/N is Cohen–Macaulay.
 */
public final class BuchsbaumRim {
  private BuchsbaumRim() {}

  /** The number r, without the generators that are zero. */
  public static int relationCount(Submodule module) {
    return (int) module.generators().stream().filter(vector -> !vector.isZero()).count();
  }

  /** The bound r − m + 1. It says nothing unless it is positive. */
  public static int expectedHeight(Submodule module) {
    return relationCount(module) - module.rank() + 1;
  }

  /** Whether a variety of this dimension, in one fibre, has the expected height there. */
  public static boolean isExpected(Submodule module, int dimension) {
    int codimension = module.ring().variableCount() - dimension;
    return codimension > 0 && codimension == expectedHeight(module);
  }

  /** Whether the whole support has the expected height, for a module over a field or Z/p^e. */
  public static boolean showsCohenMacaulay(Submodule module) {
    return isExpected(module, module.multiplicity().dimension());
  }
}
