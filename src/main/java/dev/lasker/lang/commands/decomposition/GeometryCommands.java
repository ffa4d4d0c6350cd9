package dev.lasker.lang.commands.decomposition;

import static dev.lasker.lang.eval.calls.Group.GEOMETRY;

import dev.lasker.geometry.LocalParts;
import dev.lasker.geometry.PrimeMeasures;
import dev.lasker.geometry.Reductions;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.commands.arguments.Subjects;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.lang.value.results.TableValue;
import dev.lasker.render.views.GeometryTables;
import dev.lasker.rings.BaseModule;
import java.util.List;
import java.util.Map;

/** Fibres, and the parts of a module at a prime or in one dimension. */
public final class GeometryCommands {
  private GeometryCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(GEOMETRY, "fibre")
            .signature("fibre(N, p), fibre(N, 0)")
            .help(
                """
                N + pM for a prime p, in the same ring. For 0 it is the saturation by all \
                integers, which is what N generates over QQ.""")
            .example("R = ZZ[x]\nI = <6x, x^2 + x>\nfibre(I, 2)\nfibre(I, 0)")
            .arguments(2, 2)
            .does(call -> like(call, Reductions.fibre(Subjects.module(call), call.integer(1)))),
        Command.in(GEOMETRY, "badPrimes")
            .signature("badPrimes(N)")
            .help("The list of the primes p at which M/N has p-torsion.")
            .example("R = ZZ[x]\nbadPrimes(<6x, x^2 + x>)")
            .does(
                call ->
                    ListValue.of(
                        Reductions.badPrimes(Subjects.module(call)).stream()
                            .map(Value::of)
                            .toList())),
        Command.in(GEOMETRY, "singularLocus")
            .signature("singularLocus(I)")
            .help(
                """
                An ideal that vanishes where R/I is not smooth over the coefficients: I with \
                minors of its Jacobian matrix. The minimal primes of I must have one dimension. \
                Over ZZ, its `badPrimes` are the primes of bad reduction.""")
            .example("R = ZZ[x,y]\nS = singularLocus(<y^2 + y - x^3 + x>)\nbadPrimes(S)")
            .does(call -> new IdealValue(Reductions.singularLocus(call.ideal(0)))),
        Command.in(GEOMETRY, "multiplicity")
            .signature("multiplicity(N, P), multiplicity(D)")
            .help(
                """
                The length of the P-torsion of M/N at the prime P. That is the usual multiplicity \
                if P is isolated, and 0 if it is not associated. Without P the result is a table \
                with a row for each associated prime: the prime, its multiplicity, its dimension, \
                and its degree over the field of its fibre.""")
            .example("R = ZZ[x]\nmultiplicity(<8x, x^2>, <2, x>)\nmultiplicity(primdec(<8x, x^2>))")
            .arguments(1, 2)
            .does(
                call ->
                    call.count() == 1
                        ? multiplicities(call)
                        : Value.of(LocalParts.multiplicity(Subjects.module(call), call.ideal(1)))),
        Command.in(GEOMETRY, "localize")
            .signature("localize(N, P)")
            .help("The intersection of the components whose primes lie in the prime P.")
            .example("R = ZZ[x]\nlocalize(<6x, x^2>, <2, x>)")
            .arguments(2, 2)
            .does(call -> like(call, LocalParts.localize(Subjects.module(call), call.ideal(1)))),
        Command.in(GEOMETRY, "symbolicPower")
            .signature("symbolicPower(I, k)")
            .help("The power I^k, localised at the minimal primes of I.")
            .example("R = QQ[x,y,z]\nI = <x y, x z, y z>\nsymbolicPower(I, 2)\nx y z in I^2")
            .arguments(2, 2)
            .does(
                call ->
                    new IdealValue(
                        LocalParts.symbolicPower(
                            call.ideal(0), call.integer(1, 0, Limits.EXPONENT)))),
        Command.in(GEOMETRY, "equidim")
            .signature("equidim(N)")
            .help(
                """
                The list of the intersections of the components of each dimension, from the lowest \
                to the highest. They intersect to N. Further integers, with which Singular chooses \
                a method, are ignored.""")
            .example("R = QQ[x,y,z]\nequidim(<x z, y z>)")
            .arguments(1, 2)
            .does(GeometryCommands::equidim));
  }

  private static Value like(Call call, BaseModule result) {
    if (call.value(0) instanceof PresentedValue presented) {
      return new PresentedValue(PresentedModule.quotientBy(result).gradedLike(presented.module()));
    }
    return Subjects.isIdeal(call) ? new IdealValue(result) : new ModuleValue(result);
  }

  private static Value equidim(Call call) {
    Subjects.skipMethodChoices(call);
    return ListValue.of(
        LocalParts.byDimension(Subjects.module(call)).stream()
            .map(part -> like(call, part))
            .toList());
  }

  private static Value multiplicities(Call call) {
    List<PrimeMeasures> rows =
        PrimeMeasures.of(Subjects.module(call), Subjects.decomposition(call));
    List<Value> items =
        rows.stream()
            .<Value>map(
                row ->
                    ListValue.of(
                        new IdealValue(row.prime()),
                        Value.of(row.multiplicity()),
                        Value.of(row.dimension()),
                        Value.of(row.degree())))
            .toList();
    return new TableValue(
        "multiplicities",
        GeometryTables.measures(Subjects.module(call).ring(), rows),
        items,
        Map.of("items", items),
        "multiplicity",
        ListValue.of(call.values()));
  }
}
