package dev.lasker.lang;

/**
 * Receives what a script has to say, on the thread that runs it. Writing a value out in {@link
 * #show} counts as part of its statement: it can be interrupted, time out or run out of memory.
 */
public interface Output {
  void show(Shown value);

  /** A remark that is neither a result nor an error. */
  void note(String text);

  void error(Failure failure);
}
