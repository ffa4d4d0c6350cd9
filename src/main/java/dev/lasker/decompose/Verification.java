package dev.lasker.decompose;

import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.verify.Verifier;
import java.util.List;

/**
 * A check of a claimed minimal primary decomposition against the definitions. It starts from the
 * generators alone, and uses no basis that was computed before.
 *
 * @param findings sorted by their condition. Whether a component is needed is examined only if
 *     everything before that holds.
 */
public record Verification(Submodule module, List<PrimaryPair> pairs, List<Finding> findings) {
  public static Verification of(Decomposition decomposition) {
    return of(
        decomposition.module(),
        decomposition.components().stream()
            .map(c -> new PrimaryPair(c.primary(), c.prime()))
            .toList());
  }

  /**
   * Judges pairs from any source.
   *
   * @throws IllegalArgumentException if a component does not lie in the module's free module
   */
  public static Verification of(Submodule module, List<PrimaryPair> pairs) {
    return new Verification(module, List.copyOf(pairs), new Verifier(module, pairs).findings());
  }

  public boolean passed() {
    return findings.stream().allMatch(Finding::holds);
  }
}
