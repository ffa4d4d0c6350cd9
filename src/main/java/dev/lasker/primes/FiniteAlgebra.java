package dev.lasker.primes;

import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/** R/I for an ideal of dimension zero over a field, as a vector space on which R acts. */
final class FiniteAlgebra<V> {
  /** How a monomial arises: as a variable times the standard monomial with that index. */
  private record Step(int variable, int index) {}

  private final Ring ring;
  private final Vectors<V> vectors;
  private final List<Monomial> standard = new ArrayList<>();
  private final List<Step> origins = new ArrayList<>();
  private final Map<Monomial, Integer> indices = new HashMap<>();

  /** For each variable, its products with the standard monomials. */
  private final List<List<V>> columns = new ArrayList<>();

  /** The variables that are linear in the others. They have no columns. */
  private final Map<Integer, V> dependent = new HashMap<>();

  /** The basis is in a graded ordering, and the vectors are as long as R/I's dimension. */
  FiniteAlgebra(Basis basis, Vectors<V> vectors) {
    this.ring = basis.ring();
    this.vectors = vectors;
    Map<Monomial, Poly> elements = new HashMap<>();
    basis.elements().forEach(element -> elements.put(element.leadingMonomial(), element));
    for (int v = 0; v < ring.variableCount(); v++) {
      columns.add(new ArrayList<>());
    }
    // In ascending order each product needs only columns that are known already.
    Map<Monomial, V> border = new HashMap<>();
    TreeMap<Monomial, List<Step>> waiting = new TreeMap<>(ring.ordering());
    admit(ring.unitMonomial(0), null, waiting);
    while (!waiting.isEmpty()) {
      Computation.checkpoint();
      Map.Entry<Monomial, List<Step>> next = waiting.pollFirstEntry();
      Monomial monomial = next.getKey();
      if (monomial.degree() > 1
          && dependent.keySet().stream().anyMatch(v -> monomial.exponent(v) > 0)) {
        continue;
      }
      Poly element = elements.get(monomial);
      V value = element != null ? remainderOfLead(element) : fromBorder(monomial, border);
      if (value == null) {
        value = vectors.of(Coordinates.unit(standard.size()));
        admit(monomial, next.getValue().get(0), waiting);
      } else if (monomial.degree() == 1) {
        dependent.put(next.getValue().get(0).variable(), value);
      } else {
        border.put(monomial, value);
      }
      for (Step step : next.getValue()) {
        columns.get(step.variable()).add(value);
      }
    }
  }

  private void admit(Monomial monomial, Step origin, Map<Monomial, List<Step>> waiting) {
    for (int v = 0; v < ring.variableCount(); v++) {
      waiting
          .computeIfAbsent(raised(monomial, v), m -> new ArrayList<>())
          .add(new Step(v, standard.size()));
    }
    indices.put(monomial, standard.size());
    standard.add(monomial);
    origins.add(origin);
  }

  private V remainderOfLead(Poly element) {
    return vector(element.term(0).minus(element).dividedBy(element.leadingCoefficient()));
  }

  /** The value of a monomial that has a divisor on the border, and null for a standard one. */
  private V fromBorder(Monomial monomial, Map<Monomial, V> border) {
    for (int v = ring.variableCount() - 1; v >= 0; v--) {
      if (monomial.exponent(v) > 0) {
        V divisor = border.get(monomial.withExponent(v, monomial.exponent(v) - 1));
        if (divisor != null) {
          return times(v, divisor);
        }
      }
    }
    return null;
  }

  int dimension() {
    return standard.size();
  }

  /** The monomials that are a basis of the vector space, ascending. */
  List<Monomial> standardMonomials() {
    return standard;
  }

  V one() {
    return vectors.of(Coordinates.unit(0));
  }

  /** The vector of a polynomial in normal form. */
  V vector(Poly normalForm) {
    return vectors.of(Coordinates.of(normalForm, indices::get));
  }

  Poly normalForm(V vector) {
    return vectors.coordinates(vector).toPoly(ring, standard);
  }

  private V times(int variable, V vector) {
    V form = dependent.get(variable);
    return form == null
        ? vectors.combination(vector, columns.get(variable)::get)
        : vectors.combination(
            form, i -> i == 0 ? vector : times(origins.get(i).variable(), vector));
  }

  /** Multiplication by a polynomial in normal form. */
  UnaryOperator<V> multiplication(Poly factor) {
    if (factor.degree() == 1 && factor.size() == 1) {
      int variable = factor.support().nextSetBit(0);
      return vector -> times(variable, vector);
    }
    List<V> products = new ArrayList<>(List.of(vector(factor)));
    for (Step origin : origins.subList(1, dimension())) {
      products.add(times(origin.variable(), products.get(origin.index())));
    }
    return vector -> vectors.combination(vector, products::get);
  }

  /** The polynomials that multiply a vector into the multiples of another, which may be zero. */
  Annihilator annihilator(V vector, V modulo) {
    Vectors.Span<V> span = vectors.span();
    int ignored = walk(modulo, span, (monomial, weights) -> {}).size();
    Map<Monomial, V> dependences = new LinkedHashMap<>();
    List<Monomial> kept = walk(vector, span, dependences::put);
    List<Poly> relations = new ArrayList<>();
    dependences.forEach(
        (lead, weights) ->
            relations.add(
                vectors.coordinates(weights).after(ignored).toRelation(ring, kept, lead)));
    return new Annihilator(Basis.trusted(ring, relations), kept.size());
  }

  /**
   * The FGLM method: adds the vector's multiples by ascending monomials to the span. It returns the
   * monomials that gave new vectors, and reports the minimal ones that did not.
   */
  private List<Monomial> walk(V vector, Vectors.Span<V> span, BiConsumer<Monomial, V> dependence) {
    List<Monomial> kept = new ArrayList<>();
    List<V> images = new ArrayList<>();
    List<Monomial> leads = new ArrayList<>();
    TreeMap<Monomial, Step> waiting = new TreeMap<>(ring.ordering());
    waiting.put(ring.unitMonomial(0), null);
    while (!waiting.isEmpty()) {
      Map.Entry<Monomial, Step> next = waiting.pollFirstEntry();
      Monomial monomial = next.getKey();
      if (leads.stream().anyMatch(lead -> lead.divides(monomial))) {
        continue;
      }
      Step step = next.getValue();
      V image = step == null ? vector : times(step.variable(), images.get(step.index()));
      Optional<V> weights = span.expressOrAdd(image);
      if (weights.isPresent()) {
        leads.add(monomial);
        dependence.accept(monomial, weights.get());
      } else {
        for (int v = 0; v < ring.variableCount(); v++) {
          waiting.putIfAbsent(raised(monomial, v), new Step(v, kept.size()));
        }
        kept.add(monomial);
        images.add(image);
      }
    }
    return kept;
  }

  /** An ideal, with the dimension of its quotient as a vector space. */
  record Annihilator(Basis basis, int colength) {}

  private static Monomial raised(Monomial monomial, int variable) {
    return monomial.withExponent(variable, monomial.exponent(variable) + 1);
  }
}
