package dev.lasker.lang.eval;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Outside;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.StringValue;
import java.util.Set;

/** The keywords that act on names and rings. */
final class Directives {
  /** Singular's libraries that hold commands of this language. */
  private static final Set<String> LIBRARIES =
      Set.of(
          "all",
          "elim",
          "general",
          "inout",
          "matrix",
          "mprimdec",
          "poly",
          "polylib",
          "primdec",
          "primdecint",
          "ring",
          "standard");

  private final Interpreter session;
  private final Scopes scopes;

  Directives(Interpreter session) {
    this.session = session;
    this.scopes = session.scopes;
  }

  void execute(Stmt.Directive directive) {
    for (Expr operand : directive.operands()) {
      switch (directive.keyword()) {
        case "setring" -> scopes.setRing(ring(operand));
        case "keepring" -> {
          scopes.setRing(ring(operand));
          scopes.keepRing();
        }
        case "kill" -> session.words.names(operand).forEach(name -> kill(name, operand));
        case "export" -> session.words.names(operand).forEach(name -> export(name, operand));
        default -> library(operand);
      }
    }
  }

  private RingValue ring(Expr operand) {
    Value value = session.evaluator.preferringRing(operand);
    if (value instanceof RingValue ring) {
      return ring;
    }
    throw Conversions.expected("a ring", value).at(operand.span());
  }

  private void kill(String name, Expr operand) {
    Scopes.Level level = scopes.level().get(name) == null ? scopes.top() : scopes.level();
    Binding binding = level.get(name);
    if (binding == null) {
      throw missing(name, operand);
    }
    level.forget(name);
    if (binding.value() instanceof RingValue ring
        && scopes.currentRing().filter(ring::equals).isPresent()
        && !scopes.namedRings().containsKey(ring)) {
      scopes.setRing(null);
    }
  }

  private void export(String name, Expr operand) {
    Binding binding = scopes.get(name);
    if (binding == null) {
      throw missing(name, operand);
    }
    if (!scopes.atTop() && scopes.level().get(name) != null) {
      scopes.level().forget(name);
      scopes.top().bind(name, binding);
    }
  }

  private Mistake missing(String name, Expr operand) {
    return scopes.isVariable(name)
        ? new Mistake(
            operand.span(), "`" + name + "` is a variable of the ring, and no declared name")
        : session.words.undefined(name).at(operand.span());
  }

  private void library(Expr operand) {
    if (!(session.evaluator.value(operand) instanceof StringValue file)) {
      throw new Mistake(
          operand.span(), "expected a library's name in quotes, as in LIB \"primdec.lib\"");
    }
    if (!LIBRARIES.contains(file.text().replaceFirst("\\.lib$", ""))) {
      throw new Mistake(
          operand.span(),
          Outside.sentence("Singular's other libraries, here " + file.text() + ",")
              + ". To run a file of your own, use load");
    }
  }
}
