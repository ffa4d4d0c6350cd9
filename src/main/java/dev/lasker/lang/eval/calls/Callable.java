package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Call.Argument;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MapValue;
import java.util.List;

/** Whatever can stand before a list of arguments: a command, a procedure or a ring map. */
public interface Callable {
  /** As the largest number of arguments: any number. */
  int MANY = Integer.MAX_VALUE;

  /** What the value is as something to call, or null. */
  static Callable of(Value value) {
    if (value instanceof ProcValue procedure) {
      return new Procedure(procedure);
    } else if (value instanceof MapValue map) {
      return new MapApplication(map);
    }
    return value instanceof CommandValue named ? named.command() : null;
  }

  /** Evaluates the arguments as they were written. */
  List<Argument> read(List<Expr> written, Expressions evaluator, Scopes scopes);

  /** Its results: one, several, or none. */
  List<Value> apply(Call call);

  /** The ways to call it, for messages. */
  String signature();
}
