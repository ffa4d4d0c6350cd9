package dev.lasker.lang.value;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import java.util.Map;
import java.util.OptionalLong;

/** An int that is shown as {@code true} or {@code false}. */
public record TruthValue(boolean value) implements Value.Ringless, Value.Indivisible {
  @Override
  public Type type() {
    return Type.INT;
  }

  @Override
  public Document document() {
    return new Document.Equation(Notation.truth(value));
  }

  @Override
  public String literal(Literals literals) {
    return Boolean.toString(value);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("value", value);
  }

  @Override
  public OptionalLong size() {
    return standsFor().size();
  }

  @Override
  public boolean sameAs(Value other) {
    return standsFor().sameAs(other);
  }

  @Override
  public Value standsFor() {
    return Value.of(value ? 1 : 0);
  }
}
