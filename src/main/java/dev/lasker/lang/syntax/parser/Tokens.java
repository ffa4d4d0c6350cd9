package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.parser.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The parser's place among the tokens. It knows where line ends and prompts count. */
final class Tokens {
  private final List<Token> tokens = new ArrayList<>();
  private final Source source;
  private final Lexer lexer;
  private int position;
  private Token previous;
  private int openBrackets;
  private int nesting;

  Tokens(Source source) {
    this.source = source;
    this.lexer = new Lexer(source, tokens);
  }

  Source source() {
    return source;
  }

  /** The remarks on the text that have not been handed over yet. */
  List<Stmt> notes() {
    return lexer.notes();
  }

  private Token at(int index) {
    while (tokens.size() <= index) {
      lexer.advance();
    }
    return tokens.get(index);
  }

  Token peek() {
    Token token = at(position);
    while (openBrackets == 0 && token.startsLine() && isPrompt(token)) {
      Token next = at(++position);
      token = new Token(next.kind(), next.text(), next.span(), true);
      tokens.set(position, token);
    }
    return token;
  }

  /** Singular prompts with a full stop for the further lines of a statement. */
  private static boolean isPrompt(Token token) {
    return token.is(">") || token.is(".");
  }

  /** The token that stands so many places after the next. */
  Token ahead(int places) {
    peek();
    return at(position + places);
  }

  Token next() {
    previous = peek();
    position++;
    return previous;
  }

  Token previous() {
    return previous;
  }

  boolean accept(String spelling) {
    boolean found = peek().is(spelling);
    if (found) {
      next();
    }
    return found;
  }

  Token expect(String spelling, String purpose) {
    if (!peek().is(spelling)) {
      throw expected("`" + spelling + "` " + purpose);
    }
    return next();
  }

  /** Whether a line ends here, outside all brackets. */
  boolean atLineEnd() {
    return openBrackets == 0 && peek().startsLine();
  }

  boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  /** Whether the next token is the given one, with no line end that counts before it. */
  boolean followedBy(String spelling) {
    return !atLineEnd() && peek().is(spelling);
  }

  /** From the start of the token to the end of the last one read. */
  Span from(Token first) {
    return first.span().to(previous.span());
  }

  int position() {
    return position;
  }

  void rewind(int earlier) {
    position = earlier;
  }

  /** Reads from the opening bracket that comes next up to the closing one. */
  <T> T bracketed(String close, Supplier<T> contents) {
    Token open = next();
    int outer = openBrackets;
    // Braces hold statements, for which line ends count again.
    openBrackets = open.is("{") && !at(Math.max(0, position - 2)).is("^") ? 0 : outer + 1;
    try {
      T result = nested(contents);
      if (!peek().is(close)) {
        throw unclosed(open, close);
      }
      next();
      return result;
    } finally {
      openBrackets = outer;
    }
  }

  private Mistake unclosed(Token open, String close) {
    if (atEnd()) {
      return Mistake.unfinished(
          open.span(), "this " + open.describe() + " is never closed: expected `" + close + "`");
    }
    Span place = open.span();
    Token found = peek();
    boolean comparison = found.is("=") && found.span().line() == place.line();
    return new Mistake(
        found.span(),
        "expected `%s` to close the %s of line %s, column %s, but found %s%s"
            .formatted(
                close,
                open.describe(),
                place.line(),
                place.column(),
                found.describe(),
                comparison ? ". To compare, write ==" : ""));
  }

  /** Reads one level further in. */
  <T> T nested(Supplier<T> contents) {
    try {
      requireRoom(++nesting);
      return contents.get();
    } finally {
      nesting--;
    }
  }

  void requireRoom(int levels) {
    if (levels > Limits.NESTING) {
      throw Limits.tooDeep().at(previous.span());
    }
  }

  /** Passes over what stands between two brackets, without reading it. */
  void skipBracketed(String open, String close) {
    bracketed(
        close,
        () -> {
          for (int depth = 0; !atEnd() && (depth > 0 || !peek().is(close)); ) {
            Token token = next();
            depth += token.is(open) ? 1 : token.is(close) ? -1 : 0;
          }
          return previous;
        });
  }

  /** The error for a next token that is not what the grammar wants. */
  Mistake expected(String wanted) {
    return expected(wanted, "");
  }

  Mistake expected(String wanted, String advice) {
    Token found = peek();
    String message = "expected " + wanted + ", but found " + found.describe() + advice;

    return atEnd() ? Mistake.unfinished(found.span(), message) : new Mistake(found.span(), message);
  }
}
