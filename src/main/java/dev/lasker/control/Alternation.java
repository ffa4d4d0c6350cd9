package dev.lasker.control;

import java.util.Optional;
import java.util.function.Supplier;

/** Lets two ways to the same result take turns, where no rule tells which is the faster. */
public final class Alternation {
  private static final long FIRST_ALLOWANCE = 100_000;
  private static final int GROWTH = 4;

  private Alternation() {}

  /** Each turn starts anew with a larger allowance of checkpoints; the favourite gets the most. */
  public static <T> T first(Supplier<T> favourite, Supplier<T> other) {
    for (long allowance = FIRST_ALLOWANCE; ; allowance *= GROWTH) {
      Optional<T> result = within(GROWTH * allowance, favourite, other);
      if (result.isEmpty()) {
        result = within(allowance, other, favourite);
      }
      if (result.isPresent()) {
        return result.get();
      }
    }
  }

  private static <T> Optional<T> within(long checkpoints, Supplier<T> work, Supplier<T> rival) {
    try {
      return Allowance.within(checkpoints, work);
    } catch (LimitExceeded hopeless) {
      return Optional.of(rival.get());
    }
  }
}
