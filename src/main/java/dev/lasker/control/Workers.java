package dev.lasker.control;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs independent branches on the idle cores. Results never depend on the number of threads. */
public final class Workers {
  private static final long STACK_BYTES = 64L << 20;
  private static final int RUNS = 16;
  private static final AtomicInteger BUSY_HELPERS = new AtomicInteger();
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "lasker-worker", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private static volatile int threads =
      Math.max(1, Integer.getInteger("lasker.threads", Runtime.getRuntime().availableProcessors()));

  private Workers() {}

  /** How many threads compute at once: all cores, or the system property {@code lasker.threads}. */
  public static int threads() {
    return threads;
  }

  public static void setThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("at least one thread is needed");
    }
    threads = count;
  }

  /**
   * Applies the function to each item and returns the results, none null, in the items' order.
   *
   * <p>Calls may nest. The first failure cancels the other branches and is thrown once all have
   * stopped.
   */
  public static <T, R> List<R> map(List<T> items, Function<? super T, ? extends R> function) {
    if (items.size() == 1) {
      return List.of(function.apply(items.get(0)));
    }
    return new Batch<T, R>(items, function).results();
  }

  /** Does a short piece of work on each of many items. They are handed out in a few long runs. */
  public static <T> void forEach(List<T> items, Consumer<? super T> action) {
    List<List<T>> runs = new ArrayList<>();
    for (long i = 0; i < RUNS; i++) {
      runs.add(
          items.subList((int) (i * items.size() / RUNS), (int) ((i + 1) * items.size() / RUNS)));
    }
    List<List<T>> unused =
        map(
            runs,
            run -> {
              run.forEach(action);
              return run;
            });
  }

  private static final class Batch<T, R> {
    private final List<T> items;
    private final Function<? super T, ? extends R> function;
    private final AtomicReferenceArray<R> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Computation computation = Computation.current().part();
    private final Phaser running = new Phaser(1);

    Batch(List<T> items, Function<? super T, ? extends R> function) {
      this.items = items;
      this.function = function;
      this.results = new AtomicReferenceArray<>(items.size());
    }

    List<R> results() {
      work();
      // While the caller waits, its core is free for the branches still running.
      BUSY_HELPERS.decrementAndGet();
      running.arriveAndAwaitAdvance();
      BUSY_HELPERS.incrementAndGet();
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure.get() instanceof Error error) {
        throw error;
      }
      List<R> ordered = new ArrayList<>(items.size());
      for (int i = 0; i < items.size(); i++) {
        ordered.add(results.get(i));
      }
      return ordered;
    }

    private void work() {
      try {
        for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
          computation.check();
          if (next.get() < items.size()) {
            recruitHelper();
          }
          T item = items.get(i);
          results.set(i, computation.run(() -> function.apply(item)));
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
        computation.cancel("another branch failed");
      }
    }

    private void recruitHelper() {
      if (BUSY_HELPERS.incrementAndGet() >= threads) {
        BUSY_HELPERS.decrementAndGet();
        return;
      }
      running.register();
      try {
        POOL.execute(
            () -> {
              work();
              dismissHelper();
            });
      } catch (OutOfMemoryError noThread) {
        dismissHelper();
      }
    }

    private void dismissHelper() {
      BUSY_HELPERS.decrementAndGet();
      running.arriveAndDeregister();
    }
  }
}
