package dev.lasker.lang.commands.decomposition;

import static dev.lasker.lang.eval.calls.Group.DECOMPOSITION;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Primes;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Invariants;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.homology.Functors;
import dev.lasker.lang.commands.arguments.Subjects;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** Primary decomposition, and what it determines. */
public final class DecompositionCommands {
  private DecompositionCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(
                DECOMPOSITION,
                "primdec",
                "primdecZ",
                "primdecZM",
                "primdecGTZ",
                "primdecSY",
                "modDec")
            .signature("primdec(N), primdec(N, \"paper\"), primdec(N, \"partial\")")
            .help(
                """
                A minimal primary decomposition of an ideal, or of a submodule N of a free module M. \
                Row i of the result D is the pair `D[i]`, with the component first and its prime second. \
                The isolated rows lead, and each kind is sorted by characteristic and height. \
                With `"paper"` it uses the algorithm of Idrees, Pfister and Sadiq, which finds the \
                same primes and isolated components. With `"partial"` it gives up on an integer n that \
                resists factoring, finds every other component, and leaves N + n·M undecomposed. \
                An integer as the second argument, with which \
                Singular chooses a method, is ignored.""")
            .example(
                """
                R = ZZ[x]
                D = primdec(<6x, x^2>)
                D
                D[1][2]""")
            .arguments(1, 2)
            .does(DecompositionCommands::primdec),
        Command.in(DECOMPOSITION, "undecomposed")
            .signature("undecomposed(D)")
            .help(
                """
                The part N + n·M that a partial decomposition leaves, where n is the number that \
                resisted factoring. Its intersection with the components is N. For a complete \
                decomposition it is M.""")
            .example("R = ZZ[x]\nundecomposed(primdec(<6x, x^2>, \"partial\"))")
            .does(DecompositionCommands::undecomposed),
        Command.in(DECOMPOSITION, "ass")
            .signature("ass(N), ass(D)")
            .help("The list of the associated primes of M/N, in the order of `primdec`.")
            .example("R = ZZ[x]\nass(<4x, x^2>)")
            .does(DecompositionCommands::ass),
        Command.in(DECOMPOSITION, "minAss", "minAssZ", "minAssGTZ", "minAssChar")
            .signature("minAss(N)")
            .help(
                """
                The list of the minimal associated primes of M/N. Further integers and strings, \
                with which Singular chooses a method, are ignored.""")
            .example("R = ZZ[x]\nminAss(<6x, x^2 + x>)")
            .arguments(1, 4)
            .does(DecompositionCommands::minAss),
        Command.in(DECOMPOSITION, "radical", "radicalZ")
            .signature("radical(N)")
            .help(
                """
                The radical of an ideal, or of the annihilator of M/N. Further integers and \
                strings, with which Singular chooses a method, are ignored.""")
            .example("R = ZZ[x,y]\nradical(<12, x^2 y>)")
            .arguments(1, 4)
            .does(DecompositionCommands::radical),
        Command.in(DECOMPOSITION, "equidimMax", "equidimZ")
            .signature("equidimMax(N)")
            .help("The intersection of the components of the largest dimension.")
            .example("R = ZZ[x,y]\nequidimMax(<2x^2, x^2 y>)")
            .does(DecompositionCommands::equidimMax),
        Command.in(DECOMPOSITION, "height", "heightZ")
            .signature("height(N)")
            .help(
                """
                The least height of an associated prime of M/N. For N = M it is one more than the \
                dimension of the ring.""")
            .example("R = ZZ[x,y]\nheight(<2, x>)")
            .does(call -> Value.of(BaseInvariants.height(Subjects.module(call)))),
        Command.in(DECOMPOSITION, "isPrime")
            .signature("isPrime(N), isPrime(n)")
            .help(
                """
                Whether an ideal is prime. A submodule is prime if it is primary and the \
                annihilator of M/N is prime. A polynomial stands for the ideal that it generates. \
                An int is tested for being a prime number, whatever the basering.""")
            .example("R = ZZ[x]\nisPrime(<3, x^2 + 1>)\nisPrime(<5, x^2 + 1>)")
            .does(DecompositionCommands::isPrime),
        Command.in(DECOMPOSITION, "isPrimary")
            .signature("isPrimary(N)")
            .help(
                """
                Whether M/N has exactly one associated prime. For a module this is more than \
                having a primary annihilator.""")
            .example("R = ZZ[x]\nisPrimary(<4, x>)\nisPrimary(<[x,0], [0,x], [0,2]>)")
            .does(call -> Value.of(Invariants.isPrimary(Subjects.module(call).lifted()))),
        Command.in(DECOMPOSITION, "torsion")
            .signature("torsion(N)")
            .help(
                """
                The module T for which T/N is the torsion of M/N: the vectors that a \
                non-zero-divisor of the ring multiplies into N. For a presented module it is its \
                torsion submodule, as a presented module.""")
            .example("R = ZZ[x]\ntorsion(<[6x, 6]>)")
            .does(DecompositionCommands::torsion));
  }

  private static Value primdec(Call call) {
    Function<Submodule, Decomposition> method = method(call);
    BaseModule module = Subjects.module(call);
    return new DecompositionValue(module, Subjects.isIdeal(call), method.apply(module.lifted()));
  }

  private static Function<Submodule, Decomposition> method(Call call) {
    if (call.count() == 1 || call.value(1).type() != Type.STRING) {
      Subjects.skipMethodChoices(call);
      return Decomposition::of;
    }
    return switch (call.string(1)) {
      case "paper" -> PaperAlgorithm::decompose;
      case "partial" -> Decomposition::partial;
      // Singular's options for local orderings, which mean nothing for global ones.
      case "global", "keep_comp" -> Decomposition::of;
      default ->
          throw call.mistake(1, "the methods that have a name are \"paper\" and \"partial\"");
    };
  }

  private static Value undecomposed(Call call) {
    if (call.value(0) instanceof DecompositionValue known) {
      return known.remainder();
    }
    throw call.mistake(0, "undecomposed needs a result of primdec(N, \"partial\")");
  }

  private static Value torsion(Call call) {
    return call.value(0) instanceof PresentedValue presented
        ? new PresentedValue(Functors.torsion(presented.module()))
        : call.like(0, BaseInvariants.torsion(call.module(0)));
  }

  private static Value ass(Call call) {
    BaseModule module = Subjects.module(call);
    return ideals(
        module.ring(),
        call.value(0) instanceof DecompositionValue
            ? Subjects.decomposition(call).primes()
            : Invariants.ass(module.lifted()));
  }

  private static Value minAss(Call call) {
    Subjects.skipMethodChoices(call);
    BaseModule module = Subjects.module(call);
    return ideals(module.ring(), Invariants.minAss(module.lifted()));
  }

  private static Value ideals(BaseRing ring, List<Ideal> primes) {
    return ListValue.of(primes.stream().map(prime -> new IdealValue(ring.present(prime))).toList());
  }

  private static Value radical(Call call) {
    Subjects.skipMethodChoices(call);
    BaseModule module = Subjects.module(call);
    return new IdealValue(module.ring().present(Invariants.radical(module.lifted())));
  }

  private static Value equidimMax(Call call) {
    BaseModule module = call.module(0);
    return call.like(0, module.ring().present(Invariants.equidimMax(module.lifted())));
  }

  private static Value isPrime(Call call) {
    if (call.value(0).type() != Type.INT) {
      return Value.of(Invariants.isPrime(call.module(0).lifted()));
    }
    BigInteger integer = call.integer(0);
    if (inNumberRing(call)) {
      call.note("isPrime(n) tests the integer n; for its ideal in this ring write isPrime(<n>)");
    }
    return Value.of(Primes.isPrime(integer.abs()));
  }

  /** Whether the basering is one in which a prime number may split. */
  private static boolean inNumberRing(Call call) {
    try {
      return !call.ring().coefficients().isField() && !call.ring().isPlain();
    } catch (Mistake noBasering) {
      return false;
    }
  }
}
