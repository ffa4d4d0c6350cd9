package dev.lasker.lang.commands.arguments;

import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.Value;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Arguments that are declared names, and so can be given a new value by the call. */
public final class NamedArguments {
  private NamedArguments() {}

  /** The name that the argument is, if it is one. */
  public static Optional<String> of(Call call, int index) {
    Expr written = call.written(index);
    boolean member =
        written instanceof Expr.Call indexed
            && indexed.head() instanceof Expr.Word stem
            && call.scopes().isNameFamily(stem.text());
    return written instanceof Expr.Word || member
        ? Optional.of(call.caller().evaluator().names(written).get(0))
            .filter(name -> call.scopes().get(name) != null)
        : Optional.empty();
  }

  public static void rebind(Call call, int index, UnaryOperator<Binding> change) {
    Scopes scopes = call.scopes();
    String name =
        of(call, index)
            .orElseThrow(() -> call.mistake(index, call.name() + " needs a declared name here"));
    scopes.assign(scopes.resolve(name), change.apply(scopes.get(name)));
  }

  /** Leaves a further result in a name that already holds a value of the same type. */
  public static void store(Call call, int index, Value result) {
    if (call.value(index).type() != result.type()) {
      throw call.expected(index, "the name of " + result.type().withArticle());
    }
    rebind(call, index, old -> new Binding(old.declaredAs(), result));
  }
}
