package dev.lasker.decompose;

import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.verify.Verifier;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A check of a claimed minimal primary decomposition against the definitions. It starts from the
 * generators alone, and uses no basis that was computed before.
 *
 * @param findings sorted by their condition. Whether a component is needed is examined only if
 *     everything before that holds.
 * @param evidence for the index of each pair whose prime was found to be prime
 * @param unsplit 1, or the n of a partial decomposition. Its claim is that the pairs are those of N
 *     : n, and that they meet N + n·M in N. Nothing is claimed about that module's components.
 */
public record Verification(
    Submodule module,
    List<PrimaryPair> pairs,
    List<Finding> findings,
    Map<Integer, PrimeEvidence> evidence,
    BigInteger unsplit) {
  /** A verification without evidence for its primes. */
  public Verification(Submodule module, List<PrimaryPair> pairs, List<Finding> findings) {
    this(module, pairs, findings, Map.of(), BigInteger.ONE);
  }

  public static Verification of(Decomposition decomposition) {
    return Verifier.verify(
        decomposition.module(),
        decomposition.components().stream()
            .map(c -> new PrimaryPair(c.primary(), c.prime()))
            .toList(),
        decomposition.unsplit());
  }

  /**
   * Judges pairs from any source.
   *
   * @throws IllegalArgumentException if a component does not lie in the module's free module
   */
  public static Verification of(Submodule module, List<PrimaryPair> pairs) {
    return Verifier.verify(module, pairs, BigInteger.ONE);
  }

  /**
   * Judges components that come without primes, each {@link #withPrime}.
   *
   * @throws IllegalArgumentException if a component does not lie in the module's free module
   */
  public static Verification ofComponents(Submodule module, List<? extends Submodule> components) {
    return of(module, components.stream().map(Verification::withPrime).toList());
  }

  /**
   * A module with the one prime to which it can be primary. If it has several minimal primes this
   * is the first, and if it has none the whole ring; a verification then says what is wrong.
   */
  public static PrimaryPair withPrime(Submodule component) {
    return new PrimaryPair(
        component,
        Invariants.minAss(component).stream()
            .findFirst()
            .orElseGet(() -> Submodule.free(component.ring(), 1).asIdeal()));
  }

  public boolean passed() {
    return findings.stream().allMatch(Finding::holds);
  }
}
