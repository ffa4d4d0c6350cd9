package dev.lasker.decompose.layered;

import dev.lasker.algebra.HilbertSeries;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Audit;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.primes.AlgebraicNumbers;
import dev.lasker.primes.points.ResidueBasis;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A module C = N + ⟨g1^k1, …, gr^kr⟩·M, where the g generate a minimal prime P of U/N.
 *
 * <p>Its share is the degree of the image of U in M/C. As the exponents grow, the share rises to
 * P's part of the degree of U/N; from then on, extraction at P gives a component of N.
 */
final class Thickening {
  /** Lowering exponents one by one takes a basis for each try, so it is done for small modules. */
  private static final int MOST_TERMS_TO_TIDY = 600;

  private static final int MOST_TERMS_OF_A_SMALL_MODULE = 100;

  private static final int MOST_TERMS_OF_A_SMALL_PRIME = 30;
  private static final int MOST_TERMS_OF_A_CHEAP_HULL = 800;

  /** A basis with this many times the bits of the generators has swollen. */
  private static final int SWOLLEN = 20;

  private record Attempt(
      List<Integer> exponents, List<Poly> powers, Submodule module, BigInteger share) {}

  private final Task task;
  private final Submodule module;
  private final Submodule larger;
  private final Ideal residuePrime;
  private final Ideal prime;
  private final Multiplicity ofPrime;
  private List<Poly> generators;

  /** With N these generate U, at least at the prime. */
  private List<Poly> further;

  private Attempt best;

  /** Whether the exponents were guessed, and so are as low as they can be. */
  private boolean guessed;

  /** The prime is given over the residue field of the module's coefficients. */
  Thickening(Task task, Submodule larger, Ideal residuePrime) {
    this.task = task;
    this.module = task.module();
    this.larger = larger;
    further = larger.generators();
    this.residuePrime = residuePrime;
    ofPrime = residuePrime.multiplicity();
    prime =
        module.ring().coefficients().isField()
            ? residuePrime
            : Integral.modulo(Integral.lift(residuePrime), module.ring()).asIdeal();
    generators = prime.standardBasis().elements();
  }

  /** Tries the exponents 1. Until then the share is taken to be the least possible. */
  Thickening start() {
    if (best == null) {
      best = attempt(uniform(1));
    }
    return this;
  }

  Ideal residuePrime() {
    return residuePrime;
  }

  Ideal prime() {
    return prime;
  }

  List<Poly> generators() {
    return generators;
  }

  BigInteger primeDegree() {
    return ofPrime.degree();
  }

  BigInteger share() {
    return best == null ? primeDegree() : best.share;
  }

  /**
   * Raises the exponents until the share is complete.
   *
   * @param deficit what the shares of all primes together still lack, which bounds this one's rise
   * @param pieces those of U/N that are known
   */
  Thickening complete(BigInteger deficit, CyclicPieces pieces) {
    // A share rises in steps of the prime's degree.
    BigInteger most = best.share.add(deficit.subtract(deficit.mod(primeDegree())));
    if (!most.equals(best.share) && module.rank() == 1 && module.ring().coefficients().isField()) {
      useGenerators(AlgebraicNumbers.fewGenerators(prime));
    }
    if (larger.isWhole() || most.equals(best.share)) {
      raiseTo(most);
    } else {
      pieces.shareOf(this).ifPresentOrElse(this::raiseToKnown, () -> raiseTo(fullShare(most)));
    }
    return this;
  }

  private void useGenerators(List<Poly> others) {
    if (!others.equals(generators)) {
      generators = others;
      best = attempt(uniform(1));
    }
  }

