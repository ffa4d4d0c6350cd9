package dev.lasker.primes.binomial;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The minimal primes of a binomial ideal over a field, after Eisenbud and Sturmfels. Each belongs
 * to a {@link Cell}. No basis of the ideal is needed, nor one of a prime that is not minimal.
 */
public final class BinomialPrimes {
  private record Found(BitSet zero, int dimension, Ideal prime) {}

  private BinomialPrimes() {}

  /**
   * Whether the polynomials are terms and binomials. Binomials in one variable each are left out:
   * they are what this method reduces a problem to.
   */
  public static boolean appliesTo(List<Poly> generators) {
    return generators.stream().allMatch(g -> g.size() <= 2)
        && generators.stream().anyMatch(g -> g.size() == 1 || g.support().cardinality() > 1);
  }

  /**
   * The minimal primes of at least the given dimension that contain no non-zero variable, or
   * nothing if the exponents or coefficients on the way are too large.
   *
   * @param enough the search ends once it has so many
   * @param points finds the maximal ideals above an ideal with one generator in each variable
   */
  public static Optional<List<Ideal>> of(
      Ring ring,
      List<Poly> generators,
      BitSet nonzero,
      int leastDimension,
      int enough,
      Function<Ideal, List<Ideal>> points) {
    List<Poly> binomials = generators.stream().filter(g -> !g.isZero()).toList();
    try {
      List<Cell> cells =
          ZeroSets.of(binomials, nonzero, ring.variableCount() - leastDimension).stream()
              .map(zero -> new Cell(ring, binomials, zero))
              .filter(cell -> cell.dimension() >= leastDimension)
              .sorted(Comparator.comparingInt(Cell::dimension).reversed())
              .toList();
      return Optional.of(minimalPrimes(cells, enough, points));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  private static List<Ideal> minimalPrimes(
      List<Cell> cells, int enough, Function<Ideal, List<Ideal>> points) {
    List<Found> found = new ArrayList<>();
    for (Cell cell : cells) {
      Computation.checkpoint();
      if (found.size() >= enough) {
        break;
      }
      BitSet nonzero = cell.nonzero();
      List<Found> rivals =
          found.stream()
              .filter(
                  other -> other.dimension > cell.dimension() && !other.zero.intersects(nonzero))
              .toList();
      Ideal equations = cell.rootEquations();
      for (Ideal point : equations.isZero() ? List.of(equations) : points.apply(equations)) {
        if (found.size() < enough
            && rivals.stream().noneMatch(other -> liesAbove(cell, point, other.prime))) {
          found.add(new Found(cell.zero(), cell.dimension(), cell.prime(point)));
        }
      }
    }
    return found.stream().map(Found::prime).toList();
  }

  private static boolean liesAbove(Cell cell, Ideal point, Ideal prime) {
    return prime.generators().stream().allMatch(generator -> cell.contains(point, generator));
  }
}
