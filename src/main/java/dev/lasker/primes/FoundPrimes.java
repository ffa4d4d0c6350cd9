package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The primes that a search has met so far, over a field. */
final class FoundPrimes {
  /** Each with the variables that it contains, which settle most questions of inclusion. */
  private final Map<Ideal, BitSet> primes = new LinkedHashMap<>();

  /** Whether the prime is new. */
  boolean add(Ideal prime) {
    return primes.putIfAbsent(prime, variablesIn(prime)) == null;
  }

  /** Whether the ideal contains one of the primes, so that it leads to no other minimal one. */
  boolean cover(Ideal ideal) {
    return includeOneInside(ideal, dimension(ideal));
  }

  List<Ideal> minimal() {
    return primes.keySet().stream().filter(p -> !includeOneInside(p, dimension(p) + 1)).toList();
  }

  private boolean includeOneInside(Ideal ideal, int leastDimension) {
    Computation.checkpoint();
    BitSet outside = variablesIn(ideal);
    outside.flip(0, ideal.ring().variableCount());
    return primes.entrySet().stream()
        .anyMatch(
            entry ->
                !entry.getValue().intersects(outside)
                    && dimension(entry.getKey()) >= leastDimension
                    && entry.getKey().standardBasis().elements().stream()
                        .allMatch(ideal::contains));
  }

  private static BitSet variablesIn(Ideal ideal) {
    BitSet variables = new BitSet();
    for (Poly element : ideal.standardBasis().elements()) {
      if (element.size() == 1 && element.degree() == 1) {
        variables.or(element.support());
      }
    }
    return variables;
  }

  private static int dimension(Ideal ideal) {
    return ideal.multiplicity().dimension();
  }
}
