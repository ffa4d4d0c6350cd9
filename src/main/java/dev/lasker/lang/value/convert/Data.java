package dev.lasker.lang.value.convert;

import dev.lasker.control.Computation;
import dev.lasker.lang.value.Value;
import dev.lasker.rings.BaseRing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Values as plain data for programs: maps, lists, strings, booleans and small numbers. */
public final class Data {
  private Data() {}

  /** The value's type, its ring if it has one, and its {@link Value#fields}. */
  public static Map<String, Object> of(Value value) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("type", value.typeName());
    value.home().ifPresent(ring -> data.put("ring", plain(ring)));
    data.putAll(plain(value.fields()));
    return data;
  }

  private static Map<String, Object> plain(Map<?, ?> fields) {
    Map<String, Object> sorted = new TreeMap<>();
    fields.forEach((name, field) -> sorted.put(name.toString(), plain(field)));
    return sorted;
  }

  private static Object plain(Object field) {
    Computation.checkpoint();
    if (field instanceof Value value) {
      return of(value);
    } else if (field instanceof List<?> items) {
      return items.stream().map(Data::plain).toList();
    } else if (field instanceof Map<?, ?> fields) {
      return plain(fields);
    } else if (field instanceof BaseRing ring) {
      return plain(
          Map.of(
              "text", ring.toString(),
              "characteristic", ring.coefficients().characteristic(),
              "field", ring.coefficients().isField(),
              "parameters", ring.parameters(),
              "roots", ring.roots().names(),
              "rootPolynomials", ring.rootPolynomials(),
              "variables", ring.variables(),
              "relations", ring.relations()));
    }
    // Polynomials and integers of any size are written as they are typed.
    return field instanceof Boolean || field instanceof Integer ? field : field.toString();
  }
}
