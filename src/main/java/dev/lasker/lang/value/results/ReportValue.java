package dev.lasker.lang.value.results;

import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.RingMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Something to look at, such as an explanation or a plot. One with a verdict also counts as a truth
 * value. It is written as the call that made it, which is filled in when the command returns.
 */
public record ReportValue(
    String typeName,
    Display display,
    Optional<Boolean> verdict,
    String command,
    ListValue arguments)
    implements Value.Indivisible {
  public static ReportValue of(String typeName, Display display) {
    return new ReportValue(typeName, display, Optional.empty(), "", ListValue.of());
  }

  public static ReportValue withVerdict(String typeName, Display display, boolean verdict) {
    return new ReportValue(typeName, display, Optional.of(verdict), "", ListValue.of());
  }

  public ReportValue madeBy(String name, List<Value> values) {
    return new ReportValue(typeName, display, verdict, name, ListValue.of(values));
  }

  @Override
  public Type type() {
    return Type.REPORT;
  }

  @Override
  public Optional<BaseRing> home() {
    return arguments.home();
  }

  @Override
  public Document document() {
    return display.document();
  }

  @Override
  public String literal(Literals literals) {
    return literals.call(command, arguments.items());
  }

  @Override
  public Map<String, Object> fields() {
    return verdict.isPresent()
        ? Map.of("document", document(), "passed", verdict.get())
        : Map.of("document", document());
  }

  @Override
  public Value under(RingMap map) {
    if (home().isPresent()) {
      throw notCarried();
    }
    return this;
  }

  @Override
  public boolean sameAs(Value other) {
    return command.equals(((ReportValue) other).command);
  }

  @Override
  public List<Value> ingredients() {
    return arguments.items();
  }

  @Override
  public Value standsFor() {
    return verdict.map(passed -> Value.of(passed).standsFor()).orElse(this);
  }
}
