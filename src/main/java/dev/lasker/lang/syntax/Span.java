package dev.lasker.lang.syntax;

/** A stretch of source text. Lines and columns count from 1, columns in code points. */
public record Span(Source source, int start, int end) {
  /** From the start of this to the end of the other. */
  public Span to(Span last) {
    return new Span(source, start, last.end);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** The text, cut short enough to be quoted in a message. */
  public String excerpt() {
    String opening = source.text().substring(start, Math.min(end, start + 100));
    String line = opening.contains("\n") ? opening.substring(0, opening.indexOf('\n')) : opening;
    return line.codePointCount(0, line.length()) <= 40
        ? line
        : line.substring(0, line.offsetByCodePoints(0, 37)) + "...";
  }

  public int line() {
    return 1 + (int) source.text().chars().limit(start).filter(c -> c == '\n').count();
  }

  public int column() {
    return 1 + source.text().codePointCount(lineStart(), start);
  }

  /** The whole line on which this starts. */
  public String sourceLine() {
    return source.text().substring(lineStart(), lineEnd());
  }

  /** How many code points of the first line this covers; at least 1. */
  public int width() {
    return Math.max(1, source.text().codePointCount(start, Math.min(end, lineEnd())));
  }

  private int lineStart() {
    return source.text().lastIndexOf('\n', start - 1) + 1;
  }

  private int lineEnd() {
    int lineEnd = source.text().indexOf('\n', start);
    return lineEnd < 0 ? source.text().length() : lineEnd;
  }
}
