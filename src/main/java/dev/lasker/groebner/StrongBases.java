package dev.lasker.groebner;

import dev.lasker.control.Budget;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;
import java.util.Optional;

/**
 * Chooses between Buchberger's algorithm as it stands and on homogenised generators, over Z and
 * Z/n.
 *
 * <p>It is usually quickest to use each fall in degree at once. But over Z a cascade of falls can
 * double the coefficients' length again and again, and in an ordering that is not graded the
 * degrees can run away. With homogeneous generators each degree is one lattice in Hermite form, and
 * neither happens; the basis is only larger.
 */
final class StrongBases {
  private static final long FIRST_BUDGET = 2_000_000;
  private static final int SHARE_AFTER_SWELLING = 16;

  private StrongBases() {}

  static List<Poly> basis(Problem problem) {
    if (problem.isHomogeneous()) {
      return Buchberger.basis(problem);
    }
    Ring ring = problem.ring();
    // Modulo n no number swells, and degrees cannot run away if each component is graded.
    if (ring.ordering().isGraded(ring.variableCount())
        || (ring.coefficients().isModular() && Engines.isGradedInEachComponent(ring))) {
      return direct(problem, Budget.unlimited());
    }
    // Neither way always wins, so they take turns with growing budgets.
    Optional<List<Poly>> basis = Optional.empty();
    for (long operations = FIRST_BUDGET; basis.isEmpty(); operations *= 4) {
      basis = Budget.within(operations, budget -> direct(problem, budget));
      if (basis.isEmpty()) {
        basis = Budget.within(operations, budget -> homogenized(problem, budget));
      }
    }
    return basis.get();
  }

  /** Numbers that swell are a bad sign, so the second way gets only a little of the budget. */
  static Optional<List<Poly>> ifCheap(Problem problem, long operations) {
    return Budget.within(operations, budget -> Buchberger.basisUnlessSwollen(problem, budget))
        .flatMap(
            direct ->
                direct.or(
                    () ->
                        Budget.within(
                            operations / SHARE_AFTER_SWELLING,
                            budget -> homogenized(problem, budget))));
  }

  private static List<Poly> direct(Problem problem, Budget budget) {
    return Buchberger.basisUnlessSwollen(problem, budget)
        .orElseGet(() -> homogenized(problem, Budget.unlimited()));
  }

  private static List<Poly> homogenized(Problem problem, Budget budget) {
    return Homogenization.basis(problem, part -> Buchberger.basis(part, budget));
  }
}
