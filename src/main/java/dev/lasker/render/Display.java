package dev.lasker.render;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Tex;
import dev.lasker.render.writers.Abridgement;
import dev.lasker.render.writers.HtmlWriter;
import dev.lasker.render.writers.LatexFormula;
import dev.lasker.render.writers.LatexWriter;
import dev.lasker.render.writers.TextWriter;

/**
 * A result in the forms that front ends ask for. Each is written when it is asked for.
 *
 * <p>{@link #text()}, {@link #latex()} and {@link #html()} cut a huge result and say so.
 */
public record Display(Document document) {
  public static Display of(Formula formula) {
    return new Display(new Document.Equation(formula));
  }

  /** Text that is shown as it is. */
  public static Display of(String text) {
    return new Display(new Document.Verbatim(text));
  }

  public String text() {
    return TextWriter.write(Abridgement.forText(document));
  }

  /** Text-mode LaTeX, with formulas between delimiters. */
  public String latex() {
    Document shown = Abridgement.forTypesetting(document);
    if (shown instanceof Document.Equation equation) {
      LatexFormula formula = LatexFormula.of(equation.formula(), Tex.PAPER);
      if (formula.width() <= LatexFormula.UNBROKEN_WIDTH) {
        return "$\\displaystyle " + formula.inline() + "$";
      }
    }
    return LatexWriter.write(shown);
  }

  public String html() {
    return HtmlWriter.write(Abridgement.forTypesetting(document));
  }

  /** Whether it is too large even for {@link #text()} to give it whole. */
  public boolean isHuge() {
    return Abridgement.isHuge(document);
  }

  public String wholeText() {
    return TextWriter.write(document);
  }

  /** For pasting into a paper: a formula has no delimiters, and anything else is in text mode. */
  public String wholeLatex() {
    return document instanceof Document.Equation equation
        ? LatexFormula.of(equation.formula(), Tex.PAPER).inline()
        : LatexWriter.write(document);
  }
}
