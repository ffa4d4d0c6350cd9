package dev.lasker.lang.syntax.parser;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Domain;
import dev.lasker.lang.syntax.Expr.DomainKind;
import dev.lasker.lang.syntax.Expr.RingForm;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The two notations for rings: {@code ZZ/6[x,y]}, and Singular's {@code (0,t),(x,y),lp}. */
final class RingParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  RingParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  static boolean startsRing(Token word, Tokens tokens) {
    return word.is("ZZ")
        || word.is("QQ")
        || ((word.is("GF") || word.is("ring")) && tokens.ahead(1).is("("));
  }

  /** A ring up to its square brackets, which {@link #withVariables} adds. */
  Expr ring() {
    Token first = tokens.next();
    if (first.is("ring")) {
      return declared(expressions.bracketedList(")"), tokens.from(first));
    }
    Domain domain;
    if (first.is("GF")) {
      List<Expr> size = expressions.bracketedList(")");
      if (size.isEmpty() || size.size() > 2) {
        throw new Mistake(
            tokens.from(first),
            "expected the number of elements, as in GF(7), GF(9) or GF(2^8, w)");
      }
      domain = new Domain(DomainKind.FINITE_FIELD, size);
    } else {
      domain =
          first.is("QQ")
              ? new Domain(DomainKind.RATIONALS, List.of())
              : new Domain(DomainKind.INTEGERS, modulus());
    }
    List<Expr> parameters = new ArrayList<>();
    while (tokens.followedBy("(")) {
      parameters.addAll(expressions.bracketedList(")"));
    }
    return new RingForm(domain, parameters, List.of(), List.of(), tokens.from(first));
  }

  /** What follows ZZ in ZZ/6, ZZ/6ZZ or ZZ/p^2. The brackets after it hold variables, no index. */
  private List<Expr> modulus() {
    if (!tokens.followedBy("/") || tokens.ahead(1).is("<") || tokens.ahead(1).is("⟨")) {
      return List.of();
    }
    tokens.next();
    Expr base = tokens.nested(expressions::primary);
    List<Expr> modulus =
        tokens.accept("^") ? List.of(base, tokens.nested(expressions::primary)) : List.of(base);
    if (tokens.followedBy("ZZ")) {
      tokens.next();
    }
    return modulus;
  }

  /** Square brackets after a ring add variables to it; after anything else they index it. */
  static Expr withVariables(Expr target, List<Expr> entries, Span span) {
    if (items(target).size() == 1
        && items(target).get(0) instanceof RingForm ring
        && ring.ordering().isEmpty()) {
      List<Expr> variables = Stream.concat(ring.variables().stream(), entries.stream()).toList();
      return new RingForm(ring.domain(), ring.parameters(), variables, List.of(), span);
    }
    return new Expr.Index(target, entries, span);
  }

  /** The ring with Singular's three parts: coefficients, variables and ordering. */
  static Expr declared(List<Expr> parts, Span span) {
    if (parts.size() == 1 && span.text().matches("(?s)ring\\s*\\(.*")) {
      return new Expr.Refused(
          Unsupported.sentence("rings made from a list") + ". Write ring(0,(x,y),dp) or A[x,y]",
          span);
    }
    if (parts.size() < 2 || parts.size() > 3) {
      throw new Mistake(
          parts.size() > 3 ? parts.get(3).span() : span,
          "expected three parts, as in integer,(x,y),dp: coefficients, variables, ordering."
              + " Several variables or blocks go in brackets");
    }
    List<Expr> variables = items(parts.get(1));
    List<Expr> ordering = parts.size() == 3 ? items(parts.get(2)) : List.of();
    List<Expr> coefficients = items(parts.get(0));
    if (coefficients.isEmpty()) {
      throw new Mistake(parts.get(0).span(), "expected coefficients: integer, 0 or a prime");
    }
    Expr head = coefficients.get(0);
    List<Expr> rest = coefficients.subList(1, coefficients.size());
    Domain domain = new Domain(DomainKind.CHARACTERISTIC, List.of(head));
    if (head instanceof Expr.Word word && word.text().equals("integer")) {
      domain = new Domain(DomainKind.INTEGERS, List.of());
    } else if (head instanceof RingForm form && form.variables().stream().allMatch(Expr::isRoot)) {
      variables = Stream.concat(form.variables().stream(), variables.stream()).toList();
      domain = form.domain();
      rest = Stream.concat(form.parameters().stream(), rest.stream()).toList();
    }
    return domain.kind() == DomainKind.INTEGERS && domain.arguments().isEmpty()
        ? new RingForm(new Domain(DomainKind.INTEGERS, rest), List.of(), variables, ordering, span)
        : new RingForm(domain, rest, variables, ordering, span);
  }

  private static List<Expr> items(Expr expr) {
    return expr instanceof Expr.Group group ? group.items() : List.of(expr);
  }
}
