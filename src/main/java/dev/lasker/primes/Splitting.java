package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.control.Computation;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.primes.generic.GenericFibre;
import dev.lasker.primes.generic.OverFunctionField;
import dev.lasker.primes.generic.Parameters;
import dev.lasker.primes.generic.PrimeProof;
import dev.lasker.primes.generic.Unmixed;
import dev.lasker.primes.points.Points;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The search for minimal primes over a field, in the standard ordering.
 *
 * <p>A branch is an ideal and some polynomials that are taken not to vanish, because an earlier
 * branch has set them to zero. It must find the minimal primes that contain none of them.
 */
final class Splitting {
  /** Up to this many solutions linear algebra is quicker than a search for factors. */
  private static final BigInteger FEW_POINTS = BigInteger.valueOf(200);

  private static final Comparator<Poly> SIMPLEST =
      Comparator.comparingInt(Poly::size).thenComparingInt(Poly::degree);

  private final Map<Poly, List<Poly>> knownFactors = new HashMap<>();
  private final Set<Ideal> found = new LinkedHashSet<>();

  /** The generators may have factors that no basis shows. */
  private final List<Poly> given;

  private final boolean topOnly;
  private final int leastDimension;

  /** How much of the ideal's degree the primes found leave open, if only those are wanted. */
  private BigInteger degreeLeft;

  private Splitting(Ideal ideal, boolean topOnly) {
    Multiplicity multiplicity = ideal.multiplicity();
    this.given = ideal.generators().stream().filter(g -> g.degree() > 1).toList();
    this.topOnly = topOnly;
    this.leastDimension = topOnly ? Math.max(0, multiplicity.dimension()) : 0;
    this.degreeLeft = multiplicity.degree();
  }

  static List<Ideal> minimalPrimes(Ideal ideal, boolean topOnly) {
    Splitting search = new Splitting(ideal, topOnly);
    search.explore(ideal, List.of());
    List<Ideal> primes = List.copyOf(search.found);
    return topOnly ? primes : primes.stream().filter(p -> !liesAbove(p, primes)).toList();
  }

  private static boolean liesAbove(Ideal prime, List<Ideal> primes) {
    return primes.stream()
        .anyMatch(other -> dimension(other) > dimension(prime) && prime.contains(other));
  }

  private void explore(Ideal branch, List<Poly> nonzero) {
    Computation.checkpoint();
    if (degreeLeft.signum() == 0) {
      return;
    }
    List<Poly> basis = branch.standardBasis().elements();
    Ideal ideal = branch.generators().size() < basis.size() ? branch : branch.reduced();
    Multiplicity size = ideal.multiplicity();
    if (size.dimension() < leastDimension
        || nonzero.stream().anyMatch(ideal::contains)
        || (!topOnly && isCovered(ideal))) {
      return;
    }
    List<Poly> curved = basis.stream().filter(g -> g.degree() > 1).toList();
    if (curved.isEmpty()) {
      report(ideal);
      return;
    }
    List<Poly> factors = splittingFactors(ideal, curved);
    if (!factors.isEmpty()) {
      List<Poly> excluded = new ArrayList<>(nonzero);
      for (Poly factor : factors) {
        if (!excluded.contains(factor)) {
          explore(ideal.plus(List.of(factor)), List.copyOf(excluded));
          excluded.add(factor);
        }
      }
    } else if (curved.size() == 1) {
      report(ideal);
    } else if (size.dimension() == 0) {
      Points.of(ideal).forEach(point -> report(point.ideal()));
    } else {
      exploreUnfactored(ideal, nonzero);
    }
  }

  private boolean isCovered(Ideal ideal) {
    return found.stream()
        .anyMatch(prime -> dimension(prime) >= dimension(ideal) && ideal.contains(prime));
  }

  /** The factors of the simplest element at hand that has none in the ideal. */
  private List<Poly> splittingFactors(Ideal ideal, List<Poly> elements) {
    Multiplicity size = ideal.multiplicity();
    boolean fewPoints = size.dimension() == 0 && size.degree().compareTo(FEW_POINTS) <= 0;
    List<Poly> candidates =
        Stream.concat(elements.stream().sorted(SIMPLEST), given.stream())
            .filter(g -> !fewPoints || g.size() == 1 || g.support().cardinality() == 1)
            .toList();
    for (Poly element : candidates) {
      List<Poly> factors = knownFactors.computeIfAbsent(element, g -> Factorization.of(g).bases());
      if (factors.get(0).degree() < element.degree()
          && factors.stream().noneMatch(ideal::contains)) {
        return factors;
      }
    }
    return List.of();
  }

