package dev.lasker.decompose.paper;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Ring;
import java.util.List;

/** What the heights of the minimal primes show, over Z or a field. */
final class Heights {
  private Heights() {}

  /**
   * Whether it is plain that no prime is embedded: these are maximal ideals, or they all have the
   * height r − m + 1, for r relations among m generators (Buchsbaum and Rim).
   */
  static boolean excludeEmbeddedPrimes(Submodule module, List<Ideal> primes) {
    int largest = BuchsbaumRim.expectedHeight(module);
    return areMaximal(primes)
        || (largest > 0 && primes.stream().allMatch(prime -> height(prime) == largest));
  }

  static boolean areMaximal(List<Ideal> primes) {
    return primes.stream().allMatch(Heights::isMaximal);
  }

  private static boolean isMaximal(Ideal prime) {
    Ring ring = prime.ring();
    return height(prime) == ring.variableCount() + (ring.coefficients().isIntegers() ? 1 : 0);
  }

  private static int height(Ideal prime) {
    boolean special = !prime.characteristic().equals(prime.ring().coefficients().characteristic());
    return prime.ring().variableCount() - prime.independentSet().cardinality() + (special ? 1 : 0);
  }
}
