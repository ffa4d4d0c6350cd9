package dev.lasker.decompose.verify;

import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A linear space on which some variables are given functions of the others. */
final class LinearSpace {
  private final Basis field;
  private final Map<Integer, Poly> images = new TreeMap<>();

  /**
   * @param field empty, or the equation of a variable that generates a field of constants
   * @param moving the variables on which the given ones depend
   * @param offsets draws the constant term of each function, and slopes its other coefficients
   */
  LinearSpace(
      Basis field, BitSet given, BitSet moving, Supplier<Poly> offsets, Supplier<Poly> slopes) {
    this.field = field;
    for (int variable : given.stream().toArray()) {
      images.put(variable, offsets.get().plus(linearForm(field.ring(), moving, slopes)));
    }
  }

  static Poly linearForm(Ring ring, BitSet variables, Supplier<Poly> coefficients) {
    PolyBuilder sum = new PolyBuilder(ring);
    variables.stream().forEach(v -> sum.addProduct(coefficients.get(), ring.variable(v)));
    return sum.build();
  }

  /** A module with the quotient that the vectors have on this space. */
  Submodule cut(List<Poly> vectors, int rank) {
    List<Poly> equations = new ArrayList<>(field.elements());
    images.keySet().forEach(variable -> equations.add(field.ring().variable(variable)));
    return Submodule.of(field.ring(), rank, vectors.stream().map(this::restricted).toList())
        .plusMultiples(equations);
  }

  Poly restricted(Poly vector) {
    Poly restricted = vector.in(field.ring());
    for (Map.Entry<Integer, Poly> image : images.entrySet()) {
      if (restricted.degreeIn(image.getKey()) > 0) {
        restricted = substituted(restricted, image.getKey(), image.getValue());
      }
    }
    return restricted;
  }

  /** Horner's rule, which keeps constants reduced. It may scale a vector over Q. */
  private Poly substituted(Poly vector, int variable, Poly image) {
    Ring ring = field.ring();
    TreeMap<Integer, PolyBuilder> slices = new TreeMap<>(Comparator.reverseOrder());
    slices.put(0, new PolyBuilder(ring));
    for (int i = 0; i < vector.size(); i++) {
      Monomial monomial = vector.monomial(i);
      slices
          .computeIfAbsent(monomial.exponent(variable), exponent -> new PolyBuilder(ring))
          .add(vector.coefficient(i), monomial.withExponent(variable, 0));
    }
    Poly sum = ring.zero();
    int previous = slices.firstKey();
    for (Map.Entry<Integer, PolyBuilder> slice : slices.entrySet()) {
      Poly higher = sum.isZero() ? sum : product(power(image, previous - slice.getKey()), sum);
      sum = higher.plus(slice.getValue().build());
      previous = slice.getKey();
    }
    return sum;
  }

  private Poly power(Poly base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? field.ring().one() : base;
    }
    Poly half = power(base, exponent / 2);
    return product(product(half, half), power(base, exponent % 2));
  }

  private Poly product(Poly factor, Poly vector) {
    Computation.checkpoint();
    return field.normalForm(factor.times(vector));
  }
}
