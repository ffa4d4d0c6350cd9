package dev.lasker.lang.value.algebra;

import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseModule;
import java.util.List;
import java.util.Map;

/** A submodule of a free module, with its generators as they were given. */
public record ModuleValue(Columns columns) implements Tabular {
  public ModuleValue(BaseModule module) {
    this(new Columns(module));
  }

  @Override
  public Tabular with(Columns others) {
    return new ModuleValue(others);
  }

  @Override
  public Type type() {
    return Type.MODULE;
  }

  @Override
  public Document document() {
    return columns.rank() == 0
        ? Document.paragraph("{} in rank 0", Notation.span(List.of()))
        : new Document.Equation(Structures.module(module()));
  }

  @Override
  public String literal(Literals literals) {
    return Literals.module(module());
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("rank", columns.rank(), "generators", columns.entries());
  }

  @Override
  public Value part(int index) {
    int column = Value.within(index, columnCount(), "the module", "generator");
    return new VectorValue(columns.get(column), columns.rank());
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
