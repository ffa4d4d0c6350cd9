package dev.lasker.decompose.paper;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Content;
import dev.lasker.control.Audit;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The saturations of one module by all its separators. Separators share many factors, so the work
 * for a common beginning is done once. Over Z it is done in the fibres, where numbers do not swell.
 */
final class Saturations {
  /** N modulo a number, or over a field for the modulus 0, saturated by some factors. */
  private record Stage(BigInteger modulus, List<Poly> factors) {}

  private static final int MOST_ELEMENTS_AUDITED = 12;
  private static final int MOST_TERMS_OF_A_SIMPLE_POINT = 60;

  private final Submodule module;
  private final List<Poly> allFactors;
  private final Map<Stage, Submodule> stages = new ConcurrentHashMap<>();
  private Fibration fibration;

  Saturations(Submodule module, List<List<Poly>> separators) {
    this.module = module;
    allFactors = separators.stream().flatMap(List::stream).toList();
  }

  /** N : s^∞, for the factors of the separator of a minimal prime. */
  Submodule by(List<Poly> separator, Ideal prime) {
    if (separator.isEmpty()) {
      return module;
    }
    List<Poly> factors =
        separator.stream()
            .sorted(Comparator.comparingInt(f -> -Collections.frequency(allFactors, f)))
            .toList();
    if (module.ring().coefficients().isField()) {
      return inOwnFibre(BigInteger.ZERO, factors, prime);
    }
    Submodule saturation = overIntegers(factors, prime).in(module.ring());
    Audit.check(
        "the fibres give the saturation over Z",
        () ->
            module.standardBasis().elements().size() > MOST_ELEMENTS_AUDITED
                || saturation.equals(module.saturateByProduct(factors)));
    return saturation;
  }

  /** N = T ∩ (N + n·M) if n kills the torsion T/N, and each part can be saturated by itself. */
  private Submodule overIntegers(List<Poly> factors, Ideal prime) {
    BigInteger characteristic = prime.characteristic();
    BigInteger bound = fibration().torsionBound();
    if (characteristic.signum() != 0) {
      return Integral.lift(
          inOwnFibre(bound.divide(Content.withoutPower(bound, characteristic)), factors, prime));
    }
    Submodule generic =
        Integral.contract(
            inOwnFibre(BigInteger.ZERO, factors, Integral.extend(prime).asIdeal()),
            fibration().torsionFree());
    if (bound.equals(BigInteger.ONE)) {
      return generic;
    }
    Submodule special = stage(bound, factors);
    return special.contains(fibration().modulo(bound).torsion())
        ? generic
        : generic.intersect(Integral.lift(special));
  }

  /**
   * At an isolated point the saturation is N with high powers of the point's equations. By
   * Nakayama's lemma they are high enough once raising them changes nothing.
   */
  private Submodule inOwnFibre(BigInteger modulus, List<Poly> factors, Ideal prime) {
    List<Poly> equations = prime.standardBasis().elements();
    if (!prime.independentSet().isEmpty()
        || Sizes.terms(equations) > MOST_TERMS_OF_A_SIMPLE_POINT) {
      return stage(modulus, factors);
    }
    Submodule fibre = stage(modulus, List.of()).reduced();
    Submodule thick = fibre.plusMultiples(Polys.in(equations, fibre.ring()));
    for (int k = 2; ; k += Math.max(1, k / 2)) {
      int exponent = k;
      Submodule thicker =
          fibre.plusMultiples(
              equations.stream().map(g -> g.in(fibre.ring()).power(exponent)).toList());
      if (thicker.equals(thick)) {
        return thick;
      }
      thick = thicker;
    }
  }

  private Submodule stage(BigInteger modulus, List<Poly> factors) {
    Stage stage = new Stage(modulus, factors);
    Submodule known = stages.get(stage);
    if (known == null) {
      int last = factors.size() - 1;
      known =
          last < 0
              ? fibre(modulus)
              : stage(modulus, factors.subList(0, last)).saturate(factors.get(last));
      stages.put(stage, known);
    }
    return known;
  }

  private Submodule fibre(BigInteger modulus) {
    if (module.ring().coefficients().isField()) {
      return module;
    }
    return modulus.signum() == 0 ? fibration().generic() : fibration().modulo(modulus).image();
  }

  private synchronized Fibration fibration() {
    if (fibration == null) {
      fibration = Fibration.of(module);
    }
    return fibration;
  }
}
