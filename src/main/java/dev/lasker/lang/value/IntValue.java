package dev.lasker.lang.value;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import java.math.BigInteger;
import java.util.Map;
import java.util.OptionalLong;

/** An {@code int}, or a {@code bigint}, which an int becomes where it would overflow. */
public record IntValue(BigInteger value, boolean big) implements Value.Ringless, Value.Indivisible {
  public IntValue {
    big |= Limits.integer(value).bitLength() >= Integer.SIZE;
  }

  public IntValue(BigInteger value) {
    this(value, false);
  }

  @Override
  public Type type() {
    return Type.INT;
  }

  @Override
  public String typeName() {
    return big ? "bigint" : "int";
  }

  @Override
  public Document document() {
    return new Document.Equation(Notation.integer(value));
  }

  @Override
  public String literal(Literals literals) {
    return equals(new IntValue(value)) ? value.toString() : "bigint(" + value + ")";
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("value", value.toString());
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(value.abs().signum());
  }

  @Override
  public boolean sameAs(Value other) {
    return value.equals(((IntValue) other.standsFor()).value);
  }
}
