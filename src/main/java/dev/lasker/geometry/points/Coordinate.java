package dev.lasker.geometry.points;

import dev.lasker.rings.Element;
import java.math.BigDecimal;
import java.math.BigInteger;

/** One coordinate of a point. */
public sealed interface Coordinate {
  /** A number of the ring's own field. */
  record Exact(Element value) implements Coordinate {}

  /** (a + b√d)/c in lowest terms, with c > 0 and d no square. √d is positive, or i times that. */
  record Quadratic(BigInteger a, BigInteger b, BigInteger d, BigInteger c) implements Coordinate {}

  /**
   * Both parts of a number of degree 3 or more, correctly rounded to their last digit.
   *
   * @param isReal whether the imaginary part is exactly zero
   */
  record Decimal(BigDecimal re, BigDecimal im, boolean isReal) implements Coordinate {}
}
