package dev.lasker.lang.value;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Names with their values: those of a ring, of a procedure's call, or of no ring at all. */
public final class Namespace {
  /** A value, and the word it was declared with: a type, {@code def}, or none, which is "". */
  public record Binding(String declaredAs, Value value) {}

  private final Map<String, Binding> bindings = new HashMap<>();

  /** The name's binding, or null. */
  public Binding get(String name) {
    return bindings.get(name);
  }

  /** Binds the name, or with null forgets it. */
  public void set(String name, Binding binding) {
    if (binding == null) {
      bindings.remove(name);
    } else {
      bindings.put(name, binding);
    }
  }

  public Map<String, Binding> bindings() {
    return Collections.unmodifiableMap(bindings);
  }
}
