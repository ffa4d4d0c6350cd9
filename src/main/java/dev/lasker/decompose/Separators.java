package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Small polynomials that lie in some primes of a list and not in another. */
public final class Separators {
  private static final Comparator<Poly> SIMPLEST_FIRST =
      Comparator.comparingInt(Poly::degree)
          .thenComparingInt(Poly::size)
          .thenComparing(Comparator.naturalOrder());

  private final List<Ideal> primes;
  private final Map<Poly, BitSet> holders = new ConcurrentHashMap<>();

  public Separators(List<Ideal> primes) {
    this.primes = List.copyOf(primes);
  }

  /** The separator of the given prime, multiplied out in a ring. */
  public Poly product(int prime, Ring ring) {
    return Polys.in(factors(prime), ring).stream().reduce(ring.one(), Poly::times);
  }

  /** The factors of a separator: none lies in the given prime, and each other prime holds one. */
  public List<Poly> factors(int prime) {
    BitSet others = new BitSet();
    others.set(0, primes.size());
    others.clear(prime);
    return factors(prime, others);
  }

  /**
   * The same for some of the other primes, in the standard ordering. The choice is greedy: the most
   * primes for each degree spent.
   *
   * @throws IllegalArgumentException if one of the others lies in the given prime
   */
  public List<Poly> factors(int prime, BitSet others) {
    List<Poly> candidates =
        others.stream()
            .mapToObj(other -> simplestOutside(other, prime))
            .distinct()
            .sorted(SIMPLEST_FIRST)
            .toList();
    List<Poly> factors = new ArrayList<>();
    BitSet left = (BitSet) others.clone();
    while (!left.isEmpty()) {
      Computation.checkpoint();
      Poly best =
          candidates.stream().max(Comparator.comparingDouble(f -> worth(f, left))).orElseThrow();
      factors.add(best);
      left.andNot(holdersOf(best));
    }
    return factors;
  }

  /** Whether the prime of this index holds the polynomial. */
  public boolean holds(int prime, Poly polynomial) {
    return holdersOf(polynomial).get(prime);
  }

  private Poly simplestOutside(int inside, int outside) {
    return primes.get(inside).standardBasis().elements().stream()
        .sorted(SIMPLEST_FIRST)
        .filter(element -> !holds(outside, element))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there are no separators, since prime "
                        + (outside + 1)
                        + " contains prime "
                        + (inside + 1)));
  }

  private double worth(Poly candidate, BitSet left) {
    BitSet gained = (BitSet) holdersOf(candidate).clone();
    gained.and(left);
    return gained.cardinality() / (candidate.degree() + 0.5);
  }

  private BitSet holdersOf(Poly polynomial) {
    BitSet found = holders.get(polynomial);
    if (found == null) {
      found = new BitSet();
      for (int i = 0; i < primes.size(); i++) {
        Computation.checkpoint();
        found.set(i, primes.get(i).contains(polynomial));
      }
      holders.put(polynomial, found);
    }
    return found;
  }
}
