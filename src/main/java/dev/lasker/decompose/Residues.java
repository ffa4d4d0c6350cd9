package dev.lasker.decompose;

import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Generators of a submodule of M/N, none zero. Multiplying them finds exponents without a new
 * basis.
 */
record Residues(Basis modulus, List<Poly> vectors) {
  /** The image of the first module modulo the second. */
  static Residues of(Submodule module, Submodule modulus) {
    Basis basis = modulus.standardBasis();
    return reduced(basis, Polys.in(module.generators(), basis.ring()).stream());
  }

  /** The first generator of a module that another does not contain. */
  static Optional<Poly> firstOutside(Submodule module, Submodule other) {
    return module.generators().stream().filter(vector -> !other.contains(vector)).findFirst();
  }

  private static Residues reduced(Basis modulus, Stream<Poly> vectors) {
    return new Residues(
        modulus, vectors.map(modulus::normalForm).filter(v -> !v.isZero()).distinct().toList());
  }

  Residues times(Poly factor) {
    Computation.checkpoint();
    return reduced(modulus, vectors.stream().map(factor.in(modulus.ring())::times));
  }

  Residues times(List<Poly> factors) {
    Residues product = this;
    for (Poly factor : factors) {
      product = product.times(factor);
    }
    return product;
  }

  boolean isZero() {
    return vectors.isEmpty();
  }

  /** The least power of the factors' product that kills these; some power must. */
  int index(List<Poly> factors) {
    int index = 0;
    for (Residues rest = this; !rest.isZero(); rest = rest.times(factors)) {
      Computation.checkpoint();
      index++;
    }
    return index;
  }
}
