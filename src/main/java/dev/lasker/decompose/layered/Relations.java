package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Laplace;
import dev.lasker.algebra.Submodule;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Gcd;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the minors of the given generators of N tell about the primes of M/N, over a field. Where
 * generators are few, minors are far cheaper than annihilators.
 */
final class Relations {
  private static final int MOST_MINORS = 400;
  private static final int LARGEST_MINOR = 6;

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

  /** The ideal of the minors of one size, unless they are too many or too large. */
  synchronized Optional<Ideal> minors(int size) {
    int count = generators.size();
    if (rank == 1
        || size > Math.min(count, LARGEST_MINOR)
        || Laplace.choices(rank, size) * Laplace.choices(count, size) > MOST_MINORS) {
      return Optional.empty();
    }
    return Optional.of(minors.computeIfAbsent(size, this::expanded));
  }

  private Ideal expanded(int size) {
    Laplace<Poly> expansion =
        new Laplace<>(
            generators.stream().map(vector -> vector.entries(rank)).toList(),
            ring.one(),
            Poly::isZero,
            Poly::negated,
            Poly::times,
            terms -> terms.stream().reduce(ring.zero(), Poly::plus));
    List<Poly> found = new ArrayList<>();
    for (List<Integer> rows : Laplace.subsets(rank, size)) {
      for (List<Integer> columns : Laplace.subsets(generators.size(), size)) {
        found.add(expansion.minor(new Laplace.Part(rows, columns)).primitive());
      }
    }
    return Ideal.of(ring, found.stream().filter(minor -> !minor.isZero()).distinct().toList());
  }

  /**
   * An ideal whose primes of a given height are just the associated primes of that height.
   *
   * <p>Take the largest minors that are not zero. The primes of height 1 divide their gcd. Those of
   * height 2 are where the projective dimension is 2, which by Buchsbaum and Eisenbud is where the
   * minors still vanish after division by their gcd.
   *
   * @param size the rank of the matrix
   * @param isTop whether M/N has no prime of smaller height
   */
  Optional<Ideal> primesOfHeight(int height, int size, boolean isTop) {
    if (height == 0 || (height > 2 && !isTop)) {
      return Optional.empty();
    }
    return minors(size)
        .map(
            ideal -> {
              if (height > 1 && isTop) {
                return ideal;
              }
              Poly gcd = ideal.generators().stream().reduce(ring.zero(), Gcd::of);
              Stream<Poly> quotients =
                  ideal.generators().stream().map(f -> Polys.exactQuotient(f, gcd).orElseThrow());
              return height == 1 ? Ideal.of(ring, gcd) : Ideal.of(ring, quotients.toList());
            });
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
                ideal.standardBasis().elements().stream()
                    .filter(element -> !prime.contains(element))
                    .findFirst())
        .map(element -> Factorization.of(element).bases());
  }
}
