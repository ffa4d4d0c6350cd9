package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.primes.points.ResidueBasis;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Learns about an ideal over Q from its components modulo a few primes, where no number swells.
 *
 * <p>If an image is prime, so is the ideal. Otherwise the equations of its components are lifted to
 * Q by rational reconstruction. That is a guess: a lift is used only to split the ideal, which
 * loses no prime whatever the polynomial is.
 */
public final class ModularHints {
  /**
   * What was learnt: that the ideal is prime, or polynomials outside it that may be zero divisors.
   */
  public record Hint(boolean isPrime, List<Poly> equations) {}

  private static final int MOST_PRIMES = 4;

  private final Ideal ideal;
  private final FiniteImage witness;

  /** Components modulo different primes are matched by their leading monomials. */
  private final Map<List<Monomial>, ResidueBasis> components = new HashMap<>();

  private ModularHints(Ideal ideal, FiniteImage witness) {
    this.ideal = ideal;
    this.witness = witness;
  }

  /**
   * Tries a few primes.
   *
   * @param witness an image modulo another prime, on which the guesses are tried
   * @param topPrimes finds the primes of full dimension over a finite field
   */
  public static Hint of(Ideal ideal, FiniteImage witness, Function<Ideal, List<Ideal>> topPrimes) {
    ModularHints hints = new ModularHints(ideal, witness);
    BigInteger p = ResidueBasis.PRIMES_FROM;
    for (int i = 0; i < MOST_PRIMES; i++) {
      p = p.nextProbablePrime();
      Optional<Ideal> image =
          FiniteImage.modulo(ideal, Coefficients.modulo(p)).map(FiniteImage::ideal);
      if (image.isPresent()) {
        List<Ideal> primes = topPrimes.apply(image.get());
        if (primes.equals(List.of(image.get()))) {
          return new Hint(true, List.of());
        }
        List<Poly> equations = hints.learn(image.get(), primes);
        if (!equations.isEmpty()) {
          return new Hint(false, equations);
        }
      }
    }
    return new Hint(false, List.of());
  }

  /**
   * A component over Q may fall apart modulo p. So when no single prime lifts, those with the same
   * degree are tried together, and then all of them, whose intersection is always rational.
   */
  private List<Poly> learn(Ideal image, List<Ideal> primes) {
    Map<BigInteger, List<Ideal>> byDegree =
        primes.stream()
            .collect(
                Collectors.groupingBy(
                    p -> p.multiplicity().degree(), TreeMap::new, Collectors.toList()));
    List<List<Ideal>> groups = new ArrayList<>();
    byDegree.values().forEach(same -> same.forEach(prime -> groups.add(List.of(prime))));
    groups.addAll(byDegree.values());
    groups.add(primes);
    for (List<Ideal> group : groups.stream().map(List::copyOf).distinct().toList()) {
      List<Poly> equations = lift(Intersections.of(image, List.<Submodule>copyOf(group)));
      if (!equations.isEmpty()) {
        return equations;
      }
    }
    return List.of();
  }

  private List<Poly> lift(Submodule component) {
    ResidueBasis alone = ResidueBasis.of(component.standardBasis());
    List<Poly> equations = zeroDivisors(alone);
    ResidueBasis all =
        components.merge(component.standardBasis().leadingMonomials(), alone, ResidueBasis::with);
    return equations.isEmpty() && !all.modulus().equals(alone.modulus())
        ? zeroDivisors(all)
        : equations;
  }

  private List<Poly> zeroDivisors(ResidueBasis residues) {
    return residues.guesses(ideal.ring()).stream()
        .filter(guess -> !witness.ideal().contains(guess) && witness.mayVanishOnComponent(guess))
        .toList();
  }
}
