package dev.lasker.lang.requests;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lasker.control.Computation;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.parser.Phrases;
import dev.lasker.lang.syntax.parser.Phrases.Name;
import dev.lasker.lang.syntax.parser.Phrases.Phrase;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.PolyValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.ModuleValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Data;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * Reads values from the forms that {@link Data} writes. The ring may depend on the names in them,
 * so each is parsed first, and made when its supplier is called.
 */
final class GivenValues {
  private final Sandbox sandbox;
  private final Supplier<RingValue> home;
  private final BiFunction<String, List<Value>, Value> commands;
  private final List<Name> names = new ArrayList<>();

  GivenValues(
      Sandbox sandbox, Supplier<RingValue> home, BiFunction<String, List<Value>, Value> commands) {
    this.sandbox = sandbox;
    this.home = home;
    this.commands = commands;
  }

  /** The names in all polynomials read so far. */
  List<Name> names() {
    return names;
  }

  Supplier<List<Value>> all(List<JsonElement> forms) {
    return joined(forms.stream().map(this::read).toList());
  }

  Supplier<Value> read(JsonElement element) {
    Computation.checkpoint();
    JsonObject form = Fields.object(element);
    String type = Fields.text(form.get("type"));
    switch (type) {
      case "string" -> {
        return () -> Value.of(Fields.text(form.get("value")));
      }
      case "int", "bigint" -> {
        return () -> Value.of(integer(form.get("value")));
      }
      case "intvec" -> {
        List<JsonElement> entries = Fields.list(form.get("entries"));
        return () -> new IntVecValue(entries.stream().map(GivenValues::integer).toList());
      }
      case "poly", "number" -> {
        Supplier<Element> polynomial = polynomial(form.get("value"));
        return () -> new PolyValue(polynomial.get());
      }
      case "vector" -> {
        int rank = Limits.rank(Fields.list(form.get("entries")).size());
        Supplier<List<Element>> entries = polynomials(form.get("entries"));
        return () -> new VectorValue(ring().vector(entries.get()), rank);
      }
      case "ideal" -> {
        Supplier<List<Element>> generators = polynomials(form.get("generators"));
        return () -> new IdealValue(BaseModule.of(ring(), 1, generators.get()));
      }
      case "module" -> {
        int rank = Limits.rank(count(form.get("rank")));
        Supplier<List<List<Element>>> vectors = rows(form.get("generators"), rank, "vectors");
        return () ->
            new ModuleValue(
                BaseModule.of(ring(), rank, vectors.get().stream().map(ring()::vector).toList()));
      }
      case "matrix" -> {
        return matrix(form);
      }
      case "list" -> {
        Supplier<List<Value>> items = all(Fields.list(form.get("items")));
        return () -> ListValue.of(items.get());
      }
      case "decomposition" -> {
        return decomposition(form);
      }
      default ->
          throw new Mistake(
              "a value of the type "
                  + type
                  + " cannot be passed in. Make and use it within a session");
    }
  }

  private Supplier<Value> matrix(JsonObject form) {
    int height = Limits.rank(Fields.list(form.get("rows")).size());
    int width = Limits.length(count(form.get("columns")));
    Supplier<List<List<Element>>> rows = rows(form.get("rows"), width, "rows");
    return () ->
        new MatrixValue(
            Matrix.ofEntries(
                ring(), height, width, rows.get().stream().flatMap(List::stream).toList()));
  }

  private Supplier<Value> decomposition(JsonObject form) {
    List<Supplier<Value>> parts = new ArrayList<>(List.of(read(form.get("input"))));
    for (JsonElement each : Fields.list(form.get("components"))) {
      JsonObject pair = Fields.object(each);
      Supplier<List<Value>> both =
          joined(List.of(read(pair.get("component")), read(pair.get("prime"))));
      parts.add(() -> ListValue.of(both.get()));
    }
    if (form.has("unsplit")) {
      parts.add(read(form.get("unsplit")));
    }
    return () -> {
      // The pairs are taken on trust, which further variables deserve but other numbers do not.
      JsonObject origin = Fields.object(form.get("ring"));
      List<String> relations = ring().relations().stream().map(Element::toString).toList();
      if (!Fields.text(origin.get("coefficients")).equals(Data.coefficients(ring()))
          || !Fields.texts(origin.get("relations")).equals(relations)) {
        throw new Mistake(
            "a decomposition in %s is none in %s"
                .formatted(Fields.text(origin.get("text")), ring()));
      }
      return commands.apply("decomposition", joined(parts).get());
    };
  }

  private BaseRing ring() {
    return home.get().ring();
  }

  private Supplier<Element> polynomial(JsonElement text) {
    Phrase phrase = Phrases.polynomial(Fields.text(text));
    names.addAll(phrase.names());
    return () -> sandbox.polynomial(phrase, home.get());
  }

  private Supplier<List<Element>> polynomials(JsonElement texts) {
    return joined(Fields.list(texts).stream().map(this::polynomial).toList());
  }

  private Supplier<List<List<Element>>> rows(JsonElement rows, int length, String noun) {
    for (JsonElement row : Fields.list(rows)) {
      if (Fields.list(row).size() != length) {
        throw new Mistake(
            "the %s must be equally long, but have %s and %s entries"
                .formatted(noun, length, Fields.list(row).size()));
      }
    }
    return joined(Fields.list(rows).stream().map(this::polynomials).toList());
  }

  private static BigInteger integer(JsonElement element) {
    String text = Fields.text(element);
    if (!text.matches("-?[0-9]+")) {
      throw new Mistake("expected an integer in the request");
    }
    Expr digits = Phrases.polynomial(text.replace("-", "")).expr();
    BigInteger size = ((Expr.Numeral) digits).value();
    return text.startsWith("-") ? size.negate() : size;
  }

  private static BigInteger count(JsonElement element) {
    BigInteger count = integer(element);
    if (count.signum() < 0) {
      throw new Mistake("a size cannot be negative");
    }
    return count;
  }

  private static <T> Supplier<List<T>> joined(List<Supplier<T>> parts) {
    return () -> parts.stream().map(Supplier::get).toList();
  }
}
