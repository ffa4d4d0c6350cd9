package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads a text that is one polynomial or one ring, and nothing else. Only the signs of those are
 * let through, so no statement, string or procedure can come of it.
 */
public final class Phrases {
  /** An expression, and the names in it. */
  public record Phrase(Expr expr, List<Name> names) {}

  /**
   * A word, with the integers in brackets that follow it, as in {@code x(1,2)}.
   *
   * @param applied whether something else follows it in brackets, as in {@code x(y+1)}
   */
  public record Name(String stem, String indices, boolean applied, Span span) {
    public String text() {
      return stem + indices;
    }
  }

  private static final Set<String> ARITHMETIC = Set.copyOf(Vocabulary.words("+ - * / ^ ( ) { } ,"));
  private static final Set<String> OF_RINGS =
      Set.copyOf(Vocabulary.words("ZZ QQ ring [ ] : .. < > <> ⟨ ⟩"));
  private static final Pattern SCIENTIFIC = Pattern.compile("[eE][+-]?\\d");
  private static final Pattern INDICES = Pattern.compile("\\(-?\\d+(,-?\\d+)*\\)");

  private Phrases() {}

  public static Phrase polynomial(String text) {
    return read(text, "a polynomial", Set.of());
  }

  public static Phrase ring(String text) {
    return read(text, "a ring", OF_RINGS);
  }

  public static Phrase ordering(String text) {
    return read(text, "an ordering", Set.of());
  }

  /** The text as one name, such as {@code x} or {@code x(1)}. */
  public static Name name(String text) {
    Phrase phrase = read(text, "a name", Set.of());
    if (phrase.names().size() != 1 || !phrase.names().get(0).text().equals(text)) {
      throw new Mistake(phrase.expr().span(), "expected one name, such as x, x1 or x(1)");
    }
    return phrase.names().get(0);
  }

  private static Phrase read(String text, String wanted, Set<String> further) {
    Source source = new Source(text);
    for (String opening : List.of("//", "/*")) {
      int at = source.text().indexOf(opening);
      if (at >= 0) {
        throw stray(new Span(source, at, at + 2), wanted);
      }
    }
    List<Token> all = new ArrayList<>();
    Lexer lexer = new Lexer(source, all);
    do {
      lexer.advance();
    } while (all.get(all.size() - 1).kind() != Kind.END);
    List<Name> names = new ArrayList<>();
    for (int i = 0; i < all.size() - 1; i++) {
      Token token = all.get(i);
      if (token.kind() == Kind.DECIMAL || isScientific(token)) {
        throw new Mistake(
            token.span(), "coefficients are exact: write an integer or a fraction, not a float");
      } else if (token.kind() == Kind.WORD && Vocabulary.isName(token.text())) {
        names.add(nameAt(all, i));
      } else if (token.kind() != Kind.INTEGER
          && !(token.is(token.text())
              && (ARITHMETIC.contains(token.text()) || further.contains(token.text())))) {
        throw stray(token.span(), wanted);
      }
    }
    Tokens tokens = new Tokens(source);
    if (tokens.atEnd()) {
      throw tokens.expected(wanted);
    }
    Expr expr = new ExpressionParser(tokens, Phrases::noProcedure, () -> true).expression();
    if (!tokens.atEnd()) {
      throw tokens.expected(
          "the end of " + wanted, tokens.peek().is(",") ? ". Pass several as a list" : "");
    }
    return new Phrase(expr, names);
  }

  private static Expr noProcedure() {
    throw new IllegalStateException("the word proc was let through");
  }

  private static Mistake stray(Span place, String wanted) {
    String advice =
        Set.of("<", "⟨", "[").contains(place.text()) ? ". Pass an ideal or a vector as a list" : "";
    return new Mistake(place, "`" + place.excerpt() + "` cannot stand in " + wanted + advice);
  }

  /** Other programs print 1e-05, which would otherwise be a polynomial in e. */
  private static boolean isScientific(Token token) {
    String text = token.span().source().text();
    return token.kind() == Kind.INTEGER
        && SCIENTIFIC.matcher(text).region(token.span().end(), text.length()).lookingAt();
  }

  private static Name nameAt(List<Token> tokens, int start) {
    Token word = tokens.get(start);
    StringBuilder indices = new StringBuilder();
    int next = start + 1;
    while (tokens.get(next).is("(")) {
      StringBuilder group = new StringBuilder("(");
      int end = next + 1;
      while (isIndexPart(tokens.get(end))) {
        group.append(tokens.get(end++).text());
      }
      if (!INDICES.matcher(group.append(tokens.get(end).text())).matches()) {
        break;
      }
      indices.append(group);
      next = end + 1;
    }
    return new Name(word.text(), indices.toString(), tokens.get(next).is("("), word.span());
  }

  private static boolean isIndexPart(Token token) {
    return token.kind() == Kind.INTEGER || token.is(",") || token.is("-");
  }
}
