package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.points.ResidueBasis;
import java.util.List;
import java.util.Optional;

/**
 * An ideal over a finite field that stands in for a given one.
 *
 * <p>Over F_p that is the ideal itself. Over Q it is a reduction modulo a prime with the same
 * leading terms. The projective closures then form a flat family, so if the image is unmixed,
 * radical or prime, the ideal over Q is so too.
 */
public record FiniteImage(Ideal ideal) {
  public static FiniteImage of(Ideal ideal) {
    return ideal.ring().coefficients().isModular()
        ? new FiniteImage(ideal)
        : modulo(ideal, Integral.goodReduction(ideal.standardBasis())).orElseThrow();
  }

  /** The image of an ideal over Q, unless the prime divides a leading coefficient of its basis. */
  static Optional<FiniteImage> modulo(Ideal rational, Coefficients field) {
    Optional<Basis> basis = ResidueBasis.image(rational.standardBasis(), field);
    if (basis.isEmpty()) {
      return Optional.empty();
    }
    Ring ring = basis.get().ring();
    Ideal image = Submodule.ofBasis(ring, 1, basis.get()).asIdeal();
    if (rational.generators().size() < image.generators().size()) {
      // Few generators are worth having, but an unlucky prime makes them generate less.
      Ideal generated =
          Ideal.of(ring, rational.generators().stream().map(Poly::primitive).toList());
      image = generated.equals(image) ? generated : image;
    }
    return Optional.of(new FiniteImage(image));
  }

  /** False proves that the polynomial vanishes on no component of full dimension. */
  public boolean mayVanishOnComponent(Poly poly) {
    return ideal.plus(List.of(poly.primitive())).multiplicity().dimension()
        == ideal.multiplicity().dimension();
  }
}
