package dev.lasker.control;

import java.util.function.BooleanSupplier;

/**
 * Checks of facts that the algorithms take on trust, such as that given generators are a basis.
 * They run only under {@code -Dlasker.audit=true}, which the tests set, and change no result.
 */
public final class Audit {
  private static final boolean ON = Boolean.getBoolean("lasker.audit");
  private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

  private Audit() {}

  /**
   * Throws an {@link AssertionError} that states the claim if it is false. The work of a check is
   * not itself audited, or checking a basis by computing one would never end.
   */
  public static void check(String claim, BooleanSupplier holds) {
    if (!ON || INSIDE.get()) {
      return;
    }
    INSIDE.set(true);
    try {
      if (!holds.getAsBoolean()) {
        throw new AssertionError("taken on trust, but false: " + claim);
      }
    } finally {
      INSIDE.set(false);
    }
  }
}
