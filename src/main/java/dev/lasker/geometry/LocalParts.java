package dev.lasker.geometry;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Invariants;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** What a module looks like at one prime, or in one dimension. */
public final class LocalParts {
  private LocalParts() {}

  /** The length over R_P of the P-torsion of M/N. It is 0 unless P is associated. */
  public static BigInteger multiplicity(BaseModule module, BaseModule prime) {
    return lengthAt(module.lifted(), requirePrime(prime));
  }

  static BigInteger lengthAt(Submodule module, Ideal prime) {
    Submodule whole = Reductions.overIntegers(module);
    Ideal place = Reductions.overIntegers(prime).asIdeal();
    Submodule torsion =
        place.isZero() ? Submodule.free(whole.ring(), whole.rank()) : whole.saturate(place);
    BigInteger p = whole.ring().coefficients().isField() ? BigInteger.ZERO : place.characteristic();
    if (p.signum() != 0) {
      // If p^e kills all p-torsion of M/N, then that torsion embeds in M/(N + p^e M).
      BigInteger exponent = Integral.torsionExponent(whole);
      BigInteger power = exponent.gcd(p.pow(exponent.bitLength())).max(p);
      Ring modular = whole.ring().withCoefficients(Coefficients.modulo(power));
      whole = whole.in(modular);
      torsion = torsion.in(modular);
      place = place.in(modular);
    }
    // The degree of a module with the one minimal prime P is its length at P times that of R/P.
    Multiplicity unit = place.multiplicity();
    return whole
        .hilbertSeries()
        .minus(torsion.hilbertSeries())
        .multiplicity()
        .degreeInDimension(unit.dimension())
        .divide(unit.degree());
  }

  /** The intersection of the components whose primes lie in P: the vectors of N·R_P. */
  public static BaseModule localize(BaseModule module, BaseModule prime) {
    Ideal place = requirePrime(prime);
    List<Submodule> inside =
        Decomposition.of(module.lifted()).components().stream()
            .filter(component -> place.contains(component.prime()))
            .map(Component::primary)
            .toList();
    return intersection(module, inside);
  }

  /** The intersections of the components of each dimension, from the lowest dimension up. */
  public static List<BaseModule> byDimension(BaseModule module) {
    return grouped(Decomposition.of(module.lifted()).components(), Component::prime)
        .values()
        .stream()
        .map(group -> intersection(module, group.stream().map(Component::primary).toList()))
        .toList();
  }

  /** I^k without its embedded components. */
  public static BaseModule symbolicPower(BaseModule ideal, int exponent) {
    BaseModule power = ideal.power(exponent);
    List<List<Ideal>> groups =
        new ArrayList<>(grouped(Invariants.minAss(ideal.lifted()), prime -> prime).values());
    List<Submodule> parts = new ArrayList<>();
    Submodule rest = power.lifted();
    // An embedded prime contains a minimal one of larger dimension, and is saturated away with it.
    for (int i = groups.size() - 1; i >= 0; i--) {
      parts.add(Invariants.equidimMax(rest));
      for (int j = 0; i > 0 && j < groups.get(i).size(); j++) {
        rest = rest.saturate(groups.get(i).get(j));
      }
    }
    return intersection(power, parts);
  }

  private static <T> SortedMap<Integer, List<T>> grouped(List<T> items, Function<T, Ideal> prime) {
    SortedMap<Integer, List<T>> groups = new TreeMap<>();
    for (T item : items) {
      groups.computeIfAbsent(Invariants.dim(prime.apply(item)), d -> new ArrayList<>()).add(item);
    }
    return groups;
  }

  private static BaseModule intersection(BaseModule module, List<Submodule> parts) {
    BaseRing ring = module.ring();
    return ring.present(Intersections.of(module.lifted(), parts).reduced());
  }

  private static Ideal requirePrime(BaseModule ideal) {
    if (!Invariants.isPrime(ideal.lifted())) {
      throw new ArithmeticException(
          ideal + " is not prime. Take one of the primes that minAss or ass gives");
    }
    return ideal.lifted().asIdeal();
  }
}
