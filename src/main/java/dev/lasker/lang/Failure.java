package dev.lasker.lang;

/**
 * A statement that failed, or a script that could not be read. The message may have several lines.
 *
 * @param line counted from 1 in the script that was passed in
 * @param column counted from 1, in code points
 * @param width how many code points of the source line are meant
 */
public record Failure(
    Kind kind, String message, int line, int column, int width, String sourceLine) {
  /** Why it failed. */
  public enum Kind {
    SYNTAX,
    MISTAKE,
    INTERRUPTED,
    TIMEOUT,
    MEMORY,
    /** A fault of Lasker's own. */
    INTERNAL
  }

  private static final int CONTEXT = 60;

  /** Two lines: the source line, cut if it is long, and carets below the place. */
  public String excerpt() {
    int[] points = sourceLine.replace('\t', ' ').codePoints().toArray();
    int place = Math.min(column - 1, points.length);
    int from = Math.max(0, place - CONTEXT);
    int to = Math.min(points.length, Math.max(place + CONTEXT, 2 * CONTEXT));
    String before = from > 0 ? "..." : "";
    return before
        + new String(points, from, to - from)
        + (to < points.length ? "..." : "")
        + "\n"
        + " ".repeat(before.length() + place - from)
        + "^".repeat(Math.max(1, Math.min(width, to - place)));
  }
}
