package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Removes the components of lower dimension from an ideal I over a field.
 *
 * <p>For a complete intersection C ⊆ I of the same height, the rest is C : (C : I). This needs only
 * polynomials of low degree, where the leading coefficients over K(u) can be huge.
 */
final class Linkage {
  private Linkage() {}

  /** The intersection of the primary components of full dimension, if a link is found. */
  static Optional<Ideal> hull(Ideal ideal) {
    if (isFreeOverParameters(ideal)) {
      return Optional.of(ideal);
    }
    return RegularSequences.completeIntersectionIn(ideal)
        .map(frame -> frame.equals(ideal) ? frame : link(frame, link(frame, ideal)))
        .map(
            hull ->
                hull.equals(ideal) && hull.generators().size() > ideal.generators().size()
                    ? ideal
                    : hull);
  }

  /** C : I, by as few elements of I as cut C down to the degree of I. */
  private static Ideal link(Ideal frame, Ideal ideal) {
    List<Poly> divisors = new ArrayList<>();
    Ideal sum = frame;
    for (Poly element : ideal.standardBasis().elements()) {
      if (sum.multiplicity().equals(ideal.multiplicity())) {
        break;
      }
      Ideal larger = sum.plus(List.of(element));
      if (!larger.multiplicity().equals(sum.multiplicity())) {
        divisors.add(element);
        sum = larger;
      }
    }
    return frame.quotient(Ideal.of(frame.ring(), divisors));
  }

  /** The quotient is free, so unmixed, over independent variables that no leading term has. */
  private static boolean isFreeOverParameters(Ideal ideal) {
    BitSet parameters = ideal.independentSet();
    return ideal.standardBasis().elements().stream()
        .noneMatch(g -> g.term(0).support().intersects(parameters));
  }
}
