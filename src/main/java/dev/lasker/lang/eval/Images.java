package dev.lasker.lang.eval;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Coercions;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.Value.IdealValue;
import dev.lasker.lang.value.Value.MapValue;
import dev.lasker.lang.value.Value.MatrixValue;
import dev.lasker.lang.value.Value.ModuleValue;
import dev.lasker.lang.value.Value.NumberValue;
import dev.lasker.lang.value.Value.PolyValue;
import dev.lasker.lang.value.Value.VectorValue;
import dev.lasker.rings.RingMap;
import java.util.List;

/** Carries values from one ring to another. */
final class Images {
  private Images() {}

  /** The image of a decomposition is a plain list, since it need not be a decomposition. */
  static Value under(RingMap map, Value value) {
    Computation.checkpoint();
    if (value.home().isEmpty()) {
      return value;
    } else if (value instanceof NumberValue number) {
      return Arithmetic.scalar(map.apply(number.element()), true);
    } else if (value instanceof PolyValue poly) {
      return new PolyValue(map.apply(poly.element()));
    } else if (value instanceof VectorValue vector) {
      return new VectorValue(map.apply(vector.element()), vector.rank());
    } else if (value instanceof IdealValue ideal) {
      return new IdealValue(map.apply(ideal.module()));
    } else if (value instanceof ModuleValue module) {
      return new ModuleValue(map.apply(module.module()));
    } else if (value instanceof MatrixValue matrix) {
      return new MatrixValue(map.apply(matrix.matrix()));
    } else if (value instanceof MapValue first) {
      return new MapValue(
          first.source(),
          RingMap.of(
              first.map().source(),
              map.target(),
              first.map().images().stream().map(map::apply).toList()));
    }
    List<Value> items =
        Coercions.list(value)
            .orElseThrow(
                () -> new Mistake("a " + value.typeName() + " cannot be carried to another ring"));
    return ListValue.of(items.stream().map(item -> under(map, item)).toList());
  }
}
