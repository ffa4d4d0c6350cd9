package dev.lasker.decompose.layered;

import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Decomposes each fibre of a {@link Fibration}, and brings the components back to Z. */
public final class Fibres {
  private Fibres() {}

  /** The module's ring has the standard ordering. */
  public static List<PrimaryPair> decompose(Submodule module) {
    Ring ring = module.ring();
    if (ring.coefficients().isField()) {
      return LayeredAlgorithm.decompose(Task.overField(module));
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
    Fibration fibration = Fibration.of(module);
    List<Supplier<List<PrimaryPair>>> fibres = new ArrayList<>();
    if (!fibration.torsionFree().isWhole()) {
      fibres.add(() -> genericFibre(fibration.generic(), fibration.torsionFree()));
    }
    IntegerFactors.of(fibration.torsionBound())
        .forEach(
            (prime, exponent) ->
                fibres.add(() -> specialFibre(Task.special(fibration, prime, exponent), prime)));
    return Workers.map(fibres, Supplier::get).stream().flatMap(List::stream).toList();
  }

  private static List<PrimaryPair> genericFibre(Submodule rational, Submodule torsionFree) {
    List<PrimaryPair> pairs =
        LayeredAlgorithm.decompose(Task.overField(rational));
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

  private static List<PrimaryPair> specialFibre(Task task, BigInteger prime) {
    Progress.current().prime(prime);
    List<PrimaryPair> pairs = LayeredAlgorithm.decompose(task);
    Progress.current().prime(BigInteger.ZERO);
    return pairs.stream().map(pair -> mapped(pair, Integral::lift)).toList();
  }

  private static PrimaryPair mapped(PrimaryPair pair, UnaryOperator<Submodule> toIntegers) {
    Ideal prime = toIntegers.apply(pair.prime()).asIdeal();
    return new PrimaryPair(
        pair.primary().equals(pair.prime()) ? prime : toIntegers.apply(pair.primary()), prime);
  }
}
