package dev.lasker.control;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A piece of work that another thread can watch and cancel.
 *
 * <p>It is bound to the threads that run it, so long loops call {@link #checkpoint()} without
 * having it passed down. Code that runs outside any computation is never cancelled.
 */
public final class Computation {
  private static final ThreadLocal<Computation> CURRENT = ThreadLocal.withInitial(Computation::new);

  private final Computation parent;

  /** The computations of which this is a part, from the outermost to this one itself. */
  private final Computation[] lineage;

  private final Progress progress;
  private final Runnable guard;
  private volatile String cancellation;
  private Object setting;

  public Computation() {
    this(null, new Progress(), null);
  }

  /** A computation whose threads also run the guard at each checkpoint. The guard may throw. */
  public Computation(Runnable guard) {
    this(null, new Progress(), guard);
  }

  private Computation(Computation parent, Progress progress, Runnable guard) {
    this.parent = parent;
    this.progress = progress;
    this.guard = guard;
    lineage =
        parent == null
            ? new Computation[1]
            : Arrays.copyOf(parent.lineage, parent.lineage.length + 1);
    lineage[lineage.length - 1] = this;
  }

  /** The computation that this thread is running. */
  public static Computation current() {
    return CURRENT.get();
  }

  /** Throws {@link Cancelled} if this thread's computation has been cancelled. */
  public static void checkpoint() {
    current().check();
  }

  /** A part of this computation: it ends with the whole, and can also be cancelled alone. */
  public Computation part() {
    return part(null);
  }

  Computation part(Runnable partGuard) {
    return new Computation(this, progress, partGuard);
  }

  /** A part that carries a setting to all the code and threads that run within it. */
  public Computation with(Object setting) {
    Computation part = part();
    part.setting = setting;
    return part;
  }

  /** The innermost setting of a kind. */
  public <T> Optional<T> setting(Class<T> kind) {
    if (kind.isInstance(setting)) {
      return Optional.of(kind.cast(setting));
    }
    return parent == null ? Optional.empty() : parent.setting(kind);
  }

  /** Does the work on this thread, as part of this computation. */
  public <T> T run(Supplier<T> work) {
    Computation outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Makes the work end at its next checkpoint, with the reason as the exception's message. */
  public void cancel(String reason) {
    cancellation = reason;
  }

  /** Throws {@link Cancelled} if this computation has been cancelled. */
  public void check() {
    // A loop, since the compiler would unfold a recursion at each of the many places that call it.
    for (Computation each : lineage) {
      if (each.guard != null) {
        each.guard.run();
      }
      String reason = each.cancellation;
      if (reason != null) {
        throw new Cancelled(reason);
      }
    }
  }

  public Progress progress() {
    return progress;
  }
}
