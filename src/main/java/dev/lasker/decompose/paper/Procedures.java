package dev.lasker.decompose.paper;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Explanation;
import dev.lasker.decompose.Extraction;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.Preimages;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Separators;
import dev.lasker.decompose.Step;
import dev.lasker.factor.Gcd;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The three procedures of Idrees, Pfister and Sadiq under their own names, with the corrections
 * listed in {@code docs/algorithm.md}. They work over Z or a field, and trust their arguments.
 */
public final class Procedures {
  private final List<PrimaryPair> found = new ArrayList<>();

  /** The intersection of the components found. A module that contains it can add nothing. */
  private Submodule reached;

  private Procedures(Submodule module) {
    reached = Submodule.free(module.ring(), module.rank());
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
    Submodule free = Submodule.free(module.ring(), module.rank());
    return pseudoPrimaries(modpseudoprimdecZ(module, free));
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

  /** The module must have the prime as its only minimal prime. */
  public static Step.Extract modextractZ(Submodule module, Ideal prime) {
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
    List<Integer> indices = IntStream.range(0, primes.size()).boxed().toList();
    List<List<Poly>> factors = Workers.map(indices, separators::factors);
    Saturations saturations = new Saturations(module, factors);
    return Workers.map(
        indices,
        i -> {
          Submodule saturation = saturations.by(factors.get(i), primes.get(i));
          int index = Residues.of(saturation, module).index(factors.get(i));
          return new Step.Separation(
              primes.get(i), separators.product(i, module.ring()), index, saturation.reduced());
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
}
