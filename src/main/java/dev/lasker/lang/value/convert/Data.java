package dev.lasker.lang.value.convert;

import dev.lasker.control.Computation;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.writers.DataWriter;
import dev.lasker.rings.BaseRing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Values as plain data for programs: maps, lists, strings, booleans and small numbers. */
public final class Data {
  private final Function<Value, Map<String, String>> extras;

  private Data(Function<Value, Map<String, String>> extras) {
    this.extras = extras;
  }

  /**
   * The value's type, its ring and its {@link Value#fields}. A value within it names its ring only
   * if that is another.
   *
   * @param extras further fields for each value within it
   */
  public static Map<String, Object> of(Value value, Function<Value, Map<String, String>> extras) {
    return new Data(extras).value(value, Optional.empty());
  }

  /** The ring without its variables and relations, as in {@code QQ(sqrt(2))(t)}. */
  public static String coefficients(BaseRing ring) {
    return ring.roots()
        + (ring.hasParameters() ? "(" + String.join(",", ring.parameters()) + ")" : "");
  }

  private Map<String, Object> value(Value value, Optional<BaseRing> outer) {
    Optional<BaseRing> home = value.home().or(() -> outer);
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("type", value.typeName());
    if (!home.equals(outer)) {
      data.put("ring", plain(home.orElseThrow(), home));
    }
    data.putAll(fields(value.fields(), home));
    return data;
  }

  private Map<String, Object> fields(Map<?, ?> fields, Optional<BaseRing> home) {
    Map<String, Object> sorted = new TreeMap<>();
    fields.forEach((name, field) -> sorted.put(name.toString(), plain(field, home)));
    return sorted;
  }

  private Object plain(Object field, Optional<BaseRing> home) {
    Computation.checkpoint();
    if (field instanceof Value value) {
      Map<String, Object> data = value(value, home);
      data.putAll(new TreeMap<>(extras.apply(value)));
      return data;
    } else if (field instanceof List<?> items) {
      return items.stream().map(item -> plain(item, home)).toList();
    } else if (field instanceof Map<?, ?> fields) {
      return fields(fields, home);
    } else if (field instanceof Document document) {
      return plain(DataWriter.write(document), home);
    } else if (field instanceof BaseRing ring) {
      return fields(
          Map.of(
              "text", ring.toString(),
              "coefficients", coefficients(ring),
              "characteristic", ring.coefficients().characteristic(),
              "field", ring.coefficients().isField(),
              "parameters", ring.parameters(),
              "roots", ring.roots().names(),
              "rootPolynomials", ring.rootPolynomials(),
              "variables", ring.variables(),
              "relations", ring.relations()),
          home);
    }
    // Polynomials and integers of any size are written as they are typed.
    return field instanceof Boolean || field instanceof Integer ? field : field.toString();
  }
}
