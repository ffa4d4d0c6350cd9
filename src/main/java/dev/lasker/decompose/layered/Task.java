package dev.lasker.decompose.layered;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * Modules N ⊆ U over a field or Z/p^e, for which the primes of U/N and their components are wanted.
 *
 * @param relations the generators of N over the residue field
 * @param lowestDimension no associated prime of U/N has a smaller dimension
 * @param expectedDimension no prime of a smaller dimension is associated, unless it holds a prime
 *     of a larger one or lies in the support of M/U
 */
record Task(
    Submodule module,
    Submodule larger,
    Relations relations,
    int lowestDimension,
    int expectedDimension) {
  /** All components of a module over a field. */
  static Task overField(Submodule module) {
    return whole(module, module.ring().coefficients().characteristic());
  }

  /** All components of a module over a field of characteristic p, or over Z/p^e. */
  static Task whole(Submodule module, BigInteger p) {
    Ring ring = module.ring();
    int lowest =
        ring.coefficients().isField() ? ring.variableCount() - largestHeight(module, module) : 0;
    Relations relations = new Relations(module, ring.withCoefficients(Coefficients.primeField(p)));
    return new Task(
        module,
        Submodule.free(ring, module.rank()),
        relations,
        lowest,
        ring.variableCount() - BuchsbaumRim.expectedHeight(module));
  }

  /** The components of characteristic p. The prime p adds 1 to each height. */
  static Task special(Fibration fibration, BigInteger prime, int exponent) {
    Fibration.Fibre fibre = fibration.modulo(prime.pow(exponent));
    Ring residues = fibre.image().ring().withCoefficients(Coefficients.modulo(prime));
    Submodule module = fibration.module();
    int expected = BuchsbaumRim.expectedHeight(module);
    // Near p the support has no component of less than the expected height, so it is
    // Cohen–Macaulay.
    boolean perfect =
        expected > 2
            && codimension(fibration.generic()) >= expected
            && codimension(fibre.image()) >= expected - 1;
    int height = (perfect ? expected : largestHeight(module, fibration.generic())) - 1;
    return new Task(
        fibre.image(),
        fibre.torsion(),
        new Relations(fibre.image(), residues),
        residues.variableCount() - height,
        residues.variableCount() - (expected - 1));
  }

  /**
   * The height of an associated prime is at most the projective dimension. That is at most 1 if the
   * generators are independent, and at most 2 if their relations have rank 1, since a reflexive
   * module of rank 1 over a factorial ring is free.
   */
  private static int largestHeight(Submodule module, Submodule overField) {
    int dependent = BuchsbaumRim.relationCount(module) - matrixRank(overField);
    return dependent <= 1 ? dependent + 1 : module.ring().variableCount() + 1;
  }

  static int codimension(Submodule module) {
    return module.isWhole()
        ? Integer.MAX_VALUE
        : module.ring().variableCount() - module.multiplicity().dimension();
  }

  /** The rank of the matrix of generators of a module over a field. */
  static int matrixRank(Submodule module) {
    int variables = module.ring().variableCount();
    return module.rank() - module.multiplicity().degreeInDimension(variables).intValueExact();
  }

  /** The task for a module that contains N, and agrees with it at the primes that matter. */
  Task withModule(Submodule other) {
    return new Task(other, larger, relations, lowestDimension, expectedDimension);
  }

  /**
   * The factors of a polynomial outside a prime that vanishes on the support of M/U, if there is
   * one. Each associated prime of M/N is one of U/N, or holds one of them.
   */
  Optional<List<Poly>> separatorOfQuotient(Ideal residuePrime) {
    if (larger.isWhole()) {
      return Optional.of(List.of());
    }
    return larger.in(residueRing()).annihilator().standardBasis().elements().stream()
        .filter(element -> !residuePrime.contains(element))
        .findFirst()
        .map(element -> Polys.in(Factorization.of(element).bases(), module.ring()));
  }

  Ring residueRing() {
    return relations.ring();
  }
}
