package dev.lasker.render.writers;

import static java.util.stream.Collectors.joining;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Html;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Words;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;

/** Writes documents as HTML that KaTeX improves where scripts may run. */
public final class HtmlWriter {
  /** The system property with the name that the kernel was installed under. */
  private static final String KERNEL_NAME = "lasker.kernel.name";

  /** Asks nothing of any server unless the page is a Jupyter front end, which names its base. */
  private static final String SCRIPT =
      """
      <script>{let r=document.currentScript?.parentNode,\
      c=document.getElementById("jupyter-config-data"),\
      b=c?JSON.parse(c.textContent).baseUrl:document.body.dataset.baseUrl;\
      b&&import(b+"kernelspecs/%s/katex/loader.mjs").then(m=>m.typeset(r),()=>{})}</script>\
      """;

  /** The padding keeps tall brackets from bringing up a vertical scroll bar. */
  private static final String SCROLLING = "overflow-x:auto;overflow-y:hidden;padding:0.25em 2px";

  private static final String CELL =
      "text-align:left;vertical-align:middle;max-width:none;padding:0.45em 0.9em;border:none;";

  /** A caption this short widens a narrow table instead of wrapping above it. */
  private static final int SHORT_CAPTION = 100;

  /** Text with more characters scrolls in a box of its own. */
  private static final int LONG_TEXT = 10_000;

  private HtmlWriter() {}

  public static String write(Document document) {
    String body = block(document);
    String name = System.getProperty(KERNEL_NAME, "lasker");
    String script = SCRIPT.formatted(URLEncoder.encode(name, StandardCharsets.UTF_8));
    // The classes keep MathJax away from dollar signs in users' text.
    return "<div class=\"lasker tex2jax_ignore mathjax_ignore\" style=\"line-height:1.6\">"
        + body
        + (body.contains("<span data-tex=") ? script : "")
        + "</div>";
  }

  private static String block(Document document) {
    if (document instanceof Document.Equation equation) {
      return Html.element("div", SCROLLING, HtmlFormula.write(equation.formula(), true));
    } else if (document instanceof Document.Paragraph paragraph) {
      return Html.element("div", SCROLLING, inline(paragraph.content()));
    } else if (document instanceof Document.Verbatim verbatim) {
      return Html.element(
          "pre",
          "margin:0;padding:0.25em 0;white-space:pre-wrap;background-color:transparent"
              + (verbatim.text().length() > LONG_TEXT ? ";max-height:30em;overflow-y:auto" : ""),
          Html.escape(verbatim.text()));
    } else if (document instanceof Document.Stack stack) {
      return IntStream.range(0, stack.blocks().size())
          .mapToObj(i -> stacked(stack, i))
          .collect(joining());
    } else if (document instanceof Document.Numbered numbered) {
      return Html.element(
          "ol",
          "margin:0;padding-left:2.2em;list-style-type:decimal",
          numbered.items().stream()
              .map(item -> Html.element("li", "margin:0.3em 0", block(item)))
              .collect(joining()));
    } else if (document instanceof Document.Fold fold) {
      return Html.element(
          "details",
          "margin:0.25em 0",
          Html.element("summary", "cursor:pointer;display:list-item", inline(fold.summary()))
              + Html.element(
                  "div",
                  "margin-left:0.3em;padding-left:0.8em;border-left:" + Html.RULE,
                  block(fold.body())));
    } else if (document instanceof Document.Figure figure) {
      return figure(figure);
    }
    return table((Document.Table) document);
  }

  private static String figure(Document.Figure figure) {
    return block(new Document.Paragraph(figure.caption()))
        + Html.element(
            "div",
            "padding:0.25em 0",
            SvgWriter.image(figure.diagram(), TextWriter.write(figure.caption())))
        + block(figure.legend())
        + block(new Document.Fold(Words.muted("The same as a table"), figure.description()));
  }

  private static String stacked(Document.Stack stack, int index) {
    String html = block(stack.blocks().get(index));
    return stack.isIndented(index) ? Html.element("div", "margin-left:1.5em", html) : html;
  }

  static String inline(Inline inline) {
    if (inline instanceof Formula formula) {
      return HtmlFormula.write(formula, false);
    } else if (inline instanceof Prose prose) {
      return prose.parts().stream().map(HtmlWriter::inline).collect(joining());
    }
    Words words = (Words) inline;
    String text = Html.escape(words.text());
    return switch (words.style()) {
      case PLAIN -> text;
      case STRONG -> "<strong>" + text + "</strong>";
      case MUTED -> Html.span("opacity:0.75", text);
      case GOOD -> Html.element("strong", "color:#23903f", text);
      case BAD -> Html.element("strong", "color:#e5393e", text);
      case CODE -> "<code>" + text + "</code>";
    };
  }

  private static String table(Document.Table table) {
    if (table.rows().isEmpty()) {
      return block(new Document.Paragraph(table.caption()));
    }
    String caption =
        Html.element(
            "caption",
            "caption-side:top;text-align:left;color:inherit;padding:0 0 0.4em"
                + (TextWriter.write(table.caption()).length() < SHORT_CAPTION
                    ? ";white-space:nowrap"
                    : ""),
            inline(table.caption()));
    String header =
        table.header().stream().map(cell -> heading("col", "", cell)).collect(joining());
    return Html.element(
        "div",
        SCROLLING,
        Html.element(
            "table",
            "margin:0;border-collapse:collapse;table-layout:auto;font-size:1em",
            (table.caption().equals(Words.of("")) ? "" : caption)
                + "<thead>"
                + Html.element("tr", "border-bottom:1px solid", header)
                + "</thead><tbody>"
                + table.rows().stream().map(HtmlWriter::row).collect(joining())
                + "</tbody>"));
  }

  private static String row(List<Inline> cells) {
    return Html.element(
        "tr",
        "background-color:transparent;border-bottom:" + Html.RULE,
        heading("row", "font-weight:normal", cells.get(0))
            + cells.stream()
                .skip(1)
                .map(cell -> Html.element("td", CELL, inline(cell)))
                .collect(joining()));
  }

  private static String heading(String scope, String style, Inline content) {
    return "<th scope=\"%s\" style=\"%s\">%s</th>".formatted(scope, CELL + style, inline(content));
  }
}
