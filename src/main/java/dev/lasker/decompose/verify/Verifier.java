package dev.lasker.decompose.verify;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.Finding;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.PrimeEvidence;
import dev.lasker.decompose.Verification;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes a {@link Verification}. */
public final class Verifier {
  /**
   * What is known of one pair.
   *
   * @param local present if the pair is sound: its prime is prime, and its component primary to it
   */
  private record Examined(
      List<Finding> findings, Optional<PrimeEvidence> evidence, Optional<LocalPair> local) {}

  /** The ring of the claim, in which all evidence is given. */
  private final Ring ring;

  private final Submodule module;
  private final List<PrimaryPair> pairs;
  private final BigInteger unsplit;
  private final Fibrations fibrations;
  private final List<Examined> examined;

  private Verifier(Submodule claimed, List<PrimaryPair> claimedPairs, BigInteger unsplit) {
    this.unsplit = unsplit;
    ring = claimed.ring();
    module = fresh(claimed);
    pairs =
        claimedPairs.stream()
            .map(pair -> new PrimaryPair(fresh(pair.primary()), fresh(pair.prime()).asIdeal()))
            .toList();
    Progress.current().stage("checking the components");
    List<Submodule> all = new ArrayList<>(List.of(module));
    for (PrimaryPair pair : pairs) {
      all.addAll(
          isPlainlyPrime(pair) ? List.of(pair.prime()) : List.of(pair.prime(), pair.primary()));
    }
    fibrations = new Fibrations(all);
    examined = Workers.map(indices(), this::examine);
  }

  /** Whether the component is written as its prime. */
  private static boolean isPlainlyPrime(PrimaryPair pair) {
    return pair.primary().rank() == 1
        && pair.primary().generators().equals(pair.prime().generators());
  }

  /** See {@link Verification#of(Submodule, List)}. */
  public static Verification verify(Submodule module, List<PrimaryPair> pairs, BigInteger unsplit) {
    for (int i = 0; i < pairs.size(); i++) {
      requireFit(pairs.get(i), i, module);
    }
    Verifier verifier = new Verifier(module, pairs, unsplit);
    Map<Integer, PrimeEvidence> evidence = new TreeMap<>();
    for (int pair : verifier.indices()) {
      verifier.examined.get(pair).evidence.ifPresent(proof -> evidence.put(pair, proof));
    }
    return new Verification(
        module,
        List.copyOf(pairs),
        verifier.findings(),
        Collections.unmodifiableMap(evidence),
        unsplit);
  }

  private static void requireFit(PrimaryPair pair, int index, Submodule module) {
    Ring standard = module.ring().standard();
    if (!pair.primary().ring().standard().equals(standard)
        || !pair.prime().ring().standard().equals(standard)) {
      throw new IllegalArgumentException("pair " + (index + 1) + " does not belong to " + standard);
    }
    if (pair.primary().rank() != module.rank()) {
      throw new IllegalArgumentException(
          "component "
              + (index + 1)
              + " has rank "
              + pair.primary().rank()
              + ", but the module has rank "
              + module.rank());
    }
  }

  /** The module without any basis that it has kept. Over Z/n it is the preimage over Z. */
  private static Submodule fresh(Submodule module) {
    Coefficients domain = module.ring().coefficients();
    Ring ring = module.ring().standard();
    if (domain.isField() || domain.isIntegers()) {
      return Submodule.of(ring, module.rank(), module.generators());
    }
    Ring integers = ring.withCoefficients(Coefficients.INTEGERS);
    return Submodule.of(integers, module.rank(), module.generators())
        .plusMultiples(List.of(integers.constant(domain.characteristic())));
  }

  private List<Finding> findings() {
    List<Finding> notContained = forEachPair(i -> missingVector(i).stream().toList());
    List<Finding> distinctness = distinctness();
    List<LocalPair> local = examined.stream().flatMap(pair -> pair.local.stream()).toList();
    boolean wellFormed =
        notContained.isEmpty() && local.size() == pairs.size() && allHold(distinctness);

    Progress.current().stage("checking the intersection");
    Optional<IntersectionCheck> check =
        wellFormed
            ? Optional.of(new IntersectionCheck(module, local, unsplit, fibrations))
            : Optional.empty();
    List<Finding> findings = new ArrayList<>(notContained);
    if (notContained.isEmpty()) {
      Optional<Poly> excess =
          check.isPresent() ? check.get().excess() : excessOfPlainIntersection();
      findings.add(
          excess.isEmpty()
              ? new Finding.Intersects()
              : new Finding.IntersectionTooLarge(excess.get().in(ring)));
    }
    examined.forEach(pair -> findings.addAll(pair.findings));
    findings.addAll(distinctness);
    if (allHold(findings)) {
      Progress.current().stage("finding witnesses");
      findings.addAll(forEachPair(i -> List.of(necessity(i, check.orElseThrow()))));
    }
    return List.copyOf(findings);
  }

  private List<Integer> indices() {
    return IntStream.range(0, pairs.size()).boxed().toList();
  }

