package dev.lasker.jupyter;

/**
 * Spaces out the messages of a long cell.
 *
 * <p>Jupyter's server keeps messages for a browser that is away, and replays them all at once. Past
 * 3,000 it takes them for a flood and drops the rest, the result among them. With gaps of a fixed
 * share of the time so far, the count grows only with its logarithm: a year gives under 500.
 */
final class Backoff {
  private static final int SHARE = 30;

  private long lastMillis;

  /** Whether a message may go now, this long after the start. If so, it is taken to have gone. */
  boolean allows(long millis) {
    if (millis - lastMillis < lastMillis / SHARE) {
      return false;
    }
    lastMillis = millis;
    return true;
  }
}
