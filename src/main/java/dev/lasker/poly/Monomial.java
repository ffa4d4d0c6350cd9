package dev.lasker.poly;

import dev.lasker.control.LimitExceeded;
import java.util.Arrays;

/** A power product times a basis vector. Components count from 0, where polynomials live. */
public final class Monomial {
  /** The largest total degree. Twice this still fits an int, so no sum wraps round unseen. */
  public static final int MAX_DEGREE = 1_000_000_000;

  final int[] exponents;
  final int component;
  final int degree;

  private Monomial(int[] exponents, int component) {
    long sum = 0;
    for (int exponent : exponents) {
      if (exponent < 0) {
        throw new IllegalArgumentException("an exponent is negative");
      }
      sum += exponent;
    }
    if (sum > MAX_DEGREE) {
      throw degreeTooLarge();
    }
    this.exponents = exponents;
    this.component = component;
    this.degree = (int) sum;
  }

  public static Monomial of(int[] exponents, int component) {
    return new Monomial(exponents.clone(), component);
  }

  /** The refusal of a degree above {@link #MAX_DEGREE}. */
  public static LimitExceeded degreeTooLarge() {
    return new LimitExceeded("the degree of a term is limited to " + MAX_DEGREE);
  }

  public int variableCount() {
    return exponents.length;
  }

  public int exponent(int variable) {
    return exponents[variable];
  }

  public int[] exponents() {
    return exponents.clone();
  }

  public int component() {
    return component;
  }

  public int degree() {
    return degree;
  }

  public Monomial withComponent(int target) {
    return target == component ? this : new Monomial(exponents, target);
  }

  public Monomial withExponent(int variable, int exponent) {
    int[] changed = exponents.clone();
    changed[variable] = exponent;
    return new Monomial(changed, component);
  }

  /** The product. At most one of the two may lie outside component 0. */
  public Monomial times(Monomial other) {
    int[] product = new int[exponents.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = exponents[i] + other.exponents[i];
    }
    return new Monomial(product, component + other.component);
  }

  boolean isProduct(Monomial a, Monomial b) {
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] != a.exponents[i] + b.exponents[i]) {
        return false;
      }
    }
    return component == a.component + b.component;
  }

  /** Whether the other is a multiple of this, in the same component. */
  public boolean divides(Monomial other) {
    if (component != other.component || degree > other.degree) {
      return false;
    }
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] > other.exponents[i]) {
        return false;
      }
    }
    return true;
  }

  /** The quotient by a divisor that lies in the same component or in component 0. */
  public Monomial dividedBy(Monomial divisor) {
    int[] quotient = new int[exponents.length];
    for (int i = 0; i < quotient.length; i++) {
      quotient[i] = exponents[i] - divisor.exponents[i];
    }
    return new Monomial(quotient, component - divisor.component);
  }

  /** The least common multiple, in this monomial's component. */
  public Monomial lcm(Monomial other) {
    int[] lcm = new int[exponents.length];
    for (int i = 0; i < lcm.length; i++) {
      lcm[i] = Math.max(exponents[i], other.exponents[i]);
    }
    return new Monomial(lcm, component);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Monomial that
        && component == that.component
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    int hash = component;
    for (int exponent : exponents) {
      hash = hash * 0x01000193 + exponent;
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(exponents) + "@" + component;
  }
}
