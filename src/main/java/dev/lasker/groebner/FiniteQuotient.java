package dev.lasker.groebner;

import dev.lasker.control.Computation;
import dev.lasker.linalg.Coordinates;
import dev.lasker.linalg.Vectors;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A quotient M/N of finite dimension over a field, as a vector space on which the ring acts. Its
 * basis consists of the standard monomials, which no leading monomial of N divides.
 *
 * @param <V> how the field stores a vector
 */
public final class FiniteQuotient<V> {
  /** An ideal, with the dimension of its quotient as a vector space. */
  public record Annihilator(Basis basis, int colength) {}

  private final Basis basis;
  private final Ring ring;
  private final Vectors<V> vectors;
  private final List<Monomial> standard;
  private final Map<Monomial, Integer> indices = new HashMap<>();
  private final Map<Monomial, Poly> elements = new HashMap<>();

  /** The vectors of the monomials that were needed so far. */
  private final Map<Monomial, V> values = new HashMap<>();

  /** For each variable, its products with the standard monomials; null where not yet needed. */
  private final List<List<V>> columns = new ArrayList<>();

  /** The variables that are linear in the others, and so need no matrix of their own. */
  private final BitSet linear = new BitSet();

  /** R/I. The basis is in a graded ordering, and the vectors are as long as the dimension. */
  public FiniteQuotient(Basis basis, Vectors<V> vectors) {
    this(basis, 1, standardMonomials(basis, 1, Integer.MAX_VALUE).orElseThrow(), vectors);
  }

  private FiniteQuotient(Basis basis, int rank, List<Monomial> standard, Vectors<V> vectors) {
    this.basis = basis;
    this.ring = basis.ring();
    this.standard = standard;
    this.vectors = vectors;
    standard.forEach(monomial -> indices.put(monomial, indices.size()));
    basis.elements().forEach(element -> elements.put(element.leadingMonomial(), element));
    for (int v = 0; v < ring.variableCount(); v++) {
      columns.add(new ArrayList<>());
      linear.set(v, rank == 1 && elements.containsKey(raised(ring.unitMonomial(0), v, 1)));
    }
  }

  /** M/N for a basis in a graded ordering, unless its dimension is infinite or above the bound. */
  public static Optional<FiniteQuotient<?>> of(Basis basis, int rank, int largestDimension) {
    return standardMonomials(basis, rank, largestDimension)
        .map(
            standard ->
                new FiniteQuotient<>(
                    basis,
                    rank,
                    standard,
                    Vectors.over(basis.ring().coefficients(), standard.size())));
  }

  /**
   * A monomial is standard if it leads no element and its divisors by one variable are standard.
   */
  private static Optional<List<Monomial>> standardMonomials(Basis basis, int rank, int most) {
    Ring ring = basis.ring();
    Set<Monomial> leads = new HashSet<>(basis.leadingMonomials());
    Set<Monomial> found = new HashSet<>();
    Deque<Monomial> open = new ArrayDeque<>();
    for (int component = 0; component < rank; component++) {
      open.add(ring.unitMonomial(component));
    }
    while (!open.isEmpty() && found.size() <= most) {
      Computation.checkpoint();
      Monomial monomial = open.remove();
      if (!leads.contains(monomial) && variableLeaving(found, monomial) < 0) {
        found.add(monomial);
        // Raising only the variables from the last that occurs meets each monomial once.
        for (int v = Math.max(0, lastVariable(monomial)); v < ring.variableCount(); v++) {
          open.add(raised(monomial, v, 1));
        }
      }
    }
    return found.size() > most
        ? Optional.empty()
        : Optional.of(found.stream().sorted(ring.ordering()).toList());
  }

  /** The last variable by which the monomial's quotient lies outside the set, or −1. */
  private static int variableLeaving(Set<Monomial> set, Monomial monomial) {
    int v = monomial.variableCount() - 1;
    while (v >= 0 && (monomial.exponent(v) == 0 || set.contains(raised(monomial, v, -1)))) {
      v--;
    }
    return v;
  }

  private static int lastVariable(Monomial monomial) {
    return variableLeaving(Set.of(), monomial);
  }

  static Monomial raised(Monomial monomial, int variable, int step) {
    return monomial.withExponent(variable, monomial.exponent(variable) + step);
  }

  public int dimension() {
    return standard.size();
  }

