package dev.lasker.lang.eval.context;

import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What a session says: values, and notes that are not repeated. */
public final class Remarks implements Console {
  private final Set<String> madeInSession = new HashSet<>();
  private final Set<String> madeInCell = new HashSet<>();
  private Console console;

  /** Sends everything to this console from now on; null between statements. */
  public void sendTo(Console output) {
    console = output;
  }

  @Override
  public void show(Value value) {
    console.show(value);
  }

  @Override
  public void print(Value value) {
    console.print(value);
  }

  @Override
  public void note(String text) {
    console.note(text);
  }

  /** Makes a remark, unless one on the same topic has been made in this session. */
  public void noteOnce(String topic, Supplier<String> text) {
    if (madeInSession.add(topic)) {
      note(text.get());
    }
  }

  public void startCell() {
    madeInCell.clear();
  }

  /** Makes a remark, unless one on the same topic has been made in this cell. */
  public void noteInCell(String topic, Supplier<String> text) {
    if (madeInCell.add(topic)) {
      note(text.get());
    }
  }

  /** Values among which is a string, as in {@code "n =", n}, make one line. Others stay apart. */
  public static List<Value> inOneLine(List<Value> values) {
    if (values.size() < 2 || values.stream().noneMatch(value -> value.type() == Type.STRING)) {
      return values;
    }
    return List.of(
        Value.of(
            values.stream().map(v -> v.display().wholeText()).collect(Collectors.joining(" "))));
  }
}
