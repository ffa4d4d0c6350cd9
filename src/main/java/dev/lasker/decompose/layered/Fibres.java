package dev.lasker.decompose.layered;

import dev.lasker.algebra.BuchsbaumRim;
import dev.lasker.algebra.Fibration;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.algebra.torsion.Contraction;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.control.Progress;
import dev.lasker.control.Workers;
import dev.lasker.decompose.PrimaryPair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Splits a question about a module into one {@link Task} for each characteristic, and brings the
 * answers back. Over a field there is one task. Over Z/n the answers are preimages over Z.
 */
public final class Fibres {
  private static final String ADVICE = "see knownPrimes and primdec(N, \"partial\")";

  /**
   * @param prime the characteristic for the progress line, or 0
   * @param back takes a module from the task's coefficients to those of the question
   */
  private record Fibre(Supplier<Task> task, BigInteger prime, UnaryOperator<Submodule> back) {}

  private final List<Fibre> fibres = new ArrayList<>();
  private final BigInteger unsplit;

  private Fibres(Submodule module, Function<BigInteger, IntegerFactors.Partial> factoring) {
    if (module.ring().coefficients().isField()) {
      fibres.add(new Fibre(() -> Task.overField(module), BigInteger.ZERO, same -> same));
      unsplit = BigInteger.ONE;
      return;
    }
    Fibration fibration = fibration(module);
    if (!fibration.generic().isWhole()) {
      Task task = Task.overField(fibration.generic());
      fibres.add(
          new Fibre(
              () -> task, BigInteger.ZERO, rational -> contracted(rational, fibration, task)));
    }
    IntegerFactors.Partial factors = factoring.apply(fibration.torsionBound());
    factors
        .primes()
        .forEach(
            (prime, exponent) ->
                fibres.add(
                    new Fibre(
                        () -> Task.special(fibration, prime, exponent), prime, Integral::lift)));
    unsplit = factors.unsplit();
  }

  public static Fibres of(Submodule module) {
    return new Fibres(
        standard(module),
        n ->
            new IntegerFactors.Partial(
                Progress.current().advising(ADVICE, () -> IntegerFactors.of(n)), BigInteger.ONE));
  }

  /** Leaves out the characteristics that divide a number which resists factoring. */
  public static Fibres withBoundedFactoring(Submodule module) {
    return new Fibres(standard(module), IntegerFactors::bounded);
  }

  /** Whether M/N has exactly one associated prime. No integer is factored. */
  public static boolean isPrimary(Submodule given) {
    Submodule module = standard(given);
    if (module.ring().coefficients().isField()) {
      return LayeredAlgorithm.isPrimary(module);
    }
    Fibration fibration = fibration(module);
    BigInteger bound = fibration.torsionBound();
    if (!fibration.generic().isWhole()) {
      return bound.equals(BigInteger.ONE) && LayeredAlgorithm.isPrimary(fibration.generic());
    }
    if (bound.equals(BigInteger.ONE)) {
      return false;
    }
    Submodule free = Submodule.free(fibration.module().ring(), module.rank());
    BigInteger exponent = Integral.exponent(Integral.lift(fibration.modulo(bound).image()), free);
    return IntegerFactors.primeOfPower(exponent)
        .filter(p -> LayeredAlgorithm.isPrimary(fibration.modulo(exponent).image(), p))
        .isPresent();
  }

  /** An ideal with the radical of the annihilator of M/N: its largest minors, if they are few. */
  public static Ideal support(Submodule module) {
    return new Relations(module, module.ring())
        .minors(module.rank())
        .orElseGet(module::annihilator);
  }

  private static Submodule standard(Submodule module) {
    return module.in(module.ring().standard());
  }

  private static Fibration fibration(Submodule module) {
    Progress.current().stage("torsion");
    return Fibration.of(module);
  }

  /** A component contains T, and the prime of a module contains its largest minors. */
  private static Submodule contracted(Submodule rational, Fibration fibration, Task task) {
    Submodule torsionFree = fibration.torsionFree();
    Progress.current().stage("contraction to Z");
    if (rational.rank() == torsionFree.rank()) {
      return Integral.contract(rational, torsionFree);
    }
    Optional<Ideal> minors =
        Contraction.isSmall(rational)
            ? Optional.empty()
            : task.relations().minors(torsionFree.rank());
    Ideal part = Ideal.of(torsionFree.ring(), minors.map(Ideal::generators).orElse(List.of()));
    // Minors of the largest height have no torsion at a prime where the module has none.
    boolean perfect =
        Task.codimension(task.module()) == BuchsbaumRim.expectedHeight(fibration.module())
            && minors.filter(Ideal::hasStandardBasis).filter(rational::equals).isPresent();
    return perfect
        ? Integral.contractWithin(rational, part, fibration.torsionBound())
        : Integral.contract(rational, part);
  }

  /** The part of the torsion's exponent that was not factored, or 1. */
  public BigInteger unsplit() {
    return unsplit;
  }

  /** A component for each associated prime. */
  public List<PrimaryPair> components() {
    return answers(LayeredAlgorithm::components, Fibres::broughtBack);
  }

  /** The associated primes, for less work than their components. */
  public List<Ideal> primes() {
    return answers(LayeredAlgorithm::primes, (prime, back) -> back.apply(prime).asIdeal());
  }

  private <T> List<T> answers(
      Function<Task, List<T>> question, BiFunction<T, UnaryOperator<Submodule>, T> broughtBack) {
    List<List<T>> answers =
        Workers.map(
            fibres,
            fibre -> {
              Progress.current().prime(fibre.prime);
              List<T> local = question.apply(fibre.task.get());
              Progress.current().prime(BigInteger.ZERO);
              return Workers.map(local, answer -> broughtBack.apply(answer, fibre.back));
            });
    return answers.stream().flatMap(List::stream).toList();
  }

  private static PrimaryPair broughtBack(PrimaryPair pair, UnaryOperator<Submodule> back) {
    List<Submodule> both =
        Workers.map(
            pair.primary().equals(pair.prime())
                ? List.of(pair.prime())
                : List.of(pair.prime(), pair.primary()),
            back);
    return new PrimaryPair(both.get(both.size() - 1), both.get(0).asIdeal());
  }
}
