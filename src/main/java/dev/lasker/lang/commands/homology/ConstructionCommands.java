package dev.lasker.lang.commands.homology;

import static dev.lasker.lang.commands.homology.ModuleArguments.itself;
import static dev.lasker.lang.commands.homology.ModuleArguments.quotient;
import static dev.lasker.lang.eval.calls.Callable.MANY;
import static dev.lasker.lang.eval.calls.Group.HOMOLOGY;

import dev.lasker.homology.Functors;
import dev.lasker.homology.ModuleMap;
import dev.lasker.homology.PresentedModule;
import dev.lasker.homology.Trimming;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** The commands that build modules from matrices and from other modules. */
public final class ConstructionCommands {
  /** Ext or Tor. */
  private interface Derived {
    PresentedModule of(int index, PresentedModule first, PresentedModule second);
  }

  private ConstructionCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(HOMOLOGY, "coker")
            .signature("coker(A), coker(A, degrees), coker(A, M, L)")
            .help(
                """
                The presented module whose relations are the columns of a matrix. An intvec gives \
                the degrees of its generators. With two modules it is the cokernel of the map from \
                M to L that takes generator j of M to column j of A.""")
            .example("R = ZZ\ncoker([[2,2], [0,6], [0,0]])")
            .arguments(1, 3)
            .does(ConstructionCommands::cokernel),
        Command.in(HOMOLOGY, "ker")
            .signature("ker(A), ker(A, M, L)")
            .help(
                """
                The kernel of a matrix, as a submodule with few generators. With two modules it is \
                the kernel of the map from M to L, as a presented module.""")
            .example("R = ZZ[x]\nker([[2, x]])\nker([[x]], R^1/<x^3>, R^1/<x^3>)")
            .arguments(1, 3)
            .does(ConstructionCommands::kernel),
        Command.in(HOMOLOGY, "image")
            .signature("image(A), image(A, M, L)")
            .help(
                """
                The submodule that the columns of a matrix generate. With two modules it is the \
                image of the map from M to L, as a presented module.""")
            .example("R = ZZ[x]\nker([[2, x]])/image([[3x], [-6]])")
            .arguments(1, 3)
            .does(
                call ->
                    call.count() == 1
                        ? new ModuleValue(ModuleArguments.matrix(call, 0).columnModule())
                        : value(map(call).image())),
        Command.in(HOMOLOGY, "presentation")
            .signature("presentation(M)")
            .help(
                """
                The matrix whose columns are the relations among the generators of a module, so \
                that M is its cokernel.""")
            .example("R = ZZ[x]\npresentation(Hom(<2, x>, R^1/<x>))")
            .does(call -> new MatrixValue(Matrix.of(value(itself(call, 0)).relations()))),
        Command.in(HOMOLOGY, "directSum")
            .signature("directSum(M, L, …)")
            .help(
                """
                The direct sum, as a pruned presented module. Here and in `tensor`, `Hom`, `Ext` \
                and `Tor`, an ideal or submodule stands for itself, the basering for its free \
                module of rank 1, and a quotient R/I for the module R^1/I.""")
            .example("R = ZZ\ndirectSum(R^1/<4>, R^1/<6>, R)")
            .arguments(1, MANY)
            .does(call -> value(Functors.directSum(modules(call)))),
        Command.in(HOMOLOGY, "tensor")
            .signature("tensor(M, L, …)")
            .help(
                """
                The tensor product over the basering, as a pruned presented module. Of matrices it \
                is the Kronecker product.""")
            .example("R = ZZ[x]\ntorsion(tensor(<2, x>, <2, x>))")
            .arguments(2, MANY)
            .does(ConstructionCommands::tensor),
        Command.in(HOMOLOGY, "Hom")
            .signature("Hom(M, L)")
            .help(
                """
                The module of the homomorphisms from M to L, pruned. After `LIB "homolog.lib"`, a \
                submodule stands for the quotient by it, here and in `Ext` and `Tor`, and so does \
                the result.""")
            .example("R = ZZ\nHom(R^1/<4>, R^1/<6>)")
            .arguments(2, 3)
            .does(ConstructionCommands::hom),
        Command.in(HOMOLOGY, "Ext")
            .signature("Ext(i, M, L)")
            .help("The module Ext^i(M, L), pruned.")
            .example("R = ZZ[x]\nExt(2, R^1/<4, 2x>, R)")
            .arguments(3, 4)
            .does(call -> derived(call, Functors::ext)),
        Command.in(HOMOLOGY, "Tor")
            .signature("Tor(i, M, L)")
            .help("The module Tor_i(M, L), pruned.")
            .example("R = ZZ[x]\nTor(1, R^1/<2x>, R^1/<4>)")
            .arguments(3, 4)
            .does(call -> derived(call, Functors::tor)),
        Command.in(HOMOLOGY, "trim", "minbase")
            .signature("trim(N), trim(M)")
            .help(
                """
                The same ideal or submodule with few generators, and with the fewest if it is \
                graded over a field. A presented module is pruned.""")
            .example("R = ZZ[x,y]\ntrim(<6x, 10x, x^2 y, y^2>)")
            .does(
                call ->
                    call.value(0) instanceof PresentedValue given
                        ? value(given.module().pruned())
                        : call.like(0, Trimming.of(call.module(0)))));
  }

  private static PresentedValue value(PresentedModule module) {
    Limits.rank(module.generatorCount());
    return new PresentedValue(module);
  }

  private static Value hom(Call call) {
    if (HomologLibrary.isMeant(call)) {
      return HomologLibrary.results(
          call, 2, List.of(Functors.hom(quotient(call, 0), quotient(call, 1))));
    }
    requireNoMore(call, 2);
    return value(Functors.hom(itself(call, 0), itself(call, 1)));
  }

  private static Value derived(Call call, Derived functor) {
    if (HomologLibrary.isMeant(call)) {
      PresentedModule first = quotient(call, 1);
      PresentedModule second = quotient(call, 2);
      return HomologLibrary.forEachIndex(call, 3, i -> functor.of(i, first, second));
    }
    requireNoMore(call, 3);
    return value(functor.of(HomologLibrary.index(call, 0), itself(call, 1), itself(call, 2)));
  }

  private static void requireNoMore(Call call, int count) {
    if (call.count() > count) {
      throw call.mistake(count, call.name() + " takes two modules; for more, see directSum");
    }
  }

  private static List<PresentedModule> modules(Call call) {
    return IntStream.range(0, call.count()).mapToObj(i -> itself(call, i)).toList();
  }

  private static ModuleMap map(Call call) {
    if (call.count() == 2) {
      throw call.mistake(1, "a map needs its source and its target: " + call.name() + "(A, M, L)");
    }
    return ModuleMap.of(itself(call, 1), itself(call, 2), ModuleArguments.matrix(call, 0));
  }

  private static Value tensor(Call call) {
    List<Type> types = call.values().stream().map(Value::type).toList();
    if ((!types.contains(Type.MATRIX) && !types.contains(Type.INTMAT))
        || types.contains(Type.PRESENTED_MODULE)
        || types.contains(Type.RING)) {
      return value(modules(call).stream().reduce(Functors::tensor).orElseThrow());
    }
    Matrix product = ModuleArguments.matrix(call, 0);
    for (int i = 1; i < call.count(); i++) {
      product = Functors.kronecker(product, call.matrix(i));
      Limits.rank(product.rowCount());
    }
    return new MatrixValue(product);
  }

  private static Value cokernel(Call call) {
    if (call.count() == 3) {
      return value(map(call).cokernel());
    }
    Matrix matrix = ModuleArguments.matrix(call, 0);
    if (call.count() == 1) {
      return value(PresentedModule.cokernel(matrix));
    }
    List<BigInteger> degrees = call.intvec(1);
    if (degrees.stream().anyMatch(degree -> degree.bitLength() > 48)) {
      throw call.mistake(1, "the degree of a generator is limited to 48 bits");
    }
    return value(
        PresentedModule.quotientBy(
            matrix.columnModule(), degrees.stream().map(BigInteger::longValueExact).toList()));
  }

  private static Value kernel(Call call) {
    if (call.count() > 1) {
      return value(map(call).kernel());
    }
    Matrix matrix = ModuleArguments.matrix(call, 0);
    Limits.rank(matrix.columnCount());
    return new ModuleValue(Trimming.of(matrix.columnModule().syzygies()));
  }
}
