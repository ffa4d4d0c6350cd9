package dev.lasker.decompose.verify;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Content;
import dev.lasker.control.Workers;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Compares N with primary components that contain it and have distinct primes, one characteristic
 * at a time.
 *
 * <p>Let T/N be the Z-torsion of M/N. The components of characteristic 0 must intersect to T, which
 * is a question over Q. If p^k kills the p-part of T/N and the components of characteristic p, then
 * these must cut T down to N modulo p^k. At the primes of an unsplit number n, N + n·M does so if n
 * kills the torsion there.
 */
final class IntersectionCheck {
  private static final Comparator<Poly> SHORTEST = Comparator.comparingInt(Poly::size);

  private final Submodule module;
  private final BigInteger unsplit;

  /** Generators of T over Z. There are none if T = M, or over a field. */
  private final Optional<List<Poly>> torsion;

  /** That of characteristic 0 is first. Over a field it is the only one. */
  private final List<FibreCheck> fibres;

  IntersectionCheck(
      Submodule module, List<LocalPair> pairs, BigInteger unsplit, Fibrations fibrations) {
    this.module = module;
    this.unsplit = unsplit;
    if (module.ring().coefficients().isField()) {
      torsion = Optional.empty();
      fibres = List.of(overField(module, pairs));
    } else {
      Fibration fibration = fibrations.apply(module);
      Submodule generic = fibration.generic();
      torsion =
          generic.isWhole() ? Optional.empty() : Optional.of(fibration.torsionFree().generators());
      fibres = Workers.map(overIntegers(fibration, generic, pairs), Supplier::get);
    }
  }

  private static FibreCheck overField(Submodule module, List<LocalPair> pairs) {
    return new FibreCheck(module, Submodule.free(module.ring(), module.rank()), pairs);
  }

  private List<Supplier<FibreCheck>> overIntegers(
      Fibration fibration, Submodule generic, List<LocalPair> pairs) {
    SortedMap<BigInteger, List<LocalPair>> groups = new TreeMap<>();
    for (LocalPair pair : pairs) {
      groups.computeIfAbsent(pair.characteristic(), p -> new ArrayList<>()).add(pair);
    }
    List<Supplier<FibreCheck>> checks = new ArrayList<>();
    checks.add(() -> overField(generic, groups.getOrDefault(BigInteger.ZERO, List.of())));
    BigInteger unclaimed = fibration.torsionBound();
    for (BigInteger p : groups.tailMap(BigInteger.ONE).keySet()) {
      BigInteger power = p.pow(Content.valuation(unclaimed, p));
      unclaimed = unclaimed.divide(power);
      for (LocalPair pair : groups.get(p)) {
        power = power.max(pair.modulus());
      }
      checks.add(modulo(fibration, power, groups.get(p)));
    }
    if (!unclaimed.equals(BigInteger.ONE)) {
      // No component lies at these primes, so the unsplit number must kill their torsion. They need
      // not be found.
      checks.add(modulo(fibration, unclaimed, List.of()));
    }
    return checks;
  }

  private Supplier<FibreCheck> modulo(
      Fibration fibration, BigInteger modulus, List<LocalPair> pairs) {
    return () -> {
      Fibration.Fibre fibre = fibration.modulo(modulus);
      Ring ring = fibre.image().ring();
      Submodule left =
          pairs.isEmpty()
              ? fibre.torsion().times(Ideal.of(ring, ring.constant(unsplit)))
              : fibre.torsion();
      return new FibreCheck(fibre.image(), left, pairs);
    };
  }

  /** A vector that lies in every component but not in N, if there is one. */
  Optional<Poly> excess() {
    for (FibreCheck fibre : fibres) {
      Optional<Poly> excess = fibre.excess();
      if (excess.isPresent()) {
        return Optional.of(inOtherFibres(lifted(excess.get(), fibre), fibre));
      }
    }
    return Optional.empty();
  }

