package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Saturates a module over Z by all integers. Only primes in leading coefficients can matter. */
final class Torsion {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;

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

  /**
   * The homogenised quotient is, in each degree, a finitely generated group. It has no p-torsion
   * just if it is as large modulo p as over Q, which a basis over F_p decides. A modulus need not
   * be factored: it acts like a prime until a leading coefficient splits it.
   */
  static Submodule removedPrimeByPrime(Submodule module) {
    Submodule saturated = ProjectiveClosure.of(module);
    Ring ring = saturated.ring();
    Deque<BigInteger> parts = new ArrayDeque<>(smallPrimesAndRest(leadingLcm(module)));
    while (!parts.isEmpty()) {
      BigInteger part = Integers.gcd(parts.pop(), leadingLcm(saturated));
      if (part.equals(BigInteger.ONE)) {
        continue;
      }
      Basis modular = saturated.in(ring.withCoefficients(Coefficients.modulo(part))).basis();
      Optional<BigInteger> zeroDivisor =
          modular.elements().stream()
              .map(Poly::leadingCoefficient)
              .filter(lead -> !lead.equals(BigInteger.ONE))
              .findFirst();
      if (zeroDivisor.isPresent()) {
        parts.push(zeroDivisor.get());
        parts.push(part.divide(zeroDivisor.get()));
      } else if (!HilbertSeries.ofLeadingMonomials(modular, module.rank())
          .hasNumeratorOf(saturated.hilbertSeries())) {
        saturated = saturated.quotient(ring.constant(part));
        parts.push(part);
      }
    }
    return ProjectiveClosure.affinePart(saturated, module.ring());
  }

  static BigInteger leadingLcm(Submodule module) {
    return module.standardBasis().elements().stream()
        .map(Poly::leadingCoefficient)
        .reduce(BigInteger.ONE, Integers::lcm);
  }

  private static List<BigInteger> smallPrimesAndRest(BigInteger value) {
    List<BigInteger> parts = new ArrayList<>();
    BigInteger rest = value;
    for (int d = 2; d <= LARGEST_TRIAL_DIVISOR && !rest.equals(BigInteger.ONE); d++) {
      BigInteger divisor = BigInteger.valueOf(d);
      if (rest.remainder(divisor).signum() == 0) {
        parts.add(divisor);
        rest = Content.withoutPower(rest, divisor);
      }
    }
    parts.add(rest);
    return parts;
  }
}
