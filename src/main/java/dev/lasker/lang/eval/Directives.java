package dev.lasker.lang.eval;

import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Conversions;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The keywords that act on names and rings. */
final class Directives {
  private final Evaluator evaluator;
  private final Remarks remarks;
  private final Scopes scopes;

  Directives(Scopes scopes, Remarks remarks, Evaluator evaluator) {
    this.remarks = remarks;
    this.evaluator = evaluator;
    this.scopes = scopes;
  }

  void execute(Stmt.Directive directive) {
    for (Expr operand : directive.operands()) {
      switch (directive.keyword()) {
        case "setring" -> scopes.setRing(ring(operand));
        case "keepring" -> {
          scopes.setRing(ring(operand));
          scopes.keepRing();
        }
        case "kill" -> evaluator.names(operand).forEach(name -> kill(name, operand));
        case "export" -> evaluator.names(operand).forEach(name -> export(name, operand));
        default -> library(operand);
      }
    }
  }

  private RingValue ring(Expr operand) {
    Value value = evaluator.preferringRing(operand);
    if (value instanceof RingValue ring) {
      return ring;
    }
    throw Conversions.expected("a ring", value).at(operand.span());
  }

  private void kill(String name, Expr operand) {
    Scopes.Level level =
        scopes.level().get(name) == null && !scopes.inLibrary() ? scopes.top() : scopes.level();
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
        : evaluator.undefined(name).at(operand.span());
  }

  /** Any library is accepted, since a script may never use it. Its name is kept for messages. */
  private void library(Expr operand) {
    if (!(evaluator.value(operand) instanceof StringValue file)) {
      throw new Mistake(
          operand.span(), "expected a library's name in quotes, as in LIB \"primdec.lib\"");
    }
    Set<String> files = new TreeSet<>(Set.of(file.text()));
    scopes
        .setting("LIB")
        .ifPresent(
            earlier -> files.addAll(List.of(((StringValue) earlier).text().split(", ", -1))));
    scopes.setSetting("LIB", Value.of(String.join(", ", files)));
    if (new File(file.text()).isFile()) {
      remarks.note(
          "LIB reads no file. To run your own, write load(%s)."
              .formatted(Literals.quoted(file.text())));
    }
  }
}
