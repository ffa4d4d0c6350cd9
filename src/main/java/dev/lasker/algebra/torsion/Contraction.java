package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Integral;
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
import java.util.Optional;

/** Generators over Z for the vectors with integer coefficients in a module over Q. */
public final class Contraction {
  /** Up to so many terms and bits in the basis over Q, the strong basis over Z is cheap. */
  private static final int MOST_TERMS_OF_A_SMALL_BASIS = 400;

  private static final int MOST_BITS_OF_A_SMALL_BASIS = 8000;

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
   * Generators of the contraction. Those of a large module are few.
   *
   * @param part some vectors of the contraction with small coefficients, or none
   */
  public static List<Poly> generators(Submodule rational, Submodule part) {
    if (isSmall(rational)) {
      // The part spares the work at large primes that lead the basis by chance.
      boolean smooth = GradedModule.isSmooth(Denominators.leadingLcm(rational.standardBasis()));
      return fromBasis(rational, smooth ? List.of() : part.generators(), part.ring());
    }
    Submodule closure = ProjectiveClosure.of(rational);
    Ring ring = closure.ring().withCoefficients(Coefficients.INTEGERS);
    // Completing a part that falls short would give shorter vectors, but can take ten times as
    // long.
    if (!part.isZero() && isWholeModuloAPrime(part, rational)) {
      Optional<List<Poly>> found = IntegerTorsion.generatorsOfT(part, rational);
      if (found.isPresent()) {
        return found.get().stream().filter(vector -> !vector.isZero()).distinct().toList();
      }
    }
    GradedModule module = new GradedModule(ring, FewForms.of(closure, ring), closure);
    return saturated(module, module.suspects(), part.ring());
  }

  /** Generators that start with the given vectors of the contraction and the basis over Q. */
  static List<Poly> fromBasis(Submodule rational, List<Poly> part, Ring target) {
    Submodule closure = ProjectiveClosure.of(rational);
    Ring ring = closure.ring().withCoefficients(Coefficients.INTEGERS);
    List<Poly> forms = new ArrayList<>(GradedModule.homogenized(part, ring));
    forms.addAll(Polys.in(closure.standardBasis().elements(), ring));
    return saturated(
        new GradedModule(ring, forms.stream().distinct().toList(), closure),
        Denominators.leadingLcm(closure.standardBasis()),
        target);
  }

  private static boolean isWholeModuloAPrime(Submodule part, Submodule rational) {
    Basis basis = rational.standardBasis();
    Ring finite = rational.ring().withCoefficients(Integral.goodReduction(basis));
    return part.in(finite).standardBasis().leadingMonomials().equals(basis.leadingMonomials());
  }

  private static List<Poly> saturated(GradedModule module, BigInteger suspects, Ring target) {
    List<Poly> forms = new ArrayList<>(module.forms());
    Workers.map(GradedModule.moduli(suspects), n -> ModularSaturation.additions(module, n))
        .forEach(forms::addAll);
    return Polys.in(forms, target);
  }
}
