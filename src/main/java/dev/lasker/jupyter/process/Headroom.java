package dev.lasker.jupyter.process;

import java.lang.ref.SoftReference;
import java.util.function.Supplier;

/**
 * Makes a cell run out of memory just before the process does.
 *
 * <p>Java throws {@link OutOfMemoryError} at whichever thread allocates next. But first it frees
 * all that is softly held. So a block is held softly, and its loss fails the cell at its next
 * checkpoint. Until then the other threads stand still, since the cell may take all that is left.
 */
public final class Headroom {
  /** The collector allocates by regions, each about a two-thousandth of the heap. */
  private static final long BYTES =
      Math.min(1L << 28, Math.max(8L << 20, Runtime.getRuntime().maxMemory() / 512));

  private static final int PIECE_BYTES = 1 << 16;

  private final long bytes;
  private volatile SoftReference<byte[][]> block = new SoftReference<>(null);
  private volatile boolean guarding;

  private Headroom(long bytes) {
    this.bytes = bytes;
  }

  public static Headroom standard() {
    return new Headroom(BYTES);
  }

  /** For work that is known to be small. */
  public static Headroom none() {
    return new Headroom(0);
  }

  /** Does a cell's work. Its computation must run {@link #check} at each checkpoint. */
  public <T> T guard(Supplier<T> work) {
    if (block.get() == null) {
      // Less will do when the session's values fill the heap: the user must be able to kill some.
      hold(Math.min(bytes, affordable()));
    }
    guarding = true;
    try {
      return work.get();
    } finally {
      guarding = false;
    }
  }

  /** Waits, allocating nothing, while a cell is using up the last of the heap. */
  public void awaitRoom() {
    while (guarding && block.get() == null) {
      Threads.pause(5);
    }
  }

  /** Throws {@link OutOfMemoryError} if the heap is nearly full. */
  public void check() {
    if (block.get() == null) {
      renewOrFail();
    }
  }

  /**
   * The block also goes when it has long been unused, or for an array that has since been freed.
   */
  private synchronized void renewOrFail() {
    if (block.get() == null) {
      if (affordable() < bytes || !hold(bytes)) {
        throw new OutOfMemoryError();
      }
    }
  }

  /**
   * The collector never moves a large array, so free memory may lie in gaps between such values.
   * Small pieces fit into those, but are copied at collections, and come second.
   */
  private boolean hold(long size) {
    boolean held = tryToHold(1, (int) size);
    for (int pieces = (int) (size / PIECE_BYTES); !held && pieces > 0; pieces /= 2) {
      held = tryToHold(pieces, PIECE_BYTES);
    }
    return held;
  }

  private boolean tryToHold(int pieces, int bytesEach) {
    try {
      block = new SoftReference<>(new byte[pieces][bytesEach]);
      return true;
    } catch (OutOfMemoryError noGap) {
      return false;
    }
  }

  /** Half of the free memory, counted after a collection if it seems short. */
  private long affordable() {
    if (free() / 2 < bytes) {
      System.gc();
    }
    return free() / 2;
  }

  /** The bytes that can still be allocated, if all garbage stays. */
  public static long free() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
