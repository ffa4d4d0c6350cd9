package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Call.Argument;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Expr.Parameter;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Conversions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A procedure as something to call. */
public record Procedure(ProcValue value) implements Callable {
  @Override
  public List<Argument> read(List<Expr> written, Expressions evaluator, Scopes scopes) {
    return Argument.spread(written, evaluator);
  }

  @Override
  public List<Value> apply(Call call) {
    Scopes scopes = call.scopes();
    List<Binding> bindings = bindings(call);
    List<Value> results =
        scopes.inProcedure(
            value.ofLibrary(),
            () -> {
              for (int i = 0; i < bindings.size(); i++) {
                scopes.level().bind(parameters().get(i).name(), bindings.get(i));
              }
              return call.caller()
                  .runBody(value.definition().body(), call.place(), "the proc " + call.name());
            });
    for (Value result : results) {
      scopes.requireAtHome(result, "the result of " + call.name());
    }
    return results;
  }

  private List<Parameter> parameters() {
    return value.definition().parameters();
  }

  private boolean takesRest() {
    return !parameters().isEmpty() && parameters().get(parameters().size() - 1).name().equals("#");
  }

  public int fewestArguments() {
    return parameters().size() - (takesRest() ? 1 : 0);
  }

  public int mostArguments() {
    return takesRest() ? MANY : parameters().size();
  }

  private List<Binding> bindings(Call call) {
    int fixed = fewestArguments();
    call.requireCount(fixed, mostArguments(), "");
    Conversions conversions = call.conversions();
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < fixed; i++) {
      Parameter parameter = parameters().get(i);
      try {
        bindings.add(conversions.binding(parameter.type(), List.of(call.value(i))));
      } catch (Mistake mismatch) {
        throw new Mistake(
            "for the parameter `%s` of %s: %s"
                .formatted(parameter.name(), call.name(), mismatch.getMessage()));
      }
    }
    if (takesRest()) {
      bindings.add(conversions.binding("list", call.values().subList(fixed, call.count())));
    }
    return bindings;
  }

  @Override
  public String signature() {
    return parameters().stream()
        .map(parameter -> (parameter.type() + " " + parameter.name()).strip())
        .collect(Collectors.joining(", ", "proc (", ")"));
  }
}
