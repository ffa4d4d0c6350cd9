package dev.lasker.decompose.paper;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a primary decomposition minimal. */
public final class Redundancy {
  /** A prime that lies inside another comes before it. */
  private static final Comparator<Ideal> SMALLER_FIRST =
      Comparator.comparing(Ideal::characteristic)
          .thenComparing(prime -> -prime.independentSet().cardinality());

  private Redundancy() {}

  /** Merges the components of each prime, then drops those that the others make needless. */
  static List<Step.Outcome> of(List<PrimaryPair> pairs) {
    Progress.current().stage("merging and pruning");
    Map<Ideal, List<Submodule>> byPrime = new LinkedHashMap<>();
    pairs.forEach(
        pair ->
            byPrime.computeIfAbsent(pair.prime(), prime -> new ArrayList<>()).add(pair.primary()));
    List<Step.Outcome> outcomes = new ArrayList<>();
    for (Ideal prime : byPrime.keySet().stream().sorted(SMALLER_FIRST).toList()) {
      List<Submodule> found = List.copyOf(byPrime.get(prime));
      Submodule merged = Intersections.of(found.get(0), found).reduced();
      // Localising at the prime removes every component but those of the primes inside it.
      List<Submodule> below =
          outcomes.stream()
              .filter(o -> o.kept() && prime.contains(o.prime()))
              .map(Step.Outcome::merged)
              .toList();
      outcomes.add(
          new Step.Outcome(
              prime, found, merged, !merged.contains(Intersections.of(merged, below))));
    }
    return List.copyOf(outcomes);
  }
}
