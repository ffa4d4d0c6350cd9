package dev.lasker.decompose;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Workers;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Primary components with distinct primes that contain N, compared with N one characteristic at a
 * time, since bases over Z swell.
 *
 * <p>Let T/N be the Z-torsion of M/N. The components of characteristic 0 must intersect to T, which
 * is a question over Q. If p^k kills the p-part of T/N and the components of characteristic p, then
 * these must cut T down to N modulo p^k.
 */
final class Places {
  private final Submodule module;
  private final Submodule torsion;

  /** That of characteristic 0 is first. Over a field it is the only one. */
  private final List<Place> places;

  Places(Submodule module, List<PrimaryPair> pairs) {
    this.module = module;
    if (module.ring().coefficients().isField()) {
      torsion = module;
      places = List.of(new Place(module, Submodule.free(module.ring(), module.rank()), pairs));
    } else {
      torsion = Integral.torsionFree(module);
      places = Workers.map(placesOverIntegers(pairs), Supplier::get);
    }
  }

  private List<Supplier<Place>> placesOverIntegers(List<PrimaryPair> pairs) {
    SortedMap<BigInteger, List<PrimaryPair>> fibres = new TreeMap<>();
    pairs.forEach(
        pair ->
            fibres
                .computeIfAbsent(pair.prime().characteristic(), p -> new ArrayList<>())
                .add(pair));
    List<PrimaryPair> generic = fibres.getOrDefault(BigInteger.ZERO, List.of());
    List<Supplier<Place>> makers = new ArrayList<>();
    Ring rational = module.ring().withCoefficients(Coefficients.RATIONALS);
    makers.add(
        () ->
            new Place(Integral.extend(torsion), Submodule.free(rational, module.rank()), generic));
    Submodule free = Submodule.free(module.ring(), module.rank());
    BigInteger unclaimed = Integral.exponent(module, torsion);
    for (BigInteger p : fibres.tailMap(BigInteger.ONE).keySet()) {
      BigInteger power = BigInteger.ONE;
      for (; unclaimed.mod(p).signum() == 0; unclaimed = unclaimed.divide(p)) {
        power = power.multiply(p);
      }
      for (PrimaryPair pair : fibres.get(p)) {
        power = power.max(Integral.exponent(pair.primary(), free));
      }
      makers.add(modulo(power, fibres.get(p)));
    }
    if (!unclaimed.equals(BigInteger.ONE)) {
      makers.add(modulo(unclaimed, List.of()));
    }
    return makers;
  }

  private Supplier<Place> modulo(BigInteger modulus, List<PrimaryPair> pairs) {
    Ring ring = module.ring().withCoefficients(Coefficients.modulo(modulus));
    Submodule image = Submodule.of(ring, module.rank(), module.standardBasis().elements());
    return () -> new Place(image, torsion.in(ring), pairs);
  }

  /** A vector that lies in every component but not in N, if there is one. */
  Optional<Poly> excess() {
    for (Place place : places) {
      if (place.excess().isPresent()) {
        return Optional.of(lifted(place.excess().get(), place, place.module()));
      }
    }
    return Optional.empty();
  }

  /** A v with N : v = P, or nothing if the pair is redundant. There must be no excess. */
  Optional<Poly> witness(PrimaryPair pair) {
    Place place =
        places.stream().filter(candidate -> candidate.has(pair)).findFirst().orElseThrow();
    return place.witness(pair).map(vector -> lifted(vector, place, place.component(pair)));
  }

  /** A multiple of a place's vector that avoids a module there and lies in all other components. */
  private Poly lifted(Poly vector, Place home, Submodule avoided) {
    if (module.ring().coefficients().isField()) {
      return vector.primitive();
    }
    Poly lift =
        home == places.get(0)
            ? vector.primitive().in(module.ring())
            : torsion.isWhole()
                ? vector.in(module.ring())
                : liftedIntoTorsion(vector, home, avoided);
    for (Place place : places.subList(1, places.size())) {
      if (place != home) {
        lift = lift.times(place.powerAbsorbing(lift));
      }
    }
    return home == places.get(0) ? lift : module.normalForm(lift);
  }

  /** The plain lift lies only in T + p^k·M, so the vector is written in T's generators first. */
  private Poly liftedIntoTorsion(Poly vector, Place home, Submodule avoided) {
    Submodule image = home.module();
    List<Poly> sources =
        torsion.generators().stream().filter(t -> !image.contains(t.in(image.ring()))).toList();
    for (Poly weights : image.plus(List.of(vector)).kernelOf(sources).generators()) {
      Poly sum = module.ring().zero();
      for (int i = 0; i < sources.size(); i++) {
        sum = sum.plus(weights.entry(i).in(module.ring()).times(sources.get(i)));
      }
      if (!avoided.contains(sum.in(image.ring()))) {
        return sum;
      }
    }
    throw new IllegalStateException("a vector of the torsion has no lift");
  }
}
