package dev.lasker.render.writers;

import dev.lasker.control.Computation;
import dev.lasker.render.notation.Digits;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Names;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Tex;
import java.util.ArrayList;
import java.util.List;

/** A formula as TeX, with its rough size and the places where a line may break. */
public final class LatexFormula {
  /** Widths count characters. What is no wider than this is kept on one line. */
  public static final int UNBROKEN_WIDTH = 44;

  /** A wider matrix is set flush left, or its short entries would start out of sight. */
  static final int SCROLLING_WIDTH = 110;

  /** The most columns that amsmath's matrices take. */
  private static final int MATRIX_COLUMNS = 10;

  /** A longer integer may break between any two groups of digits. */
  static final int UNBROKEN_DIGITS = 60;

  private static final int DIGITS_TO_A_BREAK = 10;
  private static final int WIDEST_ENTRY = 56;
  private static final int SHORT_BRACKET = 16;

  /** TeX breaks beside a plus or minus by itself, and must be asked to do so elsewhere. */
  private record Break(int offset, int width, boolean mustAsk) {}

  private final Tex dialect;
  private final StringBuilder tex = new StringBuilder();
  private final List<Break> breaks = new ArrayList<>();
  private int width;
  private int height = 1;

  private LatexFormula(Tex dialect) {
    this.dialect = dialect;
  }

  public static LatexFormula of(Formula formula, Tex dialect) {
    LatexFormula written = new LatexFormula(dialect);
    written.write(formula);
    return written;
  }

  public int width() {
    return width;
  }

  /** The number of lines of its tallest part. */
  int height() {
    return height;
  }

  /** For running text, where TeX chooses the breaks. */
  public String inline() {
    if (width <= UNBROKEN_WIDTH) {
      return unbroken();
    }
    StringBuilder text = new StringBuilder();
    int start = 0;
    int lineStart = 0;
    for (Break place : breaks) {
      text.append(tex, start, place.offset()).append(place.mustAsk() ? "\\allowbreak " : "");
      start = place.offset();
      // TeX reads its input a line at a time, into a buffer of fixed size.
      if (dialect == Tex.PAPER && start - lineStart > 200) {
        text.append('\n');
        lineStart = start;
      }
    }
    return text.append(tex, start, tex.length()).toString();
  }

  /** For a display or a table, where TeX breaks nothing: lines that fit the width if they can. */
  List<String> lines(int lineWidth) {
    List<String> lines = new ArrayList<>();
    Break start = new Break(0, 0, false);
    for (int i = 0; i < breaks.size(); i++) {
      int nextWidth = i + 1 < breaks.size() ? breaks.get(i + 1).width() : width;
      if (nextWidth - start.width() > lineWidth) {
        lines.add(tex.substring(start.offset(), breaks.get(i).offset()));
        start = breaks.get(i);
      }
    }
    lines.add(tex.substring(start.offset()));
    return lines;
  }

  /** Lines, one below the other, as a single formula. */
  static String stacked(List<String> lines) {
    return lines.size() == 1
        ? lines.get(0)
        : "\\begin{aligned}&" + String.join(" \\\\\n&", lines) + "\\end{aligned}";
  }

  /** KaTeX may break at any operator, all of which have spaces round them, but not in a group. */
  private String unbroken() {
    return dialect == Tex.BROWSER && tex.indexOf(" ") >= 0 ? "{" + tex + "}" : tex.toString();
  }

  private void write(Formula formula) {
    if (formula instanceof Formula.Symbol symbol) {
      append(symbol.latex(), symbol.width(), 1);
    } else if (formula instanceof Formula.Name name) {
      write(Names.typeset(name.spelling(), dialect));
    } else if (formula instanceof Formula.Numeral numeral) {
      digits(Digits.of(numeral.value()));
    } else if (formula instanceof Formula.Row row) {
      row.parts().forEach(this::write);
    } else if (formula instanceof Formula.Series series) {
      series(series);
    } else if (formula instanceof Formula.Fenced fenced) {
      fenced(fenced.open().latex(), of(fenced.content(), dialect), fenced.close().latex());
    } else if (formula instanceof Formula.Fraction fraction) {
      LatexFormula above = of(fraction.numerator(), dialect);
      LatexFormula below = of(fraction.denominator(), dialect);
      int widest = Math.max(above.width, below.width);
      append("\\frac{" + above.tex + "}{" + below.tex + "}", widest + 1, 2);
    } else if (formula instanceof Formula.Script script) {
      LatexFormula content = of(script.content(), dialect);
      append((script.raised() ? "^{" : "_{") + content.tex + "}", content.width, 1);
    } else if (formula instanceof Formula.Grid grid) {
      grid(grid.rows());
    } else if (formula instanceof Formula.Marked marked) {
      LatexFormula content = of(marked.content(), dialect);
      append("\\underline{" + content.tex + "}", content.width, content.height);
    } else {
      write(((Formula.Either) formula).typeset());
    }
  }

