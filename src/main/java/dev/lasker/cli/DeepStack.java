package dev.lasker.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Deep recursion in a script needs more stack than the main thread has. */
final class DeepStack {
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  static <T> T call(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
            work, task -> new Thread(null, task, "lasker-run", BYTES).start())
        .join();
  }
}
