package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A module C = N + ⟨g1^k1, …, gr^kr⟩·M, where the g generate a minimal prime P of U/N.
 *
 * <p>Its share is the degree of the image of U in M/C. As the exponents grow, the share rises to
 * P's part of the degree of U/N; from then on, extraction at P gives a component of N.
 */
final class Thickening {
  /** Lowering exponents one by one takes a basis for each try, so it is done for small modules. */
  private static final int MOST_TERMS_TO_TIDY = 600;

  private record Attempt(int[] exponents, List<Poly> powers, Submodule module, BigInteger share) {}

  private final Submodule module;
  private final Submodule larger;
  private final Ideal residuePrime;
  private final Ideal prime;
  private final Multiplicity ofPrime;
  private final List<Poly> generators;

  /** The first attempt that reached the largest share so far. */
  private Attempt best;

  private int exponent = 1;
  private boolean settled;

  /** The prime is given over the residue field of the module's coefficients. */
  Thickening(Submodule module, Submodule larger, Ideal residuePrime) {
    this.module = module;
    this.larger = larger;
    this.residuePrime = residuePrime;
    ofPrime = residuePrime.multiplicity();
    prime =
        module.ring().coefficients().isField()
            ? residuePrime
            : Integral.modulo(Integral.lift(residuePrime), module.ring()).asIdeal();
    generators = prime.standardBasis().elements();
    best = attempt(uniform(1));
  }

  Ideal residuePrime() {
    return residuePrime;
  }

  BigInteger primeDegree() {
    return ofPrime.degree();
  }

  BigInteger share() {
    return best.share;
  }

  /** A share rises in steps of the prime's degree. */
  boolean mayGainAtMost(BigInteger deficit) {
    return !settled && primeDegree().compareTo(deficit) <= 0;
  }

  /** Raises the exponents, and tells whether the share rose. */
  boolean grow() {
    exponent = Math.addExact(exponent, Math.max(1, exponent / 3));
    Attempt next = attempt(uniform(exponent));
    // By Nakayama's lemma, what stays the same at P for one step stays so for ever.
    settled = degree(next.module).equals(degree(best.module));
    boolean gained = next.share.compareTo(best.share) > 0;
    if (gained) {
      best = next;
    }
    return gained;
  }

  /** The component, once the share is known to be complete. */
  PrimaryPair component() {
    // An isolated component is unique, and the only kind in which U fills M/C at P.
    Attempt chosen = degree(best.module).equals(best.share) ? best : tidied();
    Submodule thick = chosen.module;
    if (thick.rank() == 1 && degree(thick).equals(primeDegree())) {
      return new PrimaryPair(prime, prime);
    }
    return new PrimaryPair(Hull.of(thick, prime, chosen.powers), prime);
  }

  /** Lowers each exponent in turn as far as the share allows, by bisection. */
  private Attempt tidied() {
    Attempt lowest = best;
    int terms = best.module.standardBasis().elements().stream().mapToInt(Poly::size).sum();
    boolean small = (long) terms * generators.size() <= MOST_TERMS_TO_TIDY;
    for (int i = 0; small && i < generators.size(); i++) {
      for (int tooLow = 0; lowest.exponents[i] - tooLow > 1; ) {
        int[] exponents = lowest.exponents.clone();
        exponents[i] = (tooLow + exponents[i]) / 2;
        Attempt lower = attempt(exponents);
        if (lower.share.equals(best.share)) {
          lowest = lower;
        } else {
          tooLow = exponents[i];
        }
      }
    }
    return lowest;
  }

  private int[] uniform(int value) {
    int[] exponents = new int[generators.size()];
    Arrays.fill(exponents, value);
    return exponents;
  }

  private Attempt attempt(int[] exponents) {
    List<Poly> powers = new ArrayList<>();
    for (int i = 0; i < exponents.length; i++) {
      powers.add(generators.get(i).power(exponents[i]));
    }
    Submodule thick =
        module.rank() == 1 && powers.equals(generators) ? prime : module.plusMultiples(powers);
    BigInteger degree = degree(thick);
    return new Attempt(
        exponents,
        powers,
        thick,
        larger.isWhole() ? degree : degree.subtract(degree(thick.plus(larger))));
  }

  private BigInteger degree(Submodule thick) {
    return thick.multiplicity().degreeInDimension(ofPrime.dimension());
  }
}
