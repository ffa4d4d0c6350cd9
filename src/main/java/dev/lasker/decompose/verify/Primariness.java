package dev.lasker.decompose.verify;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Extraction;
import dev.lasker.decompose.Separators;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.util.List;
import java.util.Optional;

/**
 * Proofs that a module over Z or a field is primary, and that it is not. The factoriser only
 * suggests the elements of a refutation.
 */
public final class Primariness {
  /** Past these, multiplying on is dearer than a saturation. */
  private static final int MOST_POWERS = 32;

  private static final int MOST_TERMS = 2000;

  /** An element that multiplies a vector outside a module into it. */
  record Product(Poly element, Poly vector) {}

  private Primariness() {}

  /** Whether the prime is the only associated prime of M/Q. */
  public static boolean holds(Submodule module, Ideal prime) {
    Ring ring = module.ring().standard();
    return LocalPair.imageOfPrime(prime.in(ring), Fibration::of)
        .flatMap(image -> LocalPair.of(module.in(ring), image, Fibration::of))
        .filter(Primariness::holds)
        .isPresent();
  }

  /** The same for a module over a field or Z/p^k, and a prime over its residue field. */
  public static boolean holdsInFibre(Submodule module, Ideal prime) {
    return holds(new LocalPair(module, prime));
  }

  /**
   * If a power of P kills M/Q, every associated prime contains P. If M/Q also has the dimension of
   * P and is unmixed, there is no other.
   */
  static boolean holds(LocalPair pair) {
    Submodule module = pair.primary();
    Ideal prime = pair.prime();
    if (module.equals(prime)) {
      return true;
    }
    if (module.multiplicity().dimension() != prime.multiplicity().dimension()) {
      return false;
    }
    List<Poly> generators = pair.primeGenerators(module.ring());
    Residues units = Residues.of(Submodule.free(module.ring(), module.rank()), module);
    List<Poly> surviving = generators.stream().filter(f -> !units.times(f).isZero()).toList();
    Optional<Boolean> byMinor =
        surviving.isEmpty() ? Unmixedness.isTorsionFreeOver(prime, module) : Optional.empty();
    return byMinor.orElseGet(
        () ->
            surviving.stream().allMatch(f -> isNilpotent(f, module))
                && Unmixedness.isProved(module, pair.characteristic(), prime.independentSet()));
  }

  private static boolean isNilpotent(Poly element, Submodule module) {
    Residues powers = Residues.of(Submodule.free(module.ring(), module.rank()), module);
    for (int k = 0;
        k < MOST_POWERS && powers.vectors().stream().allMatch(v -> v.size() < MOST_TERMS);
        k++) {
      powers = powers.times(element);
      if (powers.isZero()) {
        return true;
      }
    }
    return module.saturate(element).isWhole();
  }

  /**
   * A zero divisor on M/Q that is not nilpotent there, or nothing if Q is primary.
   *
   * @param primes the minimal primes of M/Q, at least one
   */
  static Optional<Product> refutation(Submodule module, List<Ideal> primes) {
    List<Poly> outsideFirstPrime =
        primes.size() > 1
            ? new Separators(primes).factors(0)
            : Extraction.of(module, primes.get(0)).factors();
    for (Poly element : outsideFirstPrime) {
      Optional<Poly> vector = Residues.firstOutside(module.quotient(element), module);
      if (vector.isPresent()) {
        return Optional.of(new Product(element, vector.get()));
      }
    }
    return Optional.empty();
  }

  /**
   * Two elements outside a proper ideal with their product inside, if its minimal primes show any.
   */
  static Optional<Product> zeroDivisors(Ideal ideal) {
    List<Ideal> primes = MinimalPrimes.of(ideal);
    if (primes.equals(List.of(ideal))) {
      return Optional.empty();
    }
    return refutation(ideal, primes)
        .or(() -> lastPower(ideal, primes.get(0)))
        .filter(
            product ->
                !ideal.contains(product.element)
                    && !ideal.contains(product.vector)
                    && ideal.contains(product.element.in(ideal.ring()).times(product.vector)));
  }

  /** An f of the radical that is outside the ideal, and its last power outside. */
  private static Optional<Product> lastPower(Ideal ideal, Ideal radical) {
    return Residues.firstOutside(radical, ideal)
        .map(f -> f.in(ideal.ring()))
        .filter(f -> isNilpotent(f, ideal))
        .map(
            f ->
                new Product(
                    f, f.power(Residues.of(Ideal.of(ideal.ring(), f), ideal).index(List.of(f)))));
  }
}
