package dev.lasker.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.process.Headroom;
import dev.lasker.jupyter.process.Threads;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Session;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * What a session's process does while nobody waits for it: it exercises the algebra, so that the
 * first real cell finds it loaded and compiled, and it gives back the memory that long cells took.
 */
public final class IdleWork {
  private static final int WARM_UP_ROUNDS = 8;

  /** On a busy machine, as when a whole class starts its kernels, the rounds end early. */
  private static final long MOST_WARM_UP_SECONDS = 7;

  private static final long WARM_UP_AFTER_MILLIS = 300;
  private static final long WARM_UP_ABOVE_BYTES = 100L << 20;
  private static final long RELEASE_AFTER_MILLIS = 3000;
  private static final long RELEASE_ABOVE_BYTES = 8L << 20;

  private static final long STACK_BYTES = 16L << 20;

  private final Semaphore answered = new Semaphore(0);
  private volatile boolean suspended;
  private volatile long idleSince;
  private boolean warm;
  private long heapAfterRelease = Runtime.getRuntime().totalMemory();

  /** Scripts that go through the common commands. Each is over in a moment. */
  static List<String> exercises() {
    try (InputStream stream = IdleWork.class.getResourceAsStream("warm-up.sing")) {
      return List.of(new String(stream.readAllBytes(), UTF_8).split("\\R{2}"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts the thread, which waits for the first call of {@link #resume}. */
  public void start() {
    Threads.repeat("idle", STACK_BYTES, this::step);
  }

  /** A request has come. An exercise that has begun is finished, but no other starts. */
  public void suspend() {
    suspended = true;
  }

  public void resume() {
    idleSince = System.nanoTime();
    suspended = false;
    answered.release();
  }

  /** Waits for a request to be answered, and then does the work that there is. */
  private void step() {
    answered.acquireUninterruptibly();
    answered.drainPermits();
    if (!warm) {
      warm = true;
      warmUp();
    }
    awaitIdleness(RELEASE_AFTER_MILLIS);
    release();
  }

  /** Runs scripts as the cells of a session that nobody sees, and gives their replies. */
  static Function<String, JsonObject> unseenSession() {
    Cells cells = new Cells(new Session(), new History(), Headroom.none());
    return code -> cells.execute(Json.object("code", code), (type, content) -> {});
  }

  private void warmUp() {
    Function<String, JsonObject> session = unseenSession();
    List<String> exercises = exercises();
    long nanosLeft = TimeUnit.SECONDS.toNanos(MOST_WARM_UP_SECONDS);
    for (int i = 0; i < WARM_UP_ROUNDS * exercises.size() && nanosLeft > 0; i++) {
      awaitIdleness(WARM_UP_AFTER_MILLIS);
      if (Headroom.free() < WARM_UP_ABOVE_BYTES) {
        // An exercise must never take the room that a user's cell needs to fail in good order.
        return;
      }
      long began = System.nanoTime();
      JsonObject unused = session.apply(exercises.get(i % exercises.size()));
      nanosLeft -= System.nanoTime() - began;
      if (!suspended && (i + 1) % exercises.size() == 0) {
        release();
      }
    }
  }

  /** Only a full collection shrinks the heap, and an idle process never has one by itself. */
  private void release() {
    if (Runtime.getRuntime().totalMemory() > heapAfterRelease + RELEASE_ABOVE_BYTES) {
      System.gc();
      heapAfterRelease = Runtime.getRuntime().totalMemory();
    }
  }

  private void awaitIdleness(long millis) {
    while (suspended || System.nanoTime() - idleSince < TimeUnit.MILLISECONDS.toNanos(millis)) {
      Threads.pause(WARM_UP_AFTER_MILLIS);
    }
  }
}
