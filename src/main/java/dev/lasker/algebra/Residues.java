package dev.lasker.algebra;

import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Generators of a submodule of M/N, none zero. Multiplying them finds exponents without a new
 * basis.
 */
public record Residues(Basis modulus, List<Poly> vectors) {
  /** The image of the first module modulo the second. */
  public static Residues of(Submodule module, Submodule modulus) {
    Basis basis = modulus.standardBasis();
    return reduced(basis, Polys.in(module.generators(), basis.ring()).stream());
  }

  /** The first generator of a module that another does not contain. */
  public static Optional<Poly> firstOutside(Submodule module, Submodule other) {
    return module.generators().stream().filter(vector -> !other.contains(vector)).findFirst();
  }

  private static Residues reduced(Basis modulus, Stream<Poly> vectors) {
    return new Residues(
        modulus, vectors.map(modulus::normalForm).filter(v -> !v.isZero()).distinct().toList());
  }

  public Residues times(Poly factor) {
    Computation.checkpoint();
    return reduced(modulus, vectors.stream().map(factor.in(modulus.ring())::times));
  }

  /** The product by the factors, each to its exponent. Only powers of terms are written out. */
  public Residues times(Map<Poly, Integer> exponents) {
    Residues product = this;
    for (Map.Entry<Poly, Integer> power : exponents.entrySet()) {
      int stride = power.getKey().size() == 1 ? power.getValue() : 1;
      for (int done = 0; done < power.getValue(); done += stride) {
        product = product.times(power.getKey().power(stride));
      }
    }
    return product;
  }

  public boolean isZero() {
    return vectors.isEmpty();
  }

  /** The least power of the factors' product that kills these; some power must. */
  public int index(List<Poly> factors) {
    return isZero()
        ? 0
        : PowerSearch.of(this, factors, Residues::times, Residues::isZero).exponent() + 1;
  }
}