  /** An excess of the fibre that lies in T and in N + n·M, for the unsplit number n. */
  private Poly lifted(Poly excess, FibreCheck fibre) {
    if (fibre == fibres.get(0)) {
      return excess.primitive().in(module.ring()).times(unsplit);
    }
    if (fibre.components().isEmpty()) {
      List<Poly> generators =
          torsion.orElseGet(() -> Submodule.free(module.ring(), module.rank()).generators());
      return outside(fibre.module(), generators.stream().map(t -> t.times(unsplit)).toList())
          .stream()
          .min(SHORTEST)
          .orElseThrow();
    }
    Poly vector =
        liftsPlainly(fibre)
            ? excess
            : inTorsion(fibre, fibre.components(), fibre.module()).orElseThrow();
    return vector.in(module.ring()).times(unsplit);
  }

  /** A v with N : v = P, or nothing if the pair is redundant. There must be no excess. */
  Optional<Poly> witness(LocalPair pair) {
    FibreCheck fibre = fibres.stream().filter(check -> check.has(pair)).findFirst().orElseThrow();
    Submodule zero = Submodule.zero(module.ring(), module.rank());
    Optional<Poly> witness =
        liftsPlainly(fibre)
            ? fibre.start(pair).map(start -> fibre.witness(pair, start, fibre.module()))
            : inTorsion(fibre, fibre.below(pair), fibre.component(pair))
                .map(start -> fibre.witness(pair, start, zero));
    return witness
        .map(vector -> fibre == fibres.get(0) ? vector.primitive() : vector)
        .map(vector -> inOtherFibres(vector.in(module.ring()).times(unsplit), fibre));
  }

  /** Otherwise a vector that was found modulo p^k lies only in T + p^k·M, and not in T. */
  private boolean liftsPlainly(FibreCheck fibre) {
    return fibre == fibres.get(0) || torsion.isEmpty();
  }

  /**
   * A small vector of T, over Z, that lies in some modules of the fibre and avoids another. The
   * search takes in one generator of T at a time, since a few short ones nearly always serve.
   */
  private Optional<Poly> inTorsion(FibreCheck fibre, List<Submodule> required, Submodule avoided) {
    List<Poly> generators = new ArrayList<>();
    Submodule span = fibre.module();
    for (Poly generator : torsion.orElseThrow().stream().sorted(SHORTEST).toList()) {
      Poly image = generator.in(span.ring());
      if (!span.contains(image)) {
        generators.add(generator);
        Optional<Poly> vector = inSpan(generators, required, avoided);
        if (vector.isPresent()) {
          return vector;
        }
        span = span.plus(List.of(image));
      }
    }
    return Optional.empty();
  }

  private Optional<Poly> inSpan(
      List<Poly> generators, List<Submodule> required, Submodule avoided) {
    if (outside(avoided, generators).isEmpty()) {
      return Optional.empty();
    }
    Submodule weights = Submodule.free(avoided.ring(), generators.size());
    for (Submodule target : required) {
      if (!outside(target, generators).isEmpty()) {
        weights = weights.intersect(target.kernelOf(generators));
      }
    }
    List<Poly> sums = weights.generators().stream().map(w -> combination(w, generators)).toList();
    return outside(avoided, sums).stream().min(SHORTEST);
  }

  private static List<Poly> outside(Submodule module, List<Poly> vectors) {
    return vectors.stream().filter(vector -> !module.contains(vector.in(module.ring()))).toList();
  }

  private Poly combination(Poly weights, List<Poly> vectors) {
    PolyBuilder sum = new PolyBuilder(module.ring());
    for (int i = 0; i < vectors.size(); i++) {
      sum.addProduct(weights.entry(i).in(module.ring()), vectors.get(i).in(module.ring()));
    }
    return sum.build();
  }

  /** The least integer multiple of one fibre's vector that lies in the others' components. */
  private Poly inOtherFibres(Poly vector, FibreCheck home) {
    Poly multiple = vector;
    for (FibreCheck fibre : fibres.subList(1, fibres.size())) {
      if (fibre != home) {
        multiple = multiple.times(fibre.powerAbsorbing(multiple));
      }
    }
    return multiple;
  }
}
