package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.calls.Call.Argument;
import dev.lasker.lang.eval.context.Expressions;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MapValue;
import dev.lasker.rings.BaseRing;
import java.util.List;

/** A ring map as something to call. Its argument is read in its source. */
record MapApplication(MapValue map) implements Callable {
  @Override
  public List<Argument> read(List<Expr> written, Expressions evaluator, Scopes scopes) {
    return written.size() != 1
        ? List.of()
        : scopes.inRing(map.source(), () -> List.of(Argument.of(written.get(0), evaluator)));
  }

  @Override
  public List<Value> apply(Call call) {
    BaseRing source = map.source().ring();
    if (call.count() != 1 || !call.value(0).home().orElse(source).equals(source)) {
      throw new Mistake(
          "a map takes 1 argument, a value of the ring " + call.scopes().describe(map.source()));
    }
    return List.of(call.value(0).under(map.map()));
  }

  @Override
  public String signature() {
    return "f(v)";
  }
}
