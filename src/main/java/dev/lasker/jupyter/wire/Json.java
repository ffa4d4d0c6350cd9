package dev.lasker.jupyter.wire;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;

/** Short ways to write and read the JSON of messages. */
public final class Json {
  private Json() {}

  /** An object from keys and values in turn. */
  public static JsonObject object(Object... keysAndValues) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.add((String) keysAndValues[i], of(keysAndValues[i + 1]));
    }
    return object;
  }

  /** The content of a successful reply. */
  public static JsonObject ok(Object... keysAndValues) {
    JsonObject content = object(keysAndValues);
    content.addProperty("status", "ok");
    return content;
  }

  public static JsonElement of(Object value) {
    if (value == null) {
      return JsonNull.INSTANCE;
    } else if (value instanceof JsonElement element) {
      return element;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value instanceof Iterable<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(of(item)));
      return array;
    }
    return new JsonPrimitive((String) value);
  }

  public static String text(JsonObject object, String key, String absent) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsString() : absent;
  }

  public static int integer(JsonObject object, String key, int absent) {
    return object.get(key) instanceof JsonPrimitive value && value.isNumber()
        ? value.getAsInt()
        : absent;
  }

  public static boolean flag(JsonObject object, String key, boolean absent) {
    return object.get(key) instanceof JsonPrimitive value ? value.getAsBoolean() : absent;
  }

  public static Map<String, JsonElement> members(JsonObject object, String key) {
    return object.get(key) instanceof JsonObject value ? value.asMap() : Map.of();
  }
}
