package dev.lasker.lang.value;

import dev.lasker.render.notation.Document;
import java.util.Map;
import java.util.OptionalLong;

/** Text. Its parts are code points. */
public record StringValue(String text) implements Value.Ringless {
  /** The characters from a place on, filled up with spaces as in Singular. */
  public Value substring(int first, int count) {
    int length = text.codePointCount(0, text.length());
    int start = text.offsetByCodePoints(0, Value.within(first, length, "the string", "character"));
    int taken = Math.min(count, length - first + 1);
    return Value.of(
        text.substring(start, text.offsetByCodePoints(start, taken)) + " ".repeat(count - taken));
  }

  @Override
  public Type type() {
    return Type.STRING;
  }

  @Override
  public Document document() {
    return new Document.Verbatim(text);
  }

  @Override
  public String literal(Literals literals) {
    return Literals.quoted(text);
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("value", text);
  }

  @Override
  public Value part(int index) {
    return substring(index, 1);
  }

  @Override
  public OptionalLong size() {
    return OptionalLong.of(text.codePointCount(0, text.length()));
  }

  @Override
  public boolean sameAs(Value other) {
    return equals(other);
  }
}
