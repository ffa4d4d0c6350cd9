package dev.lasker.lang.value;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A value of the language. All are immutable, but for the names that a ring holds.
 *
 * <p>Whatever differs from kind to kind is an abstract method here, so a new kind does not compile
 * until it has an answer to each. {@link Ringless}, {@link Indivisible} and {@link Sequence} give
 * the usual answers.
 */
public interface Value {
  Type type();

  /** The ring that this value belongs to, if it needs one. */
  Optional<BaseRing> home();

  /** How it is shown. Text, LaTeX and HTML are all written from this. */
  Document document();

  /** An expression that gives it back, type and all, in its ring. Saved sessions hold these. */
  String literal(Literals literals);

  /**
   * Its contents for programs: values, elements, rings, numbers, lists and maps. See {@code Data}.
   */
  Map<String, Object> fields();

  /** Its image in another ring; {@link #notCarried} if it has none. */
  Value under(RingMap map);

  /** What {@code v[index]} is. The index is at least 1. */
  Value part(int index);

  /** What {@code size} says, if it has parts. */
  OptionalLong size();

  /** Whether it equals a value of the same type, given that their {@link #ingredients} do. */
  boolean sameAs(Value other);

  /** What {@code typeof} says. */
  default String typeName() {
    return type().word();
  }

  /** The values within it that {@link #literal} writes. Rings among them are saved with it. */
  default List<Value> ingredients() {
    return List.of();
  }

  /** The int or polynomial that it counts as where one is wanted, or else itself. */
  default Value standsFor() {
    return this;
  }

  default Display display() {
    return new Display(document());
  }

  default Mistake notCarried() {
    return new Mistake("a " + typeName() + " cannot be carried to another ring");
  }

  static Value of(long integer) {
    return new IntValue(BigInteger.valueOf(integer));
  }

  static Value of(BigInteger integer) {
    return new IntValue(integer);
  }

  static Value of(boolean truth) {
    return new TruthValue(truth);
  }

  static Value of(String text) {
    return new StringValue(text);
  }

  /** Checks an index that counts from 1, and gives it counted from 0. */
  static int within(int index, int size, String whole, String part) {
    if (index > size) {
      throw new Mistake(
          "there is no %s %s: %s has %s".formatted(part, index, whole, size == 0 ? "none" : size));
    }
    return index - 1;
  }

  /** A value that is the same in every ring. */
  interface Ringless extends Value {
    @Override
    default Optional<BaseRing> home() {
      return Optional.empty();
    }

    @Override
    default Value under(RingMap map) {
      return this;
    }
  }

  /** A value without parts. */
  interface Indivisible extends Value {
    @Override
    default Value part(int index) {
      throw new Mistake(type().withArticle() + " cannot be indexed");
    }

    @Override
    default OptionalLong size() {
      return OptionalLong.empty();
    }
  }

  /** A value that serves as a list: it is indexed, unpacked, looped over and compared as one. */
  interface Sequence extends Value {
    /** The items, which may be made as they are read. */
    List<Value> items();

    /** What a name that is declared as a list takes it for. */
    default Value declaredAsList() {
      return this;
    }

    @Override
    default Value part(int index) {
      List<Value> items = items();
      return items.get(Value.within(index, items.size(), "the " + typeName(), "item"));
    }

    @Override
    default OptionalLong size() {
      return OptionalLong.of(items().size());
    }

    /** A plain list, since what held of the items need not hold of their images. */
    @Override
    default Value under(RingMap map) {
      Computation.checkpoint();
      return home().isEmpty()
          ? this
          : ListValue.of(items().stream().map(item -> item.under(map)).toList());
    }

    @Override
    default boolean sameAs(Value other) {
      return items().equals(((Sequence) other).items());
    }
  }
}
