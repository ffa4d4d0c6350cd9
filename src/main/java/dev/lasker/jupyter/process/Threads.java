package dev.lasker.jupyter.process;

import java.util.concurrent.BlockingQueue;

/** The kernel's threads, which nothing but the end of the process may stop. */
public final class Threads {
  private Threads() {}

  /** Starts a thread that takes the step again and again, whatever it throws. */
  public static void repeat(String name, Runnable step) {
    repeat(name, 0, step);
  }

  public static void repeat(String name, long stackBytes, Runnable step) {
    Runnable forever =
        () -> {
          while (true) {
            try {
              step.run();
            } catch (Throwable failure) {
              log(failure);
              pause(10);
            }
          }
        };
    Thread thread = new Thread(null, forever, "lasker-" + name, stackBytes);
    thread.setDaemon(true);
    thread.start();
  }

  /** Writes a fault of the kernel itself to the Jupyter server's log. */
  public static void log(Throwable failure) {
    try {
      failure.printStackTrace(System.err);
    } catch (OutOfMemoryError noRoomToSaySo) {
      // A cell has filled the heap, and is about to fail with a message of its own.
    }
  }

  public static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw unexpected(e);
    }
  }

  public static <T> T take(BlockingQueue<T> queue) {
    try {
      return queue.take();
    } catch (InterruptedException e) {
      throw unexpected(e);
    }
  }

  public static void awaitEnd(Thread thread, long millis) {
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      throw unexpected(e);
    }
  }

  private static IllegalStateException unexpected(InterruptedException cause) {
    return new IllegalStateException("a kernel thread was interrupted", cause);
  }
}
