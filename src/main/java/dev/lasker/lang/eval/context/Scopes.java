package dev.lasker.lang.eval.context;

import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.Namespace;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Spellings;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * All that a session remembers: its names, its basering and the last value shown.
 *
 * <p>Names lie on two levels, the session's and that of the running procedure. On each, a name that
 * holds a ring's value is kept with that ring, and is visible only while it is the basering.
 */
public final class Scopes {
  /** The names of the session, or of one call of a procedure. */
  public final class Level {
    private final Namespace ringless = new Namespace();
    private final Map<RingValue, Namespace> byRing = new WeakHashMap<>(2);
    private final boolean ofLibrary;
    private RingValue lastRing;
    private Namespace namesOfLastRing;
    private boolean keepsRing;

    private Level(boolean ofLibrary) {
      this.ofLibrary = ofLibrary;
    }

    private Namespace of(RingValue ring) {
      if (this == top) {
        return ring.names();
      } else if (!ring.equals(lastRing)) {
        namesOfLastRing = byRing.computeIfAbsent(ring, unused -> new Namespace());
        lastRing = ring;
      }
      return namesOfLastRing;
    }

    private Binding find(ResolvedName.Places places) {
      Binding binding = basering == null ? null : places.inRing.in(of(basering));
      return binding == null ? places.ringless.in(ringless) : binding;
    }

    /** The binding that is visible in the basering, or null. */
    public Binding get(String name) {
      return find(new ResolvedName.Places(name));
    }

