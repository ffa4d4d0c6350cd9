package dev.lasker.groebner;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;

/** Chooses the engine for a problem, by fixed rules. All engines give the same answer. */
final class Engines {
  /** Most bases are so small that Buchberger's algorithm ends before F4 has set up a matrix. */
  private static final long OPERATIONS_BEFORE_F4 = 100_000;

  private Engines() {}

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  static List<Poly> basis(Problem problem) {
    Coefficients domain = problem.ring().coefficients();
    if (!domain.isField() || domain.characteristic().bitLength() >= Integer.SIZE) {
      return Buchberger.basis(problem);
    }
    return Buchberger.basisWithin(problem, OPERATIONS_BEFORE_F4)
        .orElseGet(() -> byMatrices(problem));
  }

  private static List<Poly> byMatrices(Problem problem) {
    Ring ring = problem.ring();
    try {
      return ring.ordering().isGraded(ring.variableCount())
              || problem.fresh().isEmpty()
              || problem.generators().allMatch(Poly::isHomogeneous)
          ? F4.basis(problem)
          : Homogenization.basis(problem, F4::basis);
    } catch (LiftingPrimes.Exhausted tooLong) {
      return Buchberger.basis(problem);
    }
  }
}
