package dev.lasker.lang.value;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** A row of integers. */
public record IntVecValue(List<BigInteger> entries) implements Value.Ringless {
  public IntVecValue {
    Limits.length(entries.size());
    entries = PersistentList.of(entries, BigInteger.ZERO);
  }

  /** This intvec with one entry, counted from 0, replaced or added. */
  public IntVecValue with(int index, BigInteger entry) {
    return new IntVecValue(PersistentList.of(entries, BigInteger.ZERO).with(index, entry));
  }

  @Override
  public Type type() {
    return Type.INTVEC;
  }

  @Override
  public Document document() {
    return new Document.Equation(Notation.tuple(Lazy.map(entries, Notation::integer)));
  }

  @Override
  public String literal(Literals literals) {
    return Literals.joined("intvec(", entries, Object::toString, ",", ")");
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("entries", Lazy.map(entries, Object::toString));
  }

  @Override
  public Value part(int index) {
    return Value.of(entries.get(Value.within(index, entries.size(), "the intvec", "item")));
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(entries.size());
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
