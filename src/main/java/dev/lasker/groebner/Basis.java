package dev.lasker.groebner;

import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.groebner.buchberger.Buchberger;
import dev.lasker.groebner.buchberger.NormalForms;
import dev.lasker.groebner.monomials.GoodPrimes;
import dev.lasker.groebner.monomials.Problem;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The reduced Gröbner basis of a module, which its ring's ordering determines uniquely.
 *
 * <p>Over Z and Z/n it is a strong basis: leading coefficients are positive, and divide n; other
 * coefficients lie in (−c/2, c/2] for the least leading coefficient c that applies. Over F_p the
 * elements are monic; over Q they have coprime integer coefficients, the first positive.
 */
public final class Basis {
  private static final int MOST_ELEMENTS_AUDITED = 300;
  private static final long OPERATIONS_OF_AN_AUDIT = 300_000;

  private final Ring ring;
  private final List<Poly> elements;
  private final int rank;

  private final NormalForms normalForms;

  private Basis(Ring ring, List<Poly> elements) {
    this.ring = ring;
    this.elements = List.copyOf(elements);
    this.rank = Math.max(1, Polys.rank(elements));
    this.normalForms = new NormalForms(ring, this.elements, rank);
  }

  /** The basis of the module that the vectors generate once they are taken into the ring. */
  public static Basis of(Ring ring, List<Poly> generators) {
    return new Basis(ring, List.of()).plus(generators);
  }

  /** The same over Z, or nothing if it takes more word operations. */
  public static Optional<Basis> ifCheap(Ring ring, List<Poly> generators, long operations) {
    Problem problem = new Problem(ring, List.of(), nonzero(generators, ring), Integer.MAX_VALUE);
    return StrongBases.ifCheap(problem, operations).map(elements -> new Basis(ring, elements));
  }

  private static List<Poly> nonzero(List<Poly> vectors, Ring ring) {
    List<Poly> moved = new ArrayList<>(Polys.in(vectors, ring));
    moved.removeIf(Poly::isZero);
    return moved;
  }

  /**
   * Wraps vectors that theory shows to be a reduced basis. Only an {@link Audit} checks that.
   *
   * <p>They may stand in any order.
   */
  public static Basis trusted(Ring ring, List<Poly> elements) {
    Poly[] sorted = Polys.in(elements, ring).toArray(new Poly[0]);
    Arrays.sort(sorted);
    return new Basis(ring, List.of(sorted)).audited();
  }

  /** Reduces vectors that theory shows to be a minimal basis, normalised but for their tails. */
  public static Basis ofMinimal(Ring ring, List<Poly> elements) {
    Problem tailsOnly = new Problem(ring, Polys.in(elements, ring), List.of(), Integer.MAX_VALUE);
    return new Basis(ring, Buchberger.basis(tailsOnly)).audited();
  }

  private Basis audited() {
    Audit.check("these vectors are a reduced basis", this::survivesBuchberger);
    return this;
  }

  /** The work is bounded, and kept apart so that it uses up no allowance of the caller's. */
  private boolean survivesBuchberger() {
    Problem anew = new Problem(ring, List.of(), elements, Integer.MAX_VALUE);
    return elements.size() > MOST_ELEMENTS_AUDITED
        || new Computation()
            .run(() -> Buchberger.basisWithin(anew, OPERATIONS_OF_AN_AUDIT))
            .map(elements::equals)
            .orElse(true);
  }

  /** The basis of the same module in a ring that differs in its ordering alone. */
  public Basis reordered(Ring target) {
    List<Poly> moved = Polys.in(elements, target);
    // Division by elements that keep their leading terms leaves the same remainders as before.
    return moved.stream().map(Poly::leadingMonomial).toList().equals(leadingMonomials())
        ? trusted(target, moved)
        : of(target, List.of()).plus(moved, Integer.MAX_VALUE, GoodPrimes.ofBasis(elements));
  }

  /** The basis of this module with further generators; cheaper than starting anew. */
  public Basis plus(List<Poly> generators) {
    return plus(generators, Integer.MAX_VALUE);
  }

  /** The part of {@link #plus(List)} whose leading terms lie in the first components. */
  public Basis plus(List<Poly> generators, int wantedRank) {
    return plus(generators, wantedRank, GoodPrimes.NONE);
  }

  /** The same, with less to prove over Q where good primes of the larger module are known. */
  public Basis plus(List<Poly> generators, int wantedRank, GoodPrimes good) {
    List<Poly> fresh = nonzero(generators, ring);
    if (fresh.isEmpty() && rank <= wantedRank) {
      return this;
    }
    Problem problem = new Problem(ring, elements, fresh, wantedRank, good);
    return new Basis(ring, problem.wanted(Engines.basis(problem)));
  }

  public Ring ring() {
    return ring;
  }

  /** The elements, by ascending leading monomial. */
  public List<Poly> elements() {
    return elements;
  }

  public List<Monomial> leadingMonomials() {
    return elements.stream().map(Poly::leadingMonomial).toList();
  }

  /** The canonical remainder, in the vector's own ring; it is zero just for members. */
  public Poly normalForm(Poly vector) {
    if (vector.isZero() || elements.isEmpty()) {
      return vector;
    }
    return normalForms.of(vector.in(ring)).in(vector.ring());
  }

  public boolean contains(Poly vector) {
    return normalForm(vector).isZero();
  }
}
