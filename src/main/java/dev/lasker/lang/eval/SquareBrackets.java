package dev.lasker.lang.eval;

import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What {@code [a, b]} makes: a vector, or from rows a matrix. */
record SquareBrackets(Scopes scopes, Expressions evaluator) {
  Value of(Expr.Column brackets) {
    if (brackets.entries().stream().allMatch(Expr.Column.class::isInstance)) {
      return matrix(brackets.entries());
    }
    List<Element> entries = polynomials(brackets);
    return new VectorValue(scopes.ring().vector(entries), Limits.rank(entries.size()));
  }

  private List<Element> polynomials(Expr.Column brackets) {
    return entries(brackets, "polynomials", value -> Coercions.poly(value, scopes::ring));
  }

  /** Where there is no ring, it is an intmat. */
  private Value matrix(List<Expr> rows) {
    int count = Limits.rank(rows.size());
    if (scopes.currentRing().isEmpty()) {
      List<BigInteger> entries =
          byRows(rows, row -> entries(row, "integers where there is no ring", Coercions::integer));
      return IntMatValue.of(count, entries.size() / count, entries);
    }
    List<Element> entries = byRows(rows, this::polynomials);
    return new MatrixValue(Matrix.ofEntries(scopes.ring(), count, entries.size() / count, entries));
  }

  private static <T> List<T> byRows(List<Expr> rows, Function<Expr.Column, List<T>> reader) {
    List<T> entries = new ArrayList<>(reader.apply((Expr.Column) rows.get(0)));
    int length = entries.size();
    for (Expr row : rows.subList(1, rows.size())) {
      List<T> next = reader.apply((Expr.Column) row);
      if (next.size() != length) {
        throw new Mistake(
            row.span(),
            "the rows of a matrix are equally long, but the first has %s and this one %s"
                .formatted(Words.count(length, "entry"), next.size()));
      }
      entries.addAll(next);
    }
    return entries;
  }

  private <T> List<T> entries(
      Expr.Column brackets, String wanted, Function<Value, Optional<T>> reader) {
    List<T> entries = new ArrayList<>();
    for (Expr entry : brackets.entries()) {
      for (Value value : evaluator.entries(List.of(entry))) {
        entries.add(reader.apply(value).orElseThrow(() -> wrongEntry(entry, wanted, value)));
      }
    }
    return entries;
  }

  private static Mistake wrongEntry(Expr entry, String wanted, Value found) {
    String advice =
        found.type() == Type.VECTOR
            ? ". A module is written <v, w>, and a matrix by its rows [[a,b], [c,d]]"
            : found.type().isScalar() ? "" : ". A list is written list(a, b)";
    return new Mistake(
        entry.span(),
        "the entries of a vector or matrix are %s, but this is %s%s"
            .formatted(wanted, found.type().withArticle(), advice));
  }
}
