package dev.lasker.decompose.paper;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Content;
import dev.lasker.control.Audit;
import dev.lasker.poly.Poly;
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

  private final Submodule module;
  private final List<Poly> allFactors;
  private final Map<Stage, Submodule> stages = new ConcurrentHashMap<>();
  private Fibration fibration;

  Saturations(Submodule module, List<List<Poly>> separators) {
    this.module = module;
    allFactors = separators.stream().flatMap(List::stream).toList();
  }

  /** N : s^∞, for the factors of the separator of a minimal prime of this characteristic. */
  Submodule by(List<Poly> separator, BigInteger characteristic) {
    if (separator.isEmpty()) {
      return module;
    }
    List<Poly> factors =
        separator.stream()
            .sorted(Comparator.comparingInt(f -> -Collections.frequency(allFactors, f)))
            .toList();
    if (module.ring().coefficients().isField()) {
      return stage(BigInteger.ZERO, factors);
    }
    Submodule saturation = overIntegers(factors, characteristic).in(module.ring());
    Audit.check(
        "the fibres give the saturation over Z",
        () ->
            module.standardBasis().elements().size() > MOST_ELEMENTS_AUDITED
                || saturation.equals(module.saturateByProduct(factors)));
    return saturation;
  }

  /** N = T ∩ (N + n·M) if n kills the torsion T/N, and each part can be saturated by itself. */
  private Submodule overIntegers(List<Poly> factors, BigInteger characteristic) {
    BigInteger bound = fibration().torsionBound();
    if (characteristic.signum() != 0) {
      return Integral.lift(
          stage(bound.divide(Content.withoutPower(bound, characteristic)), factors));
    }
    Submodule generic =
        Integral.contract(stage(BigInteger.ZERO, factors), fibration().torsionFree());
    if (bound.equals(BigInteger.ONE)) {
      return generic;
    }
    Submodule special = stage(bound, factors);
    return special.contains(fibration().modulo(bound).torsion())
        ? generic
        : generic.intersect(Integral.lift(special));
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
