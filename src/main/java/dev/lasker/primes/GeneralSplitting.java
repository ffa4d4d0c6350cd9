package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import dev.lasker.primes.generic.FiniteImage;
import dev.lasker.primes.generic.GenericFibre;
import dev.lasker.primes.generic.ModularHints;
import dev.lasker.primes.generic.OverFunctionField;
import dev.lasker.primes.generic.Parameters;
import dev.lasker.primes.generic.PrimeProof;
import dev.lasker.primes.generic.Unmixed;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One step of a {@link Splitting}, for a branch of positive dimension with no special shape. The
 * fibre over a function field always serves but is costly, so a zero divisor or a proof that the
 * ideal is prime is looked for first.
 */
final class GeneralSplitting {
  private final Splitting search;
  private final Branch branch;
  private final Ideal ideal;
  private final FiniteImage image;

  GeneralSplitting(Splitting search, Branch branch) {
    this.search = search;
    this.branch = branch;
    this.ideal = branch.ideal();
    this.image = FiniteImage.of(ideal);
  }

  void explore() {
    if (splitAtCoordinatePlane() || followHints()) {
      return;
    }
    if (Parameters.areEasy(ideal)) {
      exploreGenerically(branch, ideal.independentSet(), poly -> true);
      return;
    }
    Optional<Unmixed> hull = Unmixed.hullOf(ideal);
    if (hull.isEmpty()) {
      exploreGenerically(branch, Parameters.best(ideal), poly -> true);
      return;
    }
    if (search.refutes(hull.get().ideal())) {
      return;
    }
    exploreUnmixed(hull.get());
    if (!search.isDone() && !branch.isTopOnly() && !hull.get().ideal().equals(ideal)) {
      search.explore(branch.above(ideal.quotient(hull.get().ideal())));
    }
  }

  /** Sparse equations often have components on which a variable vanishes. */
  private boolean splitAtCoordinatePlane() {
    return IntStream.range(0, ideal.ring().variableCount())
        .mapToObj(ideal.ring()::variable)
        .anyMatch(variable -> image.mayVanishOnComponent(variable) && splitAt(List.of(variable)));
  }

  private boolean followHints() {
    if (ideal.ring().coefficients().isModular()) {
      return false;
    }
    ModularHints.Hint hint =
        ModularHints.of(ideal, image, modular -> Splitting.primes(Branch.top(modular)));
    if (hint.isPrime()) {
      search.report(branch, ideal);
    }
    return hint.isPrime() || splitAt(hint.equations());
  }

  /**
   * Sets the polynomials to zero one after another, and each time saturates by it for the primes
   * that do not contain it. Only zero divisors are used, so every part is a larger ideal.
   *
   * @return whether there was one
   */
  private boolean splitAt(List<Poly> candidates) {
    List<Branch> stages = new ArrayList<>(List.of(branch));
    List<Poly> divisors = new ArrayList<>();
    for (Poly candidate : candidates) {
      Branch last = stages.get(divisors.size());
      Branch next = last.where(candidate);
      if (!last.ideal().contains(candidate) && next.dimension() == branch.dimension()) {
        stages.add(next);
        divisors.add(candidate);
      }
    }
    if (divisors.isEmpty()) {
      return false;
    }
    search.explore(stages.get(divisors.size()));
    for (int i = divisors.size() - 1; i >= 0 && !search.isDone(); i--) {
      Ideal before = stages.get(i).ideal();
      if (!branch.isTopOnly()
          || !before.multiplicity().equals(stages.get(i + 1).ideal().multiplicity())) {
        search.explore(branch.above(before.saturate(divisors.get(i))).without(divisors.get(i)));
      }
    }
    return true;
  }

  private void exploreUnmixed(Unmixed unmixed) {
    Branch top = new Branch(unmixed.ideal(), branch.nonzero(), branch.dimension());
    if (PrimeProof.isPrime(unmixed)) {
      search.report(top, top.ideal());
      return;
    }
    BitSet parameters = Parameters.best(unmixed.image().ideal());
    Optional<Ideal> thinner = unmixed.thinner(parameters);
    if (thinner.isPresent()) {
      search.explore(top.above(thinner.get()));
      search.explore(top.above(top.ideal().saturate(thinner.get())));
    } else {
      exploreGenerically(top, parameters, unmixed.image()::mayVanishOnComponent);
    }
  }

  /** Finds the primes that keep the parameters independent, then those that were lost. */
  private void exploreGenerically(
      Branch part, BitSet parameters, Predicate<Poly> mayBeZeroDivisor) {
    GenericFibre fibre = new GenericFibre(part.ideal(), parameters);
    if (fibre.degree() == 0) {
      fibre = new GenericFibre(part.ideal(), part.ideal().independentSet());
    }
    List<Branch> lost = new ArrayList<>();
    Ideal contracted =
        part.saturate(fibre.denominators().stream().filter(mayBeZeroDivisor).toList(), lost);
    if (!search.refutes(contracted)) {
      OverFunctionField.primes(contracted, fibre).forEach(prime -> search.report(part, prime));
      lost.forEach(search::explore);
    }
  }
}
