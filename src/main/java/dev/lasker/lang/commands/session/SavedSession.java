package dev.lasker.lang.commands.session;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.ProcValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes a session as a script: its rings, the values of each, and then the names of no ring. */
final class SavedSession {
  private final Scopes scopes;
  private final Map<String, Binding> ringless;
  private final Set<RingValue> rings = new LinkedHashSet<>();

  /** Every name and variable of any ring. Within that ring, it would hide a name of the session. */
  private final Set<String> inRings = new HashSet<>();

  private final Map<RingValue, String> handles = new LinkedHashMap<>();
  private final List<String> temporaries = new ArrayList<>();
  private final Literals literals = new Literals(handles::get);
  private final StringBuilder script = new StringBuilder();

  SavedSession(Scopes scopes) {
    this.scopes = scopes;
    this.ringless = scopes.ringlessNames();
  }

  String script() {
    ringless.values().forEach(binding -> findRings(binding.value()));
    scopes.currentRing().ifPresent(this::findRings);
    rings.forEach(ring -> handles.put(ring, handle(ring)));
    script.append(Source.SESSION_HEADER).append(Source.SESSION_FORMAT).append('\n');
    // As an assignment, this shows nothing when it is loaded.
    for (BigInteger prime : scopes.knownPrimes()) {
      line("def " + temporary() + " = knownPrimes(" + prime + ")");
    }
    handles.forEach((ring, name) -> line("ring " + name + " = " + Literals.ring(ring)));
    for (RingValue ring : rings) {
      if (!ring.names().bindings().isEmpty()) {
        line("\nsetring " + handles.get(ring));
        new TreeMap<>(ring.names().bindings()).forEach(this::declare);
      }
    }
    script.append('\n');
    boolean clash = ringless.keySet().stream().anyMatch(inRings::contains);
    if (clash || (scopes.currentRing().isEmpty() && !rings.isEmpty())) {
      // A name of the session replaces its namesake in the basering, so that must have none.
      line("ring " + temporary() + " = ZZ");
    }
    ringless.forEach(
        (name, binding) -> {
          if (!(binding.value() instanceof RingValue ring && handles.get(ring).equals(name))) {
            declare(name, binding);
          }
        });
    // Killing the basering's last name leaves no basering, so a nameless one keeps its handle.
    scopes
        .currentRing()
        .filter(ring -> !scopes.namedRings().containsKey(ring))
        .ifPresent(ring -> temporaries.remove(handles.get(ring)));
    scopes.currentRing().ifPresent(ring -> line("setring " + handles.get(ring)));
    temporaries.forEach(name -> line("kill " + name));
    return script.append(Source.SESSION_TRAILER).append('\n').toString();
  }

  private void findRings(Value value) {
    if (value instanceof RingValue ring && rings.add(ring)) {
      inRings.addAll(ring.ring().cover().variables());
      inRings.addAll(ring.names().bindings().keySet());
      new TreeMap<>(ring.names().bindings())
          .values()
          .forEach(binding -> findRings(binding.value()));
    }
    Computation.checkpoint();
    value.ingredients().forEach(this::findRings);
  }

  /** A name for the ring that nothing hides anywhere. */
  private String handle(RingValue ring) {
    return ringless.entrySet().stream()
        .filter(entry -> ring.equals(entry.getValue().value()) && !inRings.contains(entry.getKey()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(this::temporary);
  }

  private String temporary() {
    int number = temporaries.size() + 1;
    while (ringless.containsKey("@ring" + number)
        || inRings.contains("@ring" + number)
        || temporaries.contains("@ring" + number)) {
      number++;
    }
    temporaries.add("@ring" + number);
    return "@ring" + number;
  }

  private void declare(String name, Binding binding) {
    Value value = binding.value();
    if (value instanceof ProcValue proc && !name.contains("(")) {
      script.append("proc " + name + " " + proc.definition().span().text() + "\n");
    } else if (value.type() == Type.NONE) {
      line("def " + name);
    } else {
      line((binding.declaredAs() + " " + name).strip() + " = " + literals.write(value));
    }
  }

  private void line(String statement) {
    script.append(statement).append(";\n");
  }
}
