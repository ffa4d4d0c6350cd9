package dev.lasker.lang;

import java.util.List;

/** What may replace the text from start up to end. Both count UTF-16 units. */
public record Completion(int start, int end, List<Match> matches) {
  /** A word, and what it is: "function", "keyword", "variable" or the type of its value. */
  public record Match(String text, String kind) {}
}
