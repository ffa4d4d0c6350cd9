package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.generic.Sections.Section;
import java.math.BigInteger;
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
  private static final BigInteger LARGEST_DEGREE_TO_CUT = BigInteger.valueOf(400);

  private static final int LARGEST_HEIGHT_TO_CUT = 4;

  private Linkage() {}

  /** The intersection of the primary components of full dimension, if a link is found. */
  static Optional<Ideal> hull(Ideal ideal) {
    if (isFreeOverParameters(ideal) || isCohenMacaulay(ideal)) {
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

  /**
   * Whether the projective closure is so, which makes it unmixed: as many linear forms as its
   * dimension then leave a length equal to its degree. The first form is the plane at infinity.
   */
  static boolean isCohenMacaulay(Ideal ideal) {
    Ring ring = ideal.ring();
    Multiplicity size = ideal.multiplicity();
    if (!ring.coefficients().isModular()
        || ring.variableCount() - size.dimension() > LARGEST_HEIGHT_TO_CUT
        || size.degree().compareTo(LARGEST_DEGREE_TO_CUT) > 0
        || RegularSequences.isRegular(ideal)) {
      return false;
    }
    List<Poly> forms =
        ideal.generators().stream().allMatch(Poly::isHomogeneous)
            ? ideal.generators()
            : ideal.standardBasis().elements().stream()
                .map(g -> g.filter(monomial -> monomial.degree() == g.degree()))
                .toList();
    Section section = new Sections(ring).throughOrigin(ideal.independentSet());
    BigInteger length = size.degree().multiply(BigInteger.valueOf(section.degree()));
    return section.cut(forms).multiplicity().equals(new Multiplicity(0, length));
  }

  /** The quotient is free, so unmixed, over independent variables that no leading term has. */
  private static boolean isFreeOverParameters(Ideal ideal) {
    BitSet parameters = ideal.independentSet();
    return ideal.standardBasis().elements().stream()
        .noneMatch(g -> g.term(0).support().intersects(parameters));
  }
}
