package dev.lasker.algebra.torsion;

import dev.lasker.algebra.ProjectiveClosure;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Workers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Generators over Z for the vectors with integer coefficients in a module over Q. */
public final class Contraction {
  /** Up to so many terms and bits in the basis over Q, the strong basis over Z is cheap. */
  private static final int MOST_TERMS_OF_A_SMALL_BASIS = 400;

  private static final int MOST_BITS_OF_A_SMALL_BASIS = 16_000;

  private Contraction() {}

  /** Whether the basis over Q is a strong basis of the contraction as it stands. */
  public static boolean isImmediate(Submodule rational) {
    Basis basis = rational.standardBasis();
    return Denominators.leadingLcm(basis).equals(BigInteger.ONE) || basis.elements().size() == 1;
  }

  public static boolean isSmall(Submodule rational) {
    List<Poly> basis = rational.standardBasis().elements();
    return isImmediate(rational)
        || (Sizes.terms(basis) <= MOST_TERMS_OF_A_SMALL_BASIS
            && Sizes.bits(basis) <= MOST_BITS_OF_A_SMALL_BASIS);
  }

  /**
   * Generators whose homogenisations generate the homogenised contraction. Those of a large module
   * are few, and depend on the module alone.
   *
   * @param part some vectors of the contraction. They spare the work at large chance primes.
   */
  public static List<Poly> generators(Submodule rational, List<Poly> part) {
    Submodule closure = ProjectiveClosure.of(rational);
    Ring ring = closure.ring().withCoefficients(Coefficients.INTEGERS);
    List<Poly> forms = new ArrayList<>();
    BigInteger suspects;
    if (isSmall(rational)) {
      suspects = Denominators.leadingLcm(closure.standardBasis());
      if (!GradedModule.isSmooth(suspects)) {
        forms.addAll(GradedModule.homogenized(part, ring));
      }
      forms.addAll(Polys.in(closure.standardBasis().elements(), ring));
    } else {
      forms.addAll(FewForms.of(closure, ring));
      suspects = new GradedModule(ring, forms, closure).suspects();
    }
    GradedModule module = new GradedModule(ring, forms.stream().distinct().toList(), closure);
    Workers.map(GradedModule.moduli(suspects), n -> ModularSaturation.additions(module, n))
        .forEach(forms::addAll);
    return Polys.in(forms, rational.ring().standard().withCoefficients(Coefficients.INTEGERS));
  }
}
