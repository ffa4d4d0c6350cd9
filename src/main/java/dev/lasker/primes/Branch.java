package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import dev.lasker.primes.charts.Substitution;
import dev.lasker.primes.generic.TopPart;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the search for minimal primes. It must find the minimal primes above its ideal that
 * have at least the given dimension and contain none of the non-zero polynomials; those were set to
 * zero in an earlier branch.
 */
record Branch(Ideal ideal, List<Poly> nonzero, int leastDimension) {
  Branch {
    // By Krull's theorem no minimal prime has a height above the number of generators.
    long generators = ideal.generators().stream().filter(g -> !g.isZero()).count();
    leastDimension =
        (int) Math.max(Math.max(0, leastDimension), ideal.ring().variableCount() - generators);
  }

  static Branch all(Ideal ideal) {
    return new Branch(ideal, List.of(), 0);
  }

  static Branch top(Ideal ideal) {
    return new Branch(ideal, List.of(), ideal.multiplicity().dimension());
  }

  int dimension() {
    return ideal.multiplicity().dimension();
  }

  /** Whether only primes of the ideal's own dimension are wanted. */
  boolean isTopOnly() {
    return leastDimension == dimension();
  }

  /** The same search above a larger ideal. */
  Branch above(Ideal larger) {
    return new Branch(larger, nonzero, leastDimension);
  }

  Branch where(Poly vanishing) {
    boolean top = ideal.hasStandardBasis() && isTopOnly();
    return above(
        top
            ? TopPart.where(ideal, vanishing, image -> Splitting.primes(top(image)))
            : ideal.plus(List.of(vanishing)));
  }

  Branch without(Poly vanishing) {
    return new Branch(
        ideal, Stream.concat(nonzero.stream(), Stream.of(vanishing)).toList(), leastDimension);
  }

  /** Whether no wanted prime lies above the other ideal, by its dimension or its members. */
  boolean rulesOut(Ideal other) {
    return other.multiplicity().dimension() < leastDimension
        || nonzero.stream().anyMatch(other::contains);
  }

  /**
   * Saturates the ideal by one polynomial after another. For each that removes wanted primes, a
   * branch that will find them is added to the list.
   */
  Ideal saturate(List<Poly> polys, List<Branch> lost) {
    Branch rest = this;
    for (Poly poly : polys) {
      Ideal after = rest.ideal.saturate(poly);
      if (!after.equals(rest.ideal)) {
        boolean keepsDegree = after.multiplicity().equals(rest.ideal.multiplicity());
        if (!(isTopOnly() && keepsDegree) && !rest.nonzero.contains(poly)) {
          lost.add(rest.where(poly));
        }
        rest = rest.above(after).without(poly);
      }
    }
    return rest.ideal;
  }

  /** The quotients of those polynomials that a variable divides which does not vanish. */
  List<Poly> withoutNonzeroVariables(List<Poly> polys) {
    BitSet variables = nonzeroVariables();
    List<Poly> quotients = new ArrayList<>();
    for (Poly poly : polys) {
      Poly rest = poly;
      for (int v = variables.nextSetBit(0); v >= 0; v = variables.nextSetBit(v + 1)) {
        rest = Substitution.withoutPowerOf(v, rest);
      }
      if (rest.degree() < poly.degree()) {
        quotients.add(rest);
      }
    }
    return quotients;
  }

  BitSet nonzeroVariables() {
    BitSet variables = new BitSet();
    nonzero.stream().filter(f -> f.size() == 1).forEach(f -> variables.or(f.support()));
    return variables;
  }
}
