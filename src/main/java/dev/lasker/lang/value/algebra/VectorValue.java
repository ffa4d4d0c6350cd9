package dev.lasker.lang.value.algebra;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A vector with its number of entries, which is raised to hold the element and is at least 1.
 *
 * @param open whether it is made of {@code gen(i)}, and so does not say how long it is meant to be
 */
public record VectorValue(Element element, int rank, boolean open) implements Value {
  public VectorValue {
    rank = Limits.rank(Math.max(Math.max(rank, 1), element.rank()));
  }

  public VectorValue(Element element, int rank) {
    this(element, rank, false);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof VectorValue that && rank == that.rank && sameAs(that);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }

  @Override
  public Type type() {
    return Type.VECTOR;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.of(element.ring());
  }

  @Override
  public Document document() {
    return new Document.Equation(Structures.vector(element, rank));
  }

  @Override
  public String literal(Literals literals) {
    return Literals.vector(element, rank);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("entries", element.entries(rank));
  }

  @Override
  public Value under(RingMap map) {
    return new VectorValue(map.apply(element), rank, open);
  }

  @Override
  public Value part(int index) {
    return new PolyValue(element.entry(index - 1));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(element.terms().size());
  }

  @Override
  public boolean sameAs(Value other) {
    return element.equals(((VectorValue) other).element);
  }
}
