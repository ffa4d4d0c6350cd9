package dev.lasker.decompose.layered;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import dev.lasker.primes.generic.RandomFibre;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Guesses low exponents for the {@link Thickening} of an ideal at an embedded prime. The search
 * takes many bases, so it is made on a fibre of dimension zero; the caller must check the result.
 */
final class ExponentGuess {
  private final RandomFibre fibre;
  private final List<Poly> generators;
  private final BigInteger wanted;
  private final List<Poly> further;
  private final boolean simple;
  private List<Integer> exponents;

  /** N on the fibre, with the powers added. */
  private Ideal thick;

  private ExponentGuess(Ideal prime, List<Poly> generators, List<Poly> further, BigInteger length) {
    fibre = new RandomFibre(prime);
    this.generators = restricted(generators);
    this.further = restricted(further);
    simple = length.equals(BigInteger.ONE);
    wanted = length.multiply(colength(fibre.ideal(this.generators)));
  }

  /**
   * An exponent for each generator of the prime, unless the fibre is unlucky.
   *
   * @param further with N they generate U at the prime
   * @param length that of U/N at the prime
   */
  static Optional<List<Integer>> of(
      Ideal ideal, List<Poly> further, Ideal prime, List<Poly> generators, BigInteger length) {
    ExponentGuess guess = new ExponentGuess(prime, generators, further, length);
    int highest =
        Stream.concat(ideal.standardBasis().elements().stream(), further.stream())
            .mapToInt(Poly::degree)
            .max()
            .orElseThrow();
    if (!guess.raise(guess.restricted(ideal.generators()), highest)) {
      return Optional.empty();
    }
    guess.lower(0, guess.generators.size());
    return Optional.of(guess.exponents);
  }

  /** Raises the powers, all to about one degree, until they are high enough or plainly too high. */
  private boolean raise(List<Poly> equations, int highest) {
    for (int k = 2; k / 2 <= highest; k = Thickening.raised(k)) {
      exponents = new ArrayList<>(Thickening.balanced(generators, k));
      List<Poly> powers =
          IntStream.range(0, generators.size())
              .mapToObj(i -> generators.get(i).power(exponents.get(i)))
              .toList();
      thick = fibre.ideal(equations).plus(powers);
      if (isThickEnough(thick)) {
        return true;
      }
    }
    return false;
  }

  /** Lowers the exponents in a range, last to first. Whole runs of them can often be 1. */
  private void lower(int from, int to) {
    if (to - from > 1) {
      if (!tryExponent(from, to, 1)) {
        lower((from + to) / 2, to);
        lower(from, (from + to) / 2);
      }
      return;
    }
    for (int tooLow = 0; exponents.get(from) - tooLow > 1; ) {
      int middle = (tooLow + exponents.get(from)) / 2;
      tooLow = tryExponent(from, to, middle) ? tooLow : middle;
    }
  }

  private boolean tryExponent(int from, int to, int exponent) {
    List<Poly> powers = generators.subList(from, to).stream().map(g -> g.power(exponent)).toList();
    Ideal thinner = thick.plus(powers);
    if (!isThickEnough(thinner)) {
      return false;
    }
    thick = thinner;
    exponents.subList(from, to).replaceAll(old -> exponent);
    return true;
  }

  /** Whether U/N embeds in R/C. A simple module does as soon as its image is not zero. */
  private boolean isThickEnough(Ideal ideal) {
    return !further.stream().allMatch(ideal::contains)
        && (simple
            || colength(ideal).subtract(colength(ideal.plus(further))).compareTo(wanted) >= 0);
  }

  private List<Poly> restricted(List<Poly> polys) {
    return polys.stream().map(fibre::restrict).toList();
  }

  private static BigInteger colength(Ideal ideal) {
    return ideal.multiplicity().degreeInDimension(0);
  }
}
