package dev.lasker.decompose.verify;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Workers;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * The fibrations of a claim's modules, found side by side. Over Z those of N, of its largest
 * component and of that one's prime are often most of the work.
 */
final class Fibrations implements Function<Submodule, Fibration> {
  private final IdentityHashMap<Submodule, Fibration> known = new IdentityHashMap<>();

  Fibrations(List<Submodule> modules) {
    List<Submodule> integral =
        modules.stream().filter(module -> module.ring().coefficients().isIntegers()).toList();
    List<Fibration> found = Workers.map(integral, Fibration::of);
    for (int i = 0; i < integral.size(); i++) {
      known.put(integral.get(i), found.get(i));
    }
  }

  @Override
  public Fibration apply(Submodule module) {
    Fibration fibration = known.get(module);
    return fibration == null ? Fibration.of(module) : fibration;
  }
}