  /** In a large ideal low exponents are worth a search, as the component is costly to extract. */
  private void raiseToKnown(CyclicPieces.Share known) {
    Audit.check(
        "the cyclic pieces show the prime's share",
        () ->
            !isSmall(module)
                || fullShare(known.degree().add(primeDegree())).equals(known.degree()));
    further = known.generators();
    if (isSmall(module) || best.share.equals(known.degree())) {
      raiseTo(known.degree());
      return;
    }
    if (module instanceof Ideal ideal
        && ideal.ring().coefficients().isField()
        && ofPrime.dimension() > 1) {
      ExponentGuess.of(ideal, further, prime, generators, known.degree().divide(primeDegree()))
          .ifPresent(exponents -> best = attempt(exponents));
      guessed = best.share.equals(known.degree());
    }
    if (!module.ring().coefficients().isField()) {
      // Often only the power of p must rise, and that costs nothing.
      int vanishing = module.ring().coefficients().characteristic().bitLength();
      best = attempt(generators.stream().map(g -> g.isConstant() ? vanishing : 1).toList());
    }
    for (int k = raised(1); best.share.compareTo(known.degree()) < 0; k = raised(k)) {
      best = attempt(module.rank() == 1 ? balanced(generators, k) : uniform(k));
    }
  }

  /** Exponents above 1 that bring all generators to about the given degree. */
  static List<Integer> balanced(List<Poly> generators, int degree) {
    return generators.stream().map(g -> 2 + (degree - 2) / Math.max(1, g.degree())).toList();
  }

  private void raiseTo(BigInteger target) {
    // An earlier turn may have ended part of the way up.
    int reached = best.exponents.stream().reduce(1, Math::max);
    for (int k = raised(reached); best.share.compareTo(target) < 0; k = raised(k)) {
      if (staysTheSameModuloAPrime(k)) {
        return;
      }
      Attempt next = attempt(uniform(k));
      // By Nakayama's lemma, what stays the same at P for one step stays so for ever.
      if (degree(next.module).equals(degree(best.module))) {
        return;
      }
      best = next;
    }
  }

  /**
   * Spares the last and dearest basis over Q, where M/N has finite length. It is then finitely
   * generated over the integers localised at a good prime, so no quotient of it shrinks modulo
   * that.
   */
  private boolean staysTheSameModuloAPrime(int exponent) {
    if (!module.ring().coefficients().isRationals() || module.multiplicity().dimension() != 0) {
      return false;
    }
    Basis basis = module.standardBasis();
    Basis image = ResidueBasis.image(basis, Integral.goodReduction(basis)).orElseThrow();
    List<Poly> powers =
        generators.stream().map(g -> g.primitive().in(image.ring()).power(exponent)).toList();
    Submodule thick = Submodule.ofBasis(image.ring(), module.rank(), image).plusMultiples(powers);
    boolean same = degree(thick).equals(degree(best.module));
    Audit.check(
        "a thickening that stays the same modulo a prime does so over Q",
        () -> !same || degree(attempt(uniform(exponent)).module).equals(degree(best.module)));
    return same;
  }

  /** P's part of the degree of F = U/N, which is that of F/⟨g1^k, …, gr^k⟩·F for large k. */
  private BigInteger fullShare(BigInteger most) {
    BigInteger reached = best.share;
    Residues residues = Residues.of(larger, module);
    List<Residues> multiples = new ArrayList<>(generators.stream().map(residues::times).toList());
    for (int k = 1; reached.compareTo(most) < 0; k = raised(k)) {
      for (int i = 0; i < generators.size(); i++) {
        multiples.set(i, multiples.get(i).times(generators.get(i).power(raised(k) - k)));
      }
      Submodule deep = module.plus(multiples.stream().flatMap(r -> r.vectors().stream()).toList());
      BigInteger degree = degree(deep.hilbertSeries().minus(larger.hilbertSeries()));
      if (degree.equals(reached)) {
        break;
      }
      reached = degree;
    }
    return reached;
  }

  static int raised(int exponent) {
    return Math.addExact(exponent, Math.max(1, exponent / 3));
  }

