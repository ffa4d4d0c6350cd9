package dev.lasker.control;

/** A refusal to go past one of the stated limits. The message names it, in words for users. */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitExceeded(String message) {
    super(message);
  }
}
