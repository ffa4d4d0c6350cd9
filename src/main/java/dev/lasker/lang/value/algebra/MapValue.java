package dev.lasker.lang.value.algebra;

import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** A ring map. It belongs to its target, and reads its argument among the source's names. */
public record MapValue(RingValue source, RingMap map) implements Value {
  @Override
  public Type type() {
    return Type.MAP;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.of(map.target());
  }

  @Override
  public Document document() {
    return new Document.Equation(Structures.map(map));
  }

  @Override
  public String literal(Literals literals) {
    return "map(" + literals.write(source) + ", " + Literals.ideal(map.images()) + ")";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("source", map.source(), "images", map.images());
  }

  @Override
  public Value part(int index) {
    return new PolyValue(
        map.images().get(Value.within(index, map.images().size(), "the map", "item")));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.empty();
  }

  @Override
  public boolean sameAs(Value other) {
    return map.images().equals(((MapValue) other).map.images());
  }

  @Override
  public List<Value> ingredients() {
    return List.of(source);
  }

  @Override
  public Value under(RingMap next) {
    List<Element> images = map.images().stream().map(next::apply).toList();
    return new MapValue(source, RingMap.of(map.source(), next.target(), images));
  }
}
