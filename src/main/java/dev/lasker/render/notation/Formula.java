package dev.lasker.render.notation;

import java.math.BigInteger;
import java.util.List;

/**
 * Mathematical notation, built through {@link Notation}.
 *
 * <p>The lists in a formula may be views that make their items on demand, so that showing the start
 * of a huge value costs no more than what is shown.
 */
public sealed interface Formula extends Inline {
  /** A fixed sign in each form, and its width in characters. It never holds users' text. */
  record Symbol(String text, String latex, String html, int width) implements Formula {}

  /** A name as the user spelt it, typeset with subscripts and Greek letters. */
  record Name(String spelling) implements Formula {}

  /** An integer that is not negative. */
  record Numeral(BigInteger value) implements Formula {}

  /** Parts side by side. */
  record Row(List<Formula> parts) implements Formula {}

  /** Items between which a line may break, and whose tail may be cut. The noun names one item. */
  record Series(List<Formula> items, Symbol separator, String noun) implements Formula {}

  /** Brackets that grow with their content. */
  record Fenced(Symbol open, Formula content, Symbol close) implements Formula {}

  /** A quotient. Plain text adds no brackets, so parts that need them bring their own. */
  record Fraction(Formula numerator, Formula denominator) implements Formula {}

  /** An exponent or index, attached to what stands before it. */
  record Script(Formula content, boolean raised) implements Formula {}

  /** A matrix or a column vector: rows of equal, positive length. */
  record Grid(List<List<Formula>> rows) implements Formula {}

  /** A part that the reader should look at. */
  record Marked(Formula content) implements Formula {}

  /** Something that is typed in one way and typeset in another. */
  record Either(Formula typed, Formula typeset) implements Formula {}
}
