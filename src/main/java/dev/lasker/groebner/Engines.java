package dev.lasker.groebner;

import dev.lasker.poly.Poly;
import java.util.List;

/** Chooses the engine for a problem, by fixed rules. All engines give the same answer. */
final class Engines {
  private Engines() {}

  /** The reduced basis in ascending order; over Q its elements are primitive. */
  static List<Poly> basis(Problem problem) {
    return Buchberger.basis(problem);
  }
}
