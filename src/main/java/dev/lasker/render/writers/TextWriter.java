package dev.lasker.render.writers;

import static java.util.stream.Collectors.joining;

import dev.lasker.control.Computation;
import dev.lasker.render.notation.Digits;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes plain text. Polynomials, vectors and modules come out as the cell language reads them. */
public final class TextWriter {
  /** A table that is wider than this is written one cell to a line. */
  private static final int LINE_WIDTH = 110;

  private final StringBuilder out = new StringBuilder();

  private TextWriter() {}

  public static String write(Document document) {
    if (document instanceof Document.Equation equation) {
      return equation.formula() instanceof Formula.Grid grid
          ? matrix(grid)
          : write(equation.formula());
    } else if (document instanceof Document.Paragraph paragraph) {
      return write(paragraph.content());
    } else if (document instanceof Document.Verbatim verbatim) {
      return verbatim.text();
    } else if (document instanceof Document.Stack stack) {
      return IntStream.range(0, stack.blocks().size())
          .mapToObj(i -> hanging(stack.isIndented(i) ? "  " : "", write(stack.blocks().get(i))))
          .collect(joining("\n"));
    } else if (document instanceof Document.Numbered numbered) {
      return IntStream.range(0, numbered.items().size())
          .mapToObj(i -> hanging("[" + (i + 1) + "] ", write(numbered.items().get(i))))
          .collect(joining("\n"));
    } else if (document instanceof Document.Fold fold) {
      return write(fold.summary()) + "\n" + hanging("  ", write(fold.body()));
    } else if (document instanceof Document.Figure figure) {
      return write(figure.caption()) + "\n" + write(figure.description());
    }
    return table((Document.Table) document);
  }

  public static String write(Inline inline) {
    TextWriter writer = new TextWriter();
    writer.append(inline);
    return writer.out.toString();
  }

  private static String hanging(String marker, String text) {
    return marker + text.replace("\n", "\n" + " ".repeat(marker.length()));
  }

  private static String table(Document.Table table) {
    String caption = write(table.caption());
    if (table.rows().isEmpty()) {
      return caption;
    }
    List<List<String>> cells = new ArrayList<>(List.of(cells(table.header())));
    table.rows().forEach(row -> cells.add(cells(row)));
    int[] widths = widths(cells);
    List<String> lines = new ArrayList<>(caption.isEmpty() ? List.of() : List.of(caption));
    if (Arrays.stream(widths).sum() <= LINE_WIDTH) {
      cells.forEach(row -> lines.add(padded(row, widths, "  ").stripTrailing()));
    } else {
      cells.stream().skip(1).forEach(row -> lines.add(labelled(cells.get(0), row)));
    }
    return String.join("\n", lines);
  }

  private static String labelled(List<String> header, List<String> row) {
    return hanging(
        row.get(0) + "  ",
        IntStream.range(1, row.size())
            .filter(i -> !row.get(i).isEmpty())
            .mapToObj(i -> header.get(i) + ": " + row.get(i))
            .collect(joining("\n")));
  }

  private static String matrix(Formula.Grid grid) {
    List<List<String>> cells = grid.rows().stream().map(TextWriter::cells).toList();
    int[] widths = widths(cells);
    boolean aligned = Arrays.stream(widths).sum() <= LINE_WIDTH;
    return cells.stream()
        .map(row -> "[" + (aligned ? padded(row, widths, ", ") : String.join(", ", row)) + "]")
        .collect(joining("\n"));
  }

  private static List<String> cells(List<? extends Inline> row) {
    Computation.checkpoint();
    return row.stream().map(TextWriter::write).toList();
  }

  private static int[] widths(List<List<String>> cells) {
    int[] widths = new int[cells.get(0).size()];
    for (List<String> row : cells) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    return widths;
  }

  private static String padded(List<String> row, int[] widths, String separator) {
    return IntStream.range(0, row.size())
        .mapToObj(
            i ->
                row.get(i)
                    + (i + 1 < row.size() ? separator : "")
                    + " ".repeat(widths[i] - row.get(i).length()))
        .collect(joining());
  }

  private void append(Inline inline) {
    if (inline instanceof Words words) {
      out.append(words.text());
    } else if (inline instanceof Prose prose) {
      prose.parts().forEach(this::append);
    } else if (inline instanceof Formula.Symbol symbol) {
      out.append(symbol.text());
    } else if (inline instanceof Formula.Name name) {
      out.append(name.spelling());
    } else if (inline instanceof Formula.Numeral numeral) {
      out.append(Digits.of(numeral.value()));
    } else if (inline instanceof Formula.Row row) {
      row.parts().forEach(this::append);
    } else if (inline instanceof Formula.Series series) {
      append("", series.items(), series.separator().text(), "");
    } else if (inline instanceof Formula.Fenced fenced) {
      append(fenced.open().text(), List.of(fenced.content()), "", fenced.close().text());
    } else if (inline instanceof Formula.Fraction fraction) {
      append("", List.of(fraction.numerator(), fraction.denominator()), "/", "");
    } else if (inline instanceof Formula.Script script) {
      append(script.raised() ? "^" : "_", List.of(script.content()), "", "");
    } else if (inline instanceof Formula.Grid grid) {
      List<Formula> rows =
          Lazy.map(grid.rows(), row -> new Formula.Series(row, Symbols.TIGHT_COMMA, "entry"));
      append("[[", rows, "], [", "]]");
    } else if (inline instanceof Formula.Marked marked) {
      append("{", List.of(marked.content()), "", "}");
    } else {
      append(((Formula.Either) inline).typed());
    }
  }

  private void append(String open, List<Formula> items, String separator, String close) {
    out.append(open);
    for (int i = 0; i < items.size(); i++) {
      Computation.checkpoint();
      out.append(i > 0 ? separator : "");
      append(items.get(i));
    }
    out.append(close);
  }
}
