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
 * A row of a {@link TableValue} whose cells lie in another ring. Unlike a list of them it belongs
 * to the table's ring, so that it can be named and looped over there.
 *
 * @param number counted from 1
 */
public record TableRow(ListValue cells, String command, ListValue arguments, int number)
    implements Value.Sequence {
  @Override
  public Type type() {
    return Type.TABLE;
  }

  @Override
  public String typeName() {
    return "row";
  }

  @Override
  public List<Value> items() {
    return cells.items();
  }

  @Override
  public Optional<BaseRing> home() {
    return arguments.home();
  }

  @Override
  public Document document() {
    return cells.document();
  }

  @Override
  public Map<String, Object> fields() {
    return cells.fields();
  }

  @Override
  public String literal(Literals literals) {
    return literals.call(command, arguments.items()) + "[" + number + "]";
  }

  @Override
  public Value under(RingMap map) {
    throw notCarried();
  }

  @Override
  public boolean sameAs(Value other) {
    return other instanceof TableRow row && command.equals(row.command) && number == row.number;
  }

  @Override
  public List<Value> ingredients() {
    return arguments.items();
  }
}
