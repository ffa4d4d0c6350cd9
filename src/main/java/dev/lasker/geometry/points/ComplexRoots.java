package dev.lasker.geometry.points;

import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The complex roots of an irreducible polynomial f over Q, each alone in a disc.
 *
 * <p>Aberth's iteration finds the centres, and proves nothing. The proof is that the disc of radius
 * n·|f(z)/f′(z)| about any z holds a root. So n disjoint discs of this kind hold one root each.
 */
final class ComplexRoots {
  private static final int FIRST_BITS = 96;
  private static final int MOST_SWEEPS = 200;

  private final Poly polynomial;
  private final Poly derivative;
  private final List<Disc> guesses = new ArrayList<>();
  private List<Disc> discs = List.of();
  private final Map<Integer, Coordinate.Decimal> approximations = new HashMap<>();
  private int bits;

  ComplexRoots(Poly irreducible) {
    polynomial = irreducible.primitive();
    derivative = Polys.derivative(polynomial, 0);
    // No root is much smaller than the reciprocal of the largest coefficient.
    int smallest = polynomial.coefficient(polynomial.size() - 1).bitLength();
    bits = FIRST_BITS;
    for (int i = 0; i < polynomial.size() - 1; i++) {
      int excess = polynomial.coefficient(i).bitLength() - smallest;
      bits = Math.max(bits, FIRST_BITS + excess / polynomial.monomial(i).degree());
    }
    guessFromNewtonPolygon();
    isolate();
  }

  Poly polynomial() {
    return polynomial;
  }

  /** Roots that have been rounded for sorting, by their indices. */
  Map<Integer, Coordinate.Decimal> approximations() {
    return approximations;
  }

  int count() {
    return discs.size();
  }

  /** The disc of a root. Each root keeps its index while the discs shrink. */
  Disc disc(int index) {
    return discs.get(index);
  }

  /** The conjugate of a root is a root, and the mirror image of a disc meets one disc only. */
  boolean isReal(int index) {
    return discs.get(index).mayMeet(discs.get(index).conjugate());
  }

  /** The index of the root that is known to lie in the disc, if that disc is small enough. */
  Optional<Integer> indexIn(Disc disc) {
    List<Integer> met = meeting(disc, discs);
    return met.size() == 1 ? Optional.of(met.get(0)) : Optional.empty();
  }

  /** Shrinks all discs, by working with twice as many bits or more. */
  void refine() {
    List<Disc> before = discs;
    List<Disc> matched = new ArrayList<>(before);
    for (boolean done = false; !done; ) {
      bits *= 2;
      isolate();
      done = discs.stream().allMatch(disc -> meeting(disc, before).size() == 1);
    }
    discs.forEach(disc -> matched.set(meeting(disc, before).get(0), disc));
    discs = matched;
  }

  private void isolate() {
    while (true) {
      guesses.replaceAll(guess -> guess.withBits(bits));
      iterate();
      List<Disc> found = guesses.stream().map(this::discAbout).flatMap(Optional::stream).toList();
      if (found.size() == guesses.size()
          && found.stream()
              .allMatch(
                  disc ->
                      meeting(disc, found).size() == 1
                          && meeting(disc.conjugate(), found).size() == 1)) {
        discs = found;
        return;
      }
      bits *= 2;
    }
  }

  private static List<Integer> meeting(Disc disc, List<Disc> others) {
    Computation.checkpoint();
    List<Integer> met = new ArrayList<>();
    for (int i = 0; i < others.size(); i++) {
      if (disc.mayMeet(others.get(i))) {
        met.add(i);
      }
    }
    return met;
  }

  private Optional<Disc> discAbout(Disc z) {
    BigInteger slope = z.under(derivative).clearance();
    if (slope.signum() <= 0) {
      return Optional.empty();
    }
    BigInteger value = z.under(polynomial).reach().multiply(BigInteger.valueOf(guesses.size()));
    BigInteger radius = value.shiftLeft(bits).divide(slope).add(BigInteger.ONE);
    return Optional.of(new Disc(z.re(), z.im(), radius, bits));
  }

  /** Newton's step for each guess, corrected so that the other guesses repel it. */
  private void iterate() {
    Disc one = Disc.point(BigInteger.ONE.shiftLeft(bits), BigInteger.ZERO, bits);
    boolean[] settled = new boolean[guesses.size()];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      for (int i = 0; i < guesses.size(); i++) {
        if (settled[i]) {
          continue;
        }
        Disc z = guesses.get(i);
        Disc value = z.under(polynomial);
        Disc newton = value.roughlyOver(z.under(derivative));
        Disc damping = one;
        for (int j = 0; j < guesses.size(); j++) {
          damping = j == i ? damping : damping.minus(newton.roughlyOver(z.minus(guesses.get(j))));
        }
        Disc step = newton.roughlyOver(damping);
        settled[i] = value.clearance().signum() <= 0 || step.reach().bitLength() < bits / 2;
        guesses.set(i, z.minus(step));
      }
    }
  }

  /** Each edge of the upper hull of the points (k, log|a_k|) tells the size of as many roots. */
  private void guessFromNewtonPolygon() {
    if (polynomial.size() == 1) {
      guesses.add(Disc.point(BigInteger.ZERO, BigInteger.ZERO, bits));
    }
    for (int from = 0; from < polynomial.size() - 1; ) {
      int to = from + 1;
      for (int other = to + 1; other < polynomial.size(); other++) {
        to = logRadius(from, other) >= logRadius(from, to) ? other : to;
      }
      int count = polynomial.monomial(from).degree() - polynomial.monomial(to).degree();
      double logarithm = logRadius(from, to) + bits;
      double mantissa = Math.pow(2, 40 + logarithm - Math.floor(logarithm));
      int shift = (int) Math.floor(logarithm) - 40;
      for (int k = 0; k < count; k++) {
        // An odd angle keeps the guesses off the real axis, where they could never leave it.
        double angle = 2 * Math.PI * k / count + 0.7 + from;
        guesses.add(
            Disc.point(
                BigInteger.valueOf((long) (mantissa * StrictMath.cos(angle))).shiftLeft(shift),
                BigInteger.valueOf((long) (mantissa * StrictMath.sin(angle))).shiftLeft(shift),
                bits));
      }
      from = to;
    }
  }

  private double logRadius(int from, int to) {
    double rise = polynomial.coefficient(to).bitLength() - polynomial.coefficient(from).bitLength();
    return rise / (polynomial.monomial(from).degree() - polynomial.monomial(to).degree());
  }
}
