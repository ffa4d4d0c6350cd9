package dev.lasker.algebra;

import dev.lasker.poly.Poly;
import java.util.List;

/** How much there is to write of some vectors. Routes are chosen by this, never by a clock. */
public final class Sizes {
  private Sizes() {}

  public static long terms(List<Poly> vectors) {
    return vectors.stream().mapToLong(Poly::size).sum();
  }

  /** The length of all coefficients together, each with its sign. */
  public static long bits(List<Poly> vectors) {
    long bits = 0;
    for (Poly vector : vectors) {
      for (int term = 0; term < vector.size(); term++) {
        bits += 1 + vector.coefficient(term).bitLength();
      }
    }
    return bits;
  }
}
