package dev.lasker.primes.binomial;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.charts.ExponentLattice;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The zeros of a binomial ideal at which just the given variables vanish.
 *
 * <p>In the coordinates of the {@link ExponentLattice} they are a torus times the finitely many
 * solutions of y_i^(d_i) = c_i. So the cell has one prime for each maximal ideal above those
 * equations, which is called a point here. Methods throw {@link ArithmeticException} on overflow.
 */
final class Cell {
  private final Ring ring;
  private final BitSet zero;
  private final List<Poly> alive;
  private final ExponentLattice lattice;

  /** The i with d_i > 1. */
  private final int[] roots;

  /** The ring in those y_i. */
  private final Ring rootRing;

  private List<Poly> toricBasis;

  Cell(Ring ring, List<Poly> binomials, BitSet zero) {
    this.ring = ring;
    this.zero = zero;
    alive = binomials.stream().filter(g -> !vanishes(g.leadingMonomial())).toList();
    lattice = ExponentLattice.ofBinomials(ring, alive).orElseThrow(ArithmeticException::new);
    roots = IntStream.range(0, lattice.rank()).filter(i -> lattice.order(i) > 1).toArray();
    rootRing = Ring.of(ring.coefficients()).extended(roots.length);
  }

  private boolean vanishes(Monomial monomial) {
    for (int v = zero.nextSetBit(0); v >= 0; v = zero.nextSetBit(v + 1)) {
      if (monomial.exponent(v) > 0) {
        return true;
      }
    }
    return false;
  }

  BitSet zero() {
    return zero;
  }

  BitSet nonzero() {
    BitSet others = (BitSet) zero.clone();
    others.flip(0, ring.variableCount());
    return others;
  }

  /** The dimension of each prime, and −1 if there is none. */
  int dimension() {
    return lattice.isConsistent() ? ring.variableCount() - zero.cardinality() - lattice.rank() : -1;
  }

  /** The equations y_i^(d_i) = c_i with d_i > 1. */
  Ideal rootEquations() {
    List<Poly> equations = new ArrayList<>();
    for (int j = 0; j < roots.length; j++) {
      Poly power = rootRing.variable(j).power(Math.toIntExact(lattice.order(roots[j])));
      equations.add(power.minus(lattice.value(roots[j]).in(rootRing)));
    }
    return Ideal.of(rootRing, equations);
  }

  /** Whether the prime of a point contains the polynomial. This needs no basis of that prime. */
  boolean contains(Ideal point, Poly poly) {
    Map<List<Long>, Poly> byFreePart = new HashMap<>();
    for (int i = 0; i < poly.size(); i++) {
      if (!vanishes(poly.monomial(i))) {
        long[] exponents = lattice.coordinatesOf(poly.monomial(i));
        byFreePart.merge(
            Arrays.stream(exponents).skip(lattice.rank()).boxed().toList(),
            boundPart(exponents).times(poly.coefficient(i)),
            Poly::plus);
      }
    }
    return byFreePart.values().stream().allMatch(point::contains);
  }

  /** The product of the powers of the y that are not free, as a term in the roots. */
  private Poly boundPart(long[] exponents) {
    Poly constant = ring.one();
    for (int i = 0; i < lattice.rank(); i++) {
      long turns = Math.floorDiv(exponents[i], lattice.order(i));
      if (turns != 0 && !lattice.value(i).isOne()) {
        constant = constant.times(ExponentLattice.power(lattice.value(i), turns));
      }
    }
    int[] rest = new int[roots.length];
    Arrays.setAll(rest, j -> (int) Math.floorMod(exponents[roots[j]], lattice.order(roots[j])));
    return constant.in(rootRing).times(Monomial.of(rest, 0));
  }

  /**
   * The prime of a point. Over the point's field it is a toric ideal with its variables rescaled,
   * which keeps a basis a basis; a field larger than K is then eliminated.
   */
  Ideal prime(Ideal point) {
    if (toricBasis == null) {
      toricBasis = ToricIdeal.basis(ring, lattice, alive);
    }
    int count = ring.variableCount();
    Ring both = roots.length == 0 ? ring : ring.extended(roots.length);
    List<Poly> generators = new ArrayList<>();
    for (Poly binomial : toricBasis) {
      long[] ratio = lattice.coordinatesOf(binomial.monomial(0));
      ExponentLattice.addMultiple(ratio, -1, lattice.coordinatesOf(binomial.monomial(1)));
      Poly factor = shifted(point.normalForm(boundPart(ratio)), both);
      generators.add(
          monomial(binomial, 0, both).minus(factor.times(monomial(binomial, 1, both))).primitive());
    }
    zero.stream().forEach(v -> generators.add(both.variable(v)));
    if (point.multiplicity().degree().equals(BigInteger.ONE)) {
      return Submodule.ofBasis(ring, 1, Basis.trusted(ring, generators)).asIdeal();
    }
    point.standardBasis().elements().forEach(g -> generators.add(shifted(g, both)));
    BitSet added = new BitSet();
    added.set(count, both.variableCount());
    Basis eliminated = Ideal.of(both, generators).eliminate(added).standardBasis();
    return Submodule.ofBasis(ring, 1, Basis.trusted(ring, eliminated.elements())).asIdeal();
  }

  private Poly monomial(Poly binomial, int term, Ring target) {
    return ring.term(BigInteger.ONE, binomial.monomial(term)).in(target);
  }

  /** A polynomial in the roots, in a ring that has them as its last variables. */
  private Poly shifted(Poly poly, Ring both) {
    return poly.map(
        both,
        monomial -> {
          int[] exponents = new int[both.variableCount()];
          System.arraycopy(monomial.exponents(), 0, exponents, ring.variableCount(), roots.length);
          return Monomial.of(exponents, 0);
        });
  }
}