  private void exploreUnfactored(Ideal ideal, List<Poly> nonzero) {
    if (Parameters.areEasy(ideal)) {
      exploreGenerically(ideal, ideal.independentSet(), poly -> true, nonzero);
      return;
    }
    Optional<Unmixed> hull = Unmixed.hullOf(ideal);
    if (hull.isEmpty()) {
      exploreGenerically(ideal, Parameters.best(ideal), poly -> true, nonzero);
      return;
    }
    exploreUnmixed(hull.get(), nonzero);
    if (!topOnly && !hull.get().ideal().equals(ideal)) {
      explore(ideal.quotient(hull.get().ideal()), nonzero);
    }
  }

  private void exploreUnmixed(Unmixed unmixed, List<Poly> nonzero) {
    Ideal ideal = unmixed.ideal();
    if (PrimeProof.isPrime(unmixed)) {
      report(ideal);
      return;
    }
    if (splitAtCoordinatePlane(unmixed, nonzero)) {
      return;
    }
    BitSet parameters = Parameters.best(unmixed.image());
    Optional<Ideal> thinner = unmixed.thinner(parameters);
    if (thinner.isPresent()) {
      explore(thinner.get(), nonzero);
      explore(ideal.saturate(thinner.get()), nonzero);
    } else {
      exploreGenerically(ideal, parameters, unmixed::mayBeZeroDivisor, nonzero);
    }
  }

  /** A large component often has only small companions, and they lie where a variable vanishes. */
  private boolean splitAtCoordinatePlane(Unmixed unmixed, List<Poly> nonzero) {
    Ideal ideal = unmixed.ideal();
    for (int v = 0; v < ideal.ring().variableCount(); v++) {
      Poly variable = ideal.ring().variable(v);
      if (!ideal.contains(variable) && unmixed.mayBeZeroDivisor(variable)) {
        Ideal saturated = ideal.saturate(variable);
        if (!saturated.equals(ideal)) {
          explore(ideal.plus(List.of(variable)), nonzero);
          explore(saturated, nonzero);
          return true;
        }
      }
    }
    return false;
  }

  /** Finds the primes that keep the parameters independent, then those that were lost. */
  private void exploreGenerically(
      Ideal ideal, BitSet parameters, Predicate<Poly> mayBeZeroDivisor, List<Poly> nonzero) {
    GenericFibre fibre = new GenericFibre(ideal, parameters);
    if (fibre.degree() == 0) {
      fibre = new GenericFibre(ideal, ideal.independentSet());
    }
    List<Poly> dividers = new ArrayList<>();
    List<Ideal> stages = new ArrayList<>();
    Ideal contracted = ideal;
    for (Poly denominator : fibre.denominators()) {
      if (!mayBeZeroDivisor.test(denominator)) {
        continue;
      }
      Ideal saturated = contracted.saturate(denominator);
      if (topOnly
          ? !saturated.multiplicity().equals(contracted.multiplicity())
          : !saturated.equals(contracted)) {
        dividers.add(denominator);
        stages.add(contracted);
      }
      contracted = saturated;
    }
    OverFunctionField.primes(contracted, fibre).forEach(this::report);
    List<Poly> excluded = new ArrayList<>(nonzero);
    for (int i = 0; i < dividers.size(); i++) {
      if (!excluded.contains(dividers.get(i))) {
        explore(stages.get(i).plus(List.of(dividers.get(i))), List.copyOf(excluded));
        excluded.add(dividers.get(i));
      }
    }
  }

  private static int dimension(Ideal ideal) {
    return ideal.multiplicity().dimension();
  }

  private void report(Ideal prime) {
    if (found.add(prime) && topOnly && leastDimension > 0) {
      degreeLeft = degreeLeft.subtract(prime.multiplicity().degree());
    }
  }
}
