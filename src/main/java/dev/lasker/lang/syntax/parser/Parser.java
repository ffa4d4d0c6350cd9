package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Parameter;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.Stmt.JumpKind;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.parser.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The grammar of blocks, branches, loops and procedures, and of where a statement ends. */
public final class Parser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final SimpleStatements simple;
  private boolean inLoop;
  private boolean inProcedure;
  private boolean minusContinues;
  private boolean minusContinued;

  /** No statement that starts before this token and runs over an unindented minus ends in ";". */
  private int noSemicolonBefore;

  private Parser(Source source) {
    this.tokens = new Tokens(source);
    this.expressions = new ExpressionParser(tokens, this::procedure, this::continuesAtMinus);
    this.simple = new SimpleStatements(tokens, expressions);
  }

  /** The blocks of an ordering such as {@code dp(2),lp}, which may stand in brackets. */
  public static List<Expr> blocks(String ordering) {
    Parser parser = new Parser(new Source("(" + ordering + ")"));
    List<Expr> blocks = parser.expressions.bracketedList(")");
    if (!parser.tokens.atEnd()) {
      throw new Mistake("expected an ordering, such as \"lp\" or \"dp(2),lp\"");
    }
    return blocks.size() == 1 && blocks.get(0) instanceof Expr.Group group ? group.items() : blocks;
  }

  /**
   * The statements of a script, up to its end or a {@code quit}.
   *
   * @throws Mistake at the first syntax error
   */
  public static List<Stmt> parse(Source source) {
    source.requireReadable();
    Parser parser = new Parser(source);
    List<Stmt> statements = new ArrayList<>();
    while (!parser.tokens.atEnd()) {
      if (parser.atQuit()) {
        break;
      }
      if (!parser.tokens.accept(";")) {
        statements.add(parser.withNotes(parser.statement()));
      }
    }
    return statements;
  }

  /** The statement after the remarks that reading it gave rise to. */
  private Stmt withNotes(Stmt statement) {
    if (tokens.notes().isEmpty()) {
      return statement;
    }
    List<Stmt> parts = new ArrayList<>(tokens.notes());
    tokens.notes().clear();
    parts.add(statement);
    return new Stmt.Block(parts, statement.span());
  }

  /** Only a {@code quit} that stands alone counts, or a slip would drop the rest in silence. */
  private boolean atQuit() {
    Token word = tokens.peek();
    if (!word.is("quit") && !word.is("exit")) {
      return false;
    }
    Token next = tokens.ahead(1);
    if (next.kind() == Token.Kind.END || next.startsLine() || next.is(";") || next.is("}")) {
      return true;
    }
    throw new Mistake(
        word.span(),
        word.span().excerpt().equals("$")
            ? "`$` ends a script, as in Singular. Write plain text such as x^2*y, not LaTeX"
            : word.describe() + " ends a script, so it must stand alone");
  }

  private Stmt statement() {
    Token first = tokens.peek();
    if (tokens.accept(";")) {
      return nothing();
    } else if (first.is("{")) {
      return block(null);
    } else if (tokens.accept("if")) {
      return branch(first);
    } else if (tokens.accept("while")) {
      Expr condition = condition(first);
      return new Stmt.Loop(nothing(), condition, nothing(), loopBody(), tokens.from(first));
    } else if (tokens.accept("for")) {
      return forLoop(first);
    } else if (first.is("else")) {
      throw new Mistake(first.span(), "this `else` follows no `if`");
    } else if (first.is("static") && tokens.ahead(1).is("proc")) {
      tokens.next();
      return statement();
    } else if (first.is("proc")
        && tokens.ahead(1).kind() == Kind.WORD
        && !tokens.ahead(2).is("=")
        && !tokens.ahead(2).is(";")) {
      return namedProcedure(tokens.next());
    }
    return terminated();
  }

  /** A statement that has to be ended: by ";" or, where it is complete, by the end of its line. */
  private Stmt terminated() {
    boolean outerContinues = minusContinues;
    boolean outerContinued = minusContinued;
    int start = tokens.position();
    minusContinues = start >= noSemicolonBefore;
    minusContinued = false;
    Stmt statement = unterminated();
    if (minusContinued && !tokens.peek().is(";")) {
      noSemicolonBefore = tokens.position();
      tokens.rewind(start);
      minusContinues = false;
      statement = unterminated();
    }
    minusContinues = outerContinues;
    minusContinued = outerContinued;
    if (tokens.accept(";")) {
      if (tokens.peek().startsLine() || tokens.atEnd()) {
        tokens.source().mark(Source.Sign.SEMICOLON_ENDS_LINE);
      }
    } else if (!atStatementEnd()) {
      Token next = tokens.peek();
      throw next.is(")") || next.is("]") || next.is("⟩")
          ? new Mistake(next.span(), "this " + next.describe() + " closes nothing")
          : tokens.expected("an operator, `;` or the end of the line");
    }
    return statement;
  }

  private boolean continuesAtMinus() {
    minusContinued |= minusContinues;
    return minusContinues;
  }

  private boolean atStatementEnd() {
    return tokens.atLineEnd()
        || tokens.atEnd()
        || tokens.peek().is("}")
        || tokens.peek().is("else");
  }

  private Stmt unterminated() {
    Token first = tokens.peek();
    if (tokens.accept("break") || tokens.accept("continue")) {
      if (!inLoop) {
        String reason = first.describe() + " can stand only in a loop";
        if (!tokens.source().has(Source.Sign.SINGULAR_SCRIPT)) {
          throw new Mistake(first.span(), reason);
        }
        // Singular objects only if it comes to this statement.
        return new Stmt.Show(List.of(new Expr.Refused(reason, first.span())), first.span());
      }
      return new Stmt.Jump(
          JumpKind.valueOf(first.text().toUpperCase(Locale.ROOT)), List.of(), first.span());
    } else if (tokens.accept("return")) {
      if (!inProcedure) {
        throw new Mistake(first.span(), "`return` can stand only in a proc");
      }
      boolean bare = tokens.peek().is(";") || (atStatementEnd() && !tokens.peek().is("("));
      return new Stmt.Jump(
          JumpKind.RETURN, bare ? List.of() : expressions.list(), tokens.from(first));
    } else if (atQuit()) {
      tokens.next();
      return new Stmt.Jump(JumpKind.QUIT, List.of(), first.span());
    }
    return simple.statement();
  }

  /** A block. That of a procedure may open by declaring parameters, which go to the list. */
  private Stmt block(List<Parameter> parameters) {
    Token open = tokens.peek();
    List<Stmt> statements = new ArrayList<>();
    tokens.bracketed(
        "}",
        () -> {
          while (parameters != null
              && tokens.peek().is("parameter")
              && tokens.ahead(1).kind() == Kind.WORD) {
            tokens.next();
            parameter(parameters);
            tokens.accept(";");
          }
          while (!tokens.peek().is("}") && !tokens.atEnd()) {
            statements.add(statement());
          }
          return statements;
        });
    return new Stmt.Block(statements, tokens.from(open));
  }

  private Stmt nothing() {
    return new Stmt.Block(List.of(), tokens.previous().span());
  }

  private Stmt branch(Token first) {
    Expr condition = condition(first);
    Stmt then = body();
    if (tokens.peek().is(";") && tokens.ahead(1).is("else")) {
      tokens.next();
    }
    Stmt otherwise = tokens.accept("else") ? body() : nothing();
    return new Stmt.If(condition, then, otherwise, tokens.from(first));
  }

  private Expr condition(Token keyword) {
    requireBracket("a condition in round brackets after " + keyword.describe());
    return tokens.bracketed(")", expressions::expression);
  }

  private void requireBracket(String wanted) {
    if (!tokens.peek().is("(")) {
      throw tokens.expected(wanted);
    }
  }

  private Stmt forLoop(Token first) {
    if (startsEach(0)) {
      return forEach(first, eachHead(first));
    }
    requireBracket("a loop's head, as in `for i in 1..n` or `for (i = 1; i <= n; i++)`");
    if (startsEach(1)) {
      return forEach(first, tokens.bracketed(")", () -> eachHead(first)));
    }
    Stmt.Loop head = tokens.bracketed(")", () -> forHead(first));
    return new Stmt.Loop(
        head.start(), head.condition(), head.step(), loopBody(), tokens.from(first));
  }

  /** Whether {@code p in} or {@code Q, P in} stands so many places ahead. */
  private boolean startsEach(int places) {
    int at = places;
    while (tokens.ahead(at).kind() == Kind.WORD && tokens.ahead(at + 1).is(",")) {
      at += 2;
    }
    return tokens.ahead(at).kind() == Kind.WORD && tokens.ahead(at + 1).is("in");
  }

  private Stmt.ForEach eachHead(Token first) {
    List<Expr.Word> names = new ArrayList<>();
    do {
      names.add(simple.name("a name for the items"));
    } while (tokens.accept(","));
    tokens.next();
    return new Stmt.ForEach(names, expressions.expression(), nothing(), first.span());
  }

  private Stmt forEach(Token first, Stmt.ForEach head) {
    if (!tokens.peek().is("{")) {
      throw tokens.expected("`{` to open the body of the loop");
    }
    return new Stmt.ForEach(head.names(), head.items(), loopBody(), tokens.from(first));
  }

  private Stmt.Loop forHead(Token first) {
    String purpose = "between the three parts of for (i = 1; i <= n; i++)";
    Stmt start = tokens.peek().is(";") ? nothing() : simple.statement();
    tokens.expect(";", purpose);
    Expr condition =
        tokens.peek().is(";") ? new Expr.Word("true", first.span()) : expressions.expression();
    tokens.expect(";", purpose);
    Stmt step = tokens.peek().is(")") ? nothing() : simple.statement();
    return new Stmt.Loop(start, condition, step, nothing(), first.span());
  }

  private Stmt loopBody() {
    boolean outer = inLoop;
    inLoop = true;
    Stmt body = body();
    inLoop = outer;
    return body;
  }

  private Stmt body() {
    if (tokens.atEnd()) {
      throw tokens.expected("a statement or a block in `{ }`");
    }
    return tokens.peek().is("{") ? block(null) : tokens.nested(this::statement);
  }

  private Stmt namedProcedure(Token first) {
    Expr name = simple.name("the name of the proc");
    Expr.Proc procedure = procedure();
    Span span = tokens.from(first);
    if (tokens.peek().is("example") && tokens.ahead(1).is("{")) {
      tokens.next();
      Token open = tokens.peek();
      tokens.skipBracketed("{", "}");
      String braced = tokens.from(open).text();
      String example =
          braced.substring(1, braced.length() - 1).stripTrailing().stripIndent().strip();
      procedure =
          new Expr.Proc(
              procedure.parameters(),
              procedure.help(),
              example,
              procedure.body(),
              procedure.span());
    }
    return new Stmt.Declare("proc", List.of(name), List.of(procedure), span);
  }

  /** What follows the word {@code proc} and the name, if there is one. */
  private Expr.Proc procedure() {
    Token first = tokens.peek();
    List<Parameter> parameters = new ArrayList<>();
    if (first.is("(")) {
      tokens.bracketed(
          ")",
          () -> {
            for (boolean more = !tokens.peek().is(")"); more; more = tokens.accept(",")) {
              parameter(parameters);
            }
            return parameters;
          });
    }
    String help = tokens.peek().kind() == Kind.STRING ? tokens.next().text() : "";
    if (!tokens.peek().is("{")) {
      throw tokens.expected("`{` to open the body of the proc");
    }
    boolean outerLoop = inLoop;
    boolean outerProcedure = inProcedure;
    inLoop = false;
    inProcedure = true;
    Stmt body = procedureBody(parameters);
    inLoop = outerLoop;
    inProcedure = outerProcedure;
    if (parameters.isEmpty() && !first.is("(")) {
      parameters.add(new Parameter("list", "#"));
    }
    return new Expr.Proc(parameters, help, "", body, tokens.from(first));
  }

  /** Singular reads a body when it is called, so its scripts may hold one that cannot be read. */
  private Stmt procedureBody(List<Parameter> parameters) {
    int start = tokens.position();
    try {
      return block(parameters);
    } catch (Mistake mistake) {
      if (mistake.isUnfinished() || !tokens.source().has(Source.Sign.SINGULAR_SCRIPT)) {
        throw mistake;
      }
      tokens.rewind(start);
      tokens.skipBracketed("{", "}");
      Span place = mistake.place().orElseThrow();
      String note = "this proc will fail when it is called. In line %s, column %s: %s";
      tokens
          .notes()
          .add(
              new Stmt.Note(
                  note.formatted(place.line(), place.column(), mistake.getMessage()), place));
      return new Stmt.Show(List.of(new Expr.Refused(mistake.getMessage(), place)), place);
    }
  }

  private void parameter(List<Parameter> parameters) {
    if (tokens.peek().is("alias") && tokens.ahead(1).kind() == Kind.WORD) {
      tokens.next();
    }
    boolean typed =
        tokens.peek().kind() == Kind.WORD
            && (Vocabulary.TYPES.contains(tokens.peek().text())
                || (tokens.ahead(1).kind() == Kind.WORD && simple.isFreeType(tokens.peek())));
    String type = typed ? tokens.next().text() : "";
    Expr.Word name = simple.name("the name of a parameter");
    for (Parameter earlier : parameters) {
      if (earlier.name().equals(name.text()) || earlier.name().equals("#")) {
        throw new Mistake(
            name.span(),
            earlier.name().equals("#")
                ? "`#` takes all remaining arguments, so no parameter can follow it"
                : "two parameters are called `" + name.text() + "`");
      }
    }
    parameters.add(new Parameter(type, name.text()));
  }
}
