package dev.lasker.decompose.verify;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A claimed pair (Q, P), taken to the characteristic of P, where bases do not swell. Over Z, Q and
 * P are the preimages of these, so membership is decided here.
 *
 * @param primary over Q, or over Z/p^k
 * @param prime over Q or F_p
 */
record LocalPair(Submodule primary, Ideal prime) {
  private static final int CERTAINTY = 100;
  private static final int TERMS_OF_A_SHORT_BASIS = 400;

  /**
   * The image of an ideal over Z or a field, or nothing if it cannot be the preimage of a prime.
   */
  static Optional<Ideal> imageOfPrime(Ideal prime, Function<Submodule, Fibration> fibrations) {
    if (prime.ring().coefficients().isField()) {
      return Optional.of(prime).filter(ideal -> !ideal.isWhole() && isField(ideal.ring()));
    }
    Fibration fibration = fibrations.apply(prime);
    if (!fibration.generic().isWhole()) {
      return withoutTorsion(fibration).map(Submodule::asIdeal);
    }
    BigInteger bound = fibration.torsionBound();
    if (bound.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    Ideal image = fibration.modulo(bound).image().asIdeal();
    if (image.isWhole()) {
      return Optional.empty();
    }
    Ring ring = image.ring().withCoefficients(Coefficients.modulo(image.characteristic()));
    return Optional.of(image.in(ring)).filter(ideal -> isField(ring));
  }

  /** The JDK's test of primality is a second opinion on ours. */
  private static boolean isField(Ring ring) {
    Coefficients domain = ring.coefficients();
    return domain.isField()
        && (domain.isRationals() || domain.characteristic().isProbablePrime(CERTAINTY));
  }

  /**
   * The pair of a module over Z or a field and the image of its prime. There is none if M/Q has an
   * associated prime of another characteristic.
   */
  static Optional<LocalPair> of(
      Submodule primary, Ideal prime, Function<Submodule, Fibration> fibrations) {
    if (primary.ring().coefficients().isField()) {
      return Optional.of(new LocalPair(primary, prime));
    }
    BigInteger p = prime.ring().coefficients().characteristic();
    Fibration fibration = fibrations.apply(primary);
    return (p.signum() == 0 ? withoutTorsion(fibration) : killedByPower(fibration, p))
        .map(image -> new LocalPair(image, prime));
  }

  private static Optional<Submodule> withoutTorsion(Fibration fibration) {
    return hasTorsion(fibration, fibration.torsionBound())
        ? Optional.empty()
        : Optional.of(fibration.generic());
  }

  private static Optional<Submodule> killedByPower(Fibration fibration, BigInteger p) {
    BigInteger bound = fibration.torsionBound();
    BigInteger others = Content.withoutPower(bound, p);
    return !fibration.generic().isWhole() || hasTorsion(fibration, others)
        ? Optional.empty()
        : Optional.of(fibration.modulo(bound.divide(others).max(p)).image());
  }

  /** Whether there is torsion at the primes of a divisor of the bound, coprime to its cofactor. */
  private static boolean hasTorsion(Fibration fibration, BigInteger part) {
    if (part.equals(BigInteger.ONE)) {
      return false;
    }
    Fibration.Fibre fibre = fibration.modulo(part);
    return !fibre.image().contains(fibre.torsion());
  }

  BigInteger characteristic() {
    return prime.ring().coefficients().characteristic();
  }

  /** The p^k of the coefficients of Q, or 0. */
  BigInteger modulus() {
    return primary.ring().coefficients().characteristic();
  }

  /** Whether Q holds a vector of the claim's own ring. */
  boolean contains(Poly vector) {
    return primary.contains(vector.in(primary.ring()));
  }

  /** Q in its own ring, or modulo a higher power of p. */
  Submodule primaryIn(Ring ring) {
    return ring.equals(primary.ring()) ? primary : Integral.lift(primary).in(ring);
  }

  /** Generators of the preimage of P in a ring over Z, Z/p^k or the field of P. */
  List<Poly> primeGenerators(Ring ring) {
    List<Poly> generators = new ArrayList<>(List.of(ring.constant(characteristic())));
    generators.removeIf(Poly::isZero);
    List<Poly> basis = prime.standardBasis().elements();
    boolean isLong =
        Sizes.terms(basis) > Math.max(TERMS_OF_A_SHORT_BASIS, Sizes.terms(prime.generators()));
    (isLong ? prime.generators() : basis)
        .stream().filter(g -> !g.isZero()).forEach(g -> generators.add(g.primitive().in(ring)));
    return generators;
  }
}
