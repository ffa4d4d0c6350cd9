package dev.lasker.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Failure;
import dev.lasker.lang.Shown;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Lazy;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The lines that {@code run --json} and {@code serve} print. */
final class JsonLines {
  private JsonLines() {}

  static JsonObject of(Shown value) {
    JsonObject line = heading(value);
    value.decomposition().ifPresent(table -> addTable(line, table));
    line.add("data", tree(value.data()));
    return line;
  }

  /** For a client that shows the value, and any value within it. */
  static JsonObject typeset(Shown value) {
    JsonObject line = heading(value);
    Display display = value.display();
    line.addProperty("abridged", display.text());
    line.addProperty("latex", display.latex());
    line.addProperty("html", display.html());
    line.add(
        "data", tree(value.data(part -> Map.of("text", part.wholeText(), "latex", part.latex()))));
    return line;
  }

  private static JsonObject heading(Shown value) {
    JsonObject line = new JsonObject();
    line.addProperty("type", value.type());
    line.addProperty("text", value.display().wholeText());
    line.addProperty("millis", Math.round(value.millis() * 1000) / 1000.0);
    return line;
  }

  private static JsonElement tree(Object data) {
    if (data instanceof Map<?, ?> fields) {
      JsonObject object = new JsonObject();
      fields.forEach((name, field) -> object.add(name.toString(), tree(field)));
      return object;
    }
    return Json.of(data instanceof List<?> items ? Lazy.map(items, JsonLines::tree) : data);
  }

  static JsonObject of(Failure failure) {
    JsonObject line = new JsonObject();
    line.addProperty("type", "error");
    line.addProperty("message", failure.message());
    line.addProperty("line", failure.line());
    line.addProperty("column", failure.column());
    line.addProperty("kind", failure.kind().name().toLowerCase(Locale.ROOT));
    line.addProperty("excerpt", failure.excerpt());
    return line;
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
