package dev.lasker.factor.multivariate;

import dev.lasker.arith.Integers;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the exponents of a non-zero polynomial show. The other variables count as coefficients. */
final class Supports {
  private Supports() {}

  /** The largest monomial in the variables that divides every term. */
  static Monomial commonMonomial(Poly poly, int[] variables) {
    int[] least = new int[poly.ring().variableCount()];
    for (int v : variables) {
      least[v] = Integer.MAX_VALUE;
      for (int i = poly.size() - 1; i >= 0 && least[v] > 0; i--) {
        least[v] = Math.min(least[v], poly.monomial(i).exponent(v));
      }
    }
    return Monomial.of(least, 0);
  }

  static Poly dividedBy(Poly poly, Monomial divisor) {
    return divisor.degree() == 0 ? poly : poly.map(poly.ring(), m -> m.dividedBy(divisor));
  }

  /** The gcd of the exponents of one variable. */
  static int stride(Poly poly, int variable) {
    long gcd = 0;
    for (int i = 0; i < poly.size() && gcd != 1; i++) {
      gcd = Integers.gcd(gcd, poly.monomial(i).exponent(variable));
    }
    return (int) gcd;
  }

  /** The polynomial with each variable's exponents divided by its stride. */
  static Poly deflated(Poly poly, int[] strides) {
    return poly.map(poly.ring(), m -> scaled(m, strides, false));
  }

  static Poly inflated(Poly poly, int[] strides) {
    return poly.map(poly.ring(), m -> scaled(m, strides, true));
  }

  private static Monomial scaled(Monomial monomial, int[] strides, boolean up) {
    int[] exponents = monomial.exponents();
    Arrays.setAll(exponents, v -> up ? exponents[v] * strides[v] : exponents[v] / strides[v]);
    return Monomial.of(exponents, 0);
  }

  static Poly leadIn(Poly poly, int variable) {
    int degree = poly.degreeIn(variable);
    return poly.filter(m -> m.exponent(variable) == degree)
        .map(poly.ring(), m -> m.withExponent(variable, 0));
  }

  /**
   * The positions of the terms, grouped by their monomials in the variables; short groups first.
   */
  static List<List<Integer>> groups(Poly poly, int... variables) {
    Map<Object, List<Integer>> groups = new HashMap<>();
    for (int i = 0; i < poly.size(); i++) {
      Monomial monomial = poly.monomial(i);
      Object key =
          variables.length == 1
              ? (Object) monomial.exponent(variables[0])
              : part(monomial, variables);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
    }
    List<List<Integer>> sorted = new ArrayList<>(groups.values());
    sorted.sort(Comparator.comparingInt(List::size));
    return sorted;
  }

  /** The factor of a monomial that the variables make up. */
  static Monomial part(Monomial monomial, int[] variables) {
    int[] exponents = new int[monomial.variableCount()];
    for (int v : variables) {
      exponents[v] = monomial.exponent(v);
    }
    return Monomial.of(exponents, 0);
  }

  /** The sum of a group of terms, divided by their common monomial in the variables. */
  static Poly coefficient(Poly poly, List<Integer> group, int... variables) {
    Monomial shared = part(poly.monomial(group.get(0)), variables);
    Monomial[] monomials = new Monomial[group.size()];
    BigInteger[] coefficients = new BigInteger[group.size()];
    for (int i = 0; i < monomials.length; i++) {
      monomials[i] = poly.monomial(group.get(i)).dividedBy(shared);
      coefficients[i] = poly.coefficient(group.get(i));
    }
    return Poly.ofSorted(poly.ring(), monomials, coefficients, poly.denominator());
  }

  /** The variables with the given one moved to the front. */
  static int[] first(int variable, int[] variables) {
    int[] ordered = new int[variables.length];
    ordered[0] = variable;
    int count = 1;
    for (int v : variables) {
      if (v != variable) {
        ordered[count++] = v;
      }
    }
    return ordered;
  }
}
