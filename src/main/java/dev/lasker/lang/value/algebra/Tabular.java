package dev.lasker.lang.value.algebra;

import dev.lasker.lang.value.Value;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.RingMap;
import java.util.Optional;
import java.util.OptionalLong;

/** An ideal, module or matrix. */
public interface Tabular extends Value {
  Columns columns();

  /** A value of the same type with other columns. */
  Tabular with(Columns others);

  /** The module that the columns generate. */
  default BaseModule module() {
    return columns().module();
  }

  /** The number of columns as indexing sees them: the zero module has the one generator 0. */
  default int columnCount() {
    return Math.max(1, columns().count());
  }

  @Override
  default Optional<BaseRing> home() {
    return Optional.of(columns().ring());
  }

  @Override
  default Value under(RingMap map) {
    return with(new Columns(map.apply(module())));
  }

  @Override
  default OptionalLong size() {
    return OptionalLong.of(columns().nonzeroCount());
  }
}
