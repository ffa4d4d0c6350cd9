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
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Generators over Z for the vectors with integer coefficients in a module over Q. */
public final class Contraction {
  /** Up to so many terms and bits in the basis over Q, the strong basis over Z is cheap. */
  private static final int MOST_TERMS_OF_A_SMALL_BASIS = 400;

  private static final int MOST_BITS_OF_A_SMALL_BASIS = 8000;

  /**
   * A completed part is used if it is so many times shorter, and its basis at most so much longer.
   */
  private static final int LEAST_GAIN = 4;

  private static final int MOST_GROWTH = 3;

  /** For points the determinants are larger. */
  private static final int MOST_GROWTH_FOR_POINTS = 2;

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
    if (part.isKnownContractionOf(rational)) {
      return joined(part, List.of());
    }
    Ring finite =
        rational.ring().withCoefficients(Integral.goodReduction(rational.standardBasis()));
    Submodule image = part.in(finite);
    Optional<List<Poly>> found =
        !part.isZero()
                && image
                    .standardBasis()
                    .leadingMonomials()
                    .equals(rational.standardBasis().leadingMonomials())
            ? fromPart(rational, part)
            : Optional.empty();
    return found.orElseGet(() -> fromFewForms(rational, part, image));
  }

  /** The same for a part that generates the module over Q, and has torsion at given primes only. */
  public static List<Poly> completed(Submodule rational, Submodule part, BigInteger suspects) {
    GradedModule graded = GradedModule.ofGenerators(part);
    return joined(part, IntegerTorsion.additionsAtPrimesOf(suspects, part, graded, rational));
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

  /** There are none if the part only seemed to generate the module, modulo a prime. */
  private static Optional<List<Poly>> fromPart(Submodule rational, Submodule part) {
    return IntegerTorsion.additionsIfEqual(part, rational).map(more -> joined(part, more));
  }

  /**
   * The forms of high degree are long, and a part with some forms of low degree can replace them.
   */
  private static List<Poly> fromFewForms(Submodule rational, Submodule part, Submodule image) {
    Submodule closure = ProjectiveClosure.of(rational);
    Ring ring = closure.ring().withCoefficients(Coefficients.INTEGERS);
    List<Poly> forms = FewForms.of(closure, ring);
    List<Poly> lacking = part.isZero() ? forms : lacking(image, Polys.in(forms, part.ring()));
    Submodule completed = part.plus(lacking);
    boolean worthwhile =
        LEAST_GAIN * Sizes.bits(completed.generators()) < Sizes.bits(forms)
            && hasLittleAtInfinity(completed, closure, image.ring().coefficients());
    Optional<List<Poly>> found = worthwhile ? fromPart(rational, completed) : Optional.empty();
    GradedModule module = new GradedModule(ring, forms, closure);
    return found.orElseGet(() -> saturated(module, module.suspects(), part.ring()));
  }

  /** The work grows steeply with what the homogenised generators have beyond the closure. */
  private static boolean hasLittleAtInfinity(
      Submodule part, Submodule closure, Coefficients field) {
    Ring finite = closure.ring().withCoefficients(field);
    Basis basis = Basis.of(finite, GradedModule.homogenized(part.generators(), finite));
    int most = closure.multiplicity().dimension() == 1 ? MOST_GROWTH_FOR_POINTS : MOST_GROWTH;
    return Sizes.terms(basis.elements()) <= most * Sizes.terms(closure.standardBasis().elements());
  }

  /** The vectors of the lowest degrees that bring a module modulo a prime to hold them all. */
  private static List<Poly> lacking(Submodule image, List<Poly> vectors) {
    List<Poly> lacking = new ArrayList<>();
    Submodule reached = image;
    for (List<Poly> ofDegree :
        vectors.stream()
            .collect(Collectors.groupingBy(Poly::degree, TreeMap::new, Collectors.toList()))
            .values()) {
      if (!reached.contains(Submodule.of(image.ring(), image.rank(), ofDegree))) {
        reached = reached.plus(ofDegree);
        lacking.addAll(ofDegree);
      }
    }
    return lacking;
  }

  private static List<Poly> joined(Submodule part, List<Poly> more) {
    return part.plus(more).generators().stream().filter(v -> !v.isZero()).distinct().toList();
  }

  private static List<Poly> saturated(GradedModule module, BigInteger suspects, Ring target) {
    List<Poly> forms = new ArrayList<>(module.forms());
    Workers.map(module.moduli(suspects), n -> ModularSaturation.additions(module, n))
        .forEach(forms::addAll);
    return Polys.in(forms, target);
  }
}
