package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Removes the components of lower dimension from an ideal I over a field.
 *
 * <p>For a complete intersection C ⊆ I of the same height, the rest is C : (C : I). This needs only
 * polynomials of low degree, where the leading coefficients over K(u) can be huge.
 */
final class Linkage {
  private static final int SINGLE_ELEMENTS_TRIED = 3;
  private static final int COMBINATIONS_TRIED = 4;

  private static final int WIDEST = 3;
  private static final int SMALL_DEGREE = 24;

  private Linkage() {}

  /** The intersection of the primary components of full dimension, if a link is found. */
  static Optional<Ideal> hull(Ideal ideal) {
    if (isFreeOverParameters(ideal)) {
      return Optional.of(ideal);
    }
    return completeIntersectionIn(ideal)
        .map(frame -> frame.equals(ideal) ? frame : link(frame, link(frame, ideal)))
        .map(
            hull ->
                hull.equals(ideal) && hull.generators().size() > ideal.generators().size()
                    ? ideal
                    : hull);
  }

  /** An ideal inside this one, of the same height, with just that many generators. */
  static Optional<Ideal> completeIntersectionIn(Ideal ideal) {
    int height = height(ideal);
    List<Poly> generators = ideal.generators().stream().filter(g -> !g.isZero()).toList();
    if (generators.size() == height) {
      return Optional.of(
          generators.equals(ideal.generators()) ? ideal : Ideal.of(ideal.ring(), generators));
    }
    Random random = new Random(0);
    Optional<Ideal> frame = Optional.of(Ideal.of(ideal.ring()));
    for (int i = 0; i < height; i++) {
      frame = frame.flatMap(part -> extended(part, ideal, random));
    }
    return frame;
  }

  /** One more generator that raises the height: of low degree, and sparse if possible. */
  private static Optional<Ideal> extended(Ideal part, Ideal ideal, Random random) {
    List<Poly> basis = ideal.standardBasis().elements();
    Poly mixture = part.ring().zero();
    int tried = 0;
    for (int i = 0; i < basis.size() + COMBINATIONS_TRIED; i++) {
      Poly element = basis.get(i < basis.size() ? i : random.nextInt(basis.size()));
      if (part.contains(element)) {
        continue;
      }
      if (isTooWide(part, element.degree(), ideal)) {
        break;
      }
      mixture = element.plus(mixture.times(BigInteger.valueOf(random.nextInt(1, 4))));
      boolean single = tried++ < SINGLE_ELEMENTS_TRIED;
      if (single || i + 1 >= basis.size() || basis.get(i + 1).degree() > element.degree()) {
        Ideal larger = part.plus(List.of(single ? element : mixture));
        if (height(larger) == larger.generators().size()) {
          return Optional.of(larger);
        }
      }
    }
    return Optional.empty();
  }

  /** Whether further generators of this degree promise a link much larger than the ideal itself. */
  private static boolean isTooWide(Ideal part, int degree, Ideal ideal) {
    double bezout =
        part.multiplicity().degree().doubleValue()
            * Math.pow(degree, height(ideal) - part.generators().size());
    return bezout > WIDEST * Math.max(SMALL_DEGREE, ideal.multiplicity().degree().doubleValue());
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

  private static int height(Ideal ideal) {
    return ideal.ring().variableCount() - ideal.multiplicity().dimension();
  }
}
