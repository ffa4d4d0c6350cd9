package dev.lasker.render.notation;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The two readers of our TeX, and how text is made harmless for each. */
public enum Tex {
  /** LaTeX with amsmath and amssymb alone, which gets nothing but ASCII. */
  PAPER,
  /** KaTeX, which sets any character. */
  BROWSER;

  private static final Map<String, String> RESERVED =
      Map.of(
          "\\", "\\textbackslash{}",
          "^", "\\textasciicircum{}",
          "~", "\\textasciitilde{}",
          "<", "\\textless{}",
          ">", "\\textgreater{}",
          "|", "\\textbar{}");
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("⟨", "$\\langle$"),
          Map.entry("⟩", "$\\rangle$"),
          Map.entry("∩", "$\\cap$"),
          Map.entry("ℤ", "$\\mathbb{Z}$"),
          Map.entry("ℚ", "$\\mathbb{Q}$"),
          Map.entry("−", "$-$"),
          Map.entry("·", "$\\cdot$"),
          Map.entry("×", "$\\times$"),
          Map.entry("✓", "$\\checkmark$"),
          Map.entry("✗", "$\\times$"),
          Map.entry("●", "$\\bullet$"),
          Map.entry("◇", "$\\diamond$"),
          Map.entry("…", "\\ldots{}"),
          Map.entry("–", "--"),
          Map.entry("—", "---"),
          Map.entry("‘", "`"),
          Map.entry("’", "'"),
          Map.entry("“", "``"),
          Map.entry("”", "''"),
          Map.entry("ß", "\\ss{}"),
          Map.entry("\u00a0", "~"));
  private static final Map<Character, String> ACCENTS =
      Map.of(
          '\u0300', "`", '\u0301', "'", '\u0302', "^", '\u0303', "~", '\u0308', "\"", '\u030c', "v",
          '\u0327', "c");

  /** The text as text-mode TeX. A character that LaTeX cannot set appears as its code point. */
  public String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints().forEach(point -> escaped.append(escape(point)));
    return escaped.toString();
  }

  private String escape(int point) {
    String character = Character.toString(point);
    if ("#$%&_{}".contains(character)) {
      return "\\" + character;
    }
    if (Character.isISOControl(point)) {
      return " ";
    }
    if (point < 0x80 || this == BROWSER) {
      return RESERVED.getOrDefault(character, character);
    }
    return Optional.ofNullable(SIGNS.get(character))
        .or(() -> Greek.command(character).map(command -> "$" + command + "$"))
        .or(() -> accented(character))
        .orElseGet(() -> String.format(Locale.ROOT, "{[U+%04X]}", point));
  }

  private static Optional<String> accented(String character) {
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    return parts.matches("[A-Za-z].")
        ? Optional.ofNullable(ACCENTS.get(parts.charAt(1)))
            .map(accent -> "\\" + accent + "{" + parts.charAt(0) + "}")
        : Optional.empty();
  }
}
