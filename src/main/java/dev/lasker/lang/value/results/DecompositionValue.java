package dev.lasker.lang.value.results;

import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.views.DecompositionTable;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The decomposition of {@code module.lifted()}. It serves as a list of pairs, whose components are
 * ideals if an ideal was decomposed.
 */
public record DecompositionValue(BaseModule module, boolean ofIdeal, Decomposition decomposition)
    implements Value.Sequence {
  /** The ideal or module that was decomposed. */
  public Value input() {
    return like(module);
  }

  /** The part that a partial decomposition leaves undecomposed; for any other, the free module. */
  public Value remainder() {
    return like(module.ring().present(decomposition.remainder()));
  }

  private ListValue pair(Component component) {
    return ListValue.of(
        like(module.ring().present(component.primary())),
        new IdealValue(module.ring().present(component.prime())));
  }

  private Value like(BaseModule other) {
    return ofIdeal ? new IdealValue(other) : new ModuleValue(other);
  }

  private Map<String, Object> fieldsOf(Component component) {
    List<Value> pair = pair(component).items();
    return Map.of("component", pair.get(0), "prime", pair.get(1), "embedded", component.embedded());
  }

  @Override
  public List<Value> items() {
    return Lazy.map(decomposition.components(), this::pair);
  }

  @Override
  public Type type() {
    return Type.DECOMPOSITION;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.of(module.ring());
  }

  @Override
  public Document document() {
    return DecompositionTable.of(module.ring(), decomposition);
  }

  @Override
  public String literal(Literals literals) {
    List<Value> arguments = new ArrayList<>(List.of(input()));
    arguments.addAll(items());
    if (!decomposition.isComplete()) {
      arguments.add(Value.of(decomposition.unsplit()));
    }
    return literals.call("decomposition", arguments);
  }

  @Override
  public Map<String, Object> fields() {
    List<Map<String, Object>> components = Lazy.map(decomposition.components(), this::fieldsOf);
    return decomposition.isComplete()
        ? Map.of("input", input(), "components", components)
        : Map.of(
            "input",
            input(),
            "components",
            components,
            "unsplit",
            Value.of(decomposition.unsplit()),
            "remainder",
            remainder());
  }

  @Override
  public Value part(int index) {
    return items().get(Value.within(index, items().size(), "the decomposition", "component"));
  }
}
