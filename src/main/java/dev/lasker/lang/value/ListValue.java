package dev.lasker.lang.value;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.rings.BaseRing;
import java.util.List;
import java.util.Optional;

/** A list of any values. It belongs to a ring as soon as one of them does. */
public final class ListValue implements Value {
  private final List<Value> items;

  // Both are kept, since lists share their parts and a walk could take exponential time.
  private final BaseRing home;
  private final int depth;

  private ListValue(List<Value> items) {
    BaseRing ring = null;
    int deepest = 0;
    for (Value item : items) {
      BaseRing other = item.home().orElse(ring);
      if (ring != null && !ring.equals(other)) {
        throw new Mistake("one list cannot hold values of both " + ring + " and " + other);
      }
      ring = other;
      if (item instanceof ListValue list) {
        deepest = Math.max(deepest, list.depth);
      }
    }
    // Half the limit, so that the list can be written out and read again.
    if (deepest >= Limits.NESTING / 2) {
      throw new Mistake("the nesting of lists is limited to " + Limits.NESTING / 2 + " levels");
    }
    this.items = items;
    this.home = ring;
    this.depth = deepest + 1;
  }

  public static ListValue of(List<? extends Value> items) {
    Limits.length(items.size());
    return new ListValue(List.copyOf(items));
  }

  public static ListValue of(Value... items) {
    return new ListValue(List.of(items));
  }

  public List<Value> items() {
    return items;
  }

  @Override
  public Type type() {
    return Type.LIST;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.ofNullable(home);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ListValue that && items.equals(that.items);
  }

  @Override
  public int hashCode() {
    return items.hashCode();
  }
}
