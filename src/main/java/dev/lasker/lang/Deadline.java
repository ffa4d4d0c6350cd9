package dev.lasker.lang;

import dev.lasker.control.Computation;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A part of the current computation that is cancelled when its time is up. */
final class Deadline implements AutoCloseable {
  /** Holds the thread, which starts only when a limit is first set. */
  private static final class Alarms {
    static final ScheduledThreadPoolExecutor CLOCK =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "lasker-deadline");
              thread.setDaemon(true);
              return thread;
            });

    static {
      CLOCK.setRemoveOnCancelPolicy(true);
    }
  }

  private final Computation computation = Computation.current().part();
  private final Future<?> alarm;

  /** A limit of zero is none. */
  Deadline(Duration limit) {
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    alarm =
        nanos == 0 ? null : Alarms.CLOCK.schedule(() -> expire(nanos), nanos, TimeUnit.NANOSECONDS);
  }

  private void expire(long nanos) {
    String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
    computation.cancel("timeout: the statement passed its time limit of " + seconds + " s");
  }

  Computation computation() {
    return computation;
  }

  @Override
  public void close() {
    if (alarm != null) {
      alarm.cancel(false);
    }
  }
}
