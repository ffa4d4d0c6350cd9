package dev.lasker.lang;

import dev.lasker.decompose.Component;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Data;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.render.Display;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A value that a statement shows. */
public final class Shown {
  /** A decomposition in plain text, with polynomials written with {@code *} and {@code ^}. */
  public record Table(int rank, List<Row> components) {}

  /** A component's generators, each with all its entries, and its prime's generators. */
  public record Row(List<List<String>> component, List<String> prime, boolean embedded) {}

  private final Value value;
  private final double millis;
  private final boolean printed;

  Shown(Value value, double millis, boolean printed) {
    this.printed = printed;
    this.value = value;
    this.millis = millis;
  }

  /** As {@code typeof} says it. */
  public String type() {
    return value.typeName();
  }

  /** Whether it comes from {@code print}, and not from an expression on its own. */
  public boolean printed() {
    return printed;
  }

  public Display display() {
    return value.display();
  }

  /** An expression that gives it back, in its ring. */
  public String input() {
    return Literals.anonymous().plain(value);
  }

  /** Its type, ring and contents as maps, lists, strings, booleans and small numbers. */
  public Map<String, Object> data() {
    return Data.of(value, part -> Map.of());
  }

  /**
   * The same, with further fields for each value within it, made from how that is shown. Lists get
   * none, since each level would write out all below it again.
   */
  public Map<String, Object> data(Function<Display, Map<String, String>> extras) {
    return Data.of(
        value, part -> part.type() == Type.LIST ? Map.of() : extras.apply(part.display()));
  }

  /** The wall time from the start of the statement until the value was known. */
  public double millis() {
    return millis;
  }

  /** The rows, if this is a decomposition. */
  public Optional<Table> decomposition() {
    if (!(value instanceof DecompositionValue pairs)) {
      return Optional.empty();
    }
    BaseRing ring = pairs.module().ring();
    List<Row> rows = pairs.decomposition().components().stream().map(c -> row(ring, c)).toList();
    return Optional.of(new Table(pairs.module().rank(), rows));
  }

  private static Row row(BaseRing ring, Component component) {
    BaseModule primary = ring.present(component.primary());
    return new Row(
        Coercions.generators(primary).stream().map(g -> texts(g.entries(primary.rank()))).toList(),
        texts(Coercions.generators(ring.present(component.prime()))),
        component.embedded());
  }

  private static List<String> texts(List<Element> polynomials) {
    return polynomials.stream().map(Element::toString).toList();
  }
}
