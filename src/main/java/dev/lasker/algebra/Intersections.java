package dev.lasker.algebra;

import dev.lasker.control.Workers;
import java.util.List;

/** Intersections of many modules. */
public final class Intersections {
  private Intersections() {}

  /** The intersection, by halves so that most operands are small; of none, the ambient's M. */
  public static Submodule of(Submodule ambient, List<Submodule> modules) {
    if (modules.size() <= 1) {
      return modules.isEmpty() ? Submodule.free(ambient.ring(), ambient.rank()) : modules.get(0);
    }
    int half = modules.size() / 2;
    List<Submodule> halves =
        Workers.map(
            List.of(modules.subList(0, half), modules.subList(half, modules.size())),
            part -> of(ambient, part));
    return halves.get(0).intersect(halves.get(1));
  }
}
