package dev.lasker.groebner.monomials;

import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * Primes at which theory shows that a module over Q has no torsion: its primitive generators span,
 * over the integers localised there, all its vectors without denominator. Members that are a basis
 * modulo such a prime are one over Q, so their pairs need no proof.
 *
 * @param exceptions a good prime divides none of these
 * @param codimension modulo a good prime the quotient has at least this codimension
 */
public record GoodPrimes(List<BigInteger> exceptions, int codimension) {
  public static final GoodPrimes NONE = new GoodPrimes(List.of(BigInteger.ZERO), 0);

  /** The primes modulo which a basis keeps its leading terms. Its quotient is free there. */
  public static GoodPrimes ofBasis(List<Poly> elements) {
    return new GoodPrimes(elements.stream().map(Poly::leadingCoefficient).toList(), 0);
  }

  /** Without the primes in the denominators of some vectors. */
  public GoodPrimes integralFor(List<Poly> vectors) {
    return new GoodPrimes(
        Stream.concat(exceptions.stream(), vectors.stream().map(Poly::denominator)).toList(),
        codimension);
  }

  /** Whether the prime is good, provided that the codimension is reached. */
  public boolean admit(int prime) {
    BigInteger p = BigInteger.valueOf(prime);
    return exceptions.stream().allMatch(number -> number.remainder(p).signum() != 0);
  }
}
