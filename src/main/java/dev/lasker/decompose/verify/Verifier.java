package dev.lasker.decompose.verify;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Intersections;
import dev.lasker.algebra.Residues;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.Finding;
import dev.lasker.decompose.Preimages;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Verification;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.MinimalPrimes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes the findings of a {@link Verification}. */
public final class Verifier {
  /** The ring of the claim, in which all evidence is given. */
  private final Ring ring;

  private final Submodule module;
  private final List<PrimaryPair> pairs;

  public Verifier(Submodule claimed, List<PrimaryPair> claimedPairs) {
    for (int i = 0; i < claimedPairs.size(); i++) {
      requireFit(claimedPairs.get(i), i, claimed);
    }
    ring = claimed.ring();
    module = fresh(claimed);
    pairs =
        Workers.map(
            claimedPairs,
            pair -> new PrimaryPair(fresh(pair.primary()), fresh(pair.prime()).asIdeal()));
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

  private static Submodule fresh(Submodule module) {
    return Preimages.of(Submodule.of(module.ring().standard(), module.rank(), module.generators()));
  }

  public List<Finding> findings() {
    Progress.current().stage("checking the components");
    List<Finding> notContained = forEachPair(i -> missingVector(i).stream().toList());
    List<Finding> primariness = forEachPair(this::primariness);
    List<Finding> distinctness = distinctness();
    boolean wellFormed = notContained.isEmpty() && allHold(primariness) && allHold(distinctness);

    Progress.current().stage("checking the intersection");
    Optional<Places> places =
        wellFormed ? Optional.of(new Places(module, pairs)) : Optional.empty();
    List<Finding> findings = new ArrayList<>(notContained);
    if (notContained.isEmpty()) {
      Optional<Poly> excess =
          places.isPresent() ? places.get().excess() : excessOfPlainIntersection();
      findings.add(
          excess.isEmpty()
              ? new Finding.Intersects()
              : new Finding.IntersectionTooLarge(excess.get().in(ring)));
    }
    findings.addAll(primariness);
    findings.addAll(distinctness);
    if (allHold(findings)) {
      Progress.current().stage("finding witnesses");
      findings.addAll(forEachPair(i -> List.of(necessity(i, places.orElseThrow()))));
    }
    return List.copyOf(findings);
  }

  private List<Finding> forEachPair(IntFunction<List<Finding>> check) {
    List<Integer> indices = IntStream.range(0, pairs.size()).boxed().toList();
    return Workers.map(indices, check::apply).stream().flatMap(List::stream).toList();
  }

  private static boolean allHold(List<Finding> findings) {
    return findings.stream().allMatch(Finding::holds);
  }

  private Optional<Finding> missingVector(int pair) {
    return Residues.firstOutside(module, pairs.get(pair).primary())
        .map(vector -> new Finding.NotContained(pair, vector.in(ring)));
  }

  /** For claims that are too faulty to be checked one characteristic at a time. */
  private Optional<Poly> excessOfPlainIntersection() {
    List<Submodule> components = pairs.stream().map(PrimaryPair::primary).toList();
    return Residues.firstOutside(Intersections.of(module, components), module);
  }

  private List<Finding> primariness(int pair) {
    Submodule component = pairs.get(pair).primary();
    Ideal prime = pairs.get(pair).prime();
    if (!MinimalPrimes.isPrime(prime)) {
      return List.of(whyNotPrime(pair, prime), whyNotPrimary(pair, component));
    }
    return List.of(
        new Finding.Prime(pair),
        Primariness.holds(component, prime)
            ? new Finding.Primary(pair)
            : whyNotPrimary(pair, component));
  }

  private Finding whyNotPrime(int pair, Ideal ideal) {
    if (ideal.isWhole()) {
      return new Finding.UnitIdeal(pair);
    }
    List<Ideal> primes = MinimalPrimes.of(ideal);
    Primariness.Product product =
        Primariness.refutation(ideal, primes)
            .orElseGet(() -> Primariness.lastPower(ideal, primes.get(0)));
    return new Finding.NotPrime(pair, product.element().in(ring), product.vector().in(ring));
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
    for (int i = 0; i < pairs.size(); i++) {
      Integer earlier = first.putIfAbsent(pairs.get(i).prime(), i);
      if (earlier != null) {
        repeats.add(new Finding.Repeated(i, earlier));
      }
    }
    return repeats.isEmpty() ? List.of(new Finding.Distinct()) : repeats;
  }

  private Finding necessity(int pair, Places places) {
    return places
        .witness(pairs.get(pair))
        .<Finding>map(witness -> new Finding.Associated(pair, witness.in(ring)))
        .orElseGet(() -> new Finding.Redundant(pair));
  }
}
