package dev.lasker.lang.eval.context;

import dev.lasker.lang.value.Namespace;
import dev.lasker.lang.value.Namespace.Binding;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** What each name held before the running statement, so that a failure can be undone. */
final class Journal {
  // Weak, so that a loop which makes ring after ring does not keep them all.
  private final Map<Namespace, Map<String, Binding>> before = new WeakHashMap<>();

  /** Binds the name, or with null forgets it. */
  void set(Namespace names, String name, Binding binding) {
    Map<String, Binding> earlier = before.computeIfAbsent(names, unused -> new HashMap<>());
    if (!earlier.containsKey(name)) {
      earlier.put(name, names.get(name));
    }
    names.set(name, binding);
  }

  void undo() {
    before.forEach((names, earlier) -> earlier.forEach(names::set));
    forget();
  }

  void forget() {
    before.clear();
  }
}
