package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Splits a decomposition over Z into independent ones over Q and over rings Z/p^e.
 *
 * <p>Let T/N be the Z-torsion of M/N. The components of characteristic 0 are those of T, and come
 * from Q. If p^e kills the p-torsion, that torsion embeds in M/(N + p^e·M), where it is the image
 * of T; so the components of characteristic p can be found modulo p^e.
 */
public final class Fibres {
  /** A stated integer of more bits may be hard to factor, and the true exponent far smaller. */
  private static final int LONGEST_STATED_INTEGER = 100;

  private Fibres() {}

  /** The module's ring has the standard ordering. */
  public static List<PrimaryPair> decompose(Submodule module) {
    Ring ring = module.ring();
    if (ring.coefficients().isField()) {
      return Layers.decompose(module, Submodule.free(ring, module.rank()));
    }
    if (ring.coefficients().isIntegers()) {
      return overIntegers(module);
    }
    // The modulus stays among the generators, so no basis modulo a composite number is needed.
    Ring integers = ring.withCoefficients(Coefficients.INTEGERS);
    Poly modulus = integers.constant(ring.coefficients().characteristic());
    return overIntegers(module.in(integers).plusMultiples(List.of(modulus)));
  }

  private static List<PrimaryPair> overIntegers(Submodule module) {
    Progress.current().stage("torsion");
    BigInteger stated = statedAnnihilator(module);
    boolean plain = stated.signum() != 0 && stated.bitLength() <= LONGEST_STATED_INTEGER;
    Submodule closure =
        plain ? Submodule.free(module.ring(), module.rank()) : Integral.torsionFree(module);
    BigInteger exponent = plain ? stated : Integral.exponent(module, closure);
    List<Supplier<List<PrimaryPair>>> fibres = new ArrayList<>();
    if (!closure.isWhole()) {
      fibres.add(() -> genericFibre(Integral.extend(module), closure));
    }
    for (Map.Entry<BigInteger, Integer> power : IntegerFactors.of(exponent).entrySet()) {
      BigInteger prime = power.getKey();
      Ring ring = module.ring().withCoefficients(Coefficients.modulo(prime.pow(power.getValue())));
      Submodule image = plain ? module.in(ring) : Integral.image(module, ring);
      fibres.add(() -> specialFibre(image, closure.in(ring), prime));
    }
    return Workers.map(fibres, Supplier::get).stream().flatMap(List::stream).toList();
  }

  /** An integer that kills M/N by the look of the generators, or 0. It saves the basis over Z. */
  private static BigInteger statedAnnihilator(Submodule module) {
    BigInteger[] killers = new BigInteger[module.rank()];
    Arrays.fill(killers, BigInteger.ZERO);
    for (Poly generator : module.generators()) {
      if (generator.size() == 1 && generator.isConstant()) {
        int i = generator.leadingMonomial().component();
        killers[i] = Integers.gcd(killers[i], generator.leadingCoefficient());
      }
    }
    return Arrays.stream(killers).reduce(BigInteger.ONE, Integers::lcm);
  }

  private static List<PrimaryPair> genericFibre(Submodule rational, Submodule torsionFree) {
    List<PrimaryPair> pairs =
        Layers.decompose(rational, Submodule.free(rational.ring(), rational.rank()));
    Progress.current().stage("contraction to Z");
    return Workers.map(
        pairs,
        pair ->
            mapped(
                pair,
                q ->
                    q.rank() == torsionFree.rank()
                        ? Integral.contract(q, torsionFree)
                        : Integral.contract(q)));
  }

  private static List<PrimaryPair> specialFibre(
      Submodule image, Submodule torsion, BigInteger prime) {
    Progress.current().prime(prime);
    List<PrimaryPair> pairs = Layers.decompose(image, torsion);
    Progress.current().prime(BigInteger.ZERO);
    return pairs.stream().map(pair -> mapped(pair, Integral::lift)).toList();
  }

  private static PrimaryPair mapped(PrimaryPair pair, UnaryOperator<Submodule> toIntegers) {
    Ideal prime = toIntegers.apply(pair.prime()).asIdeal();
    return new PrimaryPair(
        pair.primary().equals(pair.prime()) ? prime : toIntegers.apply(pair.primary()), prime);
  }
}
