package dev.lasker.geometry;

import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Primes;
import dev.lasker.decompose.Invariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Derivatives;
import dev.lasker.rings.Element;
import dev.lasker.rings.Minors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A module over Z as a family over the primes, and where that family is not smooth. */
public final class Reductions {
  private Reductions() {}

  /** N + pM for a prime p, and for 0 the vectors that have an integer multiple in N. */
  public static BaseModule fibre(BaseModule module, BigInteger p) {
    BaseRing ring = module.ring();
    requireIntegers(ring);
    if (p.signum() == 0) {
      return ring.coefficients().isModular()
          ? BaseModule.free(ring, module.rank())
          : ring.present(Integral.torsionFree(module.lifted()).reduced());
    }
    if (p.signum() < 0 || !Primes.isPrime(p)) {
      throw new ArithmeticException(
          "a fibre lies over a prime or over 0, and " + p + " is neither");
    }
    return ring.present(module.lifted().plusMultiples(List.of(ring.cover().constant(p))).reduced());
  }

  /** The primes p at which M/N has p-torsion, ascending. */
  public static List<BigInteger> badPrimes(BaseModule module) {
    requireIntegers(module.ring());
    return List.copyOf(
        IntegerFactors.of(Integral.torsionExponent(overIntegers(module.lifted()))).keySet());
  }

  /**
   * I with the c × c minors of its Jacobian matrix, where every minimal prime has height c. By the
   * Jacobian criterion this is where R/I is not smooth over the coefficients.
   */
  public static BaseModule singularLocus(BaseModule ideal) {
    BaseRing ring = ideal.ring();
    if (!ring.roots().isDomain()) {
      throw new ArithmeticException(
          "over %s the Jacobian criterion does not decide smoothness; work over ZZ or a field"
              .formatted(ring.roots()));
    }
    if (ideal.isWhole()) {
      return ideal.std();
    }
    List<Integer> heights =
        Invariants.minAss(ideal.lifted()).stream().map(Invariants::height).distinct().toList();
    if (heights.size() > 1) {
      throw new ArithmeticException(
          "the components differ in dimension, so no one size of minors serves. Take the parts that equidim gives, one by one");
    }
    BaseRing ambient = ring.ambient();
    List<Element> equations = new ArrayList<>(ring.relations());
    ideal.generators().forEach(generator -> equations.add(generator.in(ambient)));
    BaseModule minors =
        Minors.ideal(
            Derivatives.jacobian(ambient, equations), heights.get(0) - ring.roots().count());
    return ring.present(ideal.covering().plus(minors.covering()).reduced());
  }

  /** The module itself, or over Z/n its preimage, which has the same quotient. */
  static Submodule overIntegers(Submodule module) {
    Coefficients domain = module.ring().coefficients();
    return domain.isModular() && !domain.isField() ? Integral.lift(module) : module;
  }

  private static void requireIntegers(BaseRing ring) {
    if (ring.coefficients().isField()) {
      throw new ArithmeticException(
          "over the field %s there is only one fibre. Declare the ring over ZZ"
              .formatted(ring.roots()));
    }
  }
}
