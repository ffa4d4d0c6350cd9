package dev.lasker.control;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Turns the progress of work that takes over a second into a line of text, kept up to date. */
public final class ProgressWatch implements AutoCloseable {
  private static final long TICK_MILLIS = 250;
  private static final ScheduledThreadPoolExecutor CLOCK = clock();

  private final Progress progress;
  private final Consumer<String> show;
  private final long start = System.nanoTime();
  private final Future<?> ticks;
  private boolean closed;

  /** Passes the line to {@code show} a few times a second, on another thread, until closed. */
  public ProgressWatch(Progress progress, Consumer<String> show) {
    this.progress = progress;
    this.show = show;
    this.ticks = CLOCK.scheduleWithFixedDelay(this::tick, 1000, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** After this no more lines are shown. */
  @Override
  public synchronized void close() {
    closed = true;
    ticks.cancel(false);
  }

  private synchronized void tick() {
    if (!closed) {
      long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
      String minutes = seconds < 60 ? "" : seconds / 60 + " min ";
      show.accept(progress.describe() + " · " + minutes + seconds % 60 + " s");
    }
  }

  private static ScheduledThreadPoolExecutor clock() {
    ScheduledThreadPoolExecutor clock =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "lasker-progress");
              thread.setDaemon(true);
              return thread;
            });
    clock.setRemoveOnCancelPolicy(true);
    return clock;
  }
}
