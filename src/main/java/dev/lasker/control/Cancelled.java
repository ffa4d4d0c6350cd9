package dev.lasker.control;

/** Unwinds a computation that was cancelled. The message is the reason. */
public final class Cancelled extends RuntimeException {
  private static final long serialVersionUID = 1;

  Cancelled(String reason) {
    super(reason, null, false, false);
  }
}
