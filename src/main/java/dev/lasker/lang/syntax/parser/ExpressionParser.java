package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Link;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The grammar of expressions. */
final class ExpressionParser {
  /** In tokens, for a name with indices. */
  private static final int LONGEST_NAME = 30;

  private final Tokens tokens;
  private final RingParser rings;
  private final Supplier<Expr> procedure;
  private final BooleanSupplier minusContinues;

  /** The statement parser reads procedures, and says whether an unindented minus continues. */
  ExpressionParser(Tokens tokens, Supplier<Expr> procedure, BooleanSupplier minusContinues) {
    this.tokens = tokens;
    this.rings = new RingParser(tokens, this);
    this.procedure = procedure;
    this.minusContinues = minusContinues;
  }

  Expr expression() {
    return binary(0);
  }

  List<Expr> list() {
    return list(0);
  }

  private List<Expr> list(int level) {
    List<Expr> items = new ArrayList<>();
    do {
      items.add(binary(level));
    } while (tokens.accept(","));
    return items;
  }

  /** A list, perhaps empty, from the bracket that comes next to the closing one. */
  List<Expr> bracketedList(String close) {
    // Between angle brackets a comparison would swallow the closing one.
    int level = close.equals(">") || close.equals("⟩") ? Operator.RANGE.level() : 0;
    return tokens.bracketed(
        close, () -> tokens.peek().is(close) || tokens.atEnd() ? List.of() : list(level));
  }

  private Expr binary(int lowestLevel) {
    Expr left = unary();
    Operator operator = operatorAhead();
    while (operator != null && operator.level() >= lowestLevel) {
      int level = operator.level();
      List<Link> links = new ArrayList<>();
      while (operator != null && operator.level() == level) {
        Token sign = juxtaposed() ? null : tokens.next();
        Expr operand = binary(level + 1);
        links.add(new Link(operator, operand, sign == null ? operand.span() : sign.span()));
        operator = operatorAhead();
      }
      left = new Expr.Chain(left, links, left.span().to(tokens.previous().span()));
    }
    return left;
  }

  private Operator operatorAhead() {
    if (juxtaposed()) {
      return Operator.TIMES;
    }
    Token next = tokens.peek();
    if (tokens.atLineEnd() && (next.is("<") || next.is("<>") || next.kind() == Kind.WORD)) {
      return null;
    }
    if (tokens.atLineEnd()
        && next.is("-")
        && isUnindented(next)
        && !minusContinues.getAsBoolean()) {
      return null;
    }
    return next.is("<>") ? Operator.UNEQUAL : next.is("in") ? Operator.IN : next.operator();
  }

  private static boolean isUnindented(Token token) {
    String text = token.span().source().text();
    int start = token.span().start();
    return text.startsWith("\n", start - 1) || text.startsWith("\n> ", start - 3);
  }

  /** Whether a factor follows with no sign before it. */
  private boolean juxtaposed() {
    Token next = tokens.peek();
    Token last = tokens.previous();
    if (tokens.atLineEnd()) {
      return false;
    }
    return switch (next.kind()) {
      case WORD ->
          Vocabulary.TYPES.contains(next.text())
              ? tokens.ahead(1).is("(")
              : !next.is("in") && !Vocabulary.STATEMENTS.contains(next.text());
      case INTEGER, DECIMAL -> !last.isNumeral();
      case LACKING -> true;
      case SYMBOL ->
          next.is("(")
              || next.is("[")
              || next.is("⟨")
              || (next.is("<") && last.is(">") && last.touches(next));
      default -> false;
    };
  }

  private Expr unary() {
    Token first = tokens.peek();
    if (!first.is("-") && !first.is("+") && !first.is("!")) {
      return power(postfix());
    }
    tokens.next();
    Expr operand = tokens.nested(this::unary);
    if (first.is("+")) {
      return operand;
    }
    return first.is("-")
        ? new Expr.Negation(operand, tokens.from(first))
        : new Expr.Not(operand, tokens.from(first));
  }

