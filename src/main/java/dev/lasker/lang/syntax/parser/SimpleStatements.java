package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Token.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The grammar of declarations, assignments, directives and expressions to be shown. */
final class SimpleStatements {
  private static final List<String> DIRECTIVES =
      Vocabulary.words("kill setring export keepring LIB");

  private final Tokens tokens;
  private final ExpressionParser expressions;

  SimpleStatements(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Stmt statement() {
    Token first = tokens.peek();
    boolean word = first.kind() == Kind.WORD;
    if (word && Vocabulary.RESERVED.contains(first.text()) && tokens.ahead(1).is("=")) {
      throw reserved(first);
    } else if (word && DIRECTIVES.contains(first.text())) {
      if (tokens.next().is("LIB")) {
        tokens.source().mark(Source.Sign.SINGULAR_SCRIPT);
        tokens.source().mark(Source.Sign.LIBRARY);
      }
      return new Stmt.Directive(first.text(), operands(), tokens.from(first));
    } else if (word && Vocabulary.TYPES.contains(first.text()) && !startsValue(tokens.ahead(1))) {
      return declaration(tokens.next());
    } else if (first.is("?") || (first.is("help") && !tokens.ahead(1).is("="))) {
      return help(tokens.next());
    } else if (word || first.is("<")) {
      Token second = tokens.ahead(1);
      boolean namesFile = first.is("<") || first.is("load") || first.is("save");
      if (namesFile && second.kind() == Kind.STRING && !second.startsLine()) {
        tokens.next();
        return call(
            first.is("<") ? "load" : first.text(), first, List.of(expressions.expression()));
      }
      if (word && second.is("?")) {
        tokens.next();
        tokens.next();
        return call("help", first, List.of(new Expr.Text(first.text(), first.span())));
      }
      if (word && second.kind() == Kind.WORD && !second.startsLine()) {
        return startingWithTwoWords(first, second);
      }
    }
    return assignmentOrShow(first);
  }

  /** Tells {@code ideal(x)} and {@code proc {...}} from declarations. */
  private static boolean startsValue(Token afterType) {
    return afterType.is("(") || afterType.is("{");
  }

  /** A declaration with a type word that is not reserved, {@code example std}, or a product. */
  private Stmt startingWithTwoWords(Token first, Token second) {
    Token third = tokens.ahead(2);
    if (first.is("example") && (third.is(";") || third.startsLine() || third.kind() == Kind.END)) {
      tokens.next();
      return call("example", first, List.of(new Expr.Word(second.text(), tokens.next().span())));
    }
    boolean declares = third.is("=") || third.is("[") || third.is(";") || third.is(",");
    if (declares && isFreeType(first)) {
      return declaration(tokens.next());
    } else if (third.is("=") && !third.startsLine()) {

      String hint = Nearest.hint(first.text(), Vocabulary.TYPES);
      String reason = first.describe() + " is not a type";
      if (!tokens.source().has(Source.Sign.LIBRARY)) {
        throw new Mistake(
            first.span(), reason + (hint.isEmpty() ? ". An assignment needs none" : hint));
      }
      // A library may have defined it.
      declaration(tokens.next());
      reason +=
          hint.isEmpty() ? ": " + Unsupported.sentence("the types that libraries define") : hint;
      return new Stmt.Show(List.of(new Expr.Refused(reason, first.span())), tokens.from(first));
    }
    return assignmentOrShow(first);
  }

  /**
   * Whether the word is a type that is not reserved: ours, Singular's, or one that the script
   * makes.
   */
  boolean isFreeType(Token word) {
    return Vocabulary.FREE_TYPES.contains(word.text())
        || Unsupported.isType(word.text())
        || tokens.source().text().contains("newstruct(\"" + word.text() + "\"");
  }

  private List<Expr> operands() {
    List<Expr> operands = expressions.list();
    return operands.size() == 1 && operands.get(0) instanceof Expr.Group group
        ? group.items()
        : operands;
  }

  /** The topic of {@code help ideal} or {@code help(std)} is a word, and is not evaluated. */
  private Stmt help(Token first) {
    Token next = tokens.peek();
    List<Expr> topic = List.of();
    if (tokens.followedBy("(")) {
      topic =
          isTopic(tokens.ahead(1)) && tokens.ahead(2).is(")")
              ? tokens.bracketed(")", this::topic)
              : expressions.bracketedList(")");
    } else if (!tokens.atLineEnd() && isTopic(next)) {
      topic = topic();
    }
    return call("help", first, topic);
  }

  private static boolean isTopic(Token token) {
    return token.kind() == Kind.WORD || token.kind() == Kind.STRING || token.operator() != null;
  }

  private List<Expr> topic() {
    Token topic = tokens.next();
    return List.of(new Expr.Text(topic.text(), topic.span()));
  }

  private Stmt call(String command, Token first, List<Expr> arguments) {
    Span span = tokens.from(first);
    Expr call = new Expr.Call(new Expr.Word(command, first.span()), arguments, span);
    return new Stmt.Show(List.of(call), span);
  }

  private Stmt assignmentOrShow(Token first) {
    List<Expr> left = expressions.list();
    if (tokens.accept("=")) {
      List<Expr> targets =
          left.size() == 1 && left.get(0) instanceof Expr.Group group ? group.items() : left;
      targets.forEach(SimpleStatements::requireTarget);
      List<Expr> values = expressions.list();
      if (tokens.peek().is("=")) {
        throw new Mistake(tokens.peek().span(), "a statement has one `=`. To compare, write ==");
      }
      return new Stmt.Assign(targets, values, tokens.from(first));
    }
    if (left.size() == 1 && (tokens.followedBy("++") || tokens.followedBy("--"))) {
      Token sign = tokens.next();
      requireTarget(left.get(0));
      Operator operator = sign.is("++") ? Operator.PLUS : Operator.MINUS;
      Expr one = new Expr.Numeral(BigInteger.ONE, sign.span());
      Span span = tokens.from(first);
      Expr sum =
          new Expr.Chain(left.get(0), List.of(new Expr.Link(operator, one, sign.span())), span);
      return new Stmt.Assign(left, List.of(sum), span);
    }
    return new Stmt.Show(left, tokens.from(first));
  }

  private static void requireTarget(Expr target) {
    Expr root = target;
    while (root instanceof Expr.Index index) {
      root = index.target();
    }
    while (root instanceof Expr.Call call) {
      root = call.head();
    }
    if (root instanceof Expr.Word last && last.text().equals("_")) {
      throw new Mistake(
          target.span(), "`_` cannot be changed. If this line is Singular's output, leave it out");
    }
    if (root instanceof Expr.Word word
        ? Vocabulary.RESERVED.contains(word.text())
        : !(root instanceof Expr.Refused)) {
      throw new Mistake(target.span(), "expected a name on the left of `=`. To compare, write ==");
    }
  }

  /** Singular's {@code int a, b = 1, 2}, or C's {@code int a = 1, b = 2}. */
  private Stmt declaration(Token type) {
    tokens.source().mark(Source.Sign.TYPED_DECLARATION);
    List<Stmt> parts = new ArrayList<>();
    boolean more = true;
    while (more) {
      more = false;
      List<Expr> names = new ArrayList<>();
      do {
        names.add(declaredName());
      } while (tokens.accept(","));
      List<Expr> values = new ArrayList<>();
      if (tokens.accept("=")) {
        do {
          more = !values.isEmpty() && tokens.peek().kind() == Kind.WORD && tokens.ahead(1).is("=");
          if (!more) {
            values.add(expressions.expression());
          }
        } while (!more && tokens.accept(","));
      }
      Span span = tokens.from(type);
      boolean threeParts = type.is("ring") && values.size() > 1;
      if (threeParts) {
        tokens.source().mark(Source.Sign.SINGULAR_SCRIPT);
      }
      parts.add(
          new Stmt.Declare(
              type.text(),
              names,
              threeParts
                  ? List.of(RingParser.declared(values, values.get(0).span().to(span)))
                  : values,
              span));
    }
    return parts.size() == 1 ? parts.get(0) : new Stmt.Block(parts, tokens.from(type));
  }

  private Expr declaredName() {
    Token next = tokens.peek();
    if (next.kind() == Kind.WORD && Vocabulary.CONSTANTS.contains(next.text())) {
      // Singular reserves none of these.
      return new Expr.Refused(reserved(next).getMessage(), tokens.next().span());
    } else if (next.kind() != Kind.LACKING) {
      requireName("a name after " + tokens.previous().describe());
    }
    Expr name = expressions.postfix();
    requireTarget(name);
    return name;
  }

  Expr.Word name(String wanted) {
    requireName(wanted);
    Token name = tokens.next();
    return new Expr.Word(name.text(), name.span());
  }

  private void requireName(String wanted) {
    Token next = tokens.peek();
    if (Vocabulary.RESERVED.contains(next.span().text())) {
      throw reserved(next);
    }
    if (next.kind() != Kind.WORD || Vocabulary.RESERVED.contains(next.text())) {
      throw tokens.expected(wanted);
    }
  }

  private static Mistake reserved(Token word) {
    return new Mistake(
        word.span(), word.describe() + " is a word of the language, so it cannot be a name");
  }
}
