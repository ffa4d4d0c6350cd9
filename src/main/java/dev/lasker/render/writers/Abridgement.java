package dev.lasker.render.writers;

import dev.lasker.control.Computation;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Cuts a document to a size that a page shows at once, and adds a line on what is hidden.
 *
 * <p>Formulas are shortened before blocks are dropped, so a large decomposition still shows its
 * primes.
 */
public final class Abridgement {
  /** Sizes count signs: variables, short numbers and operators. */
  private static final int DOCUMENT_SIZE = 12_000;

  private static final int[] FORMULA_SIZES = {1500, 500, 160, 60};

  /** Plain text costs a page far less than typeset mathematics. */
  private static final int TEXT_FACTOR = 4;

  /** A string by itself is how a user asks for the whole, so it is cut only to save the page. */
  private static final int LONGEST_STRING = 500_000;

  private static final int BLOCK_SIZE = 10;
  private static final int CHARACTERS_TO_A_SIGN = 4;
  private static final int DEEPEST = 40;

  private final boolean typed;
  private final int formulaSize;
  private final Map<String, Long> hidden = new LinkedHashMap<>();
  private int room;
  private int depth;
  private boolean droppedBlocks;

  private Abridgement(boolean typed, int formulaSize) {
    int factor = typed ? TEXT_FACTOR : 1;
    this.typed = typed;
    this.formulaSize = factor * formulaSize;
    this.room = factor * DOCUMENT_SIZE;
  }

  public static Document forText(Document document) {
    return of(document, true);
  }

  public static Document forTypesetting(Document document) {
    return of(document, false);
  }

  /** Whether even its plain text would be cut. */
  public static boolean isHuge(Document document) {
    Abridgement attempt = new Abridgement(true, FORMULA_SIZES[0]);
    Document unused = attempt.copy(document);
    return !attempt.hidden.isEmpty();
  }

  private static Document of(Document document, boolean typed) {
    for (int i = 0; ; i++) {
      Abridgement attempt = new Abridgement(typed, FORMULA_SIZES[i]);
      Document kept = attempt.copy(document);
      if (!attempt.droppedBlocks || i == FORMULA_SIZES.length - 1) {
        return attempt.hidden.isEmpty() ? kept : Document.stack(kept, attempt.note(document));
      }
    }
  }

  private Document note(Document whole) {
    // The string of a report alone is the call that made it.
    boolean isReport = whole instanceof Document.Stack || whole instanceof Document.Figure;
    String command = isReport ? "print(string(\"\", v))" : "print(string(v))";
    List<Words> counts = new ArrayList<>();
    hidden.forEach((noun, count) -> counts.add(Words.of(Words.count(count, noun))));
    if (whole instanceof Document.Verbatim) {
      // Whoever sees this has asked for the string already.
      return Document.paragraph(
          "Not shown: {}. With this string as s, {} is a part of it; a script run by {} prints the whole.",
          Prose.enumeration(counts),
          Words.code("s[first, count]"),
          Words.code("lasker run"));
    }
    return Document.paragraph(
        "Not shown: {}. With this value as v, {} shows the whole, and {} gives it as LaTeX.",
        Prose.enumeration(counts),
        Words.code(command),
        Words.code("latex(v)"));
  }

  private Document copy(Document document) {
    if (document instanceof Document.Equation equation) {
      return new Document.Equation(formula(equation.formula()));
    } else if (document instanceof Document.Paragraph paragraph) {
      return new Document.Paragraph(inline(paragraph.content()));
    } else if (document instanceof Document.Verbatim verbatim) {
      return new Document.Verbatim(text(verbatim.text()));
    } else if (document instanceof Document.Stack stack) {
      UnaryOperator<Document> copy = depth == 0 ? this::copyLeavingRoom : this::copy;
      return new Document.Stack(first(stack.blocks(), copy, "paragraph"));
    } else if (document instanceof Document.Numbered numbered) {
      return new Document.Numbered(first(numbered.items(), this::copy, "item"));
    } else if (document instanceof Document.Fold fold) {
      return new Document.Fold(inline(fold.summary()), copy(fold.body()));
    } else if (document instanceof Document.Figure figure) {
      return new Document.Figure(
          inline(figure.caption()),
          figure.diagram(),
          copy(figure.legend()),
          copy(figure.description()));
    }
    Document.Table table = (Document.Table) document;
    return new Document.Table(
        inline(table.caption()), row(table.header()), first(table.rows(), this::row, "row"));
  }

  /** So that a long account of a computation does not push out the result that follows it. */
  private Document copyLeavingRoom(Document block) {
    int reserve = room / 3;
    room -= reserve;
    Document kept = copy(block);
    room = Math.max(room, 0) + reserve;
    return kept;
  }

  private <T> List<T> first(List<T> items, UnaryOperator<T> copy, String noun) {
    List<T> kept = new ArrayList<>();
    depth++;
    while (kept.size() < items.size() && room > 0 && depth <= DEEPEST) {
      Computation.checkpoint();
      room -= BLOCK_SIZE;
      kept.add(copy.apply(items.get(kept.size())));
    }
    depth--;
    droppedBlocks |= kept.size() < items.size();
    hide(noun, items.size() - kept.size());
    return kept;
  }

  private List<Inline> row(List<Inline> cells) {
    return cells.stream().map(this::inline).toList();
  }

  private Inline inline(Inline inline) {
    if (inline instanceof Formula formula) {
      return formula(formula);
    } else if (inline instanceof Prose prose) {
      return new Prose(row(prose.parts()));
    }
    return inline;
  }

  private Formula formula(Formula formula) {
    FormulaCutter.Cut cut = FormulaCutter.cut(formula, formulaSize, typed);
    room -= cut.size();
    cut.hidden().forEach(this::hide);
    return cut.kept();
  }

  private String text(String text) {
    int end =
        Math.min(text.length(), depth == 0 ? LONGEST_STRING : CHARACTERS_TO_A_SIGN * formulaSize);
    if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
      end--;
    }
    room -= end / CHARACTERS_TO_A_SIGN;
    hide("character", text.codePointCount(end, text.length()));
    return text.substring(0, end);
  }

  private void hide(String noun, long count) {
    if (count > 0) {
      hidden.merge(noun, count, Long::sum);
    }
  }
}