  private Expr power(Expr base) {
    if (!tokens.accept("^")) {
      return base;
    }
    Expr exponent = exponent();
    if (exponent instanceof Expr.Substitution) {
      throw new Mistake(
          exponent.span(), "this can be read in two ways. Add brackets, as in (f^n)(x=1)");
    }
    if (tokens.peek().is("^")) {
      Token sign = tokens.peek();
      String reason = "a^b^c can be read in two ways. Add brackets: (a^b)^c or a^(b^c)";
      if (!tokens.source().looksLikeSingular()) {
        throw new Mistake(sign.span(), reason);
      }
      while (tokens.accept("^")) {
        exponent();
      }
      return new Expr.Refused(reason, base.span().to(tokens.previous().span()));
    }
    return new Expr.Power(base, exponent, base.span().to(exponent.span()));
  }

  private Expr exponent() {
    Token first = tokens.peek();
    if (first.is("{")) {
      Expr inner = tokens.bracketed("}", this::expression);
      return new Expr.Group(List.of(inner), tokens.from(first));
    }
    return tokens.accept("-") ? new Expr.Negation(postfix(), tokens.from(first)) : postfix();
  }

  Expr postfix() {
    Token first = tokens.peek();
    Token before = tokens.previous();
    Expr target = primary();
    for (int levels = 0; !first.isNumeral(); levels++) {
      tokens.requireRoom(levels);
      boolean callable =
          first.is("proc")
              || target instanceof Expr.Refused
              || target instanceof Expr.Word
              || target instanceof Expr.Call
              || target instanceof Expr.Index;
      if (tokens.followedBy("(") && startsSubstitution()) {
        if (first.is("(") && before != null && before.is(")") && before.touches(first)) {
          throw new Mistake(
              first.span(), "put the whole product in brackets, as in ((x+1)(x+2))(x=1)");
        }
        target = substitution(target, first);
      } else if (startsMember()) {
        tokens.next();
        tokens.next();
        target =
            new Expr.Refused(
                Unsupported.sentence("user-defined types and their members"), tokens.from(first));
      } else if (callable && tokens.followedBy("(")) {
        target = new Expr.Call(target, bracketedList(")"), tokens.from(first));
      } else if (tokens.followedBy("[")) {
        List<Expr> indices = entries("an index");
        target = RingParser.withVariables(target, indices, tokens.from(first));
      } else {
        break;
      }
    }
    return target;
  }

  /** Whether {@code (x=} or {@code (x(1)=} comes next. */
  private boolean startsSubstitution() {
    if (tokens.ahead(1).kind() != Kind.WORD) {
      return false;
    }
    int at = 2;
    for (int depth = 0; at < LONGEST_NAME && (depth > 0 || tokens.ahead(at).is("(")); at++) {
      depth += tokens.ahead(at).is("(") ? 1 : tokens.ahead(at).is(")") ? -1 : 0;
    }
    return tokens.ahead(at).is("=");
  }

  private Expr substitution(Expr target, Token first) {
    List<Expr> variables = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    tokens.bracketed(
        ")",
        () -> {
          do {
            variables.add(postfix());
            tokens.expect("=", "after each variable, as in f(x=1, y=2)");
            values.add(expression());
          } while (tokens.accept(","));
          return values;
        });
    return new Expr.Substitution(target, variables, values, tokens.from(first));
  }

  /** Tells Singular's {@code a.b} from Python's {@code a.b()}, which is a syntax error. */
  private boolean startsMember() {
    return tokens.followedBy(".")
        && tokens.ahead(1).kind() == Kind.WORD
        && (!tokens.ahead(2).is("(")
            || tokens.source().has(Source.Sign.LIBRARY)
            || tokens.source().text().contains("newstruct("));
  }

  /** After the word proc, tells Singular's {@code proc(L[1])(2)} from a list of parameters. */
  private boolean isCast() {
    if (!tokens.peek().is("(")) {
      return false;
    }
    int start = tokens.position();
    tokens.skipBracketed("(", ")");
    boolean called = tokens.followedBy("(");
    tokens.rewind(start);
    return called;
  }

