package dev.lasker.lang.commands.arguments;

import dev.lasker.control.Computation;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Applies an operation to each polynomial or vector of an argument, and keeps its shape. */
public final class Shapes {
  private Shapes() {}

  public static Value map(Call call, int index, UnaryOperator<Element> operation) {
    return map(call, index, 1, operation);
  }

  /** The same, for an operation that may lengthen vectors up to the given rank. */
  public static Value map(Call call, int index, int rank, UnaryOperator<Element> operation) {
    Type type = call.value(index).standsFor().type();
    if (type.isScalar()) {
      return new PolyValue(operation.apply(call.poly(index)));
    }
    if (call.value(index) instanceof VectorValue vector) {
      return new VectorValue(operation.apply(vector.element()), Math.max(rank, vector.rank()));
    }
    if (!type.isGenerated() && type != Type.MATRIX) {
      throw call.expected(index, "a polynomial, vector, ideal, module or matrix");
    }
    BaseModule module = call.module(index);
    List<Element> images = new ArrayList<>();
    for (Element generator : module.generators()) {
      Computation.checkpoint();
      images.add(operation.apply(generator));
    }
    BaseModule result = BaseModule.of(module.ring(), Math.max(rank, module.rank()), images);
    return type == Type.MATRIX
        ? new MatrixValue(Matrix.ofColumns(result.ring(), result.rank(), images))
        : call.like(index, result);
  }
}
