package dev.lasker.decompose.verify;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.control.Workers;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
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
      BigInteger power = p.pow(Content.valuation(unclaimed, p));
      unclaimed = unclaimed.divide(power);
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
      Optional<Poly> excess = place.excess();
      if (excess.isPresent()) {
        Poly vector =
            liftsPlainly(place)
                ? excess.get()
                : inTorsion(place.components(), place.module()).orElseThrow();
        return Optional.of(inOtherPlaces(vector, place));
      }
    }
    return Optional.empty();
  }

  /** A v with N : v = P, or nothing if the pair is redundant. There must be no excess. */
  Optional<Poly> witness(PrimaryPair pair) {
    Place place =
        places.stream().filter(candidate -> candidate.has(pair)).findFirst().orElseThrow();
    Optional<Poly> witness =
        liftsPlainly(place)
            ? place.start(pair).map(start -> place.witness(pair, start, place.module()))
            : inTorsion(place.below(pair), place.component(pair))
                .map(start -> place.witness(pair, start, module));
    return witness.map(vector -> inOtherPlaces(vector, place));
  }

  /** Otherwise a vector that was found modulo p^k lies only in T + p^k·M, and not in T. */
  private boolean liftsPlainly(Place place) {
    return place == places.get(0) || torsion.isWhole();
  }

  /** A vector of T, over Z, that lies in some modules modulo p^k and avoids another. */
  private Optional<Poly> inTorsion(List<Submodule> required, Submodule avoided) {
    List<Poly> vectors = Residues.of(torsion, module).vectors();
    for (Submodule target : required) {
      List<Poly> sources = vectors;
      List<Poly> sums =
          target.kernelOf(sources).generators().stream()
              .map(weights -> combination(weights, sources))
              .toList();
      vectors = Residues.of(Submodule.of(module.ring(), module.rank(), sums), module).vectors();
    }
    return vectors.stream()
        .filter(vector -> !avoided.contains(vector.in(avoided.ring())))
        .findFirst();
  }

  private Poly combination(Poly weights, List<Poly> vectors) {
    PolyBuilder sum = new PolyBuilder(module.ring());
    for (int i = 0; i < vectors.size(); i++) {
      sum.addProduct(weights.entry(i).in(module.ring()), vectors.get(i));
    }
    return sum.build();
  }

  /**
   * The least integer multiple of a place's vector that lies in all the other places' components.
   */
  private Poly inOtherPlaces(Poly vector, Place home) {
    boolean generic = home == places.get(0);
    Poly multiple = (generic ? vector.primitive() : vector).in(module.ring());
    for (Place place : places.subList(1, places.size())) {
      if (place != home) {
        multiple = multiple.times(place.powerAbsorbing(multiple));
      }
    }
    return generic ? multiple : module.normalForm(multiple);
  }
}
