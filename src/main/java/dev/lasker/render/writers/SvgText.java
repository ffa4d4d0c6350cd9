package dev.lasker.render.writers;

import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Html;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Names;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Tex;
import dev.lasker.render.notation.Words;

/** A label as the content of an SVG text element: on one line, with raised and lowered scripts. */
final class SvgText {
  private static final int SCRIPT_SHIFT = 5;

  private final StringBuilder svg = new StringBuilder();
  private int wantedOffset;
  private int offset;

  private SvgText() {}

  static String write(Inline label) {
    SvgText text = new SvgText();
    text.inline(label);
    return text.svg.toString();
  }

  private void inline(Inline inline) {
    if (inline instanceof Words words) {
      run(Html.escape(words.text()), false);
    } else if (inline instanceof Prose prose) {
      prose.parts().forEach(this::inline);
    } else {
      formula((Formula) inline);
    }
  }

  private void formula(Formula formula) {
    if (formula instanceof Formula.Symbol symbol) {
      run(symbol.html().replaceAll("<[^>]*>", ""), symbol.html().startsWith("<i>"));
    } else if (formula instanceof Formula.Name name) {
      formula(Names.typeset(name.spelling(), Tex.BROWSER));
    } else if (formula instanceof Formula.Row row) {
      row.parts().forEach(this::formula);
    } else if (formula instanceof Formula.Series series) {
      for (int i = 0; i < series.items().size(); i++) {
        if (i > 0) {
          formula(series.separator());
        }
        formula(series.items().get(i));
      }
    } else if (formula instanceof Formula.Fenced fenced) {
      formula(fenced.open());
      formula(fenced.content());
      formula(fenced.close());
    } else if (formula instanceof Formula.Script script) {
      int shift = script.raised() ? -SCRIPT_SHIFT : SCRIPT_SHIFT - 1;
      wantedOffset += shift;
      formula(script.content());
      wantedOffset -= shift;
    } else if (formula instanceof Formula.Either either
        && !(either.typed() instanceof Formula.Fraction)) {
      formula(either.typeset());
    } else {
      // Numerals, and fractions and matrices as they are typed.
      run(Html.escape(TextWriter.write(formula)), false);
    }
  }

  /** Shifts go by dy, as not every browser knows baseline-shift. */
  private void run(String escaped, boolean italic) {
    if (escaped.isEmpty()) {
      return;
    }
    svg.append("<tspan")
        .append(wantedOffset == offset ? "" : " dy=\"" + (wantedOffset - offset) + "\"")
        .append(wantedOffset == 0 ? "" : " font-size=\"72%\"")
        .append(italic ? " font-style=\"italic\">" : ">")
        .append(escaped)
        .append("</tspan>");
    offset = wantedOffset;
  }
}
