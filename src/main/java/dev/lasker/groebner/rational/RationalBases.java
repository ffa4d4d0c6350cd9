package dev.lasker.groebner.rational;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Audit;
import dev.lasker.groebner.f4.F4;
import dev.lasker.groebner.f4.PrimeElimination;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.poly.IndependentSets;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * F4 over Q, with as few rows proved as theory allows.
 *
 * <p>A run with {@link SparingElimination} gives members G of the module N that are a basis modulo
 * a prime p. Let the generators span N' over the integers localised at p. If M/N' has no p-torsion,
 * G is a basis of N: a primitive member of N that is reduced by G would lie in N', and so stay a
 * reduced member modulo p, which is zero. Where that is not known, the pairs of G are proved.
 */
public final class RationalBases {
  private static final long WORK_WORTH_SPARING = 200_000;

  private RationalBases() {}

  public static List<Poly> basis(Problem problem) {
    boolean fewGenerators =
        problem.generators().size() < (long) problem.ring().variableCount() + problem.rank();
    // Without falls in degree, the pairs of the result are just those that were spared.
    return !problem.fresh().isEmpty()
            && (mayBeGood(problem)
                || !problem.isHomogeneous()
                || (fewGenerators && !isPlainlyTooLarge(problem)))
        ? sparing(problem, WORK_WORTH_SPARING)
        : F4.basis(problem, new RationalElimination());
  }

  static List<Poly> sparing(Problem problem, long leastWork) {
    List<Poly> generators = problem.generators();
    SparingElimination elimination = new SparingElimination(leastWork);
    List<Poly> members =
        F4.basis(
            new Problem(problem.ring(), problem.known(), problem.fresh(), Integer.MAX_VALUE),
            elimination);
    Problem anew = new Problem(problem.ring(), List.of(), generators, problem.wantedRank());
    if (!elimination.hasSpared()) {
      return problem.wanted(members);
    }
    if (elimination.hasWitness() && hasNoTorsion(problem, members)) {
      Audit.check(
          "a basis modulo a prime without torsion has lost no element",
          () ->
              F4.basisFrom(members, anew, new RationalElimination())
                  .equals(problem.wanted(members)));
      return problem.wanted(members);
    }
    return F4.basisFrom(members, anew, new RationalElimination());
  }

  /**
   * Whether a graded quotient seems larger than {@link #isAsSmallAsCanBe} allows, already where the
   * last variable vanishes. Homogenised generators often make it so.
   */
  private static boolean isPlainlyTooLarge(Problem problem) {
    long codimension = problem.generators().size() - problem.rank() + 1L;
    if (codimension < 2) {
      return false;
    }
    int prime = SparingElimination.witness().value();
    Ring finite = problem.ring().withCoefficients(Coefficients.modulo(BigInteger.valueOf(prime)));
    int last = finite.variableCount() - 1;
    List<Poly> section =
        problem.generators().stream()
            .map(g -> g.filter(m -> m.exponent(last) == 0).primitive().in(finite))
            .filter(g -> !g.isZero())
            .toList();
    List<Poly> basis =
        F4.basis(
            new Problem(finite, List.of(), section, Integer.MAX_VALUE),
            new PrimeElimination(prime));
    return !isSmall(problem, basis, problem.rank(), codimension - 1);
  }

  private static boolean mayBeGood(Problem problem) {
    return problem.goodPrimes().admit(SparingElimination.witness().value());
  }

  private static boolean hasNoTorsion(Problem problem, List<Poly> basis) {
    int codimension = problem.goodPrimes().codimension();
    return (mayBeGood(problem)
            && (codimension == 0 || isSmall(problem, basis, problem.rank(), codimension)))
        || isAsSmallAsCanBe(problem, basis);
  }

  /**
   * Whether the quotient modulo p is as small as m generators of rank r can make it. For m &lt; r
   * they are then independent modulo p. Otherwise its codimension is m − r + 1, so M/N' is
   * Cohen–Macaulay (Buchsbaum and Rim) and p lies in none of its associated primes. Either way
   * there is no p-torsion. For ideals this is the case of a complete intersection.
   */
  private static boolean isAsSmallAsCanBe(Problem problem, List<Poly> basis) {
    long count = problem.generators().size();
    return isSmall(problem, basis, Math.min(count, problem.rank()), count - problem.rank() + 1);
  }

  /** Whether so many components have leading terms, each of at least the given codimension. */
  private static boolean isSmall(Problem problem, List<Poly> basis, long led, long codimension) {
    int variables = problem.ring().variableCount();
    Collection<List<Monomial>> components =
        basis.stream()
            .map(Poly::leadingMonomial)
            .collect(Collectors.groupingBy(Monomial::component))
            .values();
    if (components.size() < led) {
      return false;
    }
    long largestDimension = variables - codimension;
    return components.stream()
        .allMatch(
            leads ->
                leads.get(0).degree() == 0
                    || IndependentSets.largest(leads, variables).cardinality() <= largestDimension);
  }
}
