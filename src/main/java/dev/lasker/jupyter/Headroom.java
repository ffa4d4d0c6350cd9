package dev.lasker.jupyter;

import dev.lasker.control.Computation;
import java.lang.ref.SoftReference;

/**
 * Makes a cell run out of memory just before the process does.
 *
 * <p>Java throws {@link OutOfMemoryError} at whichever thread allocates next, and if that is
 * ZeroMQ's, the kernel is deaf for good. But first it frees all that is softly held. So a block is
 * held softly, and its loss fails the cell while the other threads live on the room that it left.
 */
final class Headroom {
  /** The collector allocates by regions, each about a two-thousandth of the heap. */
  private static final long BYTES =
      Math.min(1L << 28, Math.max(8L << 20, Runtime.getRuntime().maxMemory() / 512));

  private volatile SoftReference<byte[]> block = new SoftReference<>(null);

  Computation guardedComputation() {
    if (block.get() == null) {
      // Less will do when the session's values fill the heap: the user must be able to kill some.
      hold(Math.min(BYTES, affordable()));
    }
    return new Computation(this::check);
  }

  private void check() {
    if (block.get() == null) {
      renewOrFail();
    }
  }

  /**
   * The block also goes when it has long been unused, or for an array that has since been freed.
   */
  private synchronized void renewOrFail() {
    if (block.get() == null) {
      if (affordable() < BYTES) {
        throw new OutOfMemoryError();
      }
      hold(BYTES);
    }
  }

  private void hold(long bytes) {
    block = new SoftReference<>(new byte[(int) bytes]);
  }

  /** Half of the free memory, counted after a collection if it seems short. */
  private static long affordable() {
    if (free() / 2 < BYTES) {
      System.gc();
    }
    return free() / 2;
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
