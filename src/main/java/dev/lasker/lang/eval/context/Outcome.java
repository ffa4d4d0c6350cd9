package dev.lasker.lang.eval.context;

import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import java.util.List;

/** What a call or an index yields, which only the ring and the names can tell. */
public sealed interface Outcome {
  List<Value> values();

  static Outcome of(Value value) {
    return new Factors(List.of(value));
  }

  /** A product such as {@code x(y+1)}, not yet multiplied, since {@code ^} takes only the last. */
  record Factors(List<Value> values) implements Outcome {}

  /**
   * A range of a vector. It is a vector, as in Singular, except where only polynomials can stand.
   */
  record Stretch(Value vector, List<Value> entries) implements Outcome {
    @Override
    public List<Value> values() {
      return List.of(vector);
    }
  }

  /** Values such as {@code I[1..3]}, which make one of the given type where one is needed. */
  record Several(List<Value> values, Type together) implements Outcome {}
}
