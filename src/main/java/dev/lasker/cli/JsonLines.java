package dev.lasker.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.lasker.lang.Failure;
import dev.lasker.lang.Shown;
import java.util.List;

/** The lines that {@code run --json} prints. */
final class JsonLines {
  private JsonLines() {}

  static String of(Shown value) {
    JsonObject line = new JsonObject();
    line.addProperty("type", value.type());
    line.addProperty("text", value.display().wholeText());
    line.addProperty("millis", Math.round(value.millis() * 1000) / 1000.0);
    value.decomposition().ifPresent(table -> addTable(line, table));
    return line.toString();
  }

  static String of(Failure failure) {
    JsonObject line = new JsonObject();
    line.addProperty("type", "error");
    line.addProperty("message", failure.message());
    line.addProperty("line", failure.line());
    line.addProperty("column", failure.column());
    return line.toString();
  }

  private static void addTable(JsonObject line, Shown.Table table) {
    JsonArray components = new JsonArray();
    for (Shown.Row row : table.components()) {
      JsonArray vectors = new JsonArray();
      row.component().forEach(vector -> vectors.add(array(vector)));
      JsonObject pair = new JsonObject();
      pair.add("component", vectors);
      pair.add("prime", array(row.prime()));
      pair.addProperty("embedded", row.embedded());
      components.add(pair);
    }
    line.addProperty("rank", table.rank());
    line.add("components", components);
  }

  private static JsonArray array(List<String> polynomials) {
    JsonArray array = new JsonArray();
    polynomials.forEach(array::add);
    return array;
  }
}
