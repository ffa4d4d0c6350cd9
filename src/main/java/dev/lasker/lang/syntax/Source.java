package dev.lasker.lang.syntax;

/** The text of a cell or a file, with its line ends made uniform. */
public final class Source {
  /** The version of the form in which sessions are saved. Every earlier one stays readable. */
  public static final int SESSION_FORMAT = 1;

  /** How a saved session begins; the format follows. */
  public static final String SESSION_HEADER = "// Lasker session, format ";

  private final String text;

  public Source(String text) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Whether {@code save} wrote this. Its values then read the same whatever names are in use. */
  public boolean isSavedSession() {
    return text.startsWith(SESSION_HEADER);
  }

  void requireKnownFormat() {
    if (!isSavedSession()) {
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
  }

  public String text() {
    return text;
  }
}
