package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.paper.Multiplier;
import dev.lasker.decompose.paper.Pruning;
import dev.lasker.factor.Gcd;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The algorithm of Idrees, Pfister and Sadiq, with the corrections listed in {@code
 * docs/algorithm.md}. The private methods with the paper's names are its three algorithms.
 */
public final class PaperAlgorithm {
  private final List<PrimaryPair> found = new ArrayList<>();

  /** The intersection of the components found. A module that contains it can add nothing. */
  private Submodule reached;

  private PaperAlgorithm(Submodule module) {
    reached = Submodule.free(module.ring(), module.rank());
  }

  public static Decomposition decompose(Submodule module) {
    return explain(module).decomposition();
  }

  /** Decomposes the module and keeps every step. */
  public static Explanation explain(Submodule module) {
    Submodule input = Preimages.of(module);
    PaperAlgorithm run = new PaperAlgorithm(input);
    Step.Primdec steps = run.modprimdecZ(input);
    List<Step.Outcome> outcomes = Pruning.of(run.found);
    List<PrimaryPair> kept =
        outcomes.stream()
            .filter(Step.Outcome::kept)
            .map(o -> new PrimaryPair(o.merged(), o.prime()))
            .toList();
    return new Explanation(steps, outcomes, Decomposition.assemble(module, kept));
  }

  private Step.Primdec modprimdecZ(Submodule module) {
    List<Step.PseudoPrimdec> rounds = modpseudoprimdecZ(module, reached);
    List<Step.Extract> extractions = new ArrayList<>();
    for (PrimaryPair pseudo : pseudoPrimaries(rounds)) {
      if (!pseudo.primary().contains(reached)) {
        // The zero prime is no exception: its pseudo-primary module may have torsion.
        Step.Extract extraction = modextractZ(pseudo.primary(), pseudo.prime());
        extractions.add(extraction);
        keep(extraction.component(), pseudo.prime());
      }
    }
    List<Step.Primdec> remainders = new ArrayList<>();
    for (Step.Extract extraction : extractions) {
      if (!extraction.remainder().contains(reached)) {
        remainders.add(modprimdecZ(extraction.remainder()));
      }
    }
    return new Step.Primdec(module, rounds, List.copyOf(extractions), List.copyOf(remainders));
  }

  private static List<Step.PseudoPrimdec> modpseudoprimdecZ(Submodule module, Submodule reached) {
    if (module.isWhole()) {
      return List.of();
    }
    Progress.current().stage("pseudo-primary decomposition");
    Ideal annihilator = module.annihilator().reduced();
    List<Ideal> primes = Invariants.minAss(annihilator);
    List<Step.Separation> separations = separate(module, primes);
    List<Poly> powers = separations.stream().map(s -> s.separator().power(s.index())).toList();
    Submodule remainder = module.plusMultiples(powers);
    List<Step.PseudoPrimdec> rounds = new ArrayList<>();
    rounds.add(new Step.PseudoPrimdec(module, annihilator, fibres(primes), separations, remainder));
    if (primes.size() > 1) {
      List<Submodule> parts = separations.stream().map(Step.Separation::pseudoPrimary).toList();
      Submodule covered = reached.intersect(Intersections.of(module, parts));
      // The first test often spares the remainder's basis, which is the dearest of all.
      if (!module.contains(covered) && !remainder.contains(covered)) {
        rounds.addAll(modpseudoprimdecZ(remainder.reduced(), covered));
      }
    }
    return List.copyOf(rounds);
  }

  private static Step.Extract modextractZ(Submodule module, Ideal prime) {
    Progress.current().stage("extraction");
    Extraction extraction = Extraction.of(module, prime);
    Poly h =
        extraction.leadingCoefficients().stream().distinct().reduce(module.ring().one(), Gcd::lcm);
    Submodule component = extraction.component();
    int index = Residues.of(component, module).index(List.of(h));
    Poly multiplier = Multiplier.of(module, extraction, h, index);
    return new Step.Extract(
        module,
        prime,
        extraction.independentSet(),
        extraction.basis().elements(),
        extraction.leadingCoefficients(),
        h,
        index,
        multiplier,
        component.reduced(),
        module.plusMultiples(List.of(multiplier)).reduced());
  }

  private static List<Step.Separation> separate(Submodule module, List<Ideal> primes) {
    Separators separators = new Separators(primes);
    return Workers.map(
        IntStream.range(0, primes.size()).boxed().toList(),
        i -> {
          List<Poly> factors = separators.factors(i);
          Submodule saturation = module.saturateByProduct(factors);
          int index = Residues.of(saturation, module).index(factors);
          return new Step.Separation(
              primes.get(i), product(factors, module.ring()), index, saturation.reduced());
        });
  }

  private void keep(Submodule component, Ideal prime) {
    found.add(new PrimaryPair(component, prime));
    reached = reached.intersect(component);
    Progress.current().componentsFound(1);
  }

  private static List<Step.Fibre> fibres(List<Ideal> primes) {
    Map<BigInteger, List<Ideal>> fibres = new TreeMap<>();
    primes.forEach(
        prime -> fibres.computeIfAbsent(prime.characteristic(), p -> new ArrayList<>()).add(prime));
    return fibres.entrySet().stream()
        .map(e -> new Step.Fibre(e.getKey(), List.copyOf(e.getValue())))
        .toList();
  }

  private static List<PrimaryPair> pseudoPrimaries(List<Step.PseudoPrimdec> rounds) {
    return rounds.stream()
        .flatMap(round -> round.separations().stream())
        .map(separation -> new PrimaryPair(separation.pseudoPrimary(), separation.prime()))
        .toList();
  }

  private static Poly product(List<Poly> factors, Ring ring) {
    return Polys.in(factors, ring).stream().reduce(ring.one(), Poly::times);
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
        .mapToObj(i -> product(separators.factors(i), primes.get(i).ring()))
        .toList();
  }

  /** Modules that intersect to N, each with the one minimal prime of its quotient. */
  public static List<PrimaryPair> pseudoPrimdec(Submodule module) {
    Ring ring = module.ring();
    Submodule input = Preimages.of(module);
    Submodule free = Submodule.free(input.ring(), input.rank());
    return pseudoPrimaries(modpseudoprimdecZ(input, free)).stream()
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
    Step.Extract step = modextractZ(input, primes.get(0));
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
