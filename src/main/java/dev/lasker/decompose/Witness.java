package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Poly;
import dev.lasker.primes.MinimalPrimes;
import java.util.Optional;

/** Evidence that a prime is associated to M/N. */
public final class Witness {
  private Witness() {}

  /** A vector v with N : v = P, or nothing if the ideal is not an associated prime of M/N. */
  public static Optional<Poly> of(Submodule module, Ideal prime) {
    if (!prime.ring().standard().equals(module.ring().standard())) {
      throw new IllegalArgumentException("the prime does not belong to " + module.ring());
    }
    if (!MinimalPrimes.isPrime(prime)) {
      return Optional.empty();
    }
    // (N : P)/N is a module over the domain R/P. If it is not all torsion, some generator is not.
    return module.quotient(prime).standardBasis().elements().stream()
        .filter(vector -> !module.contains(vector) && prime.contains(module.colon(vector)))
        .findFirst()
        .map(vector -> vector.in(module.ring()));
  }
}
