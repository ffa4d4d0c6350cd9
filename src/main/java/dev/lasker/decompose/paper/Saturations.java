package dev.lasker.decompose.paper;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.control.Audit;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;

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
  private final Map<Poly, Long> frequencies;
  private final Map<Stage, Submodule> stages = new ConcurrentHashMap<>();
  private final Map<BigInteger, Boolean> radical = new ConcurrentHashMap<>();
  private Fibration fibration;

  Saturations(Submodule module, List<List<Poly>> separators) {
    this.module = module;
    frequencies =
        separators.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
  }

  /** The component of a pseudo-primary module, from the factors of h. It lies in one fibre. */
  static Submodule inFibre(Submodule module, Ideal prime, List<Poly> factors) {
    Ring ring = module.ring();
    if (!ring.coefficients().isIntegers() || factors.isEmpty()) {
      return module.saturateByProduct(factors);
    }
    List<Poly> polynomials = factors.stream().filter(factor -> !factor.isConstant()).toList();
    if (prime.characteristic().signum() == 0) {
      return Integral.contract(Integral.extend(module).saturateByProduct(polynomials), module);
    }
    BigInteger exponent = Integral.exponent(module, Submodule.free(ring, module.rank()));
    Submodule fibre = Integral.modulo(module, ring.withCoefficients(Coefficients.modulo(exponent)));
    return Integral.lift(fibre.saturateByProduct(polynomials));
  }

  /**
   * Whether the degrees show that an ideal is radical in the characteristic of a prime, which is
   * then its own saturation.
   *
   * @param primes all associated primes, which must have one height
   */
  boolean isRadicalAt(Ideal prime, List<Ideal> primes) {
    BigInteger p = prime.characteristic();
    if (module.rank() > 1) {
      return false;
    }
    return radical.computeIfAbsent(
        p,
        key -> {
          boolean field = module.ring().coefficients().isField();
          Submodule fibre =
              stage(field || p.signum() == 0 ? BigInteger.ZERO : powerInBound(p), List.of());
          return fibre
              .multiplicity()
              .degree()
              .equals(
                  primes.stream()
                      .filter(other -> other.characteristic().equals(p))
                      .map(other -> inResidueField(other).multiplicity().degree())
                      .reduce(BigInteger.ZERO, BigInteger::add));
        });
  }

  private static Submodule inResidueField(Ideal prime) {
    BigInteger p = prime.characteristic();
    Ring ring = prime.ring();
    return p.equals(ring.coefficients().characteristic())
        ? prime
        : Integral.modulo(prime, ring.withCoefficients(Coefficients.modulo(p)));
  }

  private BigInteger powerInBound(BigInteger p) {
    BigInteger bound = fibration().torsionBound();
    return bound.divide(Content.withoutPower(bound, p));
  }

  /** N : s^∞, for the factors of the separator of a minimal prime. */
  Submodule by(List<Poly> separator, Ideal prime) {
    if (separator.isEmpty()) {
      return module;
    }
    List<Poly> factors =
        separator.stream().sorted(Comparator.comparingLong(f -> -frequencies.get(f))).toList();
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
      return Integral.lift(inOwnFibre(powerInBound(characteristic), factors, prime));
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
