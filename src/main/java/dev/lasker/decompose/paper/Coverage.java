package dev.lasker.decompose.paper;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.PrimaryPair;
import java.util.List;
import java.util.stream.Stream;

/**
 * The intersection of the modules found so far. A module that contains it can add nothing. It is
 * computed only when their primes leave a question open.
 */
final class Coverage {
  private final List<Ideal> primes;
  private Submodule intersected;
  private List<Submodule> waiting;

  private Coverage(List<Ideal> primes, Submodule intersected, List<Submodule> waiting) {
    this.primes = primes;
    this.intersected = intersected;
    this.waiting = waiting;
  }

  /** Before anything is found it is M. */
  static Coverage ofNothing(Submodule module) {
    return new Coverage(List.of(), Submodule.free(module.ring(), module.rank()), List.of());
  }

  /** With further modules, each of which has one minimal prime. */
  Coverage with(List<PrimaryPair> more) {
    return new Coverage(
        Stream.concat(primes.stream(), more.stream().map(PrimaryPair::prime)).toList(),
        intersected,
        Stream.concat(waiting.stream(), more.stream().map(PrimaryPair::primary)).toList());
  }

  Submodule intersection() {
    if (!waiting.isEmpty()) {
      intersected = intersected.intersect(Intersections.of(intersected, waiting));
      waiting = List.of();
    }
    return intersected;
  }

  boolean liesIn(Submodule module) {
    return (module.hasStandardBasis() && module.isWhole()) || module.contains(intersection());
  }

  /** At a prime that contains none of those found, the intersection is still all of M. */
  boolean liesIn(PrimaryPair pseudo) {
    return primes.stream().anyMatch(pseudo.prime()::contains) && liesIn(pseudo.primary());
  }
}
