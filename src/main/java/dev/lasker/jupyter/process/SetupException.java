package dev.lasker.jupyter.process;

/** The kernel cannot be installed, removed or started. The message says why, in words for users. */
public final class SetupException extends Exception {
  private static final long serialVersionUID = 1;

  public SetupException(String message) {
    super(message);
  }

  public SetupException(String message, Throwable cause) {
    super(message, cause);
  }
}
