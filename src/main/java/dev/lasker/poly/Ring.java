package dev.lasker.poly;

import dev.lasker.arith.Coefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A polynomial ring with an ordering of the monomials of its free modules. */
public final class Ring {
  private final Coefficients coefficients;
  private final List<String> variables;
  private final Ordering ordering;
  private Ring standard;

  private Ring(Coefficients coefficients, List<String> variables, Ordering ordering) {
    this.coefficients = coefficients;
    this.variables = List.copyOf(variables);
    this.ordering = ordering;
  }

  /** The ring with the ordering {@code (dp,C)}. */
  public static Ring of(Coefficients coefficients, String... variables) {
    return of(coefficients, List.of(variables), Ordering.standard(variables.length));
  }

  /** The ordering must name each variable once. If it lacks the component, {@code C} comes last. */
  public static Ring of(Coefficients coefficients, List<String> variables, Ordering ordering) {
    BitSet named = new BitSet();
    int exponents = 0;
    boolean hasComponent = false;
    for (Ordering.Key key : ordering.keys()) {
      if (key instanceof Ordering.Exponent exponent) {
        named.set(exponent.variable());
        exponents++;
      }
      hasComponent |= key instanceof Ordering.Component;
    }
    int count = variables.size();
    if (exponents != count || named.cardinality() != count || named.length() != count) {
      throw new IllegalArgumentException("the ordering must name each variable once");
    }
    return new Ring(
        coefficients,
        variables,
        hasComponent ? ordering : ordering.then(Ordering.components(false)));
  }

  public Coefficients coefficients() {
    return coefficients;
  }

  public List<String> variables() {
    return variables;
  }

  public int variableCount() {
    return variables.size();
  }

  public Ordering ordering() {
    return ordering;
  }

  public Ring withCoefficients(Coefficients other) {
    return other.equals(coefficients) ? this : new Ring(other, variables, ordering);
  }

  public Ring withOrdering(Ordering other) {
    return other.equals(ordering) ? this : of(coefficients, variables, other);
  }

  /** This ring with the ordering {@code (dp,C)}. */
  public Ring standard() {
    Ring known = standard;
    if (known == null) {
      known = withOrdering(Ordering.standard(variableCount()));
      standard = known;
    }
    return known;
  }

  /** This ring with further variables at the end, and the ordering {@code (dp,C)}. */
  public Ring extended(int further) {
    List<String> names = new ArrayList<>(variables);
    for (int i = 0; i < further; i++) {
      names.add("@" + names.size());
    }
    return new Ring(coefficients, names, Ordering.standard(names.size()));
  }

  public Poly zero() {
    return Poly.zero(this);
  }

  public Poly one() {
    return constant(1);
  }

  public Poly constant(long value) {
    return constant(BigInteger.valueOf(value));
  }

  public Poly constant(BigInteger value) {
    return term(value, unitMonomial(0));
  }

  public Poly variable(int index) {
    return term(BigInteger.ONE, unitMonomial(0).withExponent(index, 1));
  }

  /** The basis vector of the given component, counted from 0. */
  public Poly basisVector(int component) {
    return term(BigInteger.ONE, unitMonomial(component));
  }

  public Poly term(BigInteger coefficient, Monomial monomial) {
    return Poly.ofSorted(
        this, new Monomial[] {monomial}, new BigInteger[] {coefficient}, BigInteger.ONE);
  }

  /** The vector with these polynomials as its entries. */
  public Poly vector(List<Poly> entries) {
    PolyBuilder sum = new PolyBuilder(this);
    for (int i = 0; i < entries.size(); i++) {
      sum.add(entries.get(i).shifted(i));
    }
    return sum.build();
  }

  /** The monomial of degree 0 in the given component. */
  public Monomial unitMonomial(int component) {
    return Monomial.of(new int[variableCount()], component);
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Ring that
            && coefficients.equals(that.coefficients)
            && ordering.equals(that.ordering)
            && variables.equals(that.variables));
  }

  @Override
  public int hashCode() {
    return 31 * (31 * coefficients.hashCode() + variables.hashCode()) + ordering.hashCode();
  }

  @Override
  public String toString() {
    return coefficients + (variables.isEmpty() ? "" : "[" + String.join(",", variables) + "]");
  }
}
