package dev.lasker.lang.commands.algebra;

import static dev.lasker.lang.eval.calls.Group.POLYNOMIALS;

import dev.lasker.arith.Coefficients;
import dev.lasker.homology.PresentedModule;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.homology.PresentedValue;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Minors;
import dev.lasker.rings.Staircase;
import java.util.List;

/** The questions of linear algebra about a matrix over a ring. */
public final class LinearCommands {
  private LinearCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(POLYNOMIALS, "rank")
            .signature("rank(A), rank(M)")
            .help(
                """
                The rank of a matrix, a submodule or a presented module over the field of \
                fractions. The ring must be a domain without relations.""")
            .example("R = ZZ[x]\nrank([[x, 2], [x^2, 2x]])")
            .does(LinearCommands::rank),
        Command.in(POLYNOMIALS, "inverse")
            .signature("inverse(A)")
            .help("The inverse of a square matrix. It is an error if there is none over the ring.")
            .example("R = ZZ[x]\ninverse([[1, x], [0, -1]])")
            .does(LinearCommands::inverse),
        Command.in(POLYNOMIALS, "charpoly")
            .signature("charpoly(A), charpoly(A, t)")
            .help(
                """
                The characteristic polynomial det(t - A) of a square matrix, in a variable that A \
                does not hold. Unless one is given, that is the last of the ring.""")
            .example("R = QQ[t]\ncharpoly([[1, 2], [3, 4]])")
            .arguments(1, 2)
            .does(LinearCommands::charpoly));
  }

  private static Value rank(Call call) {
    if (call.value(0) instanceof PresentedValue presented) {
      PresentedModule module = presented.module();
      return Value.of(module.generatorCount() - rank(call, module.relations()));
    }
    boolean ringless = call.scopes().currentRing().isEmpty();
    return Value.of(
        rank(
            call,
            ringless && call.value(0) instanceof IntMatValue intmat
                ? intmat.overIntegers().columnModule()
                : call.module(0)));
  }

  /** Vectors that lead in different places are independent, and none of N lies in the others. */
  private static long rank(Call call, BaseModule module) {
    BaseRing ring = module.ring();
    Coefficients domain = ring.coefficients();
    if (!ring.relations().isEmpty()
        || !ring.roots().isDomain()
        || !(domain.isField() || domain.isIntegers())) {
      throw call.mistake(0, "rank needs a domain without relations, and " + ring + " is none");
    }
    return Staircase.of(module).leadingModule().generators().stream()
        .map(lead -> lead.leadingMonomial().component())
        .distinct()
        .count();
  }

  private static Value inverse(Call call) {
    Matrix matrix = square(call, Ring.of(Coefficients.RATIONALS));
    BaseModule whole = BaseModule.free(matrix.ring(), matrix.rowCount());
    if (!matrix.columnModule().contains(whole)) {
      throw call.mistake(
          0,
          "this matrix has no inverse over %s, where its determinant is no unit"
              .formatted(matrix.ring()));
    }
    return new MatrixValue(matrix.columnModule().lift(whole));
  }

  private static Value charpoly(Call call) {
    Matrix matrix = square(call, Ring.of(Coefficients.RATIONALS, "t"));
    BaseRing ring = matrix.ring();
    int variable =
        call.count() == 1
            ? ring.variableCount() - 1
            : call.value(1) instanceof StringValue name
                ? ring.variables().indexOf(name.text())
                : call.variable(1);
    if (variable < 0
        || matrix.columns().stream().anyMatch(c -> c.numerator().degreeIn(variable) > 0)) {
      throw call.mistake(
          call.count() - 1,
          "charpoly needs a variable of the ring that the matrix does not hold, as in charpoly(A, t)");
    }
    Matrix diagonal = Matrix.identity(ring, matrix.rowCount()).scaled(ring.variable(variable));
    return new PolyValue(Minors.determinant(diagonal.minus(matrix)));
  }

  /** The argument. A matrix of integers needs no declaration: the given ring then serves. */
  private static Matrix square(Call call, Ring otherwise) {
    if (call.scopes().currentRing().isEmpty() && call.value(0) instanceof IntMatValue) {
      call.scopes().setRing(new RingValue(BaseRing.of(otherwise), "dp"));
      call.note("there was no basering, so it is now " + call.ring());
    }
    Matrix matrix = call.matrix(0);
    if (matrix.rowCount() != matrix.columnCount()) {
      throw call.mistake(
          0,
          "%s needs a square matrix, but this is %s × %s"
              .formatted(call.name(), matrix.rowCount(), matrix.columnCount()));
    }
    return matrix;
  }
}
