package dev.lasker.lang;

import java.time.Duration;

/**
 * How a script is run.
 *
 * @param keepGoing whether the next statement runs after one that failed; never after an interrupt
 * @param timeout the limit for each statement, or zero for none
 */
public record Options(boolean keepGoing, Duration timeout) {
  public static final Options DEFAULT = new Options(false, Duration.ZERO);
}
