package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.control.Computation;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The search for minimal primes over a field, in the standard ordering.
 *
 * <p>A branch is an ideal and some polynomials that are taken not to vanish, because an earlier
 * branch has set them to zero. It must find the minimal primes that contain none of them.
 */
final class Splitting {
  /** Up to this many solutions linear algebra is quicker than a search for factors. */
  private static final BigInteger FEW_POINTS = BigInteger.valueOf(200);

  private final Map<Poly, List<Poly>> knownFactors = new HashMap<>();
  private final Set<Ideal> found = new LinkedHashSet<>();
  private final boolean topOnly;
  private final int leastDimension;

  /** How much of the ideal's degree the primes found leave open, if only those are wanted. */
  private BigInteger degreeLeft;

  private Splitting(Multiplicity multiplicity, boolean topOnly) {
    this.topOnly = topOnly;
    this.leastDimension = topOnly ? Math.max(0, multiplicity.dimension()) : 0;
    this.degreeLeft = multiplicity.degree();
  }

  static List<Ideal> minimalPrimes(Ideal ideal, boolean topOnly) {
    Splitting search = new Splitting(ideal.multiplicity(), topOnly);
    search.explore(ideal, List.of());
    List<Ideal> primes = List.copyOf(search.found);
    return topOnly ? primes : primes.stream().filter(p -> !liesAbove(p, primes)).toList();
  }

  private static boolean liesAbove(Ideal prime, List<Ideal> primes) {
    int dimension = prime.multiplicity().dimension();
    return primes.stream()
        .anyMatch(other -> other.multiplicity().dimension() > dimension && prime.contains(other));
  }

  private void explore(Ideal branch, List<Poly> nonzero) {
    Computation.checkpoint();
    if (degreeLeft.signum() == 0) {
      return;
    }
    Ideal ideal = branch.reduced();
    Multiplicity size = ideal.multiplicity();
    if (size.dimension() < leastDimension
        || nonzero.stream().anyMatch(ideal::contains)
        || (!topOnly && isCovered(ideal))) {
      return;
    }
    List<Poly> curved = ideal.generators().stream().filter(g -> g.degree() > 1).toList();
    if (curved.isEmpty()) {
      report(ideal);
      return;
    }
    List<Poly> factors = splittingFactors(curved, size);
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
      exploreGenerically(ideal, nonzero);
    }
  }

  private boolean isCovered(Ideal ideal) {
    int dimension = ideal.multiplicity().dimension();
    return found.stream()
        .anyMatch(prime -> prime.multiplicity().dimension() >= dimension && ideal.contains(prime));
  }

  /** The factors of the simplest reducible element of a reduced basis, so none is in the ideal. */
  private List<Poly> splittingFactors(List<Poly> elements, Multiplicity size) {
    boolean fewPoints = size.dimension() == 0 && size.degree().compareTo(FEW_POINTS) <= 0;
    List<Poly> candidates =
        elements.stream()
            .filter(g -> !fewPoints || g.size() == 1 || g.support().cardinality() == 1)
            .sorted(
                Comparator.comparingInt(Poly::size)
                    .thenComparingInt(g -> g.support().cardinality()))
            .toList();
    for (Poly element : candidates) {
      List<Poly> factors = knownFactors.computeIfAbsent(element, g -> Factorization.of(g).bases());
      if (factors.get(0).degree() < element.degree()) {
        return factors;
      }
    }
    return List.of();
  }

  /** Finds the primes that keep an independent set independent, then those that were lost. */
  private void exploreGenerically(Ideal ideal, List<Poly> nonzero) {
    GenericFibre fibre = new GenericFibre(ideal, ideal.independentSet());
    List<Poly> dividers = new ArrayList<>();
    List<Ideal> stages = new ArrayList<>();
    Ideal contracted = ideal;
    for (Poly denominator : fibre.denominators()) {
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

  private void report(Ideal prime) {
    if (found.add(prime) && topOnly && leastDimension > 0) {
      degreeLeft = degreeLeft.subtract(prime.multiplicity().degree());
    }
  }
}
