package dev.lasker.lang.commands.homology;

import static dev.lasker.lang.commands.homology.ModuleArguments.quotient;
import static dev.lasker.lang.eval.calls.Group.HOMOLOGY;

import dev.lasker.homology.Depths;
import dev.lasker.homology.Flatness;
import dev.lasker.homology.Functors;
import dev.lasker.homology.KoszulComplex;
import dev.lasker.homology.ModuleMap;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The commands of Singular's homolog.lib. There a submodule N stands for the quotient by it, in
 * arguments and in results.
 */
public final class HomologLibrary {
  private static final String PLANE = "ring r = 0,(x,y),dp;\n";

  private HomologLibrary() {}

  public static List<Command> all() {
    return List.of(
        command("Ext_R", "i, N", "The relations of Ext^i(coker(N), R).", "Ext_R(2, ideal(x2,y));")
            .arguments(2, 3)
            .does(HomologLibrary::extIntoRing),
        command(
                "tensorMod",
                "N, L",
                "A matrix that presents the tensor product of coker(N) and coker(L).",
                "tensorMod(ideal(x), ideal(y));")
            .does(HomologLibrary::tensorMod),
        command("kohom", "A, k", "The matrix of Hom(R^k, A).", "kohom(ideal(x,y), 2);")
            .does(call -> matrix(Functors.kronecker(call.matrix(0), identity(call)))),
        command("kontrahom", "A, k", "The matrix of Hom(A, R^k).", "kontrahom(ideal(x,y), 2);")
            .does(call -> matrix(Functors.kronecker(identity(call), call.matrix(0).transpose()))),
        command(
                "hom_kernel",
                "A, N, L",
                "The relations of the kernel of the map A from coker(N) to coker(L).",
                "hom_kernel(matrix(x), ideal(x3), ideal(x3));")
            .does(HomologLibrary::kernel),
        command(
                "homology",
                "A, B, N, L",
                "The relations of ker(B)/image(A), for the map B from coker(N) to coker(L).",
                "homology(matrix(x2), matrix(x), ideal(x4), ideal(x2));")
            .does(HomologLibrary::homology),
        command(
                "koszul",
                "p, I",
                "Map number p of the Koszul complex on the generators of I, or for an integer n"
                    + " on the first n variables.",
                "koszul(2, ideal(x,y,x+y));")
            .arguments(2, 3)
            .does(HomologLibrary::koszul),
        command(
                "KoszulHomology",
                "I, N, p",
                "The relations of the Koszul homology H_p of coker(N), on the generators of I that"
                    + " are not zero.",
                "KoszulHomology(ideal(x,y), ideal(xy), 1);")
            .does(HomologLibrary::koszulHomology),
        command(
                "isReg",
                "I, N",
                "Whether the generators of I, in their order, are a regular sequence on coker(N).",
                "isReg(ideal(x+y), ideal(xy));")
            .does(
                call ->
                    Value.of(
                        Depths.isRegularSequence(
                            Coercions.generators(call.ideal(0)), quotient(call, 1)))),
        command(
                "isCM",
                "N",
                "Whether coker(N) is Cohen–Macaulay at every prime.",
                "isCM(ideal(xy));\nisCM(ideal(x2,xy));")
            .does(call -> Value.of(Depths.isCohenMacaulay(quotient(call, 0)))),
        command("isFlat", "N", "Whether coker(N) is flat.", "isFlat(module([x,1-x]));")
            .does(call -> Value.of(Flatness.isFlat(quotient(call, 0)))),
        command(
                "isLocallyFree",
                "N, r",
                "Whether coker(N) is free of rank r at every prime.",
                "isLocallyFree(module([x,1-x]), 1);")
            .does(call -> Value.of(Flatness.isLocallyFree(quotient(call, 0), index(call, 1)))),
        command(
                "flatLocus",
                "N",
                "An ideal that vanishes just where coker(N) is not flat.",
                "flatLocus(module([x,y]));")
            .does(call -> new IdealValue(Flatness.nonFlatLocus(quotient(call, 0)))),
        command(
                "flatteningStrat",
                "N",
                "The list of the Fitting ideals of coker(N) other than zero and the whole ring.",
                "flatteningStrat(module([x,0], [0,y]));")
            .does(
                call ->
                    ListValue.of(
                        Flatness.strata(quotient(call, 0)).stream()
                            .map(IdealValue::new)
                            .toList())));
  }

  private static Command.Builder command(String name, String names, String help, String example) {
    int count = names.split(",", -1).length;
    return Command.in(HOMOLOGY, name)
        .signature(name + "(" + names + ")")
        .help(help)
        .example(PLANE + example)
        .arguments(count, count)
        .forSingular();
  }

  /** Whether a command that we share with the library is called in the library's sense. */
  static boolean isMeant(Call call) {
    return isLoaded(call)
        && call.values().stream()
            .noneMatch(value -> value.type() == Type.PRESENTED_MODULE || value.type() == Type.RING);
  }

