package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.control.Computation;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.binomial.BinomialPrimes;
import dev.lasker.primes.charts.Chart;
import dev.lasker.primes.charts.EssentialVariables;
import dev.lasker.primes.charts.Slice;
import dev.lasker.primes.charts.Substitution;
import dev.lasker.primes.generic.FiniteImage;
import dev.lasker.primes.generic.PrimeProof;
import dev.lasker.primes.generic.Unmixed;
import dev.lasker.primes.points.Points;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The search for minimal primes over a field, in the standard ordering. Each {@link Branch} is
 * given to the cheapest method that applies; docs/primes.md lists them.
 */
final class Splitting {
  /** Up to this many solutions linear algebra is quicker than a search for factors. */
  private static final BigInteger FEW_POINTS = BigInteger.valueOf(200);

  private static final BigInteger LOW_DEGREE = BigInteger.valueOf(24);

  private static final Comparator<Poly> SIMPLEST =
      Comparator.comparingInt(Poly::size).thenComparingInt(Poly::degree);

  private final Map<Poly, List<Poly>> knownFactors = new HashMap<>();
  private final FoundPrimes found = new FoundPrimes();

  /** The generators may have factors that no basis shows. */
  private final List<Poly> given;

  /** The ideal whose primality is all that is asked, or null if its primes are wanted. */
  private final Ideal suspect;

  /** Whether the suspect is prime, once that is known. */
  private Boolean verdict;

  /** If only primes of full dimension are wanted, the part of the degree that is unexplained. */
  private BigInteger degreeLeft;

  private Splitting(Ideal ideal, Ideal suspect) {
    this.given = ideal.generators().stream().filter(g -> g.degree() > 1).toList();
    this.suspect = suspect;
  }

  /** The primes that the branch asks for. */
  static List<Ideal> primes(Branch root) {
    return primes(root, Unmixed::isPlainly);
  }

  static List<Ideal> primesOfUnmixed(Ideal ideal) {
    return primes(Branch.top(ideal), known -> true);
  }

  private static List<Ideal> primes(Branch root, Predicate<Ideal> isUnmixed) {
    Ideal ideal = root.ideal();
    Splitting search = new Splitting(ideal, null);
    if (!search.exploreWithoutBasis(root)) {
      search.degreeLeft = root.isTopOnly() ? ideal.multiplicity().degree() : null;
      if (isHard(root) && isUnmixed.test(ideal)) {
        search.peel(new Branch(ideal, root.nonzero(), root.dimension()));
      } else {
        search.explore(root);
      }
    }
    return search.found.minimal();
  }

  /** Whether it would be costly to remove components of lower dimension, had they crept in. */
  private static boolean isHard(Branch branch) {
    Ideal ideal = branch.ideal();
    // A cone of dimension 1 is a set of points, which linear algebra splits.
    int least = ideal.generators().stream().allMatch(Poly::isHomogeneous) ? 2 : 1;
    return branch.dimension() >= Math.max(least, branch.leastDimension())
        && ideal.multiplicity().degree().compareTo(LOW_DEGREE) > 0
        && !RegularSequences.isRegular(ideal);
  }

  /**
   * Takes the obvious components off an unmixed ideal by saturation, which keeps it unmixed. What
   * is left is often one large prime, and sections prove that.
   */
  private void peel(Branch root) {
    Ring ring = root.ideal().ring();
    List<Poly> candidates =
        Stream.concat(
                IntStream.range(0, ring.variableCount()).mapToObj(ring::variable),
                given.stream().map(this::factors).filter(f -> f.size() > 1).flatMap(List::stream))
            .distinct()
            .filter(factor -> factor.degree() <= 2 && !root.ideal().contains(factor))
            .toList();
    Branch rest = root;
    FiniteImage image = FiniteImage.of(root.ideal());
    for (Poly candidate : candidates) {
      if (isHard(rest) && image.mayVanishOnComponent(candidate)) {
        explore(rest.where(candidate));
        if (isDone()) {
          return;
        }
        rest = rest.above(rest.ideal().saturate(candidate)).without(candidate);
        image = FiniteImage.of(rest.ideal());
      }
    }
    if (isHard(rest) && PrimeProof.isPrime(new Unmixed(rest.ideal(), image))) {
      report(rest, rest.ideal());
    } else {
      explore(rest);
    }
  }

  /** The same search, ended by the first larger ideal of the same dimension, which refutes it. */
  static boolean isPrime(Ideal ideal) {
    Splitting search = new Splitting(ideal, ideal);
    if (!search.exploreWithoutBasis(Branch.all(ideal))) {
      search.explore(Branch.top(ideal));
    }
    return Boolean.TRUE.equals(search.verdict);
  }

  /** The ideal's basis may be far larger than those of its primes. */
  private boolean exploreWithoutBasis(Branch root) {
    if (exploreBinomials(root, root.ideal().generators())) {
      return true;
    }
    Optional<Chart> chart =
        root.ideal().hasStandardBasis() ? Optional.empty() : Substitution.polynomial(root.ideal());
    chart.ifPresent(solved -> exploreChart(root, solved));
    return chart.isPresent();
  }

  boolean isDone() {
    return verdict != null || BigInteger.ZERO.equals(degreeLeft);
  }

