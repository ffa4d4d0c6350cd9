package dev.lasker.lang.syntax;

import java.util.EnumSet;
import java.util.Set;

/** The text of a cell or a file, with its line ends made uniform. */
public final class Source {
  /** What the parser has met that tells for which system the text was written. */
  public enum Sign {
    /** {@code LIB}, or a ring in three parts. */
    SINGULAR_SCRIPT,
    LIBRARY,
    TYPED_DECLARATION,
    SEMICOLON_ENDS_LINE,
    /** Angle brackets, or a ring such as {@code ZZ[x]}. */
    BLACKBOARD
  }

  /** The version of the form in which sessions are saved. Every earlier one stays readable. */
  public static final int SESSION_FORMAT = 1;

  /** How a saved session begins; the format follows. */
  public static final String SESSION_HEADER = "// Lasker session, format ";

  /** The line with which a saved session ends. Whatever is added after it is an ordinary script. */
  public static final String SESSION_TRAILER = "// End of the saved session";

  private final String text;
  private final int savedLength;
  private final Set<Sign> signs = EnumSet.noneOf(Sign.class);

  public Source(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    this.savedLength =
        this.text.startsWith(SESSION_HEADER) ? this.text.lastIndexOf("\n" + SESSION_TRAILER) : 0;
  }

  /** Whether {@code save} wrote this place. Its values read the same whatever names are in use. */
  public boolean isSaved(int position) {
    return position < savedLength;
  }

  /** Refuses a saved session that is cut short, or of a later format. */
  public void requireReadable() {
    if (savedLength == 0) {
      return;
    }
    String header = text.lines().findFirst().orElseThrow();
    String format = header.substring(SESSION_HEADER.length()).strip();
    if (!format.matches("[1-9]\\d{0,8}") || Integer.parseInt(format) > SESSION_FORMAT) {
      throw new Mistake(
          new Span(this, 0, header.length()),
          "this session was saved in a later format than %s, which this Lasker reads. Update Lasker"
              .formatted(SESSION_FORMAT));
    }
    if (savedLength < 0) {
      throw new Mistake(
          new Span(this, 0, header.length()),
          "this saved session is cut short: it lacks its last line, " + SESSION_TRAILER);
    }
  }

  public void mark(Sign sign) {
    signs.add(sign);
  }

  public boolean has(Sign sign) {
    return signs.contains(sign);
  }

  /** Whether its author may expect Singular's reading of an expression. */
  public boolean looksLikeSingular() {
    return has(Sign.SINGULAR_SCRIPT)
        || has(Sign.TYPED_DECLARATION)
        || (has(Sign.SEMICOLON_ENDS_LINE) && !has(Sign.BLACKBOARD));
  }

  public String text() {
    return text;
  }
}