  private void digits(String digits) {
    int step = digits.length() > UNBROKEN_DIGITS ? DIGITS_TO_A_BREAK : digits.length();
    for (int start = 0; start < digits.length(); start += step) {
      if (start > 0) {
        breaks.add(new Break(tex.length(), width, true));
      }
      write(Symbols.digits(digits.substring(start, Math.min(digits.length(), start + step))));
    }
  }

  private void series(Formula.Series series) {
    boolean isSum = series.separator().equals(Symbols.NOTHING);
    for (int i = 0; i < series.items().size(); i++) {
      Computation.checkpoint();
      if (i > 0) {
        write(series.separator());
        breaks.add(new Break(tex.length(), width, !isSum));
      }
      LatexFormula item = of(series.items().get(i), dialect);
      if (item.width > UNBROKEN_WIDTH) {
        absorb(item);
      } else {
        append(isSum ? item.tex : item.unbroken(), item.width, item.height);
      }
    }
  }

  private void fenced(String open, LatexFormula content, String close) {
    if (content.height == 1) {
      append(open, 1, 1);
      if (content.width <= SHORT_BRACKET) {
        append(content.unbroken(), content.width, 1);
      } else {
        absorb(content);
      }
      append(close, 1, 1);
    } else if (content.width <= UNBROKEN_WIDTH) {
      append("\\left" + open + " " + content.tex + " \\right" + close, content.width + 4, 1);
      height = Math.max(height, content.height);
    } else {
      // No line breaks between \left and \right, so each bracket grows round a strut of its own.
      String strut = "\\vphantom{\\begin{matrix}0" + "\\\\0".repeat(content.height - 1);
      append("\\left" + open + strut + "\\end{matrix}}\\right.\\!", 2, 1);
      absorb(content);
      append("\\!\\left." + strut + "\\end{matrix}}\\right" + close, 2, 1);
    }
  }

  private void grid(List<List<Formula>> rows) {
    int[] widths = new int[rows.get(0).size()];
    List<String> lines = new ArrayList<>();
    for (List<Formula> row : rows) {
      Computation.checkpoint();
      List<CharSequence> cells = new ArrayList<>();
      for (int j = 0; j < widths.length; j++) {
        LatexFormula cell = of(row.get(j), dialect);
        // A browser scrolls a wide entry, but paper cannot.
        int room = dialect == Tex.PAPER ? WIDEST_ENTRY : cell.width;
        widths[j] = Math.max(widths[j], Math.min(cell.width, room) + 2);
        cells.add(stacked(cell.lines(room)));
      }
      lines.add(String.join(" & ", cells));
    }
    int total = 2;
    for (int columnWidth : widths) {
      total += columnWidth;
    }
    String body = String.join(widths.length > 1 ? " \\\\\n" : " \\\\ ", lines);
    boolean scrolls = total > SCROLLING_WIDTH;
    append(
        widths.length <= MATRIX_COLUMNS && !scrolls
            ? "\\begin{pmatrix}" + body + "\\end{pmatrix}"
            : "\\left(\\begin{array}{%s}%s\\end{array}\\right)"
                .formatted((scrolls ? "l" : "c").repeat(widths.length), body),
        total,
        rows.size());
  }

  private void absorb(LatexFormula part) {
    int widthBefore = width;
    append(part.tex, part.width, part.height);
    int offset = tex.length() - part.tex.length();
    for (Break place : part.breaks) {
      breaks.add(new Break(offset + place.offset(), widthBefore + place.width(), place.mustAsk()));
    }
  }

  private void append(CharSequence piece, int pieceWidth, int pieceHeight) {
    if (!piece.isEmpty() && Character.isLetterOrDigit(piece.charAt(0)) && endsInCommand()) {
      tex.append(' ');
    }
    tex.append(piece);
    width += pieceWidth;
    height = Math.max(height, pieceHeight);
  }

  private boolean endsInCommand() {
    int i = tex.length() - 1;
    while (i >= 0 && Character.isLetter(tex.charAt(i))) {
      i--;
    }
    return i >= 0 && i < tex.length() - 1 && tex.charAt(i) == '\\';
  }
}
