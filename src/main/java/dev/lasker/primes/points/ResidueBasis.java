package dev.lasker.primes.points;

import dev.lasker.arith.Coefficients;
import dev.lasker.groebner.Basis;
import dev.lasker.linalg.VectorReconstruction;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Monic polynomials over Q that are known modulo a number, by residues in Z. */
public record ResidueBasis(List<Poly> residues, BigInteger modulus) {
  /** The primes to work with lie above this, and fit the fast engines. */
  public static final BigInteger PRIMES_FROM = BigInteger.valueOf(2_147_000_000);

  /** A basis over Q modulo a prime, unless that divides a leading coefficient. */
  public static Optional<Basis> image(Basis rational, Coefficients field) {
    Ring ring = rational.ring().withCoefficients(field);
    List<Poly> elements = rational.elements();
    return elements.stream().anyMatch(g -> field.reduce(g.leadingCoefficient()).signum() == 0)
        ? Optional.empty()
        : Optional.of(Basis.trusted(ring, elements.stream().map(g -> g.in(ring).monic()).toList()));
  }

  public static ResidueBasis of(Basis modular) {
    Ring ring = modular.ring();
    return new ResidueBasis(
        Polys.in(modular.elements(), ring.withCoefficients(Coefficients.INTEGERS)),
        ring.coefficients().characteristic());
  }

  /** The Chinese remainder theorem. A second basis for the same prime is passed over. */
  public ResidueBasis with(ResidueBasis fresh) {
    if (modulus.mod(fresh.modulus).signum() == 0) {
      return this;
    }
    BigInteger idempotent = modulus.multiply(modulus.modInverse(fresh.modulus));
    List<Poly> polys = new ArrayList<>();
    for (int i = 0; i < residues.size(); i++) {
      Poly old = residues.get(i);
      polys.add(old.plus(fresh.residues.get(i).minus(old).times(idempotent)));
    }
    return new ResidueBasis(polys, modulus.multiply(fresh.modulus));
  }

  /** Guesses over Q for those polynomials whose residues all stand for short fractions. */
  public List<Poly> guesses(Ring rational) {
    return residues.stream().flatMap(poly -> guess(poly, rational).stream()).toList();
  }

  /** Guesses for all of them, or none. */
  public Optional<List<Poly>> guessAll(Ring rational) {
    List<Poly> guesses = new ArrayList<>();
    for (int i = residues.size() - 1; i >= 0; i--) {
      Optional<Poly> guess = guess(residues.get(i), rational);
      if (guess.isEmpty()) {
        return Optional.empty();
      }
      guesses.add(guess.get());
    }
    return Optional.of(guesses);
  }

  private Optional<Poly> guess(Poly poly, Ring rational) {
    VectorReconstruction vector = new VectorReconstruction(modulus);
    BigInteger half = modulus.shiftRight(1);
    for (int i = 0; i < poly.size(); i++) {
      BigInteger cleared = poly.coefficient(i).multiply(vector.denominator());
      if (!vector.add(cleared.add(half).mod(modulus).subtract(half))) {
        return Optional.empty();
      }
    }
    Monomial[] monomials = new Monomial[poly.size()];
    Arrays.setAll(monomials, poly::monomial);
    return Optional.of(
        Poly.ofSorted(rational, monomials, vector.numerators(), BigInteger.ONE).primitive());
  }
}
