package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Laplace;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Allowance;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Gcd;
import dev.lasker.groebner.Basis;
import dev.lasker.groebner.monomials.GoodPrimes;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the minors of the given generators of N tell about the primes of M/N, over a field unless
 * said otherwise. Where generators are few, minors are far cheaper than annihilators.
 */
final class Relations {
  private static final int MOST_MINORS = 400;
  private static final int LARGEST_MINOR = 6;
  private static final int MOST_TERMS_LEFT_TOGETHER = 60;

  /** So many of the shortest minors are searched for common factors. */
  private static final int FACTORED = 4;

  private static final long CHECKPOINTS_FOR_SIMPLER_MINORS = 5_000;

  private final Ring ring;
  private final int rank;
  private final List<Poly> generators;
  private final Map<Integer, Ideal> minors = new HashMap<>();

  /** The generators are taken into the ring. */
  Relations(Submodule module, Ring ring) {
    this.ring = ring;
    rank = module.rank();
    generators =
        Polys.in(module.generators(), ring).stream().filter(v -> !v.isZero()).distinct().toList();
  }

  Ring ring() {
    return ring;
  }

  /**
   * The ideal of the minors of one size, unless they are too many or too large. Any ring will do.
   */
  synchronized Optional<Ideal> minors(int size) {
    int count = generators.size();
    if (rank == 1
        || size > Math.min(count, LARGEST_MINOR)
        || Laplace.choices(rank, size) * Laplace.choices(count, size) > MOST_MINORS) {
      return Optional.empty();
    }
    return Optional.of(
        minors.computeIfAbsent(
            size, same -> Ideal.of(ring, byRows(size).flatMap(List::stream).distinct().toList())));
  }

  /** For each choice of rows, the minors that are not zero. */
  private Stream<List<Poly>> byRows(int size) {
    boolean field = ring.coefficients().isField();
    return expanded(size)
        .map(
            row ->
                row.stream().map(minor -> field ? minor.primitive() : minor).distinct().toList());
  }

  private Stream<List<Poly>> expanded(int size) {
    Laplace<Poly> expansion = Laplace.ofColumns(generators, rank, ring);
    return Laplace.subsets(rank, size).stream()
        .map(
            rows ->
                Laplace.subsets(generators.size(), size).stream()
                    .map(columns -> expansion.minor(new Laplace.Part(rows, columns)))
                    .filter(minor -> !minor.isZero())
                    .toList());
  }

  /**
   * The maximal minors with their basis. Modulo a prime at which they have the largest height they
   * are unmixed (Eagon and Northcott), so there is no torsion at it.
   */
  synchronized Ideal perfectMinors() {
    Ideal ideal = minors(rank).orElseThrow();
    if (!ring.coefficients().isRationals() || ideal.hasStandardBasis()) {
      return ideal;
    }
    List<BigInteger> contents =
        expanded(rank).flatMap(List::stream).map(Poly::leadingCoefficient).toList();
    GoodPrimes good =
        new GoodPrimes(contents, generators.size() - rank + 1).integralFor(generators);
    Basis basis = Basis.of(ring, List.of()).plus(ideal.generators(), 1, good);
    minors.put(rank, Submodule.ofBasis(ring, 1, basis).generatedBy(ideal.generators()).asIdeal());
    return minors.get(rank);
  }

  /**
   * An ideal whose primes of a given height are just the associated primes of that height.
   *
   * <p>Take the largest minors that are not zero. The primes of height 1 divide their gcd. Those of
   * height 2 are where N is not locally free. By Buchsbaum and Eisenbud, that is where the minors
   * in one choice of rows still vanish after division by their gcd.
   *
   * @param size the rank of the matrix
   * @param isTop whether M/N has no prime of smaller height
   */
  Optional<Ideal> primesOfHeight(int height, int size, boolean isTop) {
    if (height == 0 || (height > 2 && !isTop)) {
      return Optional.empty();
    }
    if (height == 1) {
      return minors(size).map(ideal -> Ideal.of(ring, gcd(ideal.generators())));
    }
    return minors(size).map(ideal -> isTop ? ideal : whereNotFree(size));
  }

  private Ideal whereNotFree(int size) {
    List<Poly> row = byRows(size).filter(found -> !found.isEmpty()).findFirst().orElseThrow();
    Poly gcd = gcd(row);
    return Ideal.of(
        ring, row.stream().map(f -> Polys.exactQuotient(f, gcd).orElseThrow()).toList());
  }

  private Poly gcd(List<Poly> polys) {
    return polys.stream().reduce(ring.zero(), Gcd::of);
  }

  /**
   * Polynomials outside P, such that the fibres of M/N have the same rank at all points of V(P)
   * where none of them vanishes. There M/(N + P·M) is locally free over R/P, so it has no torsion.
   *
   * @param corank the rank at the generic point of V(P)
   */
  Optional<List<Poly>> rankDrops(Ideal prime, int corank) {
    return minors(rank - corank)
        .flatMap(
            ideal ->
                Allowance.within(CHECKPOINTS_FOR_SIMPLER_MINORS, () -> ideal.reduced().generators())
                    .orElse(ideal.generators())
                    .stream()
                    .sorted(Comparator.comparingInt(Poly::degree).thenComparingInt(Poly::size))
                    .filter(element -> !prime.contains(element))
                    .findFirst())
        .map(element -> Factorization.of(element).bases());
  }

  /**
   * Larger ideals with the same zeros together. A factor of a row or column divides most minors,
   * and its zeros are better taken apart before any basis is computed.
   */
  static List<Ideal> apart(Ideal minors) {
    List<Ideal> parts = new ArrayList<>();
    List<Poly> rest = minors.generators();
    if (rest.size() > 2 && Sizes.terms(rest) > MOST_TERMS_LEFT_TOGETHER) {
      List<Poly> simplest =
          rest.stream().sorted(Comparator.comparingInt(Poly::size)).limit(FACTORED).toList();
      for (Poly factor :
          simplest.stream()
              .flatMap(f -> Factorization.of(f).bases().stream())
              .distinct()
              .toList()) {
        List<Poly> others =
            rest.stream().filter(f -> Polys.exactQuotient(f, factor).isEmpty()).toList();
        if (rest.size() - others.size() >= Math.max(2, others.size())) {
          parts.add(Ideal.of(minors.ring(), factor).plus(others));
          rest = rest.stream().map(f -> Polys.exactQuotient(f, factor).orElse(f)).toList();
        }
      }
    }
    parts.add(parts.isEmpty() ? minors : Ideal.of(minors.ring(), rest));
    return parts;
  }
}
