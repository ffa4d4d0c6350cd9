package dev.lasker.primes.charts;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The polynomials in some of a ring's variables. These keep their order, so a standard basis in the
 * subring is one in the whole ring too.
 */
public final class Subring {
  private final Ring whole;
  private final Ring ring;
  private final BitSet kept;
  private final int[] variables;

  public Subring(Ring whole, BitSet kept) {
    this.whole = whole;
    this.kept = kept;
    this.variables = kept.stream().toArray();
    this.ring =
        Ring.of(
            whole.coefficients(),
            Arrays.stream(variables).mapToObj(whole.variables()::get).toArray(String[]::new));
  }

  /** The variables that occur in any of the polynomials. */
  public static BitSet support(List<Poly> polys) {
    BitSet support = new BitSet();
    polys.forEach(poly -> support.or(poly.support()));
    return support;
  }

  public Ring ring() {
    return ring;
  }

  public boolean holds(Poly poly) {
    return poly.support().stream().allMatch(kept::get);
  }

  /** The polynomial with 1 put for each of the other variables. */
  public Poly restrict(Poly poly) {
    return poly.map(
        ring,
        monomial -> {
          int[] exponents = new int[variables.length];
          Arrays.setAll(exponents, i -> monomial.exponent(variables[i]));
          return Monomial.of(exponents, 0);
        });
  }

  public List<Poly> restrict(List<Poly> polys) {
    return polys.stream().map(this::restrict).toList();
  }

  /** The ideal for a reduced standard basis that stays one when it is restricted. */
  Ideal restrictBasis(List<Poly> basis) {
    return Submodule.ofBasis(ring, 1, Basis.trusted(ring, restrict(basis))).asIdeal();
  }

  public Poly embed(Poly poly) {
    return poly.map(
        whole,
        monomial -> {
          int[] exponents = new int[whole.variableCount()];
          for (int i = 0; i < variables.length; i++) {
            exponents[variables[i]] = monomial.exponent(i);
          }
          return Monomial.of(exponents, 0);
        });
  }

  /** The standard basis of an ideal of the subring, in the whole ring. */
  public List<Poly> embedBasis(Ideal ideal) {
    return ideal.standardBasis().elements().stream().map(this::embed).toList();
  }

  /** The ideal of the whole ring that one of the subring generates. */
  Ideal extend(Ideal ideal) {
    return Submodule.ofBasis(whole, 1, Basis.trusted(whole, embedBasis(ideal))).asIdeal();
  }
}
