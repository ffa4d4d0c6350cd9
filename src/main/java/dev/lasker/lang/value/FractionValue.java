package dev.lasker.lang.value;

import dev.lasker.arith.Integers;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** A rational number that is no integer, made where there is no ring. It is in lowest terms. */
public record FractionValue(BigInteger numerator, BigInteger denominator)
    implements Value.Ringless, Value.Indivisible {
  /** The quotient: an int if it is one. */
  public static Value of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new Mistake("division by zero");
    }
    BigInteger common = Integers.gcd(Limits.integer(numerator), Limits.integer(denominator));
    common = denominator.signum() < 0 ? common.negate() : common;
    return common.equals(denominator)
        ? Value.of(numerator.divide(common))
        : new FractionValue(numerator.divide(common), denominator.divide(common));
  }

  /** The number that it is in a ring. */
  public Element in(BaseRing ring) {
    Element divisor = ring.constant(denominator);
    return (divisor.isZero()
            ? Optional.<Element>empty()
            : ring.constant(numerator).dividedBy(divisor))
        .orElseThrow(() -> new Mistake(this + " is no number of " + ring + ". Use a ring over QQ"));
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }

  @Override
  public Type type() {
    return Type.NUMBER;
  }

  @Override
  public Document document() {
    return new Document.Equation(Notation.fraction(numerator, denominator));
  }

  @Override
  public String literal(Literals literals) {
    return "fraction(" + numerator + ", " + denominator + ")";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("value", toString());
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(1);
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
