package dev.lasker.jupyter;

/** The kernel's threads, which nothing but the end of the process may stop. */
final class Threads {
  private Threads() {}

  /** Starts a thread that takes the step again and again, whatever it throws. */
  static void repeat(String name, Runnable step) {
    repeat(name, 0, step);
  }

  static void repeat(String name, long stackBytes, Runnable step) {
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
  static void log(Throwable failure) {
    try {
      failure.printStackTrace(System.err);
    } catch (OutOfMemoryError noRoomToSaySo) {
      // A cell has filled the heap, and is about to fail with a message of its own.
    }
  }

  static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new IllegalStateException("a kernel thread was interrupted", e);
    }
  }
}
