package dev.lasker.lang.eval.operators;

import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.rings.Matrix;

/** The operators on an intmat and another, an intvec or an int. */
final class IntMatArithmetic {
  private IntMatArithmetic() {}

  /** The result, or null if the operator is not defined for the two. */
  static Value apply(Operator operator, Value left, Value right) {
    boolean scalar = left.type() == Type.INT || right.type() == Type.INT;
    if (scalar && operator != Operator.PLUS && operator != Operator.MINUS) {
      IntMatValue intmat = (IntMatValue) (left.type() == Type.INT ? right : left);
      Value entries = new IntVecValue(intmat.entries());
      return (left.type() == Type.INT
              ? IntegerArithmetic.apply(operator, left, entries)
              : IntegerArithmetic.apply(operator, entries, right))
          .map(result -> intmat.with(((IntVecValue) result).entries()))
          .orElse(null);
    }
    Matrix a = matrix(left, right);
    Matrix b = matrix(right, left);
    return switch (operator) {
      case PLUS -> of(a.plus(b));
      case MINUS -> of(a.minus(b));
      case TIMES ->
          right.type() == Type.INTVEC ? new IntVecValue(of(a.times(b)).entries()) : of(a.times(b));
      default -> null;
    };
  }

  static IntMatValue of(Matrix overIntegers) {
    overIntegers.columns().forEach(Powers::checked);
    return IntMatValue.of(overIntegers).orElseThrow();
  }

  /** An intvec is a column, and an int stands on the diagonal of a matrix like the other. */
  static Matrix matrix(Value value, Value other) {
    if (value instanceof IntMatValue intmat) {
      return intmat.overIntegers();
    } else if (value instanceof IntVecValue column) {
      return IntMatValue.of(column.entries().size(), 1, column.entries()).overIntegers();
    }
    Matrix shape = ((IntMatValue) other).overIntegers();
    return Arithmetic.diagonal(
        shape.ring().constant(Coercions.integer(value).orElseThrow()), shape);
  }

  /** Whether one is an intmat, and the other needs no ring either. */
  static boolean applies(Value left, Value right) {
    return (left.type() == Type.INTMAT && isIntegral(right))
        || (right.type() == Type.INTMAT && isIntegral(left));
  }

  private static boolean isIntegral(Value value) {
    return value.type() == Type.INT || value.type() == Type.INTVEC || value.type() == Type.INTMAT;
  }
}
