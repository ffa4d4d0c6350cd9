package dev.lasker.lang.eval;

import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Namespace;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * All that a session remembers: its names, its basering and the last value shown.
 *
 * <p>Names lie on two levels, the session's and that of the running procedure. On each, a name that
 * holds a ring's value is kept with that ring, and is visible only while it is the basering.
 */
final class Scopes {
  /** The names of the session, or of one call of a procedure. */
  final class Level {
    private final Namespace ringless = new Namespace();
    private final Map<RingValue, Namespace> byRing = new WeakHashMap<>(2);
    private boolean keepsRing;

    private Namespace of(RingValue ring) {
      return this == top ? ring.names() : byRing.computeIfAbsent(ring, unused -> new Namespace());
    }

    /** The binding that is visible in the basering, or null. */
    Binding get(String name) {
      Binding binding = basering == null ? null : of(basering).get(name);
      return binding == null ? ringless.get(name) : binding;
    }

    void bind(String name, Binding binding) {
      if (binding.value().home().isEmpty()) {
        if (basering != null) {
          set(of(basering), name, null);
        }
        set(ringless, name, binding);
        return;
      }
      requireAtHome(binding.value(), "this value");
      set(of(basering), name, binding);
      // A ring keeps its name for setring, even where one of its values takes the same.
      if (ring(name).isEmpty()) {
        set(ringless, name, null);
      }
    }

    void forget(String name) {
      boolean inRing = basering != null && of(basering).get(name) != null;
      set(inRing ? of(basering) : ringless, name, null);
    }

    Optional<RingValue> ring(String name) {
      Binding binding = ringless.get(name);
      return binding != null && binding.value() instanceof RingValue ring
          ? Optional.of(ring)
          : Optional.empty();
    }

    private void set(Namespace names, String name, Binding binding) {
      if (this == top) {
        journal.set(names, name, binding);
      } else {
        names.set(name, binding);
      }
    }
  }

  private final Journal journal = new Journal();
  private final Level top = new Level();
  private final Namespace settings = new Namespace();
  private Level level = top;
  private RingValue basering;
  private Value last;

  /** Runs a statement. If it fails in any way, or is not to be kept, nothing has changed. */
  void transaction(boolean keep, Runnable statement) {
    RingValue ringBefore = basering;
    Value lastBefore = last;
    boolean kept = false;
    try {
      statement.run();
      kept = keep;
    } finally {
      if (kept) {
        journal.forget();
      } else {
        level = top;
        basering = ringBefore;
        last = lastBefore;
        journal.undo();
      }
    }
  }

  Level top() {
    return top;
  }

  /** The level on which declarations are made now. */
  Level level() {
    return level;
  }

  boolean atTop() {
    return level == top;
  }

  /** The level on which the name is visible, or else the current one. */
  Level levelOf(String name) {
    return level.get(name) == null && get(name) != null ? top : level;
  }

  /** The visible binding, or null. A variable hides a name, unless a type word declared it. */
  Binding get(String name) {
    Binding binding = atTop() ? null : level.get(name);
    if (binding != null) {
      return binding;
    }
    binding = top.get(name);
    return binding != null && isVariable(name) && (binding.declaredAs().isEmpty() || inOwnRing())
        ? null
        : binding;
  }

  /**
   * Whether a procedure made the basering, whose variables the session's names must not disturb.
   */
  private boolean inOwnRing() {
    return !atTop()
        && top.ringless.bindings().values().stream()
            .noneMatch(named -> basering.equals(named.value()));
  }

  boolean isVariable(String name) {
    return basering != null && basering.spellings().declares(name);
  }

  boolean isVariableFamily(String stem) {
    return basering != null && basering.spellings().hasFamily(stem);
  }

  /** Whether there are visible names or variables such as {@code stem(1)}. */
  boolean hasFamily(String stem) {
    return isVariableFamily(stem)
        || namespaces(basering).stream().anyMatch(names -> names.hasFamily(stem));
  }

  /** Where names are visible from while the ring, which may be null, is the basering. */
  List<Namespace> namespaces(RingValue ring) {
    return ring == null
        ? List.of(level.ringless, top.ringless)
        : List.of(level.of(ring), level.ringless, top.of(ring), top.ringless);
  }

