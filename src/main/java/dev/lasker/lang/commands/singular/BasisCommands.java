package dev.lasker.lang.commands.singular;

import static dev.lasker.lang.eval.calls.Group.MODULES;

import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.homology.HilbertFunction;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.commands.arguments.NamedArguments;
import dev.lasker.lang.commands.arguments.Weights;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Lazy;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Staircase;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/** What scripts read off a Gröbner basis. */
public final class BasisCommands {
  private BasisCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(MODULES, "liftstd")
            .signature("liftstd(N, T), liftstd(N, T, S)")
            .help(
                """
                The basis `std(N)`. The declared matrix T receives its coefficients in the \
                generators of N, and the declared module S their syzygies.""")
            .example("R = QQ[x,y]\nmatrix T\nliftstd(<x^2 + y, x y>, T)\nT")
            .arguments(2, 4)
            .forSingular()
            .does(BasisCommands::liftstd),
        Command.in(MODULES, "hilb")
            .signature("hilb(N), hilb(N, 1), hilb(N, 2), hilb(N, k, weights)")
            .help(
                """
                The numerator of the Hilbert series of M modulo the leading terms of N, as an \
                intvec of its coefficients and a closing 0. With 1 it stands over a factor for \
                each variable; with 2, as many factors 1 - t as possible are cancelled. Basis \
                vectors have degree 0. Without a number it prints both. `hilbert` typesets the \
                series.""")
            .example("R = QQ[x,y,z]\nhilb(<x^2, x y>, 1)\nhilb(<x^2, x y>)")
            .arguments(1, 3)
            .forSingular()
            .does(BasisCommands::hilb));
  }

  private static Value liftstd(Call call) {
    BaseModule module = Matrix.of(call.module(0)).columnModule();
    Limits.rank(module.generators().size());
    BaseModule basis = module.std();
    NamedArguments.store(call, 1, new MatrixValue(module.lift(Matrix.of(basis).columnModule())));
    for (int i = 2; i < call.count(); i++) {
      // A string names a method.
      if (call.value(i).type() != Type.STRING) {
        NamedArguments.store(call, i, new ModuleValue(module.syzygies()));
      }
    }
    return call.like(0, basis);
  }

  private static Value hilb(Call call) {
    Submodule leads = Staircase.of(call.module(0)).leadingModule();
    int[] weights = Weights.given(call, 2).values().stream().mapToInt(w -> w).toArray();
    BaseRing graded =
        BaseRing.of(
            leads
                .ring()
                .withOrdering(Ordering.weightedRevLex(Ordering.range(0, weights.length), weights)));
    BaseModule monomials =
        BaseModule.of(
            graded, leads.rank(), leads.generators().stream().map(graded::element).toList());
    SortedMap<Long, BigInteger> numerator =
        HilbertFunction.of(
                PresentedModule.quotientBy(monomials, Collections.nCopies(leads.rank(), 0L)))
            .numerator();
    int length = numerator.isEmpty() ? 1 : Limits.length(numerator.lastKey() + 2) - 1;
    List<BigInteger> first =
        Lazy.list(length, i -> numerator.getOrDefault((long) i, BigInteger.ZERO));
    if (call.count() > 1) {
      List<BigInteger> chosen = call.integer(1, 1, 2) == 1 ? first : cancelled(first);
      return new IntVecValue(Stream.concat(chosen.stream(), Stream.of(BigInteger.ZERO)).toList());
    }
    Multiplicity measure = leads.multiplicity();
    call.caller()
        .remarks()
        .print(
            Value.of(
                "first numerator:  %s\nsecond numerator: %s\ndimension %s, degree %s"
                    .formatted(
                        inT(first), inT(cancelled(first)), measure.dimension(), measure.degree())));
    return NoValue.NONE;
  }

  /** Partial sums divide by 1 − t, which is exact while the last of them is 0. */
  private static List<BigInteger> cancelled(List<BigInteger> coefficients) {
    for (List<BigInteger> rest = coefficients; ; ) {
      Computation.checkpoint();
      BigInteger[] sums = rest.toArray(BigInteger[]::new);
      for (int i = 1; i < sums.length; i++) {
        sums[i] = sums[i].add(sums[i - 1]);
      }
      if (sums.length == 1 || sums[sums.length - 1].signum() != 0) {
        return rest;
      }
      rest = Arrays.asList(sums).subList(0, sums.length - 1);
    }
  }

  private static Poly inT(List<BigInteger> coefficients) {
    PolyBuilder sum = new PolyBuilder(Ring.of(Coefficients.INTEGERS, "t"));
    for (int i = 0; i < coefficients.size(); i++) {
      sum.add(coefficients.get(i), Monomial.of(new int[] {i}, 0));
    }
    return sum.build();
  }
}
