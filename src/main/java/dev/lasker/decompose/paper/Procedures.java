package dev.lasker.decompose.paper;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Explanation;
import dev.lasker.decompose.Extraction;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.Preimages;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Step;
import dev.lasker.factor.Gcd;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The three procedures of Idrees, Pfister and Sadiq under their own names, with the corrections
 * listed in {@code docs/algorithm.md}. They work over Z or a field, and trust their arguments.
 */
public final class Procedures {
  private final List<PrimaryPair> found = new ArrayList<>();

  private Coverage reached;

  private Procedures(Submodule module) {
    reached = Coverage.ofNothing(module);
  }

  /** Decomposes the module and keeps every step. */
  public static Explanation explain(Submodule module) {
    Submodule input = Preimages.of(module);
    Procedures run = new Procedures(input);
    Step.Primdec steps = run.modprimdecZ(input);
    List<Step.Outcome> outcomes = Redundancy.of(run.found);
    List<PrimaryPair> kept =
        outcomes.stream()
            .filter(Step.Outcome::kept)
            .map(o -> new PrimaryPair(o.merged(), o.prime()))
            .toList();
    return new Explanation(steps, outcomes, Decomposition.assemble(module, kept));
  }

  /** Modules that intersect to N, each with the one minimal prime of its quotient. */
  public static List<PrimaryPair> pseudoPrimdec(Submodule module) {
    return pseudoPrimaries(modpseudoprimdecZ(module, Coverage.ofNothing(module)));
  }

  private Step.Primdec modprimdecZ(Submodule module) {
    List<Step.PseudoPrimdec> rounds = modpseudoprimdecZ(module, reached);
    List<Step.Extract> extractions = new ArrayList<>();
    List<PrimaryPair> pseudoPrimaries = pseudoPrimaries(rounds);
    boolean arePrimary =
        rounds.size() == 1
            && Heights.excludeEmbeddedPrimes(
                module, pseudoPrimaries.stream().map(PrimaryPair::prime).toList());
    for (PrimaryPair pseudo : pseudoPrimaries) {
      if (!reached.liesIn(pseudo)) {
        // The zero prime is no exception: its pseudo-primary module may have torsion.
        Step.Extract extraction = modextractZ(pseudo.primary(), pseudo.prime(), arePrimary);
        extractions.add(extraction);
        keep(extraction.component(), pseudo.prime());
      }
    }
    List<Step.Primdec> remainders = new ArrayList<>();
    for (Step.Extract extraction : extractions) {
      if (!reached.liesIn(extraction.remainder())) {
        remainders.add(modprimdecZ(extraction.remainder()));
      }
    }
    return new Step.Primdec(module, rounds, List.copyOf(extractions), List.copyOf(remainders));
  }

  private static List<Step.PseudoPrimdec> modpseudoprimdecZ(Submodule module, Coverage reached) {
    if (module.isWhole()) {
      return List.of();
    }
    Progress.current().stage("pseudo-primary decomposition");
    Ideal annihilator = module.annihilator();
    List<Ideal> primes = Invariants.minAss(annihilator);
    List<Step.Separation> separations = new Separations(module, primes).all();
    Submodule remainder = RoundRemainders.of(module, separations);
    Step.PseudoPrimdec round =
        new Step.PseudoPrimdec(
            module, annihilator.reduced(), fibres(primes), separations, remainder);
    Coverage covered = reached.with(pseudoPrimaries(List.of(round)));
    // The remainder contains what is covered just if N does, which spares the remainder's basis.
    if (primes.size() == 1
        || Heights.excludeEmbeddedPrimes(module, primes)
        || covered.liesIn(module)) {
      return List.of(round);
    }
    if (RoundRemainders.isLarge(round)) {
      round = round.with(RoundRemainders.narrowed(round, covered.intersection()));
    }
    Submodule next = round.narrowing().map(Step.Narrowing::remainder).orElseGet(remainder::reduced);
    return Stream.concat(Stream.of(round), modpseudoprimdecZ(next, covered).stream()).toList();
  }

  /** The module must have the prime as its only minimal prime. */
  public static Step.Extract modextractZ(Submodule module, Ideal prime) {
    return modextractZ(module, prime, false);
  }

  private static Step.Extract modextractZ(Submodule module, Ideal prime, boolean isPrimary) {
    Progress.current().stage("extraction");
    Extraction extraction =
        Extraction.of(
            module,
            prime,
            factors -> isPrimary ? module : Saturations.inFibre(module, prime, factors));
    Poly h =
        extraction.leadingCoefficients().stream().distinct().reduce(module.ring().one(), Gcd::lcm);
    Submodule component = extraction.component();
    int index = Residues.of(component, module).index(Multiplier.factors(extraction, h));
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

  private void keep(Submodule component, Ideal prime) {
    PrimaryPair pair = new PrimaryPair(component, prime);
    found.add(pair);
    reached = reached.with(List.of(pair));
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
}
