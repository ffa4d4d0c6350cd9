package dev.lasker.poly;

import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sums terms given in any order, in time nearly proportional to their number. */
public final class PolyBuilder {
  private static final int STEPS_BETWEEN_CHECKPOINTS = 4096;

  private final Ring ring;

  /** Terms tend to arrive in sorted runs, and the sort is far quicker if these are kept. */
  private final Map<Monomial, BigInteger> numerators = new LinkedHashMap<>();

  private BigInteger denominator = BigInteger.ONE;
  private int steps;

  public PolyBuilder(Ring ring) {
    this.ring = ring;
  }

  public void add(BigInteger coefficient, Monomial monomial) {
    addNumerator(coefficient.multiply(denominator), monomial);
  }

  public void add(Poly poly) {
    BigInteger scale = admit(poly.denominator());
    for (int i = 0; i < poly.size(); i++) {
      addNumerator(poly.coefficient(i).multiply(scale), poly.monomial(i));
    }
  }

  /** Adds the product of a polynomial and a polynomial or vector. */
  public void addProduct(Poly a, Poly b) {
    BigInteger scale = admit(a.denominator().multiply(b.denominator()));
    for (int i = 0; i < a.size(); i++) {
      BigInteger factor = a.coefficient(i).multiply(scale);
      for (int j = 0; j < b.size(); j++) {
        addNumerator(factor.multiply(b.coefficient(j)), a.monomial(i).times(b.monomial(j)));
      }
    }
  }

  public Poly build() {
    Monomial[] monomials = numerators.keySet().toArray(Monomial[]::new);
    Comparator<Monomial> descending =
        (a, b) -> {
          step(1);
          return ring.ordering().compare(b, a);
        };
    Arrays.sort(monomials, descending);
    BigInteger[] coefficients = new BigInteger[monomials.length];
    Arrays.setAll(coefficients, i -> numerators.get(monomials[i]));
    return Poly.ofSorted(ring, monomials, coefficients, denominator);
  }

  private void addNumerator(BigInteger numerator, Monomial monomial) {
    step(1 + (numerator.bitLength() >> 6));
    numerators.merge(monomial, numerator, BigInteger::add);
  }

  private void step(int cost) {
    steps += cost;
    if (steps >= STEPS_BETWEEN_CHECKPOINTS) {
      steps = 0;
      Computation.checkpoint();
    }
  }

  /** Makes the common denominator a multiple of the given one, and returns their quotient. */
  private BigInteger admit(BigInteger other) {
    if (other.equals(BigInteger.ONE)) {
      return denominator;
    }
    BigInteger missing = other.divide(Integers.gcd(other, denominator));
    if (!missing.equals(BigInteger.ONE)) {
      numerators.replaceAll((monomial, numerator) -> numerator.multiply(missing));
      denominator = denominator.multiply(missing);
    }
    return denominator.divide(other);
  }
}