    public void bind(String name, Binding binding) {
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

    public void forget(String name) {
      boolean inRing = basering != null && of(basering).get(name) != null;
      set(inRing ? of(basering) : ringless, name, null);
    }

    public Optional<RingValue> ring(String name) {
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
  private final Level top = new Level(false);
  private final Namespace settings = new Namespace();
  private final Map<String, ResolvedName> resolved = new HashMap<>();
  private Level level = top;
  private RingValue basering;
  private Value last;

  /** Runs a statement. If it fails in any way, or is not to be kept, nothing has changed. */
  public void transaction(boolean keep, Runnable statement) {
    RingValue ringBefore = basering;
    Value lastBefore = last;
    boolean kept = false;
    try {
      statement.run();
      kept = keep;
    } finally {
      resolved.values().forEach(ResolvedName::release);
      resolved.clear();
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

  public Level top() {
    return top;
  }

  /** The level on which declarations are made now. */
  public Level level() {
    return level;
  }

  public boolean atTop() {
    return level == top;
  }

  /** Whether a procedure of the library is running, which sees no name of the session. */
  public boolean inLibrary() {
    return level.ofLibrary;
  }

  /** Whether this is a statement of a saved session, which no name in use may disturb. */
  public boolean isRestoring(Span place) {
    return atTop() && place.source().isSaved(place.start());
  }

  /** The level on which the name is visible, or else the current one. */
  public Level levelOf(String name) {
    return level.get(name) == null && get(name) != null ? top : level;
  }

  /** The word as a name, resolved once for the running statement. */
  public ResolvedName resolve(Expr.Word word) {
    if (word.meaning() instanceof ResolvedName known && known.belongsTo(this)) {
      return known;
    }
    ResolvedName name = resolved.computeIfAbsent(word.text(), this::resolve);
    word.mean(name);
    return name;
  }

  /** A name that is made up while a statement runs, such as {@code f(3)}, and is not kept. */
  public ResolvedName resolve(String name) {
    return new ResolvedName(name, this);
  }

  public Binding get(String name) {
    return get(resolve(name));
  }

  /** The visible binding, or null. A variable hides a name, unless a type word declared it. */
  public Binding get(ResolvedName name) {
    Binding binding = atTop() ? null : level.find(name.local);
    if (binding != null || inLibrary()) {
      return binding;
    }
    binding = top.find(name.global);
    return binding != null
            && name.isVariableOf(basering)
            && (binding.declaredAs().isEmpty() || inOwnRing())
        ? null
        : binding;
  }

  /** Binds the name on the level where it is visible, or else on the current one. */
  public void assign(ResolvedName name, Binding binding) {
    Binding old = get(name);
    boolean inRing = binding.value().home().isPresent();
    if (old == null || old.value().home().isPresent() != inRing) {
      levelOf(name.text()).bind(name.text(), binding);
      return;
    }
    requireAtHome(binding.value(), "this value");
    boolean global = atTop() || level.find(name.local) == null;
    ResolvedName.Places places = global ? name.global : name.local;
    Namespace.Slot slot = inRing ? places.inRing : places.ringless;
    if (global && !slot.names().equals(name.journalled)) {
      top.bind(name.text(), binding);
      name.journalled = slot.names();
    } else {
      slot.replace(binding);
    }
  }

  /**
   * Whether a procedure made the basering, whose variables the session's names must not disturb.
   */
  private boolean inOwnRing() {
    return !atTop() && !top.ringless.holds(basering);
  }

  public Value value(String name) {
    return value(resolve(name));
  }

  /** The value of a name or variable, or null. */
  public Value value(ResolvedName name) {
    Binding binding = get(name);
    return binding == null ? name.variableOf(basering) : binding.value();
  }

  /** The powers of the basering's variables that the word splits into; none if it does not. */
  public List<Value> pieces(ResolvedName name, Function<Spellings.Piece, Value> power) {
    return name.piecesIn(basering, power);
  }

  public boolean isVariable(String name) {
    return basering != null && basering.spellings().declares(name);
  }

  public boolean isVariableFamily(String stem) {
    return basering != null && basering.spellings().hasFamily(stem);
  }

  /** Whether there are visible names or variables such as {@code stem(1)}. */
  public boolean hasFamily(String stem) {
    return isVariableFamily(stem) || isNameFamily(stem);
  }

  public boolean isNameFamily(String stem) {
    for (Namespace names : namespaces(basering)) {
      if (names.hasFamily(stem)) {
        return true;
      }
    }
    return false;
  }

  /** Where names are visible from while the ring, which may be null, is the basering. */
  public List<Namespace> namespaces(RingValue ring) {
    Level outer = inLibrary() ? level : top;
    return ring == null
        ? List.of(level.ringless, outer.ringless)
        : List.of(level.of(ring), level.ringless, outer.of(ring), outer.ringless);
  }

  public List<String> visibleNames() {
    List<String> visible = new ArrayList<>();
    namespaces(basering).forEach(names -> visible.addAll(names.bindings().keySet()));
    return visible;
  }

  /** The session's names that belong to no ring, in alphabetical order. */
  public Map<String, Binding> ringlessNames() {
    return Collections.unmodifiableMap(new TreeMap<>(top.ringless.bindings()));
  }

  /** The ring with this name, even if a value or a variable of the basering hides it. */
  public Optional<RingValue> ringNamed(String name) {
    return level.ring(name).or(() -> inLibrary() ? Optional.empty() : top.ring(name));
  }

  /** Each ring that has a name, with the first of its names. */
  public Map<RingValue, String> namedRings() {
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
  public String describe(RingValue ring) {
    String name = namedRings().get(ring);
    return (name == null ? "" : name + " = ") + ring.ring();
  }

  public Optional<RingValue> currentRing() {
    return Optional.ofNullable(basering);
  }

  public RingValue basering() {
    if (basering == null) {
      throw new Mistake(
          "this needs a ring, and there is none yet. Declare one, such as R = ZZ[x,y]");
    }
    return basering;
  }

  public BaseRing ring() {
    return basering().ring();
  }

  /** Sets the basering, or with null leaves none. */
  public void setRing(RingValue ring) {
    basering = ring;
  }

  public <T> T inRing(RingValue ring, Supplier<T> work) {
    RingValue outer = basering;
    basering = ring;
    try {
      return work.get();
    } finally {
      basering = outer;
    }
  }

  /** Refuses a value of another ring than the basering. */
  public void requireAtHome(Value value, String what) {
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

  public String whichBasering() {
    return basering == null ? "there is no basering" : "the basering is " + describe(basering);
  }

  /** Runs a procedure's body on a level of its own, and then restores the basering. */
  public <T> T inProcedure(boolean ofLibrary, Supplier<T> body) {
    Level outer = level;
    RingValue outerRing = basering;
    Level inner = new Level(ofLibrary);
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
  public void keepRing() {
    level.keepsRing = true;
  }

  /** Gives the basering a name for the session, and disturbs none that belongs to no ring. */
  public void leaveInRing(String name, Value value) {
    journal.set(basering().names(), name, new Binding("", value));
  }

  public void onTopLevel(Runnable work) {
    Level outer = level;
    level = top;
    try {
      work.run();
    } finally {
      level = outer;
    }
  }

  public Optional<Value> last() {
    return Optional.ofNullable(last);
  }

  public void setLast(Value value) {
    last = value;
  }

  /** One of Singular's switches, such as {@code short}, if it has been set. */
  public Optional<Value> setting(String name) {
    return Optional.ofNullable(settings.get(name)).map(Binding::value);
  }

  public void setSetting(String name, Value value) {
    journal.set(settings, name, new Binding("int", value));
  }

  /** The primes that the user has supplied to help factor integers. */
  public List<BigInteger> knownPrimes() {
    return setting("knownPrimes").map(primes -> ((IntVecValue) primes).entries()).orElse(List.of());
  }

  public void setKnownPrimes(List<BigInteger> primes) {
    setSetting("knownPrimes", new IntVecValue(primes));
  }

  /** The seed for commands that make random choices. Every session starts with the same. */
  public Value seed() {
    return setting("random").orElse(Value.of(1));
  }

  public void setSeed(BigInteger seed) {
    setSetting("random", Value.of(seed));
  }
}
