package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.decompose.paper.Procedures;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The algorithm of Idrees, Pfister and Sadiq, whole or step by step. This class checks the
 * arguments; the algorithm itself is in {@link Procedures}.
 */
public final class PaperAlgorithm {
  private PaperAlgorithm() {}

  public static Decomposition decompose(Submodule module) {
    return explain(module).decomposition();
  }

  /** Decomposes the module and keeps every step. */
  public static Explanation explain(Submodule module) {
    return Progress.current()
        .advising("plain primdec(N) is the quick way", () -> Procedures.explain(module));
  }

  /**
   * For each prime, a polynomial that lies in all the others but not in it.
   *
   * @throws IllegalArgumentException if an ideal is not prime, or contains another
   */
  public static List<Poly> separators(List<Ideal> primes) {
    primes.forEach(PaperAlgorithm::requirePrime);
    Separators separators = new Separators(primes.stream().map(Preimages::of).toList());
    return IntStream.range(0, primes.size())
        .mapToObj(i -> separators.product(i, primes.get(i).ring()))
        .toList();
  }

  /** Modules that intersect to N, each with the one minimal prime of its quotient. */
  public static List<PrimaryPair> pseudoPrimdec(Submodule module) {
    Ring ring = module.ring();
    return Procedures.pseudoPrimdec(Preimages.of(module)).stream()
        .map(
            pair ->
                new PrimaryPair(pair.primary().in(ring).reduced(), pair.prime().in(ring).reduced()))
        .toList();
  }

  /**
   * A largest set of variables that are algebraically independent modulo a prime, or modulo any
   * proper ideal over a field.
   *
   * @throws IllegalArgumentException for any other ideal
   */
  public static BitSet indepSet(Ideal ideal) {
    if (ideal.isWhole()) {
      throw new IllegalArgumentException("the unit ideal has no independent set");
    }
    if (!ideal.ring().coefficients().isField()) {
      requirePrime(ideal);
    }
    return ideal.independentSet();
  }

  /**
   * Extracts the primary component of a pseudo-primary module. Over Z/n the step is that of the
   * preimage over Z, taken modulo n.
   *
   * @throws IllegalArgumentException if M/N does not have exactly one minimal prime
   */
  public static Step.Extract extract(Submodule module) {
    Submodule input = Preimages.of(module);
    List<Ideal> primes = Invariants.minAss(input);
    if (primes.size() != 1) {
      throw new IllegalArgumentException(
          "extraction needs a pseudo-primary module, but this one has "
              + primes.size()
              + " minimal primes");
    }
    Step.Extract step = Procedures.modextractZ(input, primes.get(0));
    return input.ring().equals(module.ring()) ? step : Preimages.image(step, module.ring());
  }

  /**
   * The same, for a caller who names the prime.
   *
   * @throws IllegalArgumentException also if the minimal prime is another one
   */
  public static Step.Extract extract(Submodule module, Ideal prime) {
    Step.Extract step = extract(module);
    if (!step.prime().equals(prime)) {
      throw new IllegalArgumentException(
          "the minimal prime of the module is " + step.prime() + ", not " + prime);
    }
    return step;
  }

  private static void requirePrime(Ideal ideal) {
    if (!MinimalPrimes.isPrime(ideal)) {
      throw new IllegalArgumentException(ideal + " is not a prime ideal");
    }
  }
}
