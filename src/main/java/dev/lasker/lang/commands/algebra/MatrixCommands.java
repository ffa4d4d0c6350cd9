package dev.lasker.lang.commands.algebra;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.Tabular;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Minors;
import java.util.List;

/** Matrices, and the sizes of values. */
public final class MatrixCommands {
  private MatrixCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "var")
            .signature("var(i)")
            .help("The variable number i of the basering.")
            .example("R = ZZ[x,y]\nvar(2)")
            .does(MatrixCommands::variable),
        Command.in(POLYNOMIALS, "nvars")
            .signature("nvars(R)")
            .help("The number of variables of a ring, or without an argument of the basering.")
            .example("R = ZZ[x,y]\nnvars(R)")
            .arguments(0, 1)
            .does(
                call ->
                    Value.of(
                        (call.count() == 0 ? call.ring() : call.ring(0).ring()).variableCount())),
        Command.in(POLYNOMIALS, "size")
            .signature("size(v)")
            .help(
                """
                The number of non-zero generators of an ideal or module, of terms of a polynomial \
                or vector, of components of a decomposition, of entries of a list, intvec or \
                matrix, or of characters of a string.""")
            .example("R = ZZ[x]\nsize(<2, 0, x>)\nsize(primdec(<6x>))")
            .does(call -> Value.of(size(call))),
        Command.in(POLYNOMIALS, "nrows")
            .signature("nrows(A)")
            .help("The number of rows of a matrix, vector or intvec, or the rank of a module's M.")
            .example("R = ZZ[x]\nnrows(<[x,0,1], [2,0,0]>)")
            .does(call -> Value.of(rowCount(call))),
        Command.in(POLYNOMIALS, "ncols")
            .signature("ncols(A)")
            .help("The number of columns of a matrix, or of generators, zeros included.")
            .example("R = ZZ[x]\nncols(<2, 0, x>)")
            .does(call -> Value.of(columnCount(call))),
        Command.in(POLYNOMIALS, "transpose")
            .signature("transpose(A)")
            .help("The transpose of a matrix, or the module that the rows of a module generate.")
            .example("R = ZZ[x]\nmatrix A[2][3] = 1, 2, 3, x, 0, 0\ntranspose(A)")
            .does(MatrixCommands::transpose),
        Command.in(POLYNOMIALS, "det")
            .signature("det(A)")
            .help("The determinant of a square matrix.")
            .example("R = ZZ[x]\nmatrix A[2][2] = x, 2, 3, x\ndet(A)")
            .does(MatrixCommands::det),
        Command.in(POLYNOMIALS, "minor")
            .signature("minor(A, k), minor(A, k, I)")
            .help(
                """
                The ideal of the non-zero k × k minors of a matrix, in the order of their rows and \
                then their columns. With an ideal I they are reduced modulo it.""")
            .example("R = ZZ[x,y]\nmatrix A[2][3] = x, y, 2, y, 2, x\nminor(A, 2)")
            .arguments(2, 3)
            .does(MatrixCommands::minor),
        Command.in(POLYNOMIALS, "unitmat")
            .signature("unitmat(n)")
            .help("The identity matrix with n rows.")
            .example("R = ZZ[x]\nx*unitmat(2)")
            .does(
                call ->
                    new MatrixValue(
                        Matrix.identity(call.ring(), call.integer(0, 1, Limits.RANK)))));
  }

  private static Value variable(Call call) {
    BaseRing ring = call.ring();
    if (ring.variableCount() == 0) {
      throw call.mistake(0, ring + " has no variables");
    }
    return new PolyValue(ring.variable(call.integer(0, 1, ring.variableCount()) - 1));
  }

  private static long size(Call call) {
    return call.value(0).size().orElseThrow(() -> call.expected(0, "a value that has parts"));
  }

  private static int rowCount(Call call) {
    if (call.value(0) instanceof IntVecValue column) {
      return column.entries().size();
    } else if (call.value(0).standsFor() instanceof IntMatValue intmat) {
      return intmat.rowCount();
    }
    return call.value(0) instanceof Tabular table
        ? table.columns().rank()
        : call.matrix(0).rowCount();
  }

  private static int columnCount(Call call) {
    if (call.value(0).standsFor() instanceof IntMatValue intmat) {
      return intmat.columnCount();
    }
    return call.value(0) instanceof Tabular table
        ? table.columnCount()
        : call.matrix(0).columnCount();
  }

  private static Value det(Call call) {
    return call.value(0) instanceof IntMatValue intmat
        ? Value.of(Minors.determinant(intmat.overIntegers()).asInteger().orElseThrow())
        : new PolyValue(Minors.determinant(call.matrix(0)));
  }

  private static Value transpose(Call call) {
    boolean ringless = call.value(0).type() == Type.INTVEC && call.scopes().currentRing().isEmpty();
    if (call.value(0).type() == Type.INTMAT || ringless) {
      IntMatValue intmat = (IntMatValue) call.conversions().gather(Type.INTMAT, call.values());
      return IntMatValue.of(intmat.overIntegers().transpose()).orElseThrow();
    }
    Matrix matrix = call.matrix(0);
    Limits.rank(matrix.columnCount());
    return call.value(0).type() == Type.MODULE
        ? new ModuleValue(matrix.transpose().columnModule())
        : new MatrixValue(matrix.transpose());
  }

  private static Value minor(Call call) {
    Matrix matrix = call.matrix(0);
    int size = call.integer(1, 0, Integer.MAX_VALUE);
    if (call.count() > 2 && call.value(2).type() != Type.IDEAL) {
      throw call.expected(2, "an ideal");
    }
    BaseModule minors = Minors.ideal(matrix, size);
    if (call.count() == 2) {
      return new IdealValue(minors);
    }
    List<Element> reduced =
        minors.generators().stream()
            .map(call.ideal(2)::normalForm)
            .filter(m -> !m.isZero())
            .toList();
    return new IdealValue(BaseModule.of(minors.ring(), 1, reduced));
  }
}
