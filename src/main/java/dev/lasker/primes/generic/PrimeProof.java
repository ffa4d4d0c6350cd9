package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Multiplicity;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.primes.generic.Sections.Section;
import dev.lasker.primes.points.Points;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * Proves an ideal prime from a few of its sections. False means only that no proof was found.
 *
 * <p>If a section has as many distinct points as there can be, the ideal is radical and the degree
 * of each component is a sum of degrees of points. When no proper sum is possible in all such
 * sections, there is one component.
 */
public final class PrimeProof {
  /** How many sections in a row may teach nothing. Over Q the first one is nearly always enough. */
  private static final int PATIENCE_OVER_FP = 5;

  private static final int PATIENCE_OVER_Q = 2;
  private static final int MOST_POINTS = 400;
  private static final int MOST_RATIONAL_POINTS = 100;

  private PrimeProof() {}

  /** Where no leading coefficient vanishes, the quotient is free over the parameters. */
  static boolean isField(GenericFibre fibre, Ring ring) {
    Sections sections = new Sections(ring);
    List<Poly> coefficients = fibre.leadingCoefficients();
    return hasOneComponent(
        fibre.basis(),
        fibre.degree(),
        () -> sections.fibreAvoiding(fibre.parameters(), coefficients));
  }

  /**
   * By Bézout's theorem no component meets a linear space in more points than its degree. Sections
   * of the image are cheap; those over Q are needed where the ideal splits over a number field.
   */
  public static boolean isPrime(Unmixed unmixed) {
    Ideal image = unmixed.image().ideal();
    return bySections(image, MOST_POINTS)
        || (!image.equals(unmixed.ideal()) && bySections(unmixed.ideal(), MOST_RATIONAL_POINTS));
  }

  /** Whether a section has as many distinct points as there can be; false proves nothing. */
  public static boolean isRadical(Unmixed unmixed) {
    Ideal image = unmixed.image().ideal();
    BigInteger degree = image.multiplicity().degree();
    if (degree.compareTo(BigInteger.valueOf(MOST_POINTS)) > 0) {
      return false;
    }
    Section section = new Sections(image.ring()).oblique(image.independentSet());
    Ideal points = section.cut(image.generators());
    BigInteger most = degree.multiply(BigInteger.valueOf(section.degree()));
    return points.multiplicity().equals(new Multiplicity(0, most))
        && Points.radical(points).equals(points);
  }

  private static boolean bySections(Ideal unmixed, int mostPoints) {
    BigInteger degree = unmixed.multiplicity().degree();
    Sections sections = new Sections(unmixed.ring());
    BitSet parameters = unmixed.independentSet();
    return degree.compareTo(BigInteger.valueOf(mostPoints)) <= 0
        && hasOneComponent(
            unmixed.generators(), degree.longValue(), () -> sections.oblique(parameters));
  }

  private static boolean hasOneComponent(
      List<Poly> polys, long degree, Supplier<Section> sections) {
    int patience =
        polys.get(0).ring().coefficients().isModular() ? PATIENCE_OVER_FP : PATIENCE_OVER_Q;
    BigInteger possible = BigInteger.ONE.negate();
    for (int wasted = 0; wasted < patience; ) {
      Section section = sections.get();
      Ideal points = section.cut(polys);
      BigInteger sums = BigInteger.ONE;
      if (points
          .multiplicity()
          .equals(new Multiplicity(0, BigInteger.valueOf(degree * section.degree())))) {
        for (Points.Point point : Points.of(points)) {
          sums = sums.or(sums.shiftLeft(point.degree() / section.degree()));
        }
      }
      if (sums.bitLength() - 1 < degree) {
        // Until one section has been reduced, the likely reason is that the ideal is not.
        wasted += possible.signum() < 0 ? 2 : 1;
      } else {
        wasted = possible.and(sums).equals(possible) ? wasted + 1 : 0;
        possible = possible.and(sums);
      }
      if (possible.signum() > 0 && possible.bitCount() == 2) {
        return true;
      }
    }
    return false;
  }
}
