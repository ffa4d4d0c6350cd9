package dev.lasker.algebra;

import dev.lasker.poly.IndependentSets;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/** A submodule of rank 1. Operations that keep the rank return ideals. */
public final class Ideal extends Submodule {
  Ideal(Ring ring, List<Poly> generators) {
    super(ring, 1, generators);
  }

  public static Ideal of(Ring ring, List<Poly> generators) {
    return new Ideal(ring, generators);
  }

  public static Ideal of(Ring ring, Poly... generators) {
    return new Ideal(ring, List.of(generators));
  }

  /** The characteristic of R/I: the least positive integer in I, or 0 if there is none. */
  public BigInteger characteristic() {
    if (contracted().isPresent()) {
      return isWhole() ? BigInteger.ONE : BigInteger.ZERO;
    }
    List<Poly> basis = standardBasis().elements();
    return !basis.isEmpty() && basis.get(0).isConstant()
        ? basis.get(0).leadingCoefficient()
        : ring().coefficients().characteristic();
  }

  /**
   * A largest set of variables that are algebraically independent modulo this ideal, which is prime
   * or a proper ideal over a field. Later variables are preferred.
   */
  public BitSet independentSet() {
    List<Monomial> leads =
        contracted().orElse(this).standardBasis().leadingMonomials().stream()
            .filter(lead -> lead.degree() > 0)
            .toList();
    return IndependentSets.largest(leads, ring().variableCount());
  }

  public Ideal power(int exponent) {
    if (exponent == 0) {
      return of(ring(), ring().one());
    }
    Ideal half = power(exponent / 2);
    Ideal square = half.times(half);
    return exponent % 2 == 0 ? square : square.times(this);
  }

  @Override
  public Ideal reduced() {
    return super.reduced().asIdeal();
  }

  @Override
  public Ideal presentable() {
    return super.presentable().asIdeal();
  }

  @Override
  public Ideal in(Ring target) {
    return super.in(target).asIdeal();
  }

  @Override
  public Ideal plus(Submodule other) {
    return super.plus(other).asIdeal();
  }

  @Override
  public Ideal plus(List<Poly> polynomials) {
    return super.plus(polynomials).asIdeal();
  }

  @Override
  public Ideal times(Ideal ideal) {
    return super.times(ideal).asIdeal();
  }

  @Override
  public Ideal intersect(Submodule other) {
    return super.intersect(other).asIdeal();
  }

  @Override
  public Ideal quotient(Poly polynomial) {
    return super.quotient(polynomial).asIdeal();
  }

  @Override
  public Ideal quotient(Ideal ideal) {
    return super.quotient(ideal).asIdeal();
  }

  @Override
  public Ideal saturate(Poly polynomial) {
    return super.saturate(polynomial).asIdeal();
  }

  @Override
  public Ideal saturate(Ideal ideal) {
    return super.saturate(ideal).asIdeal();
  }

  @Override
  public Ideal eliminate(BitSet variables) {
    return super.eliminate(variables).asIdeal();
  }
}