  private List<Expr> entries(String wanted) {
    Token open = tokens.peek();
    List<Expr> entries = bracketedList("]");
    if (entries.isEmpty()) {
      throw new Mistake(tokens.from(open), "expected " + wanted + " between `[` and `]`");
    }
    return entries;
  }

  Expr primary() {
    Token first = tokens.peek();
    if (first.isNumeral()) {
      return Numerals.of(tokens.next());
    } else if (first.kind() == Kind.LACKING) {
      return new Expr.Refused(tokens.next().text(), first.span());
    } else if (first.kind() == Kind.STRING) {
      return new Expr.Text(tokens.next().text(), first.span());
    } else if (first.kind() == Kind.WORD && !Vocabulary.STATEMENTS.contains(first.text())) {
      return word(first);
    } else if (first.is("(")) {
      return new Expr.Group(bracketedList(")"), tokens.from(first));
    } else if (first.is("[")) {
      return new Expr.Column(entries("the entries of a vector"), tokens.from(first));
    } else if (first.is("<") || first.is("⟨")) {
      tokens.source().mark(Source.Sign.BLACKBOARD);
      return new Expr.Generated(bracketedList(first.is("<") ? ">" : "⟩"), tokens.from(first));
    } else if (tokens.accept("<>")) {
      return new Expr.Generated(List.of(), first.span());
    } else if (first.is("{")) {
      throw new Mistake(
          first.span(),
          "expected a value, but found `{`. Write <f, g> for an ideal, or list(f, g)");
    }
    Token last = tokens.previous();
    if (first.is("=") && last != null && last.operator() != null && last.touches(first)) {
      throw new Mistake(
          first.span(), "there is no `%s=`. Write a = a %s b".formatted(last.text(), last.text()));
    }
    if (last == null || last.is(";")) {
      throw tokens.expected("a statement");
    }
    throw tokens.expected(
        "a value after " + last.describe(),
        last.is(">") ? ". After a value, `<` compares; for a product write f*<g, h>" : "");
  }

  private Expr word(Token word) {
    if (RingParser.startsRing(word, tokens)) {
      if (!word.is("ring")) {
        tokens.source().mark(Source.Sign.BLACKBOARD);
      }
      return rings.ring();
    }
    tokens.next();
    if (word.is("listvar")
        && tokens.followedBy("(")
        && Vocabulary.TYPES.contains(tokens.ahead(1).text())
        && tokens.ahead(2).is(")")) {
      Token type = tokens.bracketed(")", tokens::next);
      return new Expr.Call(
          new Expr.Word(word.text(), word.span()),
          List.of(new Expr.Word(type.text(), type.span())),
          tokens.from(word));
    }
    if (tokens.followedBy("-")
        && tokens.ahead(1).is(">")
        && tokens.peek().touches(tokens.ahead(1))) {
      tokens.next();
      tokens.next();
      if (tokens.peek().is("{")) {
        tokens.skipBracketed("{", "}");
      } else {
        tokens.nested(this::expression);
      }
      return new Expr.Refused(
          Unsupported.sentence("arrows") + ". Write proc (x) { return(...) }", tokens.from(word));
    }
    if (word.is("proc")) {
      return isCast() ? primary() : procedure.get();
    }
    if (word.is("option") && tokens.followedBy("(")) {
      // Options change nothing, but scripts keep them in an intvec to restore them later.
      boolean get = tokens.ahead(1).is("get");
      tokens.skipBracketed("(", ")");
      Span span = tokens.from(word);
      return get
          ? new Expr.Call(new Expr.Word("intvec", span), List.of(), span)
          : new Expr.Word("none", span);
    }
    if (Vocabulary.TYPES.contains(word.text()) && !tokens.peek().is("(")) {
      throw tokens.expected("`(` after the type " + word.describe());
    }
    return new Expr.Word(word.text(), word.span());
  }
}
