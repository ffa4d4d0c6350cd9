package dev.lasker.algebra.torsion;

import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.algebra.hilbert.BasisNumerators;
import dev.lasker.algebra.hilbert.SparseSeries;
import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Homogeneous generators over Z, with the module that they generate over Q.
 *
 * <p>The leading coefficients of a basis over Q have large prime factors by chance, at which the
 * coordinates are merely in special position. A second ordering has other such primes, so a gcd
 * removes both kinds without factoring.
 */
record GradedModule(Ring ring, List<Poly> forms, Submodule rational) {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;

  /** Up to this length, a basis modulo each factor is cheaper than a second basis over Q. */
  private static final int BITS_WORTH_FACTORING = 48;

  private static final int BITS_WORTH_A_SEARCH = 600;
  private static final int TERMS_OF_A_SHORT_BASIS = 2000;

  /** The homogenised generators of a module over Z, as they stand. */
  static GradedModule ofGenerators(Submodule module) {
    Ring ring = module.ring().extended(1);
    return ofForms(ring, module.rank(), homogenized(module.generators(), ring));
  }

  static GradedModule ofForms(Ring ring, int rank, List<Poly> forms) {
    return new GradedModule(
        ring, forms, Submodule.of(ring.withCoefficients(Coefficients.RATIONALS), rank, forms));
  }

  static List<Poly> homogenized(List<Poly> vectors, Ring ring) {
    return vectors.stream().filter(v -> !v.isZero()).map(v -> Polys.homogenized(v, ring)).toList();
  }

  int rank() {
    return rational.rank();
  }

  /** That of the Hilbert series over Q. */
  SparseSeries numerator() {
    return BasisNumerators.ofLeadingMonomials(rational.standardBasis(), rank());
  }

  /**
   * The basis over Q with the variables and the components in reverse order. The homogenising
   * variable stays last if it is a zero divisor, as other orderings are then very dear.
   */
  static Basis mirroredBasis(Submodule rational) {
    int count = rational.ring().variableCount();
    boolean staysLast =
        rational.standardBasis().leadingMonomials().stream()
            .anyMatch(m -> m.exponent(count - 1) > 0);
    int moved = staysLast ? count - 1 : count;
    int[] backwards = IntStream.range(0, count).map(v -> v < moved ? moved - 1 - v : v).toArray();
    return rational.basis(Ordering.degRevLex(backwards).then(Ordering.components(true)));
  }

  /** A positive integer that every prime with torsion divides. */
  BigInteger suspects() {
    BigInteger first = denominators();
    return isSmooth(first)
        ? first
        : Integers.gcd(first, Denominators.of(mirroredBasis(rational), forms, rank()));
  }

  /** The same from one ordering, with all its factors by chance. */
  BigInteger denominators() {
    return Denominators.of(rational.standardBasis(), forms, rank());
  }

  boolean hasShortBasis() {
    return Sizes.terms(rational.standardBasis().elements()) <= TERMS_OF_A_SHORT_BASIS;
  }

  /** Whether the number falls into primes at a glance. */
  static boolean isSmooth(BigInteger number) {
    return atAGlance(number).stream().allMatch(n -> n.bitLength() <= BITS_WORTH_FACTORING);
  }

  /**
   * Coprime numbers with the prime factors of the given one. All but the last are prime. A long
   * basis is so much cheaper modulo a prime of one word that it pays to search for those.
   */
  List<BigInteger> moduli(BigInteger number) {
    List<BigInteger> moduli = atAGlance(number);
    int bits = moduli.isEmpty() ? 0 : moduli.get(moduli.size() - 1).bitLength();
    if (bits <= BITS_WORTH_FACTORING || bits > BITS_WORTH_A_SEARCH || hasShortBasis()) {
      return moduli;
    }
    IntegerFactors.Partial factors = IntegerFactors.quickly(moduli.remove(moduli.size() - 1));
    BigInteger rest = factors.unsplit();
    for (BigInteger prime : factors.primes().keySet()) {
      if (prime.bitLength() < Integer.SIZE) {
        moduli.add(prime);
      } else {
        rest = rest.multiply(prime);
      }
    }
    if (!rest.equals(BigInteger.ONE)) {
      moduli.add(rest);
    }
    return moduli;
  }

  /** The same without a search. */
  static List<BigInteger> atAGlance(BigInteger number) {
    List<BigInteger> moduli = new ArrayList<>();
    BigInteger rest = number;
    for (int d = 2; d <= LARGEST_TRIAL_DIVISOR && !rest.equals(BigInteger.ONE); d++) {
      BigInteger divisor = BigInteger.valueOf(d);
      if (rest.remainder(divisor).signum() == 0) {
        moduli.add(divisor);
        rest = Content.withoutPower(rest, divisor);
      }
    }
    if (rest.bitLength() > BITS_WORTH_FACTORING) {
      moduli.add(rest);
    } else if (!rest.equals(BigInteger.ONE)) {
      moduli.addAll(IntegerFactors.of(rest).keySet());
    }
    return moduli;
  }
}
