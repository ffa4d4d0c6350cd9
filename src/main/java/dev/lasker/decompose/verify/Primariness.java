package dev.lasker.decompose.verify;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Extraction;
import dev.lasker.decompose.Separators;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Proofs that a module over Z or a field is primary, and that it is not. */
public final class Primariness {
  /** Past these, multiplying on is dearer than a saturation. */
  private static final int MOST_POWERS = 32;

  private static final int MOST_TERMS = 2000;

  /** An element that multiplies a vector outside a module into it. */
  record Product(Poly element, Poly vector) {}

  private Primariness() {}

  /**
   * Whether the prime is the only associated prime of M/Q. If a power of it kills M/Q, every
   * associated prime contains it, and extraction removes just the larger ones.
   */
  public static boolean holds(Submodule module, Ideal prime) {
    return module.equals(prime)
        || (!module.isWhole()
            && prime.standardBasis().elements().stream().allMatch(f -> isNilpotent(f, module))
            && survivesExtraction(module, prime));
  }

  /** Over Z the block ordering is spared by extracting over Q, or modulo a power of p. */
  private static boolean survivesExtraction(Submodule module, Ideal prime) {
    BigInteger characteristic = prime.characteristic();
    Submodule image = module;
    if (module.ring().coefficients().isIntegers() && characteristic.signum() == 0) {
      if (!module.contains(Integral.torsionFree(module))) {
        return false;
      }
      image = Integral.extend(module);
    } else if (module.ring().coefficients().isIntegers()) {
      BigInteger power = Integral.exponent(module, Submodule.free(module.ring(), module.rank()));
      image = module.reduced().in(module.ring().withCoefficients(Coefficients.modulo(power)));
    }
    return image.contains(Extraction.of(image, characteristic, prime.independentSet()).component());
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

  /** For an ideal smaller than its radical: an f of the radical, and its last power outside. */
  static Product lastPower(Ideal ideal, Ideal radical) {
    Poly f = Residues.firstOutside(radical, ideal).orElseThrow().in(ideal.ring());
    int index = Residues.of(Ideal.of(ideal.ring(), f), ideal).index(List.of(f));
    return new Product(f, f.power(index));
  }
}
