package dev.lasker.algebra.torsion;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.Integers;
import dev.lasker.control.Allowance;
import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.control.Workers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The Z-torsion T/N of M/N, for a module over Z.
 *
 * @param rational N over Q
 * @param additions vectors that generate T together with N
 * @param exponent the least positive integer that kills T/N
 */
public record IntegerTorsion(Submodule rational, List<Poly> additions, BigInteger exponent) {
  private static final long OPERATIONS_OF_A_CHEAP_BASIS = 5_000_000;
  private static final int MOST_TERMS_AUDITED = 40;
  private static final long CHECKPOINTS_OF_AN_AUDIT = 4000;

  private record Local(List<Poly> additions, BigInteger exponent) {}

  public static IntegerTorsion of(Submodule module) {
    IntegerTorsion torsion =
        Basis.ifCheap(module.ring().standard(), module.generators(), OPERATIONS_OF_A_CHEAP_BASIS)
            .flatMap(strong -> fromStrongBasis(module, strong))
            .orElseGet(() -> fromGenerators(module));
    Audit.check(
        "quotients show the same torsion as both routes",
        () ->
            Sizes.terms(torsion.rational.standardBasis().elements()) > MOST_TERMS_AUDITED
                || new Computation()
                    .run(
                        () ->
                            Allowance.within(
                                CHECKPOINTS_OF_AN_AUDIT,
                                () ->
                                    torsion.agreesWithQuotients(module)
                                        && fromGenerators(module).agreesWithQuotients(module)))
                    .orElse(true));
    return torsion;
  }

  /** Nothing if the leading coefficients, whose primes hold all torsion, are hard to factor. */
  private static Optional<IntegerTorsion> fromStrongBasis(Submodule module, Basis strong) {
    if (!GradedModule.isSmooth(Denominators.leadingLcm(strong))) {
      return Optional.empty();
    }
    Submodule known = Submodule.ofBasis(module.ring(), module.rank(), strong);
    Submodule rational = Integral.ofRationalBasis(module, strong.elements());
    List<Poly> additions =
        Contraction.fromBasis(rational, strong.elements(), module.ring()).stream()
            .filter(vector -> !known.contains(vector))
            .toList();
    Submodule torsion = Submodule.of(module.ring(), module.rank(), additions);
    return Optional.of(new IntegerTorsion(rational, additions, Integral.exponent(known, torsion)));
  }

  /** The way without a strong basis, whose numbers can swell beyond all use. */
  static IntegerTorsion fromGenerators(Submodule module) {
    GradedModule graded = GradedModule.ofGenerators(module);
    Submodule rational = dehomogenized(graded, module);
    List<Local> locals =
        Workers.map(
            graded.moduli(suspects(module, graded, rational)),
            n -> {
              List<Poly> additions = additionsAt(n, module, graded, rational);
              return new Local(additions, exponentAt(n, module, additions));
            });
    return new IntegerTorsion(
        rational,
        locals.stream().flatMap(local -> local.additions.stream()).distinct().toList(),
        locals.stream().map(Local::exponent).reduce(BigInteger.ONE, BigInteger::multiply));
  }

  /** The additions without the work for the exponent, if N over Q is as expected. */
  static Optional<List<Poly>> additionsIfEqual(Submodule module, Submodule expected) {
    GradedModule graded = GradedModule.ofGenerators(module);
    return dehomogenized(graded, module).equals(expected)
        ? Optional.of(
            additionsAtPrimesOf(suspects(module, graded, expected), module, graded, expected))
        : Optional.empty();
  }

  private static BigInteger suspects(Submodule module, GradedModule graded, Submodule rational) {
    return graded.hasShortBasis()
        ? graded.suspects()
        : LinearSections.suspects(module, graded, rational).orElseGet(graded::suspects);
  }

