package dev.lasker.decompose.paper;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Workers;
import dev.lasker.decompose.Separators;
import dev.lasker.decompose.Step;
import dev.lasker.poly.Poly;
import java.util.List;
import java.util.stream.IntStream;

/** The separator of each minimal prime of a module, with its saturation and index. */
final class Separations {
  private final Submodule module;
  private final List<Ideal> primes;
  private final Separators separators;

  Separations(Submodule module, List<Ideal> primes) {
    this.module = module;
    this.primes = primes;
    separators = new Separators(primes);
  }

  List<Step.Separation> all() {
    List<Integer> indices = IntStream.range(0, primes.size()).boxed().toList();
    List<List<Poly>> factors = Workers.map(indices, separators::factors);
    Saturations saturations = new Saturations(module, factors);
    boolean unmixed = primes.size() > 1 && Heights.excludeEmbeddedPrimes(module, primes);
    List<Submodule> parts =
        Workers.map(
            indices,
            i ->
                unmixed && saturations.isRadicalAt(primes.get(i), primes)
                    ? primes.get(i).reduced()
                    : saturations.by(factors.get(i), primes.get(i)).reduced());
    List<Submodule> thick =
        indices.stream().filter(i -> !parts.get(i).equals(primes.get(i))).map(parts::get).toList();
    return Workers.map(
        indices,
        i -> {
          int index =
              unmixed
                  ? indexAmong(thick, parts.get(i), factors.get(i))
                  : Residues.of(parts.get(i), module).index(factors.get(i));
          Poly separator = separators.product(i, module.ring());
          return new Step.Separation(primes.get(i), separator, index, parts.get(i));
        });
  }

  /**
   * Where the saturations are the primary components, the index is the least power of the separator
   * that takes M into all the others. For those that are prime it is 1.
   */
  private int indexAmong(List<Submodule> thick, Submodule own, List<Poly> separator) {
    Submodule free = Submodule.free(module.ring(), module.rank());
    return thick.stream()
        .filter(other -> !other.equals(own))
        .mapToInt(other -> Residues.of(free, other).index(separator))
        .reduce(1, Math::max);
  }
}
