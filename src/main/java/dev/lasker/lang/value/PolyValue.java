package dev.lasker.lang.value;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** A polynomial. Its parts are its terms, which go on with zeros. */
public record PolyValue(Element element) implements Value {
  @Override
  public Type type() {
    return Type.POLY;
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
    return element.isConstant() ? "poly(" + element + ")" : element.toString();
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("value", element.toString());
  }

  @Override
  public Value under(RingMap map) {
    return new PolyValue(map.apply(element));
  }

  @Override
  public Value part(int index) {
    return new PolyValue(term(index - 1));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(element.terms().size());
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }

  private Element term(int index) {
    BaseRing ring = element.ring();
    if (!ring.hasNamedNumbers()) {
      return index < element.numerator().size()
          ? ring.element(element.numerator().term(index))
          : ring.zero();
    }
    List<Element.Term> terms = element.terms();
    return index < terms.size()
        ? terms.get(index).coefficient().times(terms.get(index).monomial())
        : ring.zero();
  }
}
