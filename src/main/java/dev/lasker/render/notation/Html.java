package dev.lasker.render.notation;

/**
 * Pieces of HTML. All styling is inline and takes its colour from the text around it, since an
 * untrusted notebook keeps neither style sheets nor theme variables.
 */
public final class Html {
  /** A line that shows on light and on dark backgrounds. */
  public static final String RULE = "1px solid rgba(128,128,128,0.45)";

  private Html() {}

  /** Safe between tags and in a quoted attribute. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  public static String element(String tag, String style, String content) {
    return "<" + tag + " style=\"" + style + "\">" + content + "</" + tag + ">";
  }

  public static String span(String style, String content) {
    return element("span", style, content);
  }

  /** Content for screen readers, for the clipboard, and for viewers that drop all styles. */
  public static String unseen(String content) {
    return span("font-size:0", content);
  }
}
