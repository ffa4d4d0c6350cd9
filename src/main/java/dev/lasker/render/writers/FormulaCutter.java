package dev.lasker.render.writers;

import dev.lasker.render.notation.Digits;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Either;
import dev.lasker.render.notation.Formula.Fenced;
import dev.lasker.render.notation.Formula.Fraction;
import dev.lasker.render.notation.Formula.Grid;
import dev.lasker.render.notation.Formula.Marked;
import dev.lasker.render.notation.Formula.Numeral;
import dev.lasker.render.notation.Formula.Row;
import dev.lasker.render.notation.Formula.Script;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Symbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Copies formulas up to an allowance of signs, and counts what it leaves out. It reads no more of a
 * formula than a few times what it keeps.
 */
public final class FormulaCutter {
  private static final int DEEPEST = 24;
  private static final int DIGITS_TO_A_SIGN = 3;

  /** An integer of up to this many digits is never cut. */
  private static final int SHORT_INTEGER = 120;

  /** How many generators of a cut module get a share, however long the first ones are. */
  private static final int SHARES = 4;

  /** A formula that is cut anyway needs only this many signs to show its kind. */
  private static final int GLIMPSE = 400;

  private final boolean typed;
  private final boolean sharing;
  private final Map<String, Long> hidden = new LinkedHashMap<>();
  private int spent;
  private int depth;

  /** Without sharing, the first items take what they need; with it, later ones are seen too. */
  private FormulaCutter(boolean typed, boolean sharing) {
    this.typed = typed;
    this.sharing = sharing;
  }

  /** What is kept, how many signs it has, and how many of each kind of thing are left out. */
  public record Cut(Formula kept, int size, Map<String, Long> hidden) {}

  public static Cut cut(Formula formula, int allowance, boolean typed) {
    Cut greedy = new FormulaCutter(typed, false).run(formula, allowance);
    return greedy.hidden().isEmpty()
        ? greedy
        : new FormulaCutter(typed, true).run(formula, Math.min(allowance, GLIMPSE));
  }

  private Cut run(Formula formula, int allowance) {
    Formula kept = copy(formula, allowance);
    return new Cut(kept, spent, hidden);
  }

  /** The copy stops growing once {@code spent} reaches the limit. */
  private Formula copy(Formula formula, int limit) {
    if (formula instanceof Numeral numeral) {
      return numeral(numeral, limit);
    } else if (formula instanceof Row row) {
      return new Row(row.parts().stream().map(part -> copy(part, limit)).toList());
    } else if (formula instanceof Series series) {
      return series(series, limit);
    } else if (formula instanceof Fenced fenced) {
      return new Fenced(fenced.open(), copy(fenced.content(), limit), fenced.close());
    } else if (formula instanceof Fraction fraction) {
      Formula numerator = copy(fraction.numerator(), share(limit, 2));
      return new Fraction(numerator, copy(fraction.denominator(), limit));
    } else if (formula instanceof Script script) {
      return new Script(copy(script.content(), limit), script.raised());
    } else if (formula instanceof Grid grid) {
      return grid(grid.rows(), limit);
    } else if (formula instanceof Marked marked) {
      return new Marked(copy(marked.content(), limit));
    } else if (formula instanceof Either either) {
      return copy(typed ? either.typed() : either.typeset(), limit);
    }
    spent += formula.equals(Symbols.TIMES) ? 0 : 1;
    return formula;
  }

  private int share(int limit, int parts) {
    return sharing ? spent + Math.max(0, limit - spent) / parts : limit;
  }

  private Formula numeral(Numeral numeral, int limit) {
    int digits = Digits.roughCount(numeral.value());
    if (digits <= Math.max(SHORT_INTEGER, DIGITS_TO_A_SIGN * (limit - spent))) {
      spent += 1 + digits / DIGITS_TO_A_SIGN;
      return numeral;
    }
    Digits.Ends ends = Digits.ends(numeral.value());
    spent += 2 * Digits.KEPT / DIGITS_TO_A_SIGN;
    hide(ends.count() - 2L * Digits.KEPT, "digit");
    return Notation.row(Symbols.digits(ends.first()), Symbols.DOTS, Symbols.digits(ends.last()));
  }

  private Formula series(Series series, int limit) {
    boolean isSum = series.separator().equals(Symbols.NOTHING);
    int size = series.items().size();
    List<Formula> kept = new ArrayList<>();
    depth++;
    while (kept.size() < size && (kept.isEmpty() || spent < limit) && depth <= DEEPEST) {
      int shares = Math.min(size - kept.size(), Math.max(1, SHARES - kept.size()));
      kept.add(copy(series.items().get(kept.size()), share(limit, shares)));
      spent += isSum ? 0 : 1;
    }
    depth--;
    if (kept.size() < size) {
      hide(size - kept.size(), series.noun());
      kept.add(isSum && !kept.isEmpty() ? Symbols.MORE_TERMS : Symbols.DOTS);
    }
    return new Series(kept, series.separator(), series.noun());
  }

  /** Keeps the top left corner. Columns of the usual heights always keep every row. */
  private Formula grid(List<List<Formula>> rows, int limit) {
    int room = Math.max(64, (limit - spent) / 2);
    int columnCount = rows.get(0).size();
    int keptColumns = Math.min(columnCount, Math.max((int) Math.sqrt(room), room / rows.size()));
    int keptRows = Math.min(rows.size(), room / keptColumns);
    hide(rows.size() - keptRows, "row");
    hide(columnCount - keptColumns, "column");
    List<List<Formula>> kept = new ArrayList<>();
    for (int i = 0; i < keptRows; i++) {
      List<Formula> row = new ArrayList<>();
      for (int j = 0; j < keptColumns; j++) {
        int entriesLeft = (keptRows - i) * keptColumns - j;
        row.add(copy(rows.get(i).get(j), share(limit, entriesLeft)));
      }
      if (keptColumns < columnCount) {
        row.add(Symbols.DOTS);
      }
      kept.add(row);
    }
    if (keptRows < rows.size()) {
      kept.add(Collections.nCopies(kept.get(0).size(), Symbols.MORE_ROWS));
    }
    return new Grid(kept);
  }

  private void hide(long count, String noun) {
    if (count > 0) {
      hidden.merge(noun, count, Long::sum);
    }
  }
}