  /** The component, once the share is known to be complete. */
  PrimaryPair component() {
    // An isolated component is unique, and the only kind in which U fills M/C at P.
    boolean isolated = degree(best.module).equals(best.share);
    Attempt chosen =
        hasDearHull(isolated) || (!isolated && !guessed && isSmall(best.module)) ? tidied() : best;
    Submodule thick = chosen.module;
    if (thick.rank() == 1 && degree(thick).equals(primeDegree())) {
      return new PrimaryPair(prime, prime);
    }
    Optional<List<Poly>> rankDrops =
        chosen.powers.equals(generators) && ofPrime.dimension() > 0 && isLarge(thick)
            ? task.relations()
                .rankDrops(residuePrime, degree(thick).divide(primeDegree()).intValueExact())
            : Optional.empty();
    return new PrimaryPair(
        rankDrops
            .map(thick::saturateByProduct)
            .orElseGet(() -> Hull.of(thick, prime, chosen.powers)),
        prime);
  }

  /** The cost of a module's hull grows with a power of the exponents' product. */
  private boolean hasDearHull(boolean isolated) {
    return isAtSmallPrimeOfAModule()
        && ofPrime.dimension() > 0
        && (isolated ? isLarge(best.module) : terms(best.module) > MOST_TERMS_OF_A_CHEAP_HULL);
  }

  private boolean isAtSmallPrimeOfAModule() {
    return module.rank() > 1 && Sizes.terms(generators) <= MOST_TERMS_OF_A_SMALL_PRIME;
  }

  /** Lowers each exponent in turn as far as the share allows, by bisection. */
  private Attempt tidied() {
    Attempt lowest = best;
    for (int i = 0; i < generators.size(); i++) {
      for (int tooLow = 0; lowest.exponents.get(i) - tooLow > 1; ) {
        List<Integer> exponents = new ArrayList<>(lowest.exponents);
        exponents.set(i, (tooLow + exponents.get(i)) / 2);
        Attempt lower = attempt(exponents, lowest.module);
        if (lower.share.equals(best.share)) {
          lowest = lower;
        } else {
          tooLow = exponents.get(i);
        }
      }
    }
    return lowest;
  }

  private boolean isSmall(Submodule other) {
    return (long) terms(other) * generators.size() <= MOST_TERMS_TO_TIDY;
  }

  private static boolean isLarge(Submodule thick) {
    return terms(thick) > MOST_TERMS_OF_A_SMALL_MODULE;
  }

  private static int terms(Submodule thick) {
    return thick.standardBasis().elements().stream().mapToInt(Poly::size).sum();
  }

  private List<Integer> uniform(int exponent) {
    return Collections.nCopies(generators.size(), exponent);
  }

  /**
   * A large basis of N is no help towards a small module: one of finite length, or at a small
   * prime.
   */
  private Attempt attempt(List<Integer> exponents) {
    boolean afresh =
        (ofPrime.dimension() == 0 || isAtSmallPrimeOfAModule())
            && Sizes.bits(module.standardBasis().elements())
                > SWOLLEN * Sizes.bits(module.generators());
    return attempt(
        exponents,
        afresh ? Submodule.of(module.ring(), module.rank(), module.generators()) : module);
  }

  /** The start is N, or any module between N and the result. */
  private Attempt attempt(List<Integer> exponents, Submodule start) {
    List<Poly> powers = new ArrayList<>();
    for (int i = 0; i < exponents.size(); i++) {
      powers.add(generators.get(i).power(exponents.get(i)));
    }
    Submodule thick =
        module.rank() == 1 && powers.equals(generators) ? prime : start.plusMultiples(powers);
    BigInteger degree = degree(thick);
    return new Attempt(
        exponents,
        powers,
        thick,
        larger.isWhole() ? degree : degree.subtract(degree(thick.plus(further))));
  }

  private BigInteger degree(Submodule thick) {
    return degree(thick.hilbertSeries());
  }

  private BigInteger degree(HilbertSeries series) {
    return series.multiplicity().degreeInDimension(ofPrime.dimension());
  }
}
