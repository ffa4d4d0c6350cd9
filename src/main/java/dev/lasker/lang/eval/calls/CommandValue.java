package dev.lasker.lang.eval.calls;

import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import java.util.Map;

/** A command that is passed on as a procedure would be, under the name it was written with. */
record CommandValue(String name, Command command) implements Value.Ringless, Value.Indivisible {
  @Override
  public Type type() {
    return Type.PROC;
  }

  @Override
  public Document document() {
    return new Document.Verbatim(literal(Literals.anonymous()));
  }

  @Override
  public String literal(Literals literals) {
    return "Lasker::" + name;
  }

  @Override
  public Map<String, Object> fields() {
    return Map.of("command", name);
  }

  @Override
  public boolean sameAs(Value other) {
    return other instanceof CommandValue that && command.name().equals(that.command.name());
  }
}
