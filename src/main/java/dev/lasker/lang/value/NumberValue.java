package dev.lasker.lang.value;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** A coefficient: an element in which no variable occurs. */
public record NumberValue(Element element) implements Value.Indivisible {
  /** A number if no variable occurs in the element, and otherwise a polynomial. */
  public static Value orPoly(Element element) {
    return element.isConstant() ? new NumberValue(element) : new PolyValue(element);
  }

  @Override
  public Type type() {
    return Type.NUMBER;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.of(element.ring());
  }

  @Override
  public Document document() {
    return new Document.Equation(Structures.polynomial(element));
  }

  @Override
  public String literal(Literals literals) {
    return "number(" + element + ")";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("value", element.toString());
  }

  @Override
  public Value under(RingMap map) {
    return orPoly(map.apply(element));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(element.terms().size());
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
