package dev.lasker.lang.syntax;

import java.util.List;

/** A statement. */
public sealed interface Stmt {
  Span span();

  /** Expressions whose values are shown. */
  record Show(List<Expr> values, Span span) implements Stmt {}

  /** Names, each perhaps with a matrix's sizes as indices, and no values or some. */
  record Declare(String type, List<Expr> names, List<Expr> values, Span span) implements Stmt {}

  record Assign(List<Expr> targets, List<Expr> values, Span span) implements Stmt {}

  record Block(List<Stmt> statements, Span span) implements Stmt {}

  record If(Expr condition, Stmt then, Stmt otherwise, Span span) implements Stmt {}

  /** A {@code while} or {@code for} loop. */
  record Loop(Stmt start, Expr condition, Stmt step, Stmt body, Span span) implements Stmt {}

  /** A loop over the items of a value. Several names unpack each item. */
  record ForEach(List<Expr.Word> names, Expr items, Stmt body, Span span) implements Stmt {}

  /** A remark on how the text was read. */
  record Note(String text, Span span) implements Stmt {}

  record Jump(JumpKind kind, List<Expr> values, Span span) implements Stmt {}

  enum JumpKind {
    BREAK,
    CONTINUE,
    RETURN,
    QUIT
  }

  /** A keyword that acts on names: {@code kill}, {@code export}, {@code setring}, and so on. */
  record Directive(String keyword, List<Expr> operands, Span span) implements Stmt {}
}
