package dev.lasker.render.writers;

import static java.util.stream.Collectors.joining;

import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Html;
import dev.lasker.render.notation.Names;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Tex;
import java.util.ArrayList;
import java.util.List;

/** A formula as plain HTML that reads well by itself, with its TeX attached for KaTeX. */
final class HtmlFormula {
  private static final String FONT =
      "font-family:'Latin Modern Roman','STIX Two Text',Cambria,'Times New Roman',serif;"
          + "font-size:1.2em";
  private static final String TALL_BRACKET =
      "font-family:'Latin Modern Math','STIX Two Math','Cambria Math',serif;"
          + "vertical-align:middle;line-height:1;font-size:";
  private static final String STACKED = "display:inline-block;vertical-align:middle;";
  private static final String ROUND_SIDES =
      "white-space:nowrap;line-height:1.25;margin:0.15em;padding:0 0.4em;"
          + "border-left:1px solid;border-right:1px solid;border-radius:0.6em";

  private HtmlFormula() {}

  /** In a display, fractions are set at full size. */
  static String write(Formula formula, boolean display) {
    String tex = (display ? "\\displaystyle " : "") + measured(formula).inline();
    return "<span data-tex=\"%s\" style=\"%s\">%s</span>"
        .formatted(Html.escape(tex), FONT, html(formula));
  }

  private static LatexFormula measured(Formula formula) {
    return LatexFormula.of(formula, Tex.BROWSER);
  }

  private static String html(Formula formula) {
    if (formula instanceof Formula.Symbol symbol) {
      return symbol.html();
    } else if (formula instanceof Formula.Name name) {
      return html(Names.typeset(name.spelling(), Tex.BROWSER));
    } else if (formula instanceof Formula.Numeral numeral) {
      String digits = numeral.value().toString();
      return digits.length() > LatexFormula.UNBROKEN_DIGITS
          ? digits.replaceAll("\\d{10}(?=\\d)", "$0<wbr>")
          : digits;
    } else if (formula instanceof Formula.Row row) {
      return row.parts().stream().map(HtmlFormula::html).collect(joining());
    } else if (formula instanceof Formula.Series series) {
      return series(series);
    } else if (formula instanceof Formula.Fenced fenced) {
      int height = measured(fenced.content()).height();
      return bracket(fenced.open(), height)
          + html(fenced.content())
          + bracket(fenced.close(), height);
    } else if (formula instanceof Formula.Fraction fraction) {
      return Html.span(
          STACKED + "text-align:center;white-space:nowrap;font-size:0.85em;margin:0 0.1em",
          Html.span("display:block;border-bottom:1px solid", part(fraction.numerator()))
              + Html.span("display:block", Html.unseen("/") + part(fraction.denominator())));
    } else if (formula instanceof Formula.Script script) {
      String tag = script.raised() ? "sup" : "sub";
      return "<" + tag + ">" + html(script.content()) + "</" + tag + ">";
    } else if (formula instanceof Formula.Grid grid) {
      boolean scrolls = measured(grid).width() > LatexFormula.SCROLLING_WIDTH;
      return Html.span(
          STACKED + (scrolls ? "text-align:left;" : "text-align:center;") + ROUND_SIDES,
          grid.rows().get(0).size() == 1 ? column(grid.rows()) : matrix(grid.rows()));
    } else if (formula instanceof Formula.Marked marked) {
      return Html.element("u", "background-color:rgba(255,190,0,0.3)", html(marked.content()));
    }
    return html(((Formula.Either) formula).typeset());
  }

  private static String series(Formula.Series series) {
    boolean isSum = series.separator().equals(Symbols.NOTHING);
    List<String> items = new ArrayList<>();
    for (Formula item : series.items()) {
      String html = html(item);
      boolean together =
          !isSum && html.contains(" ") && measured(item).width() <= LatexFormula.UNBROKEN_WIDTH;
      items.add(together ? Html.span("white-space:nowrap", html) : html);
    }
    return String.join(series.separator().html(), items);
  }

  private static String bracket(Formula.Symbol bracket, int height) {
    return height == 1
        ? bracket.html()
        : Html.span(TALL_BRACKET + Math.min(height, 4) + "em", bracket.html());
  }

  private static String part(Formula part) {
    return part instanceof Formula.Numeral
        ? html(part)
        : Html.unseen("(") + html(part) + Html.unseen(")");
  }

  private static String column(List<List<Formula>> rows) {
    StringBuilder entries = new StringBuilder();
    for (int i = 0; i < rows.size(); i++) {
      String before = i == 0 ? Html.unseen("(") : "";
      String after = Html.unseen(i + 1 < rows.size() ? ", " : ")ᵀ");
      entries.append(Html.span("display:block", before + html(rows.get(i).get(0)) + after));
    }
    return entries.toString();
  }

  private static String matrix(List<List<Formula>> rows) {
    StringBuilder lines = new StringBuilder();
    for (List<Formula> row : rows) {
      StringBuilder cells = new StringBuilder();
      for (int j = 0; j < row.size(); j++) {
        String before = j == 0 ? Html.unseen("[") : "";
        String after = Html.unseen(j + 1 < row.size() ? ", " : "] ");
        cells.append(
            Html.span("display:table-cell;padding:0 0.4em", before + html(row.get(j)) + after));
      }
      lines.append(Html.span("display:table-row", cells.toString()));
    }
    return lines.toString();
  }
}
