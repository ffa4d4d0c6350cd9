package dev.lasker.control;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Bounds any work by the number of checkpoints that it passes. */
public final class Allowance {
  private Allowance() {}

  /** The work's result, or nothing if it needs more checkpoints. */
  public static <T> Optional<T> within(long checkpoints, Supplier<T> work) {
    AtomicLong left = new AtomicLong(checkpoints);
    Computation turn = Computation.current().part();
    Runnable meter =
        () -> {
          if (left.decrementAndGet() < 0) {
            turn.cancel("the turn is over");
          }
        };
    try {
      return Optional.of(turn.part(meter).run(work));
    } catch (Cancelled cancelled) {
      Computation.checkpoint();
      return Optional.empty();
    }
  }
}
