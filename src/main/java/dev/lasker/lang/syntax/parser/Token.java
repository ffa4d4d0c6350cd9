package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.syntax.Span;

/** A token. Its text is the plain spelling of a symbol or word, or the contents of a string. */
record Token(Kind kind, String text, Span span, boolean startsLine) {
  enum Kind {
    WORD,
    INTEGER,
    DECIMAL,
    /** Something of Singular's that is refused when it is reached. Its text says why. */
    LACKING,
    STRING,
    SYMBOL,
    END
  }

  /** Whether this is the given symbol or word. */
  boolean is(String spelling) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equals(spelling);
  }

  /** The operator that this is, or null. */
  Operator operator() {
    return kind == Kind.SYMBOL ? Operator.of(text) : null;
  }

  boolean isNumeral() {
    return kind == Kind.INTEGER || kind == Kind.DECIMAL;
  }

  boolean touches(Token next) {
    return span.end() == next.span.start();
  }

  /** The token as a message names it. */
  String describe() {
    return kind == Kind.END ? "the end of the input" : "`" + span.excerpt() + "`";
  }
}
