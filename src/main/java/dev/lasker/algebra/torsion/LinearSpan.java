package dev.lasker.algebra.torsion;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.util.HashMap;
import java.util.Map;

/** Vectors with distinct leading monomials, and their combinations with constant weights. */
final class LinearSpan {
  private final Map<Monomial, Poly> rows = new HashMap<>();

  /** The vector less a combination of the rows, so that no row has its leading monomial. */
  Poly reduce(Poly vector) {
    Poly rest = vector;
    while (!rest.isZero() && rows.containsKey(rest.leadingMonomial())) {
      Computation.checkpoint();
      Poly row = rows.get(rest.leadingMonomial());
      rest = rest.minus(row.times(rest.leadingCoefficient()).dividedBy(rest.denominator()));
    }
    return rest;
  }

  /** Adds any vector over a field, and tells whether it was outside. */
  boolean grows(Poly vector) {
    Poly rest = reduce(vector);
    if (!rest.isZero()) {
      add(rest);
    }
    return !rest.isZero();
  }

  LinearSpan copy() {
    LinearSpan copy = new LinearSpan();
    copy.rows.putAll(rows);
    return copy;
  }

  int dimension() {
    return rows.size();
  }

  /** Adds a reduced vector over a field, not zero. */
  void add(Poly vector) {
    rows.put(vector.leadingMonomial(), vector.monic());
  }
}
