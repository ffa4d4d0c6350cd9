package dev.lasker.lang.commands.decomposition;

import static dev.lasker.lang.eval.calls.Group.STEPS;

import dev.lasker.algebra.Ideal;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Step;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The steps of the paper's algorithm, one at a time. */
public final class StepCommands {
  private StepCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(STEPS, "pseudoPrimdec", "pseudo_primdecZM")
            .signature("pseudoPrimdec(N)")
            .help(
                """
                A list of pairs (Q, P) in which the Q intersect to N, and P is the only minimal \
                prime of M/Q. Such a Q is pseudo-primary: it may still have embedded primes.""")
            .example("R = ZZ[x]\npseudoPrimdec(<6x, 3x^2>)")
            .does(StepCommands::pseudoPrimdec),
        Command.in(STEPS, "separators")
            .signature("separators(N), separators(list(P1, P2, …))")
            .help(
                """
                For each prime, a polynomial that lies in all the other primes but not in it. For \
                a module the primes are those of `minAss(N)`. Saturating N by a separator leaves \
                the pseudo-primary part that belongs to its prime.""")
            .example(
                """
                R = ZZ[x]
                N = <6x, 3x^2>
                s = separators(N)
                s
                sat(N, s[1])""")
            .does(StepCommands::separators),
        Command.in(STEPS, "indepSet")
            .signature("indepSet(P), indepSet(I, all)")
            .help(
                """
                An intvec with a 1 for each variable of a largest set that is algebraically \
                independent modulo the ideal. Over ZZ and ZZ/n the ideal must be prime. Over a \
                field a second argument asks for a list: of the maximal independent sets of the \
                leading ideal, or with 0 only of the largest.""")
            .example("R = ZZ[x,y,z]\nindepSet(<2, x - y^2>)")
            .arguments(1, 2)
            .does(StepCommands::indepSet),
        Command.in(STEPS, "extract")
            .signature("extract(N), extract(N, P)")
            .help(
                """
                The primary component Q of a pseudo-primary module with the minimal prime P. The \
                result is `list(Q, h^k)`, where Q = N : h^k and N = Q ∩ (N + h^k M). Here h is the \
                lcm of the leading coefficients over the independent variables.""")
            .example("R = ZZ[x,y]\nextract(<6x y, x^2>, <x>)")
            .arguments(1, 2)
            .does(StepCommands::extract));
  }

  private static Value pseudoPrimdec(Call call) {
    BaseModule module = call.module(0);
    BaseRing ring = module.ring();
    List<Value> pairs = new ArrayList<>();
    for (PrimaryPair pair : PaperAlgorithm.pseudoPrimdec(module.lifted())) {
      BaseModule prime = ring.present(pair.prime());
      // A remainder may have a prime that holds a polynomial in the parameters, which is a unit.
      if (!prime.isWhole()) {
        pairs.add(ListValue.of(call.like(0, ring.present(pair.primary())), new IdealValue(prime)));
      }
    }
    return ListValue.of(pairs);
  }

  private static Value separators(Call call) {
    BaseRing ring = call.ring();
    List<Ideal> primes = new ArrayList<>();
    if (call.value(0) instanceof ListValue list) {
      for (Value item : list.items()) {
        BaseModule prime =
            Coercions.ideal(item, call::ring)
                .orElseThrow(() -> call.mistake(0, "separators needs a list of prime ideals here"));
        primes.add(prime.lifted().asIdeal());
      }
    } else {
      primes.addAll(Invariants.minAss(call.module(0).lifted()));
    }
    return ListValue.of(
        refusing(() -> PaperAlgorithm.separators(primes)).stream()
            .map(separator -> new PolyValue(ring.element(separator)))
            .toList());
  }

  private static Value indepSet(Call call) {
    BaseModule module = call.module(0);
    int count = module.ring().variableCount();
    if (call.count() == 1) {
      return indicator(refusing(() -> BaseInvariants.independentSet(module)), count);
    }
    boolean all = call.integer(1).signum() != 0;
    List<BitSet> sets = BaseInvariants.independentSets(module);
    return ListValue.of(
        sets.stream()
            .filter(set -> all || set.cardinality() == sets.get(0).cardinality())
            .map(set -> indicator(set, count))
            .toList());
  }

  private static Value indicator(BitSet set, int count) {
    return new IntVecValue(
        IntStream.range(0, count).mapToObj(v -> BigInteger.valueOf(set.get(v) ? 1 : 0)).toList());
  }

  private static Value extract(Call call) {
    BaseModule module = call.module(0);
    BaseRing ring = module.ring();
    Step.Extract step = refusing(() -> PaperAlgorithm.extract(module.lifted()));
    BaseModule prime = ring.present(step.prime());
    if (call.count() > 1 && !prime.equals(call.ideal(1))) {
      throw call.mistake(1, "the minimal prime of the module is " + prime + ", not this ideal");
    }
    return ListValue.of(
        call.like(0, ring.present(step.component())),
        new PolyValue(ring.element(step.h()).power(step.index())));
  }

  /** The steps check what they are given, and word their refusals for users. */
  private static <T> T refusing(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException refusal) {
      throw new Mistake(refusal.getMessage());
    }
  }
}
