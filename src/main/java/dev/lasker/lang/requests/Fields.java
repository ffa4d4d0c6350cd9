package dev.lasker.lang.requests;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.lasker.lang.syntax.Mistake;
import java.util.List;

/** Reads the fields of a request. One that is missing arrives as null, and is a mistake too. */
final class Fields {
  private Fields() {}

  static String text(JsonElement field) {
    if (field instanceof JsonPrimitive primitive) {
      return primitive.getAsString();
    }
    throw malformed("a string");
  }

  static List<JsonElement> list(JsonElement field) {
    if (field instanceof JsonArray array) {
      return array.asList();
    }
    throw malformed("an array");
  }

  static List<String> texts(JsonElement field) {
    return list(field).stream().map(Fields::text).toList();
  }

  static JsonObject object(JsonElement field) {
    if (field instanceof JsonObject object) {
      return object;
    }
    throw malformed("an object");
  }

  private static Mistake malformed(String wanted) {
    return new Mistake("the request lacks " + wanted + " where one is needed");
  }
}