  static List<Poly> additionsAtPrimesOf(
      BigInteger suspects, Submodule module, GradedModule graded, Submodule rational) {
    return Workers.map(graded.moduli(suspects), n -> additionsAt(n, module, graded, rational))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Only the primes in the leading coefficients of a strong basis can have torsion. */
  boolean agreesWithQuotients(Submodule given) {
    Submodule module = Submodule.of(given.ring(), given.rank(), given.generators());
    Poly leads = module.ring().constant(Denominators.leadingLcm(module.standardBasis()));
    Submodule saturated = module.plus(additions);
    return saturated.equals(module.saturate(leads))
        && Integral.exponent(module, saturated).equals(exponent);
  }

  /** In a reverse lexicographic ordering a basis stays one when the last variable is set to 1. */
  private static Submodule dehomogenized(GradedModule graded, Submodule module) {
    Ring ring = module.ring().withCoefficients(Coefficients.RATIONALS);
    List<Poly> elements = Polys.in(graded.rational().standardBasis().elements(), ring.standard());
    return Integral.ofRationalBasis(module, elements.stream().sorted().toList());
  }

  /**
   * Generators of the torsion at the primes of n. As n is nilpotent on it, Nakayama's lemma shows
   * that vectors generate it once they do so modulo n.
   */
  private static List<Poly> additionsAt(
      BigInteger n, Submodule module, GradedModule graded, Submodule rational) {
    Ring modular = module.ring().withCoefficients(Coefficients.modulo(n));
    Submodule reached = module.in(modular);
    List<Poly> additions = new ArrayList<>();
    for (Poly candidate :
        Polys.in(candidatesAt(n, reached, module, graded, rational), module.ring())) {
      if (!reached.contains(candidate.in(modular))) {
        additions.add(candidate);
        reached = reached.plus(List.of(candidate));
      }
    }
    return additions;
  }

  /** Vectors that generate T together with N at the primes of n. The image is N modulo n. */
  private static List<Poly> candidatesAt(
      BigInteger n, Submodule image, Submodule module, GradedModule graded, Submodule rational) {
    boolean few = module.generators().size() <= module.ring().variableCount() + module.rank();
    if (image.ring().coefficients().isField() && (few || rational.isWhole())) {
      if (hasLargestCodimension(image, module)) {
        return List.of();
      }
      List<Poly> divided = module.generators().stream().map(g -> withoutPowers(g, n)).toList();
      if (!divided.equals(module.generators())
          && hasLargestCodimension(Submodule.of(image.ring(), module.rank(), divided), module)) {
        return divided;
      }
    }
    Basis generic = rational.standardBasis();
    boolean staysMonic = Integers.gcd(n, Denominators.leadingLcm(generic)).equals(BigInteger.ONE);
    return staysMonic ? generic.elements() : ModularSaturation.additions(graded, n);
  }

  private static Poly withoutPowers(Poly vector, BigInteger prime) {
    BigInteger content = vector.content();
    return vector.isZero()
        ? vector
        : vector.dividedBy(content.divide(Content.withoutPower(content, prime)));
  }

  /** By Nakayama's lemma, c kills the torsion at the primes of n once c·T lies in N + c·n·M. */
  private static BigInteger exponentAt(BigInteger n, Submodule module, List<Poly> additions) {
    Submodule torsion = Submodule.of(module.ring(), module.rank(), additions);
    for (BigInteger power = n; !additions.isEmpty(); power = power.multiply(power)) {
      Ring deeper = module.ring().withCoefficients(Coefficients.modulo(power.multiply(n)));
      BigInteger exponent = Integral.exponent(Integral.lift(module.in(deeper)), torsion);
      if (power.mod(exponent).signum() == 0) {
        return exponent;
      }
    }
    return BigInteger.ONE;
  }

  /** Then M/N is Cohen–Macaulay near p, and p is no zero divisor on it. */
  private static boolean hasLargestCodimension(Submodule image, Submodule module) {
    return image.isWhole() || BuchsbaumRim.isExpected(module, image.multiplicity().dimension());
  }
}
