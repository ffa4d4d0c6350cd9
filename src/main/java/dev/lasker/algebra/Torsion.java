package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Saturates a module over Z by all integers. Only primes in leading coefficients can matter. */
final class Torsion {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;
  private static final int LONGEST_FACTORED = 64;

  private Torsion() {}

  static Submodule removed(Submodule module) {
    if (leadingLcm(module).equals(BigInteger.ONE)) {
      return module;
    }
    Submodule rational = Integral.extend(module);
    if (rational.isWhole()) {
      return Submodule.free(module.ring(), module.rank());
    }
    // The basis over Q removes most of the torsion for the price of a few pairs.
    return removedPrimeByPrime(module.plus(rational.standardBasis().elements()));
  }

  static Submodule removedPrimeByPrime(Submodule module) {
    Submodule saturated = module;
    for (BigInteger part : coprimeParts(leadingLcm(module))) {
      while (mayHaveTorsion(saturated, part)) {
        Submodule quotient = saturated.quotient(module.ring().constant(part));
        if (quotient.equals(saturated)) {
          break;
        }
        saturated = quotient;
      }
    }
    return saturated;
  }

  static BigInteger leadingLcm(Submodule module) {
    return module.standardBasis().elements().stream()
        .map(Poly::leadingCoefficient)
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  /** The prime factors that are cheap to find, and what is left. */
  private static List<BigInteger> coprimeParts(BigInteger value) {
    List<BigInteger> parts = new ArrayList<>();
    BigInteger rest = value;
    for (int d = 2; d <= LARGEST_TRIAL_DIVISOR && rest.bitLength() > LONGEST_FACTORED; d++) {
      BigInteger divisor = BigInteger.valueOf(d);
      if (rest.remainder(divisor).signum() == 0) {
        parts.add(divisor);
      }
      while (rest.remainder(divisor).signum() == 0) {
        rest = rest.divide(divisor);
      }
    }
    parts.addAll(
        rest.bitLength() > LONGEST_FACTORED ? List.of(rest) : IntegerFactors.of(rest).keySet());
    return parts;
  }

  /**
   * The homogenised quotient is, in each degree, a finitely generated group. It is free of
   * p-torsion just if it is as large modulo p as over Q, which a basis over F_p decides.
   */
  private static boolean mayHaveTorsion(Submodule module, BigInteger part) {
    if (Integers.gcd(leadingLcm(module), part).equals(BigInteger.ONE)) {
      return false;
    }
    Coefficients residues = Coefficients.modulo(part);
    if (!residues.isField()) {
      return true;
    }
    Ring integral = module.ring().extended(1);
    List<Poly> forms =
        module.standardBasis().elements().stream()
            .map(element -> Polys.homogenized(element, integral))
            .toList();
    Basis modular = Basis.of(integral.withCoefficients(residues), forms);
    return !HilbertSeries.of(modular, module.rank()).hasNumeratorOf(module.hilbertSeries());
  }
}
