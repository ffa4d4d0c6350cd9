package dev.lasker.lang.value;

import dev.lasker.render.notation.Document;
import java.util.Map;

/** The result of a call that returns nothing, and a gap in a list. */
public enum NoValue implements Value.Ringless, Value.Indivisible {
  NONE;

  @Override
  public Type type() {
    return Type.NONE;
  }

  @Override
  public Document document() {
    return new Document.Verbatim("none");
  }

  @Override
  public String literal(Literals literals) {
    return "none";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of();
  }

  @Override
  public boolean sameAs(Value other) {
    return true;
  }
}
