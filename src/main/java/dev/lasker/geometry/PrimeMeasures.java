package dev.lasker.geometry;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Staircase;
import java.math.BigInteger;
import java.util.List;

/**
 * The numbers that describe an associated prime P.
 *
 * @param dimension the Krull dimension of R/P
 * @param degree that of R/P over the ring's field, or else over Q or F_p as P lies over 0 or p
 */
public record PrimeMeasures(
    BaseModule prime, BigInteger multiplicity, int dimension, BigInteger degree, boolean embedded) {
  /** One for each row of a decomposition of the lifted module. */
  public static List<PrimeMeasures> of(BaseModule module, Decomposition decomposition) {
    return decomposition.components().stream().map(component -> of(module, component)).toList();
  }

  private static PrimeMeasures of(BaseModule module, Component component) {
    BaseRing ring = module.ring();
    BaseModule prime = ring.present(component.prime());
    // At an isolated prime, N and its component have the same localisation.
    BigInteger multiplicity =
        LocalParts.lengthAt(
            component.embedded() ? module.lifted() : component.primary(), component.prime());
    return new PrimeMeasures(
        prime, multiplicity, BaseInvariants.dim(prime), degree(prime), component.embedded());
  }

  private static BigInteger degree(BaseModule prime) {
    BaseRing ring = prime.ring();
    if (ring.coefficients().isField()) {
      Ring graded = ring.polynomialRing().standard();
      BaseRing flat = BaseRing.of(graded, ring.parameters(), ring.roots());
      return Staircase.of(flat.present(prime.covering())).leadingModule().multiplicity().degree();
    }
    Ideal integral = Reductions.overIntegers(prime.lifted()).asIdeal();
    Ring fibre = ring.cover().withCoefficients(Coefficients.primeField(integral.characteristic()));
    return integral.in(fibre).multiplicity().degree();
  }
}
