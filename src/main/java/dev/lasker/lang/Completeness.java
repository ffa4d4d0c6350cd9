package dev.lasker.lang;

/** Whether text is ready to run, and if more is wanted, how to indent the next line. */
public record Completeness(Status status, String indent) {
  /** The three answers. */
  public enum Status {
    COMPLETE,
    INCOMPLETE,
    INVALID
  }
}
