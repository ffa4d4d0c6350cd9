package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.arith.Primes;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Minimal primes over Z and Z/n, fibre by fibre, in the standard ordering. */
final class OverIntegers {
  /** A number of this size factors at once; for a larger one it pays to look for a divisor. */
  private static final int EASY_BITS = 80;

  private OverIntegers() {}

  static List<Ideal> minimalPrimes(Ideal ideal) {
    BigInteger constant =
        ideal.generators().stream()
            .filter(Poly::isConstant)
            .map(Poly::content)
            .reduce(ideal.ring().coefficients().characteristic(), Integers::gcd);
    if (constant.signum() == 0 || constant.bitLength() > EASY_BITS) {
      constant = ideal.characteristic();
    }
    if (constant.signum() != 0) {
      return inSpecialFibres(ideal, constant);
    }
    List<Ideal> generic =
        Workers.map(
            Splitting.primes(Branch.all(Integral.extend(ideal).asIdeal())),
            prime -> Integral.contract(prime).asIdeal());
    List<Ideal> primes = new ArrayList<>(generic);
    for (Ideal special : inSpecialFibres(ideal, torsionBound(ideal, generic))) {
      if (generic.stream().noneMatch(special::contains)) {
        primes.add(special);
      }
    }
    return primes;
  }

  static boolean isPrime(Ideal ideal) {
    BigInteger characteristic = ideal.characteristic();
    if (characteristic.signum() != 0) {
      return Primes.isPrime(characteristic) && MinimalPrimes.isPrime(modulo(ideal, characteristic));
    }
    return Integral.torsionFree(ideal).equals(ideal)
        && MinimalPrimes.isPrime(Integral.extend(ideal).asIdeal());
  }

  /** A positive integer that lies in every minimal prime but the generic ones. */
  private static BigInteger torsionBound(Ideal ideal, List<Ideal> generic) {
    BigInteger exponent = Integral.torsionExponent(ideal);
    if (exponent.bitLength() <= EASY_BITS) {
      return exponent;
    }
    Ideal rest = ideal.plus(List.of(ideal.ring().constant(exponent)));
    for (Ideal prime : generic) {
      rest = rest.saturate(prime);
    }
    return rest.characteristic();
  }

  private static List<Ideal> inSpecialFibres(Ideal ideal, BigInteger multiple) {
    List<BigInteger> primes = List.copyOf(IntegerFactors.of(multiple).keySet());
    Progress.current().stage(MinimalPrimes.STAGE);
    return Workers.map(primes, p -> inFibre(ideal, p)).stream().flatMap(List::stream).toList();
  }

  private static List<Ideal> inFibre(Ideal ideal, BigInteger p) {
    Progress.current().prime(p);
    return Splitting.primes(Branch.all(modulo(ideal, p))).stream()
        .map(prime -> Integral.lift(prime).asIdeal().in(ideal.ring()))
        .toList();
  }

  private static Ideal modulo(Ideal ideal, BigInteger p) {
    return ideal.in(ideal.ring().withCoefficients(Coefficients.modulo(p)));
  }
}
