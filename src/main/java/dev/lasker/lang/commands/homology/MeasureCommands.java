package dev.lasker.lang.commands.homology;

import static dev.lasker.lang.commands.homology.ModuleArguments.quotient;
import static dev.lasker.lang.eval.calls.Group.HOMOLOGY;

import dev.lasker.homology.AbelianGroups;
import dev.lasker.homology.Depths;
import dev.lasker.homology.HilbertFunction;
import dev.lasker.homology.ModuleInvariants;
import dev.lasker.homology.PresentedModule;
import dev.lasker.homology.SmithMatrices;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.homology.HilbertValue;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Invariants of a presented module. An ideal, submodule or matrix stands for the quotient by it.
 */
public final class MeasureCommands {
  private MeasureCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(HOMOLOGY, "invariants")
            .signature("invariants(M)")
            .help(
                """
                The list of the invariant factors of a module that is finitely generated as an \
                abelian group. Each divides the next, and 0 stands for ZZ. Here and in `fitting`, \
                `hilbert`, `degree` and `depth`, an ideal, submodule or matrix stands for the \
                quotient by it.""")
            .example("R = ZZ[x]\ninvariants(R^1/<x^2, 2x + 4>)")
            .does(
                call ->
                    ListValue.of(
                        AbelianGroups.invariants(quotient(call, 0)).stream()
                            .map(Value::of)
                            .toList())),
        Command.in(HOMOLOGY, "smith")
            .signature("smith(A)")
            .help(
                """
                The Smith form of a matrix over ZZ or K[x], as the list (D, U, V) with `D == \
                U*A*V`. U and V are invertible, and each diagonal entry of D divides the next.""")
            .example("smith([[2,4], [6,8]])\nR = QQ[x]\nsmith([[x-1,1], [0,x-1]])[1]")
            .does(MeasureCommands::smith),
        Command.in(HOMOLOGY, "fitting")
            .signature("fitting(M, i)")
            .help(
                """
                The Fitting ideal number i: that of the minors of size m - i of a presentation with \
                m generators. It vanishes at the primes where M needs more than i generators.""")
            .example("R = ZZ[x]\nM = R^2/<[2,0], [0,x]>\nfitting(M, 0)\nfitting(M, 1)")
            .arguments(2, 2)
            .does(
                call ->
                    new IdealValue(
                        ModuleInvariants.fitting(
                            quotient(call, 0),
                            call.integer(1, Integer.MIN_VALUE, Integer.MAX_VALUE)))),
        Command.in(HOMOLOGY, "hilbert")
            .signature("hilbert(M), hilbert(M, d)")
            .help(
                """
                The Hilbert series and the Hilbert polynomial of a graded module, or its dimension \
                in degree d. Over ZZ they are taken over QQ. A module without a grading is filtered \
                by degree. `string` and `save` write a series as the pairs (coefficient, exponent) \
                of its numerator, and the exponents w of the factors 1 - t^w of its denominator.""")
            .example("R = QQ[x,y,z]\nhilbert(<x^3 + y^3 + z^3>)\nhilbert(<x y>, 4)")
            .arguments(1, 2)
            .does(MeasureCommands::hilbert),
        Command.in(HOMOLOGY, "degree", "mult")
            .signature("degree(N), degree(M)")
            .help(
                """
                The degree of a module: the sum, over its components of the largest dimension, of \
                length times degree. Over ZZ it is taken over QQ. For the degree of a polynomial, \
                see `deg`.""")
            .example("R = QQ[x,y,z]\ndegree(<x^2 - y z, y^3>)")
            .does(MeasureCommands::degree),
        Command.in(HOMOLOGY, "depth")
            .signature("depth(M), depth(M, I)")
            .help(
                """
                The depth of a graded module: the length of the longest regular sequence on it in \
                the ideal of the variables. With an ideal I, that of any module in I.""")
            .example(
                "R = ZZ[x,y,z,w]\nM = R^1/(<x, y> ∩ <z, w>)\ndepth(M)\ndepth(M, <2, x, y, z, w>)")
            .arguments(1, 2)
            .does(MeasureCommands::depth));
  }

  private static Value depth(Call call) {
    PresentedModule module = quotient(call, 0);
    boolean asInSingular = HomologLibrary.isMeant(call);
    if (call.count() == 1) {
      return Value.of(asInSingular ? Depths.atOrigin(module).orElse(-1) : Depths.of(module));
    }
    OptionalInt depth = Depths.inIdeal(module, call.ideal(1));
    if (depth.isEmpty() && !asInSingular) {
      throw call.mistake(1, "the depth in this ideal I is infinite, since IM = M");
    }
    return Value.of(depth.orElse(-1));
  }

  private static Value smith(Call call) {
    boolean ringless = call.value(0) instanceof IntMatValue;
    Matrix matrix =
        ringless ? ((IntMatValue) call.value(0)).overIntegers() : ModuleArguments.matrix(call, 0);
    long side = Math.max(matrix.rowCount(), Limits.rank(matrix.columnCount()));
    Limits.length(side * side);
    SmithMatrices form = SmithMatrices.of(matrix);
    return ListValue.of(
        Stream.of(form.diagonal(), form.left(), form.right())
            .<Value>map(
                part -> ringless ? IntMatValue.of(part).orElseThrow() : new MatrixValue(part))
            .toList());
  }

  private static Value degree(Call call) {
    if (call.value(0).type().isScalar()) {
      throw call.mistake(0, "for the degree of a polynomial write deg(f), and for its ideal <f>");
    }
    return Value.of(ModuleInvariants.degree(overField(call)));
  }

  private static PresentedModule overField(Call call) {
    PresentedModule module = quotient(call, 0);
    if (module.ring().coefficients().isIntegers()) {
      call.note(
          "%s works over %s here, so torsion by integers does not count"
              .formatted(call.name(), module.ring().overFractions().roots()));
    }
    return module;
  }

  private static Value hilbert(Call call) {
    if (call.value(0).type() == Type.LIST && call.count() == 2) {
      return new HilbertValue(writtenSeries(call));
    }
    HilbertFunction function =
        call.value(0) instanceof HilbertValue known ? known.function() : function(call);
    return call.count() == 1
        ? new HilbertValue(function)
        : Value.of(function.at(call.integer(1, Integer.MIN_VALUE, Integer.MAX_VALUE)));
  }

  private static HilbertFunction function(Call call) {
    PresentedModule module = overField(call);
    if (module.degrees().isEmpty()) {
      call.note("the module is not graded, so hilbert counts what each degree adds to those below");
    }
    return HilbertFunction.of(module);
  }

  private static HilbertFunction writtenSeries(Call call) {
    SortedMap<Long, BigInteger> numerator = new TreeMap<>();
    for (Value term : call.list(0)) {
      List<BigInteger> pair = integers(Coercions.list(term).orElse(List.of())).orElse(List.of());
      if (pair.size() != 2 || pair.get(1).bitLength() > Long.SIZE - 4) {
        throw call.mistake(0, "hilbert needs a module, or terms list(coefficient, exponent)");
      }
      numerator.merge(pair.get(1).longValue(), pair.get(0), BigInteger::add);
    }
    numerator.values().removeIf(coefficient -> coefficient.signum() == 0);
    List<BigInteger> weights =
        integers(call.list(1))
            .filter(
                all -> all.stream().allMatch(w -> w.signum() > 0 && w.bitLength() < Integer.SIZE))
            .orElseThrow(() -> call.mistake(1, "the denominator needs a list of positive weights"));
    return new HilbertFunction(numerator, weights.stream().map(BigInteger::intValue).toList());
  }

  private static Optional<List<BigInteger>> integers(List<Value> values) {
    List<BigInteger> integers = new ArrayList<>();
    values.forEach(value -> Coercions.integer(value).ifPresent(integers::add));
    return integers.size() == values.size() ? Optional.of(integers) : Optional.empty();
  }
}
