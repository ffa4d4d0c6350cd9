package dev.lasker.lang.eval;

import dev.lasker.lang.commands.Call;
import dev.lasker.lang.commands.Call.Argument;
import dev.lasker.lang.commands.Command;
import dev.lasker.lang.eval.Outcome.Factors;
import dev.lasker.lang.eval.Outcome.Several;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Parameter;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.MapValue;
import dev.lasker.lang.value.Value.NoValue;
import dev.lasker.lang.value.Value.ProcValue;
import dev.lasker.lang.value.Value.ReportValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** What round brackets after a word mean: a call, an index of a name, or a factor. */
final class Calls {
  private final Interpreter session;
  private final Scopes scopes;

  Calls(Interpreter session) {
    this.session = session;
    this.scopes = session.scopes;
  }

  Outcome resolve(Expr.Call whole) {
    Deque<Expr.Call> brackets = new ArrayDeque<>();
    Expr head = whole;
    while (head instanceof Expr.Call call) {
      brackets.push(call);
      head = call.head();
    }
    Optional<Command> command = command(brackets.getFirst());
    Outcome outcome;
    if (command.isPresent()) {
      outcome = Outcome.of(invoke(command.get(), brackets.pop()));
    } else if (head instanceof Expr.Word word && scopes.hasFamily(word.text())) {
      outcome = members(word, brackets);
    } else {
      outcome = session.evaluator.outcome(head);
    }
    for (Expr.Call call : brackets) {
      outcome = follow(session.evaluator.factors(outcome, call.head()), call);
    }
    return outcome;
  }

  boolean callsCommand(Expr.Call call, String name) {
    return command(call).filter(command -> command.name().equals(name)).isPresent();
  }

  /** A procedure, map or indexed family hides a command. No other value does: none is callable. */
  private Optional<Command> command(Expr.Call call) {
    if (!(call.head() instanceof Expr.Word word)) {
      return Optional.empty();
    }
    return session
        .catalog
        .find(word.text())
        .filter(
            command -> {
              Value named = session.words.named(word.text());
              boolean hidden =
                  named instanceof ProcValue
                      || named instanceof MapValue
                      || scopes.hasFamily(word.text());
              return !hidden
                  || (session.isRestoring(call.span()) && !scopes.isVariableFamily(word.text()));
            });
  }

  private Outcome members(Expr.Word stem, Deque<Expr.Call> brackets) {
    List<String> names = List.of(stem.text());
    while (!brackets.isEmpty() && scopes.hasFamily(names.get(0))) {
      names = session.words.indexed(names, brackets.pop(), Limits::length);
    }
    List<Value> values = new ArrayList<>();
    for (String name : names) {
      Value value = session.words.named(name, stem);
      if (value == null) {
        throw session.words.undefined(name);
      }
      values.add(value);
    }
    boolean polynomials = values.stream().allMatch(value -> value.type() == Type.POLY);
    return values.size() == 1
        ? Outcome.of(values.get(0))
        : new Several(values, polynomials ? Type.IDEAL : Type.LIST);
  }

  private Outcome follow(List<Value> before, Expr.Call call) {
    List<Value> factors = new ArrayList<>(before);
    Value last = factors.get(factors.size() - 1);
    if (last instanceof ProcValue || last instanceof MapValue) {
      Outcome result =
          last instanceof ProcValue proc
              ? invoke(proc.definition(), call)
              : Outcome.of(apply((MapValue) last, call));
      if (factors.size() == 1) {
        return result;
      }
      factors.set(factors.size() - 1, session.evaluator.one(result, call));
      return new Factors(factors);
    }
    String name = call.head().span().excerpt();
    boolean multiplies = last.home().isPresent() || last.type() == Type.INT;
    if (call.arguments().size() != 1
        || !multiplies
        || last.type() == Type.LIST
        || last.type() == Type.DECOMPOSITION) {
      throw new Mistake(
          "`%s` is %s, which cannot be called. %s"
              .formatted(
                  name,
                  last.type().withArticle(),
                  last.type().isScalar()
                      ? "To put in values, use subst(" + name + ", x, 1)"
                      : "An index goes in square brackets"));
    }
    Expr argument = call.arguments().get(0);
    Value factor = session.evaluator.value(argument);
    boolean looksLikeCall =
        factor.type() == Type.INT
            || (call.head() instanceof Expr.Word word && scopes.get(word.text()) != null);
    if (looksLikeCall && last.type() != Type.INT) {
      session.noteOnce(
          "call",
          () ->
              "`%s` is read as the product %s*(%s). To put in a value use subst, and for an index use [ ]."
                  .formatted(call.span().excerpt(), name, argument.span().excerpt()));
    }
    factors.add(factor);
    return new Factors(factors);
  }

