package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.primes.points.ResidueBasis;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the components of full dimension on which a polynomial vanishes, for a large ideal I over
 * Q.
 *
 * <p>The basis of I + ⟨f⟩ also describes the many points in which f cuts the other components, with
 * very long numbers. Modulo a prime that keeps the leading terms of I, the sum has at least the
 * same degree. So a guess that contains the sum and has that degree has its components too.
 */
public final class TopPart {
  private static final int MOST_TERMS_OF_A_SMALL_BASIS = 1000;
  private static final BigInteger LARGEST_DEGREE_GUESSED = BigInteger.valueOf(16);
  private static final Coefficients FIELD =
      Coefficients.modulo(ResidueBasis.PRIMES_FROM.nextProbablePrime());

  private TopPart() {}

  /**
   * An ideal that contains I + ⟨f⟩, and has the same components of the dimension of I.
   *
   * @param topPrimes finds the primes of full dimension over a finite field
   */
  public static Ideal where(Ideal ideal, Poly vanishing, Function<Ideal, List<Ideal>> topPrimes) {
    Ideal sum = ideal.plus(List.of(vanishing));
    if (!ideal.ring().coefficients().isRationals()
        || ideal.multiplicity().dimension() <= 0
        || Sizes.terms(ideal.standardBasis().elements()) <= MOST_TERMS_OF_A_SMALL_BASIS) {
      return sum;
    }
    Optional<Ideal> image =
        FiniteImage.modulo(ideal, FIELD).map(i -> i.ideal().plus(List.of(vanishing.primitive())));
    if (image.isEmpty()) {
      return sum;
    }
    Multiplicity size = image.get().multiplicity();
    if (size.dimension() < ideal.multiplicity().dimension()) {
      return Ideal.of(ideal.ring(), ideal.ring().one());
    }
    if (size.degree().compareTo(LARGEST_DEGREE_GUESSED) > 0) {
      return sum;
    }
    Submodule radical = Intersections.of(image.get(), List.copyOf(topPrimes.apply(image.get())));
    return ResidueBasis.of(radical.standardBasis())
        .guessAll(ideal.ring())
        .map(guesses -> Ideal.of(ideal.ring(), powers(guesses, image.get())).reduced())
        .map(guess -> guess.plus(sum))
        .filter(guess -> guess.multiplicity().equals(size))
        .orElse(sum);
  }

  /** The least powers of members of the image's top primes that leave its degree as it is. */
  private static List<Poly> powers(List<Poly> guesses, Ideal image) {
    List<Poly> powers = new ArrayList<>();
    Ideal thinner = image;
    for (Poly guess : guesses.stream().sorted().toList()) {
      Poly power = guess;
      Ideal next = thinner.plus(List.of(power));
      while (!next.multiplicity().equals(image.multiplicity())) {
        power = power.times(guess);
        next = thinner.plus(List.of(power));
      }
      thinner = next;
      powers.add(power);
    }
    return powers;
  }
}
