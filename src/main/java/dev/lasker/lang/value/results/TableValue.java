package dev.lasker.lang.value.results;

import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.RingMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A result that is shown as a table and serves as the list of its rows. It is written as the call
 * that made it.
 */
public record TableValue(
    String typeName,
    Document document,
    List<Value> items,
    Map<String, Object> fields,
    String command,
    ListValue arguments)
    implements Value.Sequence {
  @Override
  public Type type() {
    return Type.TABLE;
  }

  @Override
  public Value part(int index) {
    return items.get(Value.within(index, items.size(), "the table", "row"));
  }

  @Override
  public Optional<BaseRing> home() {
    return arguments.home();
  }

  @Override
  public String literal(Literals literals) {
    return literals.call(command, arguments.items());
  }

  @Override
  public Value under(RingMap map) {
    throw notCarried();
  }

  @Override
  public boolean sameAs(Value other) {
    return other instanceof TableValue table && command.equals(table.command);
  }

  @Override
  public List<Value> ingredients() {
    return arguments.items();
  }
}
