package dev.lasker.control;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;

/** A bound on work, counted in word operations so that it ends the same way on every machine. */
public final class Budget {
  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spent() {
      super(null, null, false, false);
    }
  }

  private long left;
  private LongSupplier earnings = () -> 0;

  private Budget(long operations) {
    left = operations;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE);
  }

  /** The work's result, or nothing if it spends more than so many operations. */
  public static <T> Optional<T> within(long operations, Function<Budget, T> work) {
    try {
      return Optional.of(work.apply(new Budget(operations)));
    } catch (Spent tooMuch) {
      return Optional.empty();
    }
  }

  /** Adds a sum that grows as the work goes on. It is asked for only once the rest is spent. */
  public void allowAlso(LongSupplier growingSum) {
    earnings = growingSum;
  }

  public void spend(long operations) {
    left -= operations;
    if (left < 0 && left + earnings.getAsLong() < 0) {
      throw new Spent();
    }
  }
}
