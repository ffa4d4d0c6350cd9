package dev.lasker.primes.charts;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import java.util.List;

/**
 * The part of a variety where some denominators do not vanish, described with fewer variables.
 *
 * <p>The minimal primes of the original ideal that contain no denominator, and none of the
 * polynomials that were taken to be non-zero, are lifts of minimal primes of the chart's ideal.
 */
public interface Chart {
  /** The equations, in the smaller ring. */
  Ideal ideal();

  /** Polynomials of the smaller ring. Primes that contain one are not wanted, and do not lift. */
  List<Poly> nonzero();

  /** Irreducible polynomials of the original ring, none of them in the original ideal. */
  List<Poly> denominators();

  /** How much the dimension of a prime grows when it is lifted. */
  int lostDimensions();

  /**
   * The prime of the original ring for a minimal prime of the chart.
   *
   * @param original the original ideal, or its saturation by some of the denominators
   */
  Ideal lift(Ideal prime, Ideal original);
}