  /** The monomials that are a basis of the vector space, ascending. */
  public List<Monomial> standardMonomials() {
    return standard;
  }

  Basis basis() {
    return basis;
  }

  public Vectors<V> vectors() {
    return vectors;
  }

  public V one() {
    return value(ring.unitMonomial(0));
  }

  /** The vector of a polynomial in normal form. */
  public V vector(Poly normalForm) {
    return vectors.of(PolyCoordinates.of(normalForm, indices::get));
  }

  public Poly normalForm(V vector) {
    return PolyCoordinates.toPoly(vectors.coordinates(vector), ring, standard);
  }

  /**
   * The vector of a basis vector of M, or of a variable times a standard monomial. It may need
   * those of smaller monomials, in chains too long for recursion.
   */
  V value(Monomial wanted) {
    compute(new ArrayDeque<>(List.of(wanted)));
    return values.get(wanted);
  }

  private void compute(Deque<Monomial> open) {
    while (!open.isEmpty()) {
      Computation.checkpoint();
      Monomial monomial = open.peek();
      if (values.containsKey(monomial)) {
        open.pop();
      } else if (indices.containsKey(monomial)) {
        values.put(monomial, vectors.of(Coordinates.unit(indices.get(monomial))));
      } else if (elements.containsKey(monomial)) {
        Poly element = elements.get(monomial);
        Poly rest = element.term(0).minus(element).dividedBy(element.leadingCoefficient());
        values.put(monomial, vector(rest));
      } else {
        fromDivisor(monomial, open);
      }
    }
  }

  /** Multiplies the vector of a divisor that is not standard, or lists what is missing for that. */
  private void fromDivisor(Monomial monomial, Deque<Monomial> missing) {
    int variable = variableLeaving(indices.keySet(), monomial);
    V divisor = values.get(raised(monomial, variable, -1));
    if (divisor == null) {
      missing.push(raised(monomial, variable, -1));
      return;
    }
    int before = missing.size();
    addMissingColumns(variable, divisor, missing);
    if (missing.size() == before) {
      values.put(monomial, vectors.combination(divisor, columns.get(variable)::get));
    }
  }

  /** Files the columns that a product with the vector needs, and lists those not yet computed. */
  private void addMissingColumns(int variable, V vector, Deque<Monomial> missing) {
    List<V> known = columns.get(variable);
    for (int index : vectors.support(vector)) {
      while (known.size() <= index) {
        known.add(null);
      }
      if (known.get(index) == null) {
        Monomial product = raised(standard.get(index), variable, 1);
        known.set(index, values.get(product));
        if (known.get(index) == null) {
          missing.push(product);
        }
      }
    }
  }

  V times(int variable, V vector) {
    if (linear.get(variable)) {
      return vectors.combination(
          value(raised(ring.unitMonomial(0), variable, 1)),
          i -> i == 0 ? vector : times(lastVariable(standard.get(i)), vector));
    }
    Deque<Monomial> missing = new ArrayDeque<>();
    addMissingColumns(variable, vector, missing);
    if (!missing.isEmpty()) {
      compute(missing);
      addMissingColumns(variable, vector, missing);
    }
    return vectors.combination(vector, columns.get(variable)::get);
  }

  /** Multiplication in R/I by a polynomial in normal form. */
  public UnaryOperator<V> multiplication(Poly factor) {
    if (factor.degree() == 1 && factor.equals(ring.variable(factor.support().nextSetBit(0)))) {
      int variable = factor.support().nextSetBit(0);
      return vector -> times(variable, vector);
    }
    List<V> products = new ArrayList<>(List.of(vector(factor)));
    for (Monomial monomial : standard.subList(1, dimension())) {
      int variable = lastVariable(monomial);
      products.add(times(variable, products.get(indices.get(raised(monomial, variable, -1)))));
    }
    return vector -> vectors.combination(vector, products::get);
  }

  /** The polynomials that multiply a vector into the multiples of another, which may be zero. */
  public Annihilator annihilator(V vector, V modulo) {
    OrderChange<V> walk = new OrderChange<>(this, ring);
    walk.relations(List.of(modulo));
    int ignored = walk.dimension();
    Basis basis = Basis.trusted(ring, walk.relations(List.of(vector)));
    return new Annihilator(basis, walk.dimension() - ignored);
  }
}
