package dev.lasker.lang.syntax;

/** The text of a cell or a file, with its line ends made uniform. */
public final class Source {
  private final String name;
  private final String text;

  /** The name is how a message refers to this text from another, such as "an earlier cell". */
  public Source(String name, String text) {
    this.name = name;
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }
}
