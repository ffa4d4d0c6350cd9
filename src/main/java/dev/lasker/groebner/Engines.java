package dev.lasker.groebner;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.f4.F4;
import dev.lasker.groebner.f4.PrimeElimination;
import dev.lasker.groebner.monomials.GoodPrimes;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.groebner.rational.RationalBases;
import dev.lasker.linalg.LiftingPrimes;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.List;
import java.util.Optional;

/** Chooses the engine for a problem, by fixed rules. All engines give the same answer. */
final class Engines {
  /**
   * What F4 spends on the input, on a pair and on a monomial before it gains anything, in the word
   * operations of Buchberger's algorithm. That algorithm runs for as long as it costs no more, and
   * so finishes small problems, and sparse ones of any size.
   */
  private record Overhead(long perTerm, long perPair, long perMonomial) {}

  private static final Overhead MODULO_A_PRIME = new Overhead(16, 400, 10);
  private static final Overhead OVER_Q = new Overhead(64, 3000, 100);
  private static final long OPERATIONS_BEFORE_F4 = 25_000;

  /** Modulo a prime, input with more terms to a generator than this is too dense for a try. */
  private static final long MOST_TERMS_OF_A_SPARSE_VECTOR = 8;

  private static final long MOST_TERMS_WORTH_A_TRY = 1000;
  private static final int BITS_OF_A_SHORT_NUMBER = 256;

  private Engines() {}

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  static List<Poly> basis(Problem problem) {
    if (!problem.ring().coefficients().isField()) {
      return StrongBases.basis(problem);
    }
    return byBuchbergerIfCheap(problem).orElseGet(() -> largeBasis(problem));
  }

  private static Optional<List<Poly>> byBuchbergerIfCheap(Problem problem) {
    boolean modular = problem.ring().coefficients().isModular();
    boolean graded = isGradedInEachComponent(problem.ring());
    List<Poly> generators = problem.generators();
    long terms = 0;
    for (Poly generator : generators) {
      terms += generator.size();
    }
    long sparseTerms = MOST_TERMS_OF_A_SPARSE_VECTOR * generators.size();
    if (modular && graded && terms > Math.max(MOST_TERMS_WORTH_A_TRY, sparseTerms)) {
      return Optional.empty();
    }
    Overhead overhead = modular ? MODULO_A_PRIME : OVER_Q;
    long operations = (OPERATIONS_BEFORE_F4 + overhead.perTerm * terms) * lengthFactor(problem);
    // Where degrees can run away, new monomials are a bad sign.
    return graded || problem.isHomogeneous()
        ? Buchberger.basisWithin(problem, operations, overhead.perPair, overhead.perMonomial)
        : Buchberger.basisWithin(problem, 2 * operations);
  }

  /** Long numbers in the input make lifting dearer too, so they alone are no reason to switch. */
  private static long lengthFactor(Problem problem) {
    Coefficients field = problem.ring().coefficients();
    if (field.isModular() && fitsWords(field)) {
      return 1;
    }
    int bits = longestCoefficient(problem.generators());
    long units = Math.min(bits / BITS_OF_A_SHORT_NUMBER, LiftingPrimes.MOST);
    return 1 + units * units;
  }

  private static int longestCoefficient(List<Poly> vectors) {
    int bits = 0;
    for (Poly vector : vectors) {
      for (int i = 0; i < vector.size(); i++) {
        bits = Math.max(bits, vector.coefficient(i).bitLength());
      }
    }
    return bits;
  }

  private static List<Poly> largeBasis(Problem problem) {
    Ring ring = problem.ring();
    try {
      if (problem.fresh().isEmpty() || problem.isHomogeneous()) {
        return byDegrees(problem);
      }
      if (ring.ordering().isGraded(ring.variableCount())) {
        return mayCollapse(problem)
            ? Homogenization.basis(problem, Engines::basis)
            : byDegrees(problem);
      }
      if (isGradedInEachComponent(ring)) {
        // Reducers cannot raise the degree for long, but over Q the coefficients would swell.
        return ring.coefficients().isModular()
            ? byDegrees(problem)
            : Homogenization.basis(problem, Engines::byDegrees);
      }
      return mayHaveFiniteDimension(problem)
          ? fromStandardBasis(problem)
          : Homogenization.basis(problem, Engines::basis);
    } catch (LiftingPrimes.Exhausted tooLong) {
      return Buchberger.basis(problem);
    }
  }

  /**
   * Whether a basis over Q with long numbers gets enough generators to cut it down to points. That
   * happens in a cascade of falls in degree, each of which multiplies the numbers' length.
   */
  private static boolean mayCollapse(Problem problem) {
    return problem.ring().coefficients().isRationals()
        && problem.fresh().size() >= problem.ring().variableCount()
        && longestCoefficient(problem.known()) > Long.SIZE;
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
    Basis standard = Basis.of(ring.standard(), problem.generators());
    Problem reordered =
        new Problem(
            ring,
            List.of(),
            Polys.in(standard.elements(), ring),
            problem.wantedRank(),
            GoodPrimes.ofBasis(standard.elements()));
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

  static boolean isGradedInEachComponent(Ring ring) {
    for (Ordering.Key key : ring.ordering().keys()) {
      if (!(key instanceof Ordering.Component || key instanceof Ordering.UpperComponents)) {
        return key instanceof Ordering.Degree degree
            && degree.weights().size() == ring.variableCount()
            && degree.isPlain();
      }
    }
    return true;
  }
}
