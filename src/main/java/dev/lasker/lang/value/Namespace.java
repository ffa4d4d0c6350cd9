package dev.lasker.lang.value;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/** Names with their values: those of a ring, of a procedure's call, or of no ring at all. */
public final class Namespace {
  /** A value, and the word it was declared with: a type, {@code def}, or none, which is "". */
  public record Binding(String declaredAs, Value value) {}

  private final Map<String, Binding> bindings = new HashMap<>();
  private final Map<String, Integer> familySizes = new HashMap<>();

  /** The name's binding, or null. */
  public Binding get(String name) {
    return bindings.get(name);
  }

  /** Binds the name, or with null forgets it. */
  public void set(String name, Binding binding) {
    Binding old = binding == null ? bindings.remove(name) : bindings.put(name, binding);
    int change = (binding == null ? 0 : 1) - (old == null ? 0 : 1);
    for (int i = name.indexOf('('); change != 0 && i >= 0; i = name.indexOf('(', i + 1)) {
      familySizes.merge(name.substring(0, i), change, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  /** Whether there are names such as {@code stem(1)}. */
  public boolean hasFamily(String stem) {
    return familySizes.containsKey(stem);
  }

  public Map<String, Binding> bindings() {
    return Collections.unmodifiableMap(bindings);
  }
}
