package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What {@link PaperAlgorithm} did at one point of a computation. */
public sealed interface Step {
  /**
   * One call of {@code modprimdecZ}. A pseudo-primary module or a remainder is skipped if it
   * contains the intersection of what was found before it, as it can then add nothing.
   *
   * @param rounds the call of {@code modpseudoprimdecZ}, then its recursive calls; none for N = M
   * @param extractions one for each pseudo-primary module that was not skipped
   * @param remainders a recursive call for each extraction whose remainder was not skipped
   */
  record Primdec(
      Submodule module,
      List<PseudoPrimdec> rounds,
      List<Extract> extractions,
      List<Primdec> remainders)
      implements Step {}

  /**
   * One call of {@code modpseudoprimdecZ}, without its recursion.
   *
   * @param remainder N + ⟨s1^k1, …, sr^kr⟩·M, which may be M
   * @param narrowing present if the recursion goes on with another module, as the remainder is
   *     large
   */
  record PseudoPrimdec(
      Submodule module,
      Ideal annihilator,
      List<Fibre> fibres,
      List<Separation> separations,
      Submodule remainder,
      Optional<Narrowing> narrowing)
      implements Step {
    public PseudoPrimdec(
        Submodule module,
        Ideal annihilator,
        List<Fibre> fibres,
        List<Separation> separations,
        Submodule remainder) {
      this(module, annihilator, fibres, separations, remainder, Optional.empty());
    }

    public PseudoPrimdec with(Narrowing next) {
      return new PseudoPrimdec(
          module, annihilator, fibres, separations, remainder, Optional.of(next));
    }

    /**
     * Whether the remainder is M. It is if each separator is a unit modulo its own prime, and the
     * shortest prime mostly shows that it is not.
     */
    public boolean leavesNothing() {
      return remainder
              .generators()
              .equals(Submodule.free(module.ring(), module.rank()).generators())
          || separations.stream()
              .sorted(Comparator.comparingLong(s -> Sizes.terms(s.prime().generators())))
              .allMatch(s -> s.prime().plus(List.of(s.separator())).isWhole());
    }
  }

  /**
   * What stands for a large remainder. Let U be the intersection of what has been found.
   *
   * @param generators with the annihilator of M/N they generate N : U
   * @param remainder N + ⟨g1^exponent, …, gr^exponent⟩·M, which meets U inside N
   */
  record Narrowing(List<Poly> generators, int exponent, Submodule remainder) {}

  /** The minimal primes of one characteristic. */
  record Fibre(BigInteger characteristic, List<Ideal> primes) implements Step {}

  /** The saturation N : s^∞ = N : s^index. A lone prime has the separator 1 and the index 0. */
  record Separation(Ideal prime, Poly separator, int index, Submodule pseudoPrimary)
      implements Step {}

  /**
   * One call of {@code modextractZ}.
   *
   * @param basis the strong basis in the block ordering, which compares the independent set last
   * @param leadingCoefficients for each basis element, a polynomial in the independent set, without
   *     the power of the prime's characteristic that divides it
   * @param h their least common multiple
   * @param index the least k with component = module : h^k
   * @param multiplier a divisor g of h^index for which already component = module : g
   * @param remainder module + g·M, which is M if the module was primary
   */
  record Extract(
      Submodule module,
      Ideal prime,
      BitSet independentSet,
      List<Poly> basis,
      List<Poly> leadingCoefficients,
      Poly h,
      int index,
      Poly multiplier,
      Submodule component,
      Submodule remainder)
      implements Step {}

  /**
   * What became of the components that were found for one prime.
   *
   * @param merged their intersection
   * @param kept false if the components of the smaller primes intersect inside it, so that the
   *     prime is not associated
   */
  record Outcome(Ideal prime, List<Submodule> found, Submodule merged, boolean kept)
      implements Step {}
}
