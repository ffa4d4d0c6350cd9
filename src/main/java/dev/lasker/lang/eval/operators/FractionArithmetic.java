package dev.lasker.lang.eval.operators;

import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Operator;
import dev.lasker.lang.value.FractionValue;
import dev.lasker.lang.value.IntValue;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.Optional;

/** The operators on ints and fractions, which need no ring. */
public final class FractionArithmetic {
  private FractionArithmetic() {}

  /** Whether the value is an int or a fraction of no ring. */
  static boolean isRational(Value value) {
    return value.standsFor() instanceof IntValue || value.standsFor() instanceof FractionValue;
  }

  private static FractionValue of(Value rational) {
    return rational.standsFor() instanceof FractionValue fraction
        ? fraction
        : new FractionValue(Coercions.integer(rational).orElseThrow(), BigInteger.ONE);
  }

  /** The result, or null if the operator is not defined for fractions. */
  static Value apply(Operator operator, Value left, Value right) {
    FractionValue a = of(left);
    FractionValue b = of(right);
    BigInteger first = a.numerator().multiply(b.denominator());
    BigInteger second = b.numerator().multiply(a.denominator());
    BigInteger common = a.denominator().multiply(b.denominator());
    return switch (operator) {
      case PLUS -> FractionValue.of(first.add(second), common);
      case MINUS -> FractionValue.of(first.subtract(second), common);
      case TIMES -> FractionValue.of(a.numerator().multiply(b.numerator()), common);
      case DIVIDE -> FractionValue.of(first, second);
      default -> null;
    };
  }

  static Value power(Value rational, BigInteger exponent) {
    BigInteger above = Powers.of(of(rational).numerator(), exponent.abs());
    BigInteger below = Powers.of(of(rational).denominator(), exponent.abs());
    return exponent.signum() < 0 ? FractionValue.of(below, above) : FractionValue.of(above, below);
  }

  static int compare(Value left, Value right) {
    return of(left)
        .numerator()
        .multiply(of(right).denominator())
        .compareTo(of(right).numerator().multiply(of(left).denominator()));
  }

  /** A decimal as the exact fraction that it stands for: in the basering, if there is one. */
  public static Value decimal(
      BigInteger numerator, BigInteger denominator, Optional<BaseRing> basering) {
    Value exact = FractionValue.of(numerator, denominator);
    if (!(exact instanceof FractionValue fraction) || basering.isEmpty()) {
      return exact;
    } else if (basering.get().coefficients().isModular()) {
      throw new Mistake("a decimal is a rational number. For its residue class, write " + fraction);
    }
    return new NumberValue(fraction.in(basering.get()));
  }
}
