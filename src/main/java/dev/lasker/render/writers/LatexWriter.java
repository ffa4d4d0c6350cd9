package dev.lasker.render.writers;

import static java.util.stream.Collectors.joining;

import dev.lasker.control.Computation;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Html;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Tex;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes documents as text-mode LaTeX that needs amsmath and amssymb alone. */
public final class LatexWriter {
  /** The characters to a line and the lines to a page that the standard classes leave room for. */
  private static final int PAGE_WIDTH = 72;

  private static final int PAGE_HEIGHT = 36;
  private static final int NARROWEST_COLUMN = 14;
  private static final Pattern TYPED_LINE = Pattern.compile(".{1,62}(?!\\S)|.{1,62}");
  private static final Pattern RUN = Pattern.compile(".{1,10}\\S* ?", Pattern.DOTALL);

  /** A table cell or an equation, broken into lines. */
  private record Cell(List<String> lines, int lineHeight) {
    int height() {
      return lines.size() * lineHeight;
    }

    String tex() {
      return LatexFormula.stacked(lines);
    }
  }

  private LatexWriter() {}

  public static String write(Document document) {
    if (document instanceof Document.Equation equation) {
      return equation(cell(equation.formula(), PAGE_WIDTH));
    } else if (document instanceof Document.Paragraph paragraph) {
      return inline(paragraph.content());
    } else if (document instanceof Document.Verbatim verbatim) {
      return TYPED_LINE
          .matcher(verbatim.text())
          .results()
          .map(line -> typewritten(line.group()))
          .collect(joining("\n\n"));
    } else if (document instanceof Document.Stack stack) {
      return stack.blocks().stream().map(LatexWriter::write).collect(joining("\n\n"));
    } else if (document instanceof Document.Numbered numbered) {
      // LaTeX's own lists nest only four deep.
      return IntStream.range(0, numbered.items().size())
          .mapToObj(i -> (i + 1) + ".~" + write(numbered.items().get(i)))
          .collect(joining("\n\n"));
    } else if (document instanceof Document.Fold fold) {
      return inline(fold.summary()) + "\n\n" + write(fold.body());
    } else if (document instanceof Document.Figure figure) {
      return inline(figure.caption()) + write(figure.description());
    }
    return table((Document.Table) document);
  }

  private static String typewritten(String line) {
    return "\\texttt{" + Tex.PAPER.escape(line).replace("  ", "\\ \\ ") + "}";
  }

  private static String inline(Inline inline) {
    if (inline instanceof Formula formula) {
      return "$" + LatexFormula.of(formula, Tex.PAPER).inline() + "$";
    } else if (inline instanceof Prose prose) {
      return prose.parts().stream().map(LatexWriter::inline).collect(joining());
    }
    Words words = (Words) inline;
    return switch (words.style()) {
      case PLAIN, MUTED -> Tex.PAPER.escape(words.text());
      case STRONG, GOOD, BAD -> "\\textbf{" + Tex.PAPER.escape(words.text()) + "}";
      case CODE -> typewritten(words.text());
    };
  }

  /** A display cannot run over a page, so a long equation becomes several. */
  private static String equation(Cell cell) {
    int step = Math.max(1, PAGE_HEIGHT / cell.lineHeight());
    List<String> displays = new ArrayList<>();
    for (int i = 0; i < cell.lines().size(); i += step) {
      List<String> lines = cell.lines().subList(i, Math.min(i + step, cell.lines().size()));
      displays.add("\\[" + new Cell(lines, cell.lineHeight()).tex() + "\\]");
    }
    return String.join("\n", displays);
  }

  private static String table(Document.Table table) {
    int[] widths = columnWidths(table);
    String head =
        "\n\\[\\begin{array}{%s}\n%s \\\\ \\hline\n"
            .formatted("l".repeat(widths.length), row(cells(table.header(), widths)));
    StringBuilder out = new StringBuilder(inline(table.caption()));
    List<String> page = new ArrayList<>();
    int pageHeight = 0;
    for (int i = 0; i < table.rows().size(); i++) {
      List<Cell> cells = cells(table.rows().get(i), widths);
      int height = cells.stream().mapToInt(Cell::height).max().orElse(1) + 1;
      if (!page.isEmpty() && pageHeight + height > PAGE_HEIGHT) {
        out.append(array(head, page));
        page.clear();
        pageHeight = 0;
      }
      page.add(row(cells));
      pageHeight += height;
    }
    return (page.isEmpty() ? out : out.append(array(head, page))).toString();
  }

  /** An empty row, mostly taken back, parts the rows: extra depth would vanish in a tall one. */
  private static String array(String head, List<String> rows) {
    String gap = "\\\\[-2ex]\n";
    return head + gap + String.join(" \\\\ " + gap + "\\hline " + gap, rows) + "\n\\end{array}\\]";
  }

  /** Natural widths, with the widest columns narrowed until the table fits the page. */
  private static int[] columnWidths(Document.Table table) {
    List<Integer> widths = new ArrayList<>(table.header().stream().map(c -> width(c)).toList());
    for (List<Inline> row : table.rows()) {
      for (int j = 0; j < row.size(); j++) {
        widths.set(j, Math.min(PAGE_WIDTH, Math.max(widths.get(j), width(row.get(j)))));
      }
    }
    while (widths.stream().mapToInt(width -> width + 2).sum() > PAGE_WIDTH
        && Collections.max(widths) > NARROWEST_COLUMN) {
      int widest = widths.indexOf(Collections.max(widths));
      widths.set(widest, widths.get(widest) - 1);
    }
    return widths.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int width(Inline inline) {
    return LatexFormula.of(asFormula(inline), Tex.PAPER).width();
  }

  private static List<Cell> cells(List<Inline> row, int[] widths) {
    Computation.checkpoint();
    return IntStream.range(0, widths.length)
        .mapToObj(j -> cell(asFormula(row.get(j)), widths[j]))
        .toList();
  }

  private static String row(List<Cell> cells) {
    // After \\ a square bracket would be read as a length.
    String row = cells.stream().map(Cell::tex).collect(joining(" & "));
    return row.startsWith("[") ? "{}" + row : row;
  }

  private static Cell cell(Formula formula, int width) {
    LatexFormula written = LatexFormula.of(formula, Tex.PAPER);
    return new Cell(written.lines(width), written.height());
  }

  /** Prose for math mode, in runs of a few words so that it can be broken into lines. */
  private static Formula asFormula(Inline inline) {
    if (inline instanceof Formula formula) {
      return formula;
    }
    List<Formula> parts = new ArrayList<>();
    if (inline instanceof Prose prose) {
      prose.parts().forEach(part -> parts.add(asFormula(part)));
    } else {
      Matcher runs = RUN.matcher(((Words) inline).text());
      while (runs.find()) {
        String run = runs.group();
        String latex = "\\text{" + Tex.PAPER.escape(run) + "}";
        parts.add(new Formula.Symbol(run, latex, Html.escape(run), run.length()));
      }
    }
    return new Formula.Series(parts, Symbols.NOTHING, "word");
  }
}
