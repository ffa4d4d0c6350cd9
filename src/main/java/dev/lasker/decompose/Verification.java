package dev.lasker.decompose;

import dev.lasker.algebra.Submodule;
import java.util.List;

/**
 * A check of a claimed minimal primary decomposition against the definitions. It starts from the
 * generators alone, and uses no basis that was computed before.
 *
 * @param findings sorted by their condition. Whether a component is needed is examined only if
 *     everything before that holds.
 */
public record Verification(Submodule module, List<PrimaryPair> pairs, List<Finding> findings) {
  public boolean passed() {
    return findings.stream().allMatch(Finding::holds);
  }
}