  private Value invoke(Command command, Expr.Call call) {
    String name = ((Expr.Word) call.head()).text();
    List<Argument> arguments = arguments(command, call.arguments());
    int fewest = command.fewestArguments();
    int most = command.mostArguments();
    if (arguments.size() < fewest || arguments.size() > most) {
      throw new Mistake(
          call.span(),
          "%s takes %s, but got %s. Usage: %s"
              .formatted(name, count(fewest, most), arguments.size(), command.signature()));
    }
    Call invocation = new Call(command, name, arguments, call.span(), session);
    Value result = Interpreter.at(call.span(), () -> command.body().apply(invocation));
    return result instanceof ReportValue report && report.command().isEmpty()
        ? report.madeBy(name, invocation.values())
        : result;
  }

  private static String count(int fewest, int most) {
    String range =
        fewest == most
            ? "" + most
            : most == Command.MANY
                ? "at least " + fewest
                : fewest + (most == fewest + 1 ? " or " : " to ") + most;
    return range + (range.equals("1") || range.equals("at least 1") ? " argument" : " arguments");
  }

  private List<Argument> arguments(Command command, List<Expr> written) {
    List<Argument> arguments = new ArrayList<>();
    for (Expr expr : written) {
      values(command, expr, arguments)
          .forEach(value -> arguments.add(new Argument(value, expr.span())));
    }
    return arguments;
  }

  private List<Value> values(Command command, Expr expr, List<Argument> earlier) {
    Evaluator evaluator = session.evaluator;
    if (command.name().equals("defined")) {
      return session.words.names(expr).stream().map(Value::of).toList();
    }
    if (earlier.isEmpty() && (command.readsInFirstRing() || command.name().equals("map"))) {
      return List.of(evaluator.preferringRing(expr));
    }
    if (command.readsInFirstRing()) {
      if (!(earlier.get(0).value() instanceof RingValue ring)) {
        throw Conversions.expected("a ring as the first argument", earlier.get(0).value())
            .at(earlier.get(0).place());
      }
      return List.of(scopes.inRing(ring, () -> evaluator.value(expr)));
    }
    if (Vocabulary.TYPES.contains(command.name()) && command.mostArguments() == Command.MANY) {
      return evaluator.values(List.of(expr));
    }
    // So intersect(L[1..3]) gets three arguments, but std(I[1..3]) one ideal.
    Outcome outcome = evaluator.outcome(expr);
    return outcome instanceof Several several
            && several.together() == Type.LIST
            && command.mostArguments() > 1
        ? several.values()
        : List.of(evaluator.one(outcome, expr));
  }

  private Value apply(MapValue map, Expr.Call call) {
    if (call.arguments().size() != 1) {
      throw new Mistake(
          "a map takes 1 argument, a value of the ring " + scopes.describe(map.source()));
    }
    Value value =
        scopes.inRing(map.source(), () -> session.evaluator.value(call.arguments().get(0)));
    return Images.under(map.map(), value);
  }

  private Outcome invoke(Expr.Proc proc, Expr.Call call) {
    String name = call.head().span().excerpt();
    List<Binding> bindings =
        bindings(proc.parameters(), name, session.evaluator.values(call.arguments()));
    List<Value> result =
        session.deeper(
            call.span(),
            "the proc " + name,
            () ->
                scopes.inProcedure(
                    () -> {
                      for (int i = 0; i < bindings.size(); i++) {
                        scopes.level().bind(proc.parameters().get(i).name(), bindings.get(i));
                      }
                      return session.body(proc.body());
                    }));
    result.forEach(value -> scopes.requireAtHome(value, "the result of " + name));
    return result.size() > 1
        ? new Several(result, Type.LIST)
        : Outcome.of(result.isEmpty() ? NoValue.NONE : result.get(0));
  }

  private List<Binding> bindings(List<Parameter> parameters, String name, List<Value> values) {
    boolean takesRest =
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).name().equals("#");
    int fixed = parameters.size() - (takesRest ? 1 : 0);
    if (values.size() < fixed || (values.size() > fixed && !takesRest)) {
      throw new Mistake(
          "%s takes %s, but got %s"
              .formatted(name, count(fixed, takesRest ? Command.MANY : fixed), values.size()));
    }
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < fixed; i++) {
      Parameter parameter = parameters.get(i);
      try {
        bindings.add(session.assignments.binding(parameter.type(), List.of(values.get(i))));
      } catch (Mistake mismatch) {
        throw new Mistake(
            "for the parameter `%s` of %s: %s"
                .formatted(parameter.name(), name, mismatch.getMessage()));
      }
    }
    if (takesRest) {
      List<Value> rest = values.subList(fixed, values.size());
      bindings.add(
          rest.isEmpty()
              ? new Binding("list", ListValue.of())
              : session.assignments.binding("list", rest));
    }
    return bindings;
  }
}
