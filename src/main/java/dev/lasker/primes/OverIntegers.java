package dev.lasker.primes;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Primes;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Minimal primes over Z and Z/n, fibre by fibre, in the standard ordering. */
final class OverIntegers {
  /** A number of this size factors at once; for a larger one it pays to look for a divisor. */
  private static final int EASY_BITS = 80;

  private OverIntegers() {}

  static List<Ideal> minimalPrimes(Ideal ideal) {
    Fibration fibration = Fibration.of(ideal);
    List<Ideal> generic =
        fibration.generic().isWhole()
            ? List.of()
            : Workers.map(
                Splitting.primes(Branch.all(fibration.generic().asIdeal())),
                prime -> Integral.contract(prime, fibration.torsionFree()).asIdeal());
    List<Ideal> primes = new ArrayList<>(generic);
    for (Ideal special : inSpecialFibres(ideal, specialMultiple(fibration, generic))) {
      if (generic.stream().noneMatch(special::contains)) {
        primes.add(special);
      }
    }
    return primes;
  }

  /** The intersection of the radicals of the fibres, for which no prime ideal need be found. */
  static Ideal radical(Ideal ideal) {
    Fibration fibration = Fibration.of(ideal);
    Ideal generic =
        Integral.contract(
                MinimalPrimes.radical(fibration.generic().asIdeal()), fibration.torsionFree())
            .asIdeal();
    List<BigInteger> characteristics =
        List.copyOf(IntegerFactors.of(specialMultiple(fibration, List.of(generic))).keySet());
    List<Submodule> parts =
        new ArrayList<>(
            Workers.map(
                characteristics, p -> Integral.lift(MinimalPrimes.radical(modulo(ideal, p)))));
    parts.removeIf(part -> part.contains(generic));
    parts.add(generic);
    return Intersections.of(generic, parts).asIdeal();
  }

  static boolean isPrime(Ideal ideal) {
    Fibration fibration = Fibration.of(ideal);
    BigInteger bound = fibration.torsionBound();
    if (bound.equals(BigInteger.ONE)) {
      return !fibration.generic().isWhole() && MinimalPrimes.isPrime(fibration.generic().asIdeal());
    }
    if (!fibration.generic().isWhole()) {
      return false;
    }
    BigInteger characteristic = modulo(ideal, bound).characteristic();
    return Primes.isPrime(characteristic) && MinimalPrimes.isPrime(modulo(ideal, characteristic));
  }

  /**
   * A positive integer that lies in every minimal prime that contains none of the generic ideals.
   */
  private static BigInteger specialMultiple(Fibration fibration, List<Ideal> generic) {
    BigInteger bound = fibration.torsionBound();
    if (bound.bitLength() <= EASY_BITS) {
      return bound;
    }
    Ideal rest = fibration.modulo(bound).image().asIdeal();
    for (Ideal ideal : generic) {
      rest = rest.saturate(ideal.in(rest.ring()));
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
