package dev.lasker.lang.value.homology;

import dev.lasker.homology.HilbertFunction;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.render.notation.Document;
import dev.lasker.render.views.homology.HilbertView;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A Hilbert series with its polynomial. It belongs to no ring. */
public record HilbertValue(HilbertFunction function) implements Value.Ringless, Value.Indivisible {
  @Override
  public Type type() {
    return Type.HILBERT_SERIES;
  }

  @Override
  public Document document() {
    return HilbertView.of(function);
  }

  @Override
  public String literal(Literals literals) {
    List<ListValue> terms =
        function.numerator().entrySet().stream()
            .map(term -> ListValue.of(Value.of(term.getValue()), Value.of(term.getKey())))
            .toList();
    List<Value> weights = function.weights().stream().map(weight -> Value.of(weight)).toList();
    return literals.call("hilbert", List.of(ListValue.of(terms), ListValue.of(weights)));
  }

  @Override
  public Map<String, Object> fields() {
    HilbertFunction series = function.reduced();
    Map<String, Object> fields = new HashMap<>();
    fields.put("exponents", List.copyOf(series.numerator().keySet()));
    fields.put("coefficients", List.copyOf(series.numerator().values()));
    fields.put("weights", series.weights());
    function.polynomial().ifPresent(polynomial -> fields.put("polynomial", polynomial));
    return fields;
  }

  @Override
  public boolean sameAs(Value other) {
    return function.hasSameValues(((HilbertValue) other).function);
  }
}
