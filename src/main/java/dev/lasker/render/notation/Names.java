package dev.lasker.render.notation;

import dev.lasker.render.notation.Formula.Row;
import dev.lasker.render.notation.Formula.Script;
import dev.lasker.render.notation.Formula.Symbol;
import dev.lasker.rings.Roots;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How names are typeset: {@code x1}, {@code x_1} and {@code x(1)} all get a subscript. */
public final class Names {
  private static final Pattern INDEXED =
      Pattern.compile("(\\p{L}+)(?:(\\d+)|_([\\p{L}\\d_]+)|\\(([-\\d,()]+)\\))");

  private Names() {}

  /** Whether the name has several letters, so that it must be kept apart from its neighbours. */
  static boolean isWord(String spelling) {
    int end = 0;
    while (end < spelling.length() && Character.isLetter(spelling.charAt(end))) {
      end++;
    }
    return end > 1
        && Roots.radicand(spelling).isEmpty()
        && Greek.named(spelling.substring(0, end)).isEmpty();
  }

  public static Formula typeset(String spelling, Tex dialect) {
    Optional<BigInteger> radicand = Roots.radicand(spelling);
    if (radicand.isPresent()) {
      return radical(spelling, radicand.get().toString());
    }
    Matcher indexed = INDEXED.matcher(spelling);
    if (!indexed.matches()) {
      return letters(spelling, dialect);
    }
    String index = spelling.substring(indexed.end(1)).replaceAll("^[_(]|\\)$", "");
    index = index.replace(")(", ",").replace('_', ',');
    Formula subscript =
        index.matches("[-\\d,()]+")
            ? new Symbol(index, index, index.replace('-', '−'), index.length())
            : letters(index, dialect);
    return new Row(List.of(letters(indexed.group(1), dialect), new Script(subscript, false)));
  }

  private static Symbol radical(String spelling, String radicand) {
    String covered = Html.span("border-top:1px solid", radicand.replace('-', '−'));
    return new Symbol(spelling, "\\sqrt{" + radicand + "}", "√" + covered, radicand.length() + 1);
  }

  private static Symbol letters(String spelling, Tex dialect) {
    String shown = Greek.named(spelling).orElse(spelling);
    String latex;
    if (shown.matches("[A-Za-z]")) {
      latex = shown;
    } else if (shown.matches("[A-Za-z0-9]+")) {
      latex = "\\mathit{" + shown + "}";
    } else {
      latex = Greek.command(shown).orElseGet(() -> "\\textit{" + dialect.escape(shown) + "}");
    }
    return new Symbol(spelling, latex, "<i>" + Html.escape(shown) + "</i>", shown.length());
  }
}
