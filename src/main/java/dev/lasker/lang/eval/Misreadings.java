package dev.lasker.lang.eval;

import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;

/** Notes on expressions that have a value, but perhaps not the one that their author meant. */
record Misreadings(Remarks remarks) {
  /** Singular raises a whole monomial such as {@code 2x} to the power that follows it. */
  void exponent(Span written) {
    if (!written.source().looksLikeSingular()) {
      return;
    }
    String text = written.excerpt();
    if (text.contains("^") || text.contains("**")) {
      remarks.noteOnce(
          "exponent",
          () ->
              "in `%s` the exponent belongs to the last variable alone, as on a blackboard."
                      .formatted(text)
                  + " Singular would raise the whole monomial; for that, add brackets.");
    }
  }

  /**
   * Whether a divisor is written as {@code var(i)} or a power of it. That is how Singular's
   * procedures pick out the terms that hold a variable, and nobody else writes it.
   */
  boolean dropsRemainder(Expr divisor) {
    Expr base = divisor instanceof Expr.Power power ? power.base() : divisor;
    boolean drops =
        base instanceof Expr.Call call
            && call.head() instanceof Expr.Word word
            && word.text().equals("var");
    if (drops) {
      remarks.noteOnce(
          "var",
          () ->
              "`/%s` drops the remainder, as in Singular. Any other `/` is exact."
                  .formatted(divisor.span().excerpt()));
    }
    return drops;
  }

  void modulus(Expr.Chain chain, int index, Value left, Value right) {
    if (left.type().isGenerated()
        && right.type().isScalar()
        && !left.home().orElseThrow().coefficients().isField()) {
      Span modulus = chain.links().get(index).operand().span();
      Expr before = index == 0 ? chain.first() : chain.links().get(index - 1).operand();
      remarks.noteInCell(
          "mod",
          () ->
              "`mod` only reduces each generator, and the result is still over %s. To work modulo %s, write fibre(%s, %2$s)."
                  .formatted(
                      left.home().orElseThrow().coefficients(),
                      modulus.excerpt(),
                      chain.first().span().to(before.span()).excerpt()));
    }
  }

  /** Most languages take the row first. */
  void entry(Expr.Index index, Scopes scopes) {
    if (index.target() instanceof Expr.Index column
        && column.indices().size() == 1
        && column.target() instanceof Expr.Word name
        && scopes.value(scopes.resolve(name)) instanceof MatrixValue
        && !scopes.inLibrary()
        && !index.span().source().looksLikeSingular()) {
      remarks.noteInCell(
          "entry",
          () ->
              "`%s` is a column. The entry in row i and column j is %s[i,j]."
                  .formatted(column.span().excerpt(), name.text()));
    }
  }

  /** Singular reads a coefficient that touches a monomial as one word with it. */
  void juxtaposition(Expr.Chain chain, int index, Value factor) {
    Expr operand = chain.links().get(index).operand();
    Expr before = index == 0 ? chain.first() : chain.links().get(index - 1).operand();
    Expr coefficient = before instanceof Expr.Negation negation ? negation.operand() : before;
    if (factor.type() == Type.INT
        || !(coefficient instanceof Expr.Numeral)
        || before.span().end() != operand.span().start()) {
      return;
    }
    if (operand instanceof Expr.Power power && power.base() instanceof Expr.Word) {
      exponent(coefficient.span().to(operand.span()));
    }
    boolean divides = index > 0 && chain.links().get(index - 1).operator() == Operator.DIVIDE;
    Expr first =
        chain.first() instanceof Expr.Negation negation ? negation.operand() : chain.first();
    if (divides && !(index == 1 && first instanceof Expr.Numeral)) {
      String divisor = before.span().to(operand.span()).excerpt();
      remarks.noteOnce(
          "divisor",
          () ->
              "`/%s` divides by %s and then multiplies by %s. To divide by both, write /(%s)."
                  .formatted(divisor, before.span().excerpt(), operand.span().excerpt(), divisor));
    }
  }
}
