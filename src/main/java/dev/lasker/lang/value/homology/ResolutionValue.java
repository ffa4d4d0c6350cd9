package dev.lasker.lang.value.homology;

import dev.lasker.homology.Resolution;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.views.homology.ResolutionView;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Matrix;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A free resolution, which serves as the list of its maps. It is written as a call that makes it.
 *
 * @param length as it was asked for; 0 stands for the whole
 */
public record ResolutionValue(Resolution resolution, Style style, int length)
    implements Value.Sequence {
  /** The command that made it. Singular's give their maps as modules, as Singular does. */
  public enum Style {
    RES,
    MRES,
    NRES
  }

  @Override
  public List<Value> items() {
    return Lazy.list(resolution.length(), i -> part(i + 1));
  }

  @Override
  public Value part(int index) {
    return style == Style.RES ? new MatrixValue(resolution.map(index)) : image(index);
  }

  /** Singular's lists are as long as was asked for, or else have an item for each variable. */
  @Override
  public Value declaredAsList() {
    int padded = length > 0 ? length : Math.max(1, resolution.ring().variableCount());
    return ListValue.of(Lazy.list(Math.max(padded, resolution.length()), i -> image(i + 1)));
  }

  /**
   * A map as Singular gives it. There the zero module has one column, whose syzygy the next map
   * must hold. So past the end, 0 and gen(1) alternate.
   */
  private Value image(int index) {
    Matrix map = resolution.map(index);
    int past = index - resolution.length();
    boolean presentsZero = resolution.rank(0) == 0;
    BaseModule shown =
        past > 0 && (past % 2 == 0) != presentsZero
            ? BaseModule.free(resolution.ring(), 1)
            : BaseModule.of(
                map.ring(),
                Math.max(1, map.rowCount()),
                map.columnCount() == 0 ? List.of(map.ring().zero()) : map.columns());
    return index == 1 && shown.rank() == 1 ? new IdealValue(shown) : new ModuleValue(shown);
  }

  @Override
  public Type type() {
    return Type.RESOLUTION;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.of(resolution.ring());
  }

  @Override
  public Document document() {
    return ResolutionView.of(resolution);
  }

  @Override
  public String literal(Literals literals) {
    return literals.call(
        style.name().toLowerCase(Locale.ROOT),
        List.of(new PresentedValue(resolution.module()), Value.of(length)));
  }

  @Override
  public Map<String, Object> fields() {
    int count = resolution.length() + 1;
    Map<String, Object> fields = new HashMap<>();
    fields.put("ranks", Lazy.list(count, resolution::rank));
    fields.put("maps", Lazy.list(count - 1, i -> new MatrixValue(resolution.map(i + 1))));
    fields.put("complete", resolution.isComplete());
    fields.put("minimal", resolution.isMinimal());
    if (resolution.degrees(0).isPresent()) {
      fields.put("degrees", Lazy.list(count, i -> resolution.degrees(i).orElseThrow()));
    }
    return fields;
  }
}
