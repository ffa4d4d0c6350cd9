package dev.lasker.lang.eval.operators;

import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The operators on ints and intvecs. Each gives nothing where the result is not of these types. */
final class IntegerArithmetic {
  private IntegerArithmetic() {}

  static Optional<Value> apply(Operator operator, Value left, Value right) {
    Optional<BigInteger> a = Coercions.integer(left);
    Optional<BigInteger> b = Coercions.integer(right);
    if (a.isPresent() && b.isPresent()) {
      if (operator == Operator.RANGE || operator == Operator.COLON) {
        return Optional.of(
            operator == Operator.RANGE ? range(a.get(), b.get()) : repeated(a.get(), b.get()));
      }
      boolean big = isBig(left) || isBig(right);
      return of(operator, a.get(), b.get(), big).map(result -> new IntValue(result, big));
    }
    boolean vectors =
        (a.isPresent() || left.type() == Type.INTVEC)
            && (b.isPresent() || right.type() == Type.INTVEC);
    return vectors ? entrywise(operator, left, right) : Optional.empty();
  }

  static boolean isBig(Value value) {
    return value instanceof IntValue integer && integer.big();
  }

  /** As in Singular, an int's remainder has the dividend's sign, and a bigint's is not negative. */
  private static Optional<BigInteger> of(
      Operator operator, BigInteger a, BigInteger b, boolean big) {
    boolean divides =
        operator == Operator.DIVIDE || operator == Operator.DIV || operator == Operator.MOD;
    if (divides && b.signum() == 0) {
      throw new Mistake("division by zero");
    }
    BigInteger remainder = !divides ? BigInteger.ZERO : big ? a.mod(b.abs()) : a.remainder(b);
    return Optional.ofNullable(
        switch (operator) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case TIMES -> {
            Limits.integerBits(a.bitLength() + b.bitLength() - 1.0);
            yield a.multiply(b);
          }
          case DIVIDE -> remainder.signum() == 0 ? a.divide(b) : null;
          case DIV -> a.subtract(remainder).divide(b);
          case MOD -> remainder;
          default -> null;
        });
  }

  private static Optional<Value> entrywise(Operator operator, Value left, Value right) {
    boolean adds = operator == Operator.PLUS || operator == Operator.MINUS;
    boolean scales =
        operator == Operator.TIMES
            ? left.type() != right.type()
            : (operator == Operator.DIV || operator == Operator.MOD) && right.type() != Type.INTVEC;
    if (!adds && !scales) {
      return Optional.empty();
    }
    int length =
        Math.max(
            Coercions.intvec(left).orElseThrow().size(),
            Coercions.intvec(right).orElseThrow().size());
    return Optional.of(
        new IntVecValue(
            IntStream.range(0, length)
                .mapToObj(
                    i -> {
                      Computation.checkpoint();
                      return Limits.integer(
                          of(operator, entry(left, i), entry(right, i), true).orElseThrow());
                    })
                .toList()));
  }

  /** An intvec goes on with zeros, and an int stands for itself in every place. */
  static BigInteger entry(Value value, int index) {
    if (value instanceof IntVecValue intvec) {
      return index < intvec.entries().size() ? intvec.entries().get(index) : BigInteger.ZERO;
    }
    return Coercions.integer(value).orElseThrow();
  }

  private static Value range(BigInteger first, BigInteger last) {
    int length = Limits.length(last.subtract(first).abs().add(BigInteger.ONE));
    int step = last.compareTo(first);
    return new IntVecValue(
        IntStream.range(0, length)
            .mapToObj(
                i -> {
                  Computation.checkpoint();
                  return first.add(BigInteger.valueOf((long) i * step));
                })
            .toList());
  }

  private static Value repeated(BigInteger entry, BigInteger times) {
    if (times.signum() <= 0) {
      throw new Mistake("between ints, a:n is the intvec of n copies of a, so n must be positive");
    }
    List<BigInteger> entries = Collections.nCopies(Limits.length(times), entry);
    return new IntVecValue(entries);
  }
}
