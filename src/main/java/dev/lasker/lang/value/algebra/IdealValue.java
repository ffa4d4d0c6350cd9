package dev.lasker.lang.value.algebra;

import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseModule;
import java.util.Map;

/** An ideal, with its generators as they were given. */
public record IdealValue(Columns columns) implements Tabular {
  public IdealValue {
    if (columns.rank() != 1) {
      throw new IllegalArgumentException("an ideal has rank 1");
    }
  }

  public IdealValue(BaseModule module) {
    this(new Columns(module));
  }

  @Override
  public Tabular with(Columns others) {
    return new IdealValue(others);
  }

  @Override
  public Type type() {
    return Type.IDEAL;
  }

  @Override
  public Document document() {
    return new Document.Equation(Structures.module(module()));
  }

  @Override
  public String literal(Literals literals) {
    return Literals.ideal(module().generators());
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("generators", module().generators());
  }

  @Override
  public Value part(int index) {
    return new PolyValue(columns.get(Value.within(index, columnCount(), "the ideal", "generator")));
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
