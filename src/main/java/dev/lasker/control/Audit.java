package dev.lasker.control;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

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
    if (!suspended(holds::getAsBoolean)) {
      throw new AssertionError("taken on trust, but false: " + claim);
    }
  }

  /** Does the work without checks on this thread, as a test must that lies on purpose. */
  public static <T> T suspended(Supplier<T> work) {
    boolean outer = INSIDE.get();
    INSIDE.set(true);
    try {
      return work.get();
    } finally {
      INSIDE.set(outer);
    }
  }
}
