package dev.lasker.groebner;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.Collections;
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
    try {
      return needsHomogenizing(problem)
          ? Homogenization.basis(problem, F4::basis)
          : F4.basis(problem);
    } catch (LiftingPrimes.Exhausted tooLong) {
      return Buchberger.basis(problem);
    }
  }

  /** Over F_p no coefficients swell, so it is enough that degree decides within each component. */
  private static boolean needsHomogenizing(Problem problem) {
    Ring ring = problem.ring();
    if (problem.fresh().isEmpty() || problem.generators().allMatch(Poly::isHomogeneous)) {
      return false;
    }
    return !ring.ordering().isGraded(ring.variableCount())
        && !(ring.coefficients().isModular() && isGradedInEachComponent(ring));
  }

  private static boolean isGradedInEachComponent(Ring ring) {
    for (Ordering.Key key : ring.ordering().keys()) {
      if (!(key instanceof Ordering.Component || key instanceof Ordering.UpperComponents)) {
        return key instanceof Ordering.Degree degree
            && degree.weights().equals(Collections.nCopies(ring.variableCount(), 1));
      }
    }
    return true;
  }
}