  /** Takes note of an ideal that contains the suspect and has its dimension. */
  boolean refutes(Ideal larger) {
    if (suspect != null && !larger.equals(suspect)) {
      verdict = false;
    }
    return verdict != null;
  }

  void explore(Branch unreduced) {
    Computation.checkpoint();
    if (isDone() || unreduced.rulesOut(unreduced.ideal()) || refutes(unreduced.ideal())) {
      return;
    }
    List<Poly> basis = unreduced.ideal().standardBasis().elements();
    Branch branch =
        unreduced.ideal().generators().size() <= basis.size()
            ? unreduced
            : unreduced.above(unreduced.ideal().reduced());
    Ideal ideal = branch.ideal();
    if (found.cover(ideal)) {
      return;
    }
    List<Poly> shorter = branch.withoutNonzeroVariables(basis);
    if (!shorter.isEmpty()) {
      explore(branch.above(ideal.plus(shorter)));
      return;
    }
    List<Poly> curved = basis.stream().filter(g -> g.degree() > 1).toList();
    if (curved.size() > 1 && exploreBinomials(branch, basis)) {
      return;
    }
    List<Poly> factors = curved.isEmpty() ? List.of() : splittingFactors(ideal, curved);
    if (!factors.isEmpty()) {
      exploreFactors(branch, factors);
    } else if (curved.size() <= 1) {
      // A linear space, or an irreducible hypersurface in one.
      report(branch, ideal);
    } else if (branch.dimension() == 0 && suspect != null) {
      verdict = Points.isMaximal(ideal);
    } else if (branch.dimension() == 0) {
      Points.of(ideal).forEach(point -> report(branch, point.ideal()));
    } else {
      exploreUnfactored(branch);
    }
  }

  private void exploreUnfactored(Branch branch) {
    Ideal ideal = branch.ideal();
    Optional<Chart> chart = EssentialVariables.of(ideal, branch.nonzero());
    if (chart.isEmpty() && exploreOverRoots(branch)) {
      return;
    }
    chart
        .or(() -> Substitution.rational(ideal, branch.nonzero()))
        .or(() -> Slice.of(ideal, branch.nonzero()))
        .ifPresentOrElse(
            smaller -> exploreChart(branch, smaller),
            () -> new GeneralSplitting(this, branch).explore());
  }

  private boolean exploreOverRoots(Branch branch) {
    Optional<List<Poly>> factors = AlgebraicNumbers.split(branch.ideal());
    if (factors.filter(List::isEmpty).isPresent()) {
      report(branch, branch.ideal());
    }
    factors.ifPresent(list -> exploreFactors(branch, list));
    return factors.isPresent();
  }

  private boolean exploreBinomials(Branch branch, List<Poly> generators) {
    if (!BinomialPrimes.appliesTo(generators)) {
      return false;
    }
    Optional<List<Ideal>> primes =
        BinomialPrimes.of(
            branch.ideal().ring(),
            generators,
            branch.nonzeroVariables(),
            branch.leastDimension(),
            suspect == null ? Integer.MAX_VALUE : 2,
            roots -> primes(Branch.all(roots)));
    if (suspect != null && primes.filter(list -> list.size() != 1).isPresent()) {
      verdict = false;
    }
    primes.ifPresent(list -> list.forEach(prime -> report(branch, prime)));
    return primes.isPresent();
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
      List<Poly> factors = factors(element);
      if (factors.get(0).degree() < element.degree()
          && factors.stream().noneMatch(ideal::contains)) {
        return factors;
      }
    }
    return List.of();
  }

  private List<Poly> factors(Poly poly) {
    return knownFactors.computeIfAbsent(poly, g -> Factorization.of(g).bases());
  }

  /** Every prime contains one of the factors, and is found under the first that it contains. */
  private void exploreFactors(Branch branch, List<Poly> factors) {
    Branch rest = branch;
    for (Poly factor : factors) {
      if (!rest.nonzero().contains(factor)) {
        explore(rest.where(factor));
        rest = rest.without(factor);
      }
    }
  }

  /** Finds the primes in the chart, and then those on which a denominator vanishes. */
  private void exploreChart(Branch branch, Chart chart) {
    if (suspect != null) {
      // A ring is a domain just if it embeds in a localisation that is one.
      verdict =
          suspect.saturateByProduct(chart.denominators()).equals(suspect)
              && isPrime(chart.ideal().saturateByProduct(chart.nonzero()).asIdeal());
      return;
    }
    Branch inner =
        new Branch(
            chart.ideal(), chart.nonzero(), branch.leastDimension() - chart.lostDimensions());
    List<Ideal> primes = primes(inner);
    if (chart.denominators().isEmpty() || branch.isTopOnly()) {
      primes.forEach(prime -> report(branch, chart.lift(prime, branch.ideal())));
      exploreFactors(branch, chart.denominators());
      return;
    }
    List<Branch> lost = new ArrayList<>();
    Ideal saturated = branch.saturate(chart.denominators(), lost);
    primes.forEach(prime -> report(branch, chart.lift(prime, saturated)));
    lost.forEach(this::explore);
  }

  void report(Branch branch, Ideal prime) {
    if (suspect != null) {
      verdict = verdict != null ? verdict : prime.equals(suspect);
    } else if (!branch.rulesOut(prime) && found.add(prime) && degreeLeft != null) {
      degreeLeft = degreeLeft.subtract(prime.multiplicity().degree());
    }
  }
}
