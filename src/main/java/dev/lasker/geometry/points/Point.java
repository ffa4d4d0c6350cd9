package dev.lasker.geometry.points;

import java.math.BigInteger;
import java.util.List;

/**
 * A solution, with a coordinate for each variable.
 *
 * @param isReal whether all coordinates are; false over a finite field
 * @param realParts the coordinates' real parts as doubles, for ordering and drawing
 */
public record Point(
    List<Coordinate> coordinates,
    BigInteger multiplicity,
    boolean isReal,
    List<Double> realParts) {}
