package dev.lasker.render.notation;

import java.util.Locale;

/** Text that every form shows literally, whatever characters it holds. */
public record Words(String text, Style style) implements Inline {
  /** How words are set. Plain text ignores it. */
  public enum Style {
    PLAIN,
    STRONG,
    MUTED,
    GOOD,
    BAD,
    CODE
  }

  public static Words of(String text) {
    return new Words(text, Style.PLAIN);
  }

  public static Words strong(String text) {
    return new Words(text, Style.STRONG);
  }

  public static Words muted(String text) {
    return new Words(text, Style.MUTED);
  }

  public static Words code(String text) {
    return new Words(text, Style.CODE);
  }

  /** Green or red. The words themselves must say the same. */
  public static Words verdict(boolean good, String text) {
    return new Words(text, good ? Style.GOOD : Style.BAD);
  }

  /** As in "1 term" and "1,200 terms", in any locale. */
  public static String count(long count, String noun) {
    String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? noun : plural);
  }
}
