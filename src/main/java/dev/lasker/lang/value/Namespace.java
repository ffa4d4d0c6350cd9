package dev.lasker.lang.value;

import java.util.HashMap;
import java.util.Map;

/** Names with their values: those of a ring, of a procedure's call, or of no ring at all. */
public final class Namespace {
  /**
   * A value, the word it was declared with (a type, {@code def}, or none, which is ""), and what
   * {@code attrib} has attached to the name.
   */
  public record Binding(String declaredAs, Value value, Map<String, Value> attributes) {
    public Binding(String declaredAs, Value value) {
      this(declaredAs, value, Map.of());
    }
  }

  private static final class Cell {
    Binding binding;
  }

  /** Where one name was last found. It looks again only after names have come or gone. */
  public static final class Slot {
    private final String name;
    private Namespace names;
    private long generation;
    private Cell cell;

    public Slot(String name) {
      this.name = name;
    }

    /** The name's binding there, or null. */
    public Binding in(Namespace space) {
      if (!space.equals(names) || generation != space.generation) {
        names = space;
        generation = space.generation;
        cell = space.cells.get(name);
      }
      return cell == null ? null : cell.binding;
    }

    /** Where it has last looked. */
    public Namespace names() {
      return names;
    }

    /** Replaces the binding that it has just found. */
    public void replace(Binding binding) {
      cell.binding = binding;
    }
  }

  private final Map<String, Cell> cells = new HashMap<>();
  private final Map<String, Integer> familySizes = new HashMap<>();
  private long generation;

  /** The name's binding, or null. */
  public Binding get(String name) {
    Cell cell = cells.get(name);
    return cell == null ? null : cell.binding;
  }

  /** Binds the name, or with null forgets it. */
  public void set(String name, Binding binding) {
    Cell cell = cells.get(name);
    if (cell == null && binding != null) {
      cell = new Cell();
      cells.put(name, cell);
      count(name, 1);
    } else if (cell != null && binding == null) {
      cells.remove(name);
      count(name, -1);
    }
    if (cell != null) {
      cell.binding = binding;
    }
  }

  private void count(String name, int change) {
    generation++;
    for (int i = name.indexOf('('); i >= 0; i = name.indexOf('(', i + 1)) {
      familySizes.merge(name.substring(0, i), change, (a, b) -> a + b == 0 ? null : a + b);
    }
  }

  /** Whether there are names such as {@code stem(1)}. */
  public boolean hasFamily(String stem) {
    return familySizes.containsKey(stem);
  }

  /** Whether some name has this value. */
  public boolean holds(Value value) {
    return cells.values().stream().anyMatch(cell -> value.equals(cell.binding.value()));
  }

  /** A copy of the names with their bindings. */
  public Map<String, Binding> bindings() {
    Map<String, Binding> bindings = new HashMap<>();
    cells.forEach((name, cell) -> bindings.put(name, cell.binding));
    return bindings;
  }
}
