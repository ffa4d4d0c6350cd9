package dev.lasker.lang.value.homology;

import dev.lasker.homology.AbelianGroups;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.views.homology.ModuleView;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.RingMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** A module by generators and relations, such as R^3/N. */
public record PresentedValue(PresentedModule module) implements Value {
  /** The submodule N. A zero module without generators is read as R^1/R^1. */
  public BaseModule relations() {
    return module.generatorCount() == 0 ? BaseModule.free(module.ring(), 1) : module.relations();
  }

  @Override
  public Type type() {
    return Type.PRESENTED_MODULE;
  }

  @Override
  public Optional<BaseRing> home() {
    return Optional.of(module.ring());
  }

  @Override
  public Document document() {
    return ModuleView.of(module);
  }

  @Override
  public String literal(Literals literals) {
    if (module.generatorCount() == 0) {
      return "basering^0";
    }
    String degrees =
        module
            .twistedDegrees()
            .map(given -> Literals.joined(", intvec(", given, Object::toString, ",", ")"))
            .orElse("");
    return "coker(" + Literals.module(module.relations()) + degrees + ")";
  }

  @Override
  public Map<String, Object> fields() {
    int rank = module.generatorCount();
    Map<String, Object> fields = new HashMap<>();
    fields.put("rank", rank);
    fields.put("relations", Lazy.map(module.relations().generators(), g -> g.entries(rank)));
    module.evidentDegrees().ifPresent(degrees -> fields.put("degrees", degrees));
    if (!module.ring().coefficients().isField()) {
      AbelianGroups.evidentInvariants(module).ifPresent(found -> fields.put("invariants", found));
    }
    return fields;
  }

  /** The tensor product with the other ring. A twist is kept if the relations stay homogeneous. */
  @Override
  public Value under(RingMap map) {
    BaseModule image = map.apply(module.relations());
    return new PresentedValue(PresentedModule.quotientBy(image).gradedLike(module));
  }

  @Override
  public Value part(int index) {
    throw new Mistake("a presented module cannot be indexed; presentation(M) gives its relations");
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(module.generatorCount());
  }

  @Override
  public boolean sameAs(Value other) {
    PresentedModule that = ((PresentedValue) other).module;
    return module.equals(that) || (module.isZero() && that.isZero());
  }
}
