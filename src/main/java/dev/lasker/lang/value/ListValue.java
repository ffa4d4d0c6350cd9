package dev.lasker.lang.value;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.rings.BaseRing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A list of any values. It belongs to a ring as soon as one of them does. */
public final class ListValue implements Value.Sequence {
  private final PersistentList<Value> items;

  // These are kept, since lists share their parts and a walk could take exponential time.
  private BaseRing home;
  private int itemsAtHome;
  private int deepest;
  private int deepestItems;

  private ListValue(PersistentList<Value> items) {
    Limits.length(items.size());
    this.items = items;
  }

  public static ListValue of(List<? extends Value> items) {
    ListValue list = new ListValue(PersistentList.of(items, NoValue.NONE));
    list.items.forEach(item -> list.count(item, 1));
    return list;
  }

  public static ListValue of(Value... items) {
    return of(List.of(items));
  }

  /** What serves as a list, as a plain one. */
  public static ListValue copyOf(Value.Sequence sequence) {
    return sequence instanceof ListValue list ? list : of(sequence.items());
  }

  /** This list with one item, counted from 0, replaced or added. */
  public ListValue with(int index, Value item) {
    ListValue list = countedAlike(items.with(index, item));
    if (index < items.size()) {
      list.count(items.get(index), -1);
    }
    list.count(item, 1);
    return list.deepest > 0 && list.deepestItems == 0 ? of(list.items) : list;
  }

  /** This list with one more item in front. */
  public ListValue after(Value item) {
    ListValue list = countedAlike(items.after(item));
    list.count(item, 1);
    return list;
  }

  private ListValue countedAlike(PersistentList<Value> others) {
    ListValue list = new ListValue(others);
    list.home = home;
    list.itemsAtHome = itemsAtHome;
    list.deepest = deepest;
    list.deepestItems = deepestItems;
    return list;
  }

  /** This list and further items, in time that depends on their number alone. */
  public ListValue followedBy(List<Value> others) {
    if (others.size() > items.size() / 8) {
      return of(Stream.concat(items.stream(), others.stream()).toList());
    }
    ListValue list = this;
    for (Value other : others) {
      list = list.with(list.items.size(), other);
    }
    return list;
  }

  /** Takes note of an item that comes, with +1, or goes, with −1, while the list is being made. */
  private void count(Value item, int change) {
    BaseRing ring = item.home().orElse(null);
    if (ring != null) {
      if (home != null && !home.equals(ring)) {
        throw new Mistake("one list cannot hold values of both " + home + " and " + ring);
      }
      itemsAtHome += change;
      home = itemsAtHome == 0 ? null : ring;
    }
    if (item instanceof ListValue list && list.deepest + 1 >= deepest) {
      deepestItems = (list.deepest + 1 == deepest ? deepestItems : 0) + change;
      deepest = list.deepest + 1;
      // Half the limit, so that the list can be written out and read again.
      if (deepest >= Limits.NESTING / 2) {
        throw new Mistake("the nesting of lists is limited to " + Limits.NESTING / 2 + " levels");
      }
    }
  }

  @Override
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
  public Document document() {
    Computation.checkpoint();
    return Document.list(Lazy.map(items, Value::document));
  }

  @Override
  public String literal(Literals literals) {
    return literals.call("list", items);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("items", items);
  }

  @Override
  public List<Value> ingredients() {
    return items;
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