  private List<Finding> forEachPair(IntFunction<List<Finding>> check) {
    return Workers.map(indices(), check::apply).stream().flatMap(List::stream).toList();
  }

  private static boolean allHold(List<Finding> findings) {
    return findings.stream().allMatch(Finding::holds);
  }

  private Optional<Finding> missingVector(int pair) {
    Optional<LocalPair> local = examined.get(pair).local;
    Predicate<Poly> inside =
        local.isPresent() ? local.get()::contains : pairs.get(pair).primary()::contains;
    return module.generators().stream()
        .filter(inside.negate())
        .findFirst()
        .map(vector -> new Finding.NotContained(pair, vector.in(ring)));
  }

  /** For claims that are too faulty to be checked one characteristic at a time. */
  private Optional<Poly> excessOfPlainIntersection() {
    List<Submodule> components = new ArrayList<>(pairs.stream().map(PrimaryPair::primary).toList());
    if (!unsplit.equals(BigInteger.ONE)) {
      components.add(module.plusMultiples(List.of(module.ring().constant(unsplit))));
    }
    return Residues.firstOutside(Intersections.of(module, components), module);
  }

  private Examined examine(int pair) {
    Submodule component = pairs.get(pair).primary();
    Ideal prime = pairs.get(pair).prime();
    Optional<Ideal> image = LocalPair.imageOfPrime(prime, fibrations);
    Optional<PrimeProver> prover = image.map(PrimeProver::new);
    Optional<PrimeEvidence> evidence = prover.flatMap(PrimeProver::quickProof);
    if (evidence.isEmpty()) {
      // A refutation is checked by membership, and spares a long search for a proof.
      Optional<Finding> fault = whyNotPrime(pair, prime);
      if (fault.isPresent()) {
        return new Examined(
            List.of(fault.get(), whyNotPrimary(pair, component)), evidence, Optional.empty());
      }
      evidence = prover.flatMap(second -> lastResort(second, image.get()));
    }
    if (evidence.isEmpty()) {
      return new Examined(List.of(new Finding.Unproved(pair)), evidence, Optional.empty());
    }
    Optional<LocalPair> local =
        isPlainlyPrime(pairs.get(pair))
            ? image.map(ideal -> new LocalPair(ideal, ideal))
            : LocalPair.of(component, image.get(), fibrations).filter(Primariness::holds);
    Finding primariness =
        local.isPresent() ? new Finding.Primary(pair) : whyNotPrimary(pair, component);
    return new Examined(List.of(new Finding.Prime(pair), primariness), evidence, local);
  }

  private static Optional<PrimeEvidence> lastResort(PrimeProver prover, Ideal prime) {
    Optional<PrimeEvidence> proof = prover.persistentProof();
    if (proof.isPresent() || !prover.isOutOfReach()) {
      return proof;
    }
    Ring ring = prime.ring();
    int count = ring.variableCount();
    List<Poly> backwards =
        IntStream.range(0, count).mapToObj(v -> ring.variable(count - 1 - v)).toList();
    List<Poly> mirrored =
        prime.generators().stream().map(g -> Polys.substitute(g, ring, backwards)).toList();
    return MinimalPrimes.isPrime(Ideal.of(ring, mirrored))
        ? Optional.of(new PrimeEvidence.Recomputed(prover.degree()))
        : Optional.empty();
  }

  private Optional<Finding> whyNotPrime(int pair, Ideal ideal) {
    if (ideal.isWhole()) {
      return Optional.of(new Finding.UnitIdeal(pair));
    }
    return Primariness.zeroDivisors(ideal)
        .map(two -> new Finding.NotPrime(pair, two.element().in(ring), two.vector().in(ring)));
  }

  private Finding whyNotPrimary(int pair, Submodule component) {
    if (component.isWhole()) {
      return new Finding.WholeModule(pair);
    }
    List<Ideal> primes = MinimalPrimes.of(component.annihilator());
    return Primariness.refutation(component, primes)
        .<Finding>map(
            proof ->
                new Finding.NotPrimary(pair, proof.element().in(ring), proof.vector().in(ring)))
        .orElseGet(() -> new Finding.OtherPrime(pair, primes.get(0).in(ring).reduced()));
  }

  private List<Finding> distinctness() {
    Map<Ideal, Integer> first = new HashMap<>();
    List<Finding> repeats = new ArrayList<>();
    boolean sound = examined.stream().allMatch(pair -> pair.local.isPresent());
    for (int i = 0; i < pairs.size(); i++) {
      Ideal prime = sound ? examined.get(i).local.orElseThrow().prime() : pairs.get(i).prime();
      Integer earlier = first.putIfAbsent(prime, i);
      if (earlier != null) {
        repeats.add(new Finding.Repeated(i, earlier));
      }
    }
    return repeats.isEmpty() ? List.of(new Finding.Distinct()) : repeats;
  }

  private Finding necessity(int pair, IntersectionCheck check) {
    return check
        .witness(examined.get(pair).local.orElseThrow())
        .<Finding>map(witness -> new Finding.Associated(pair, witness.in(ring)))
        .orElseGet(() -> new Finding.Redundant(pair));
  }
}
