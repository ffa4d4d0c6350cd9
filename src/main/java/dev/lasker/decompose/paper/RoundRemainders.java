package dev.lasker.decompose.paper;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.decompose.Step;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the recursion from meeting more primes in each round than in the last.
 *
 * <p>A remainder is N + ⟨g1, …, gr⟩·M for some g in the ideal J = N : U, where U is what has been
 * found. All that matters is that it meets U in N. Its primes are mostly not associated to N, but
 * those of J are, and by the Artin–Rees lemma high powers of the generators of J serve as well.
 */
final class RoundRemainders {
  /** Blackboard examples stay below these, and so keep the paper's remainders. */
  private static final long LARGEST_WEIGHT = 10_000;

  private static final int MOST_ELEMENTS_PER_RANK = 60;

  private RoundRemainders() {}

  /** N + ⟨s1^k1, …, sr^kr⟩·M. */
  static Submodule of(Submodule module, List<Step.Separation> separations) {
    return Heights.areMaximal(separations.stream().map(Step.Separation::prime).toList())
        ? Submodule.free(module.ring(), module.rank())
        : module.plusMultiples(powers(separations));
  }

  private static List<Poly> powers(List<Step.Separation> separations) {
    return separations.stream().map(s -> s.separator().power(s.index())).toList();
  }

  /** Whether the round's remainder is likely to have a long basis and many primes. */
  static boolean isLarge(Step.PseudoPrimdec round) {
    Submodule module = round.module();
    long weight =
        powers(round.separations()).stream()
            .filter(power -> power.size() > 1)
            .mapToLong(power -> (long) power.degree() * power.size())
            .sum();
    long variables = module.ring().variableCount();
    return weight * module.rank() * variables * variables > LARGEST_WEIGHT
        || module.standardBasis().elements().size() > MOST_ELEMENTS_PER_RANK * module.rank();
  }

  /** What can stand for the round's remainder, given U. */
  static Step.Narrowing narrowed(Step.PseudoPrimdec round, Submodule found) {
    Progress.current().stage("narrowing a remainder");
    Submodule module = round.module();
    List<Poly> generators = new ArrayList<>();
    Ideal spanned = round.annihilator();
    for (Poly element : module.colon(found).standardBasis().elements()) {
      if (!spanned.contains(element)) {
        generators.add(element.in(module.ring()));
        spanned = spanned.plus(List.of(element));
      }
    }
    for (int k = 1; ; k += Math.max(1, k / 2)) {
      int exponent = k;
      Submodule remainder =
          module.plusMultiples(generators.stream().map(g -> g.power(exponent)).toList());
      if (module.contains(found.intersect(remainder))) {
        return new Step.Narrowing(List.copyOf(generators), exponent, remainder);
      }
    }
  }
}