  List<String> visibleNames() {
    List<String> visible = new ArrayList<>();
    namespaces(basering).forEach(names -> visible.addAll(names.bindings().keySet()));
    return visible;
  }

  /** The session's names that belong to no ring, in alphabetical order. */
  Map<String, Binding> ringlessNames() {
    return Collections.unmodifiableMap(new TreeMap<>(top.ringless.bindings()));
  }

  /** The ring with this name, even if a value or a variable of the basering hides it. */
  Optional<RingValue> ringNamed(String name) {
    return level.ring(name).or(() -> top.ring(name));
  }

  /** Each ring that has a name, with the first of its names. */
  Map<RingValue, String> namedRings() {
    Map<RingValue, String> rings = new LinkedHashMap<>();
    for (Level each : atTop() ? List.of(top) : List.of(level, top)) {
      each.ringless.bindings().entrySet().stream()
          .filter(entry -> entry.getValue().value().type() == Type.RING)
          .sorted(Map.Entry.comparingByKey())
          .forEach(
              entry -> rings.putIfAbsent((RingValue) entry.getValue().value(), entry.getKey()));
    }
    return rings;
  }

  /** As in {@code R = ZZ[x,y]}, for messages. */
  String describe(RingValue ring) {
    String name = namedRings().get(ring);
    return (name == null ? "" : name + " = ") + ring.ring();
  }

  Optional<RingValue> currentRing() {
    return Optional.ofNullable(basering);
  }

  RingValue basering() {
    if (basering == null) {
      throw new Mistake(
          "this needs a ring, and there is none yet. Declare one, such as R = ZZ[x,y]");
    }
    return basering;
  }

  BaseRing ring() {
    return basering().ring();
  }

  /** Sets the basering, or with null leaves none. */
  void setRing(RingValue ring) {
    basering = ring;
  }

  <T> T inRing(RingValue ring, Supplier<T> work) {
    RingValue outer = basering;
    basering = ring;
    try {
      return work.get();
    } finally {
      basering = outer;
    }
  }

  /** Refuses a value of another ring than the basering. */
  void requireAtHome(Value value, String what) {
    Optional<BaseRing> home = value.home();
    if (home.isPresent() && (basering == null || !home.get().equals(basering.ring()))) {
      String ring =
          namedRings().keySet().stream()
              .filter(named -> named.ring().equals(home.get()))
              .findFirst()
              .map(this::describe)
              .orElse(home.get().toString());
      throw new Mistake(what + " belongs to the ring " + ring + ", but " + whichBasering());
    }
  }

  String whichBasering() {
    return basering == null ? "there is no basering" : "the basering is " + describe(basering);
  }

  /** Runs a procedure's body on a level of its own, and then restores the basering. */
  <T> T inProcedure(Supplier<T> body) {
    Level outer = level;
    RingValue outerRing = basering;
    Level inner = new Level();
    level = inner;
    T result;
    RingValue lastRing;
    try {
      result = body.get();
    } finally {
      lastRing = basering;
      level = outer;
      basering = outerRing;
    }
    if (inner.keepsRing && lastRing != null) {
      basering = lastRing;
      inner.ringless.bindings().keySet().stream()
          .filter(name -> inner.ring(name).equals(currentRing()))
          .forEach(name -> outer.bind(name, inner.ringless.get(name)));
      inner.of(basering).bindings().forEach(outer::bind);
    }
    return result;
  }

  /** Hands the basering and its names to the caller, when the running procedure ends. */
  void keepRing() {
    level.keepsRing = true;
  }

  void onTopLevel(Runnable work) {
    Level outer = level;
    level = top;
    try {
      work.run();
    } finally {
      level = outer;
    }
  }

  Optional<Value> last() {
    return Optional.ofNullable(last);
  }

  void setLast(Value value) {
    last = value;
  }

  /** One of Singular's switches, such as {@code short}, if it has been set. */
  Optional<Value> setting(String name) {
    return Optional.ofNullable(settings.get(name)).map(Binding::value);
  }

  void setSetting(String name, Value value) {
    journal.set(settings, name, new Binding("int", value));
  }
}