  static boolean isLoaded(Call call) {
    List<String> loaded =
        call.scopes()
            .setting("LIB")
            .map(files -> List.of(((StringValue) files).text().replace(".lib", "").split(", ", -1)))
            .orElse(List.of());
    return loaded.contains("homolog") || loaded.contains("all");
  }

  static int index(Call call, int place) {
    return call.integer(place, -Limits.LENGTH, Limits.LENGTH);
  }

  /** The relations of the module for the first argument, or a list of them if it is an intvec. */
  static Value forEachIndex(Call call, int usualCount, IntFunction<PresentedModule> functor) {
    List<BigInteger> indices = call.intvec(0);
    if (indices.stream().anyMatch(i -> i.abs().compareTo(BigInteger.valueOf(Limits.LENGTH)) > 0)) {
      throw call.mistake(0, "the index is limited to " + Limits.LENGTH);
    }
    return results(
        call, usualCount, indices.stream().map(i -> functor.apply(i.intValue())).toList());
  }

  /** An argument past the usual ones asks for the standard bases as well. */
  static Value results(Call call, int usualCount, List<PresentedModule> modules) {
    Function<Function<BaseModule, BaseModule>, Value> gathered =
        change -> {
          List<ModuleValue> each =
              modules.stream()
                  .map(m -> new ModuleValue(change.apply(relations(m).module())))
                  .toList();
          return each.size() == 1 ? each.get(0) : ListValue.of(each);
        };
    if (call.count() == usualCount || call.value(usualCount).type() == Type.STRING) {
      return gathered.apply(module -> module);
    }
    call.note(call.name() + " lists the relations and their standard basis, but no third item");
    return ListValue.of(gathered.apply(module -> module), gathered.apply(BaseModule::std));
  }

  private static ModuleValue relations(PresentedModule module) {
    Limits.rank(module.generatorCount());
    return new ModuleValue(new PresentedValue(module).relations());
  }

  private static Value matrix(Matrix matrix) {
    Limits.rank(matrix.rowCount());
    return new MatrixValue(matrix);
  }

  private static Matrix identity(Call call) {
    return Matrix.identity(call.ring(), Limits.rank(call.integer(1, 1, Integer.MAX_VALUE)));
  }

  private static Value extIntoRing(Call call) {
    PresentedModule module = quotient(call, 1);
    return forEachIndex(
        call, 2, i -> Functors.ext(i, module, PresentedModule.free(module.ring(), 1)));
  }

  private static Value tensorMod(Call call) {
    Matrix first = call.matrix(0);
    Matrix second = call.matrix(1);
    BaseRing ring = call.ring();
    int rank = Limits.rank(BigInteger.valueOf((long) first.rowCount() * second.rowCount()));
    List<Element> columns =
        new ArrayList<>(
            Functors.kronecker(Matrix.identity(ring, first.rowCount()), second).columns());
    columns.addAll(Functors.kronecker(first, Matrix.identity(ring, second.rowCount())).columns());
    return new MatrixValue(Matrix.ofColumns(ring, rank, columns));
  }

  private static Value kernel(Call call) {
    Matrix map = call.matrix(0);
    return kernel(
        map, atLeast(call.module(1), map.columnCount()), atLeast(call.module(2), map.rowCount()));
  }

  private static Value kernel(Matrix map, BaseModule source, BaseModule target) {
    return relations(
        ModuleMap.of(PresentedModule.quotientBy(source), PresentedModule.quotientBy(target), map)
            .kernel());
  }

  private static Value homology(Call call) {
    Matrix map = call.matrix(1);
    BaseModule source =
        atLeast(call.module(2), map.columnCount()).plus(call.matrix(0).columnModule());
    BaseModule target = atLeast(call.module(3), map.rowCount());
    if (source.rank() > map.columnCount() || target.rank() > map.rowCount()) {
      throw call.mistake(
          1, "the map needs %d rows and %d columns".formatted(target.rank(), source.rank()));
    }
    BaseModule image = map.times(Matrix.of(source)).columnModule();
    if (!target.contains(image)) {
      call.note("this is no complex, so as in Singular the target is taken modulo BA and BN too");
    }
    return kernel(map, source, target.plus(image));
  }

  /** A submodule is read in as large a free module as a matrix needs. */
  private static BaseModule atLeast(BaseModule module, int rank) {
    return module.withRank(Math.max(module.rank(), Limits.rank(rank)));
  }

  private static Value koszul(Call call) {
    BaseRing ring = call.ring();
    List<Element> elements =
        call.count() == 2 && call.value(1).type() == Type.INT
            ? IntStream.range(0, ring.variableCount()).mapToObj(ring::variable).toList()
            : Coercions.generators(call.ideal(call.count() - 1));
    if (call.count() == 3 || call.value(1).type() == Type.INT) {
      elements = elements.subList(0, call.integer(1, 1, elements.size()));
    }
    return matrix(new KoszulComplex(ring, elements).map(call.integer(0, 1, elements.size())));
  }

  private static Value koszulHomology(Call call) {
    List<Element> elements = call.ideal(0).generators().stream().filter(g -> !g.isZero()).toList();
    return relations(
        new KoszulComplex(call.ring(), elements).homology(index(call, 2), quotient(call, 1)));
  }
}
