package dev.lasker.groebner;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.f4.F4;
import dev.lasker.groebner.f4.PrimeElimination;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.groebner.rational.RationalBases;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.Collections;
import java.util.List;

/** Chooses the engine for a problem, by fixed rules. All engines give the same answer. */
final class Engines {
  /** Most bases are so small that Buchberger's algorithm ends before F4 has set up a matrix. */
  private static final long OPERATIONS_BEFORE_F4 = 50_000;

  private static final long OPERATIONS_PER_INPUT_TERM = 16;
  private static final long MOST_TERMS_WORTH_A_TRY = 1000;
  private static final int BITS_OF_A_SHORT_NUMBER = 256;

  private Engines() {}

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  static List<Poly> basis(Problem problem) {
    if (!problem.ring().coefficients().isField()) {
      return StrongBases.basis(problem);
    }
    long terms = problem.generators().mapToLong(Poly::size).sum();
    if (terms > MOST_TERMS_WORTH_A_TRY
        && problem.ring().coefficients().isModular()
        && isGradedInEachComponent(problem.ring())) {
      return byDegrees(problem);
    }
    long operations =
        (OPERATIONS_BEFORE_F4 + OPERATIONS_PER_INPUT_TERM * terms) * lengthFactor(problem);
    return Buchberger.basisWithin(problem, operations).orElseGet(() -> largeBasis(problem));
  }

  /** Long numbers in the input make lifting dearer too, so they alone are no reason to switch. */
  private static long lengthFactor(Problem problem) {
    int bits = 0;
    for (Poly generator : problem.generators().toList()) {
      for (int i = 0; i < generator.size(); i++) {
        bits = Math.max(bits, generator.coefficient(i).bitLength());
      }
    }
    long units = Math.min(bits / BITS_OF_A_SHORT_NUMBER, LiftingPrimes.MOST);
    return 1 + units * units;
  }

  private static List<Poly> largeBasis(Problem problem) {
    Ring ring = problem.ring();
    try {
      if (problem.fresh().isEmpty()
          || ring.ordering().isGraded(ring.variableCount())
          || problem.generators().allMatch(Poly::isHomogeneous)) {
        return byDegrees(problem);
      }
      if (isGradedInEachComponent(ring)) {
        // Reducers cannot raise the degree for long, but over Q the coefficients would swell.
        return ring.coefficients().isModular()
            ? byDegrees(problem)
            : Homogenization.basis(problem, Engines::byDegrees);
      }
      return mayHaveFiniteDimension(problem)
          ? fromStandardBasis(problem)
          : Homogenization.basis(problem, Engines::byDegrees);
    } catch (LiftingPrimes.Exhausted tooLong) {
      return Buchberger.basis(problem);
    }
  }

  private static List<Poly> byDegrees(Problem problem) {
    return fitsWords(problem.ring().coefficients()) ? byF4(problem) : Buchberger.basis(problem);
  }

  /** For a ring over Q, or over a prime field of characteristic below 2^31. */
  static List<Poly> byF4(Problem problem) {
    int prime = problem.ring().coefficients().characteristic().intValueExact();
    return prime == 0
        ? RationalBases.basis(problem)
        : F4.basis(problem, new PrimeElimination(prime));
  }

  private static List<Poly> fromStandardBasis(Problem problem) {
    Ring ring = problem.ring();
    Basis standard = Basis.of(ring.standard(), problem.generators().toList());
    Problem reordered =
        new Problem(ring, List.of(), Polys.in(standard.elements(), ring), problem.wantedRank());
    return OrderChange.basis(standard, ring, problem.rank())
        .map(problem::wanted)
        .orElseGet(() -> Homogenization.basis(reordered, Engines::byF4));
  }

  private static boolean fitsWords(Coefficients field) {
    return field.characteristic().bitLength() < Integer.SIZE;
  }

  /** Variables that are compared after the component are parameters, and stay independent. */
  private static boolean mayHaveFiniteDimension(Problem problem) {
    Ring ring = problem.ring();
    List<Ordering.Key> keys = ring.ordering().keys();
    return fitsWords(ring.coefficients())
        && problem.known().isEmpty()
        && problem.fresh().size() >= ring.variableCount() + problem.rank() - 1
        && keys.subList(1, keys.size() - 1).stream()
            .noneMatch(Ordering.Component.class::isInstance);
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
