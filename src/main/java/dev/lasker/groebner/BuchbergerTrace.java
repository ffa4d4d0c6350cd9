package dev.lasker.groebner;

import dev.lasker.groebner.textbook.TextbookBuchberger;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.List;

/**
 * A run of Buchberger's algorithm as a textbook gives it, with no criterion that skips a pair.
 *
 * @param ring where the run took place: over Z for input over Z/n, with each n·e_i as an input
 * @param elements the nonzero inputs, then each remainder that was added
 * @param inputCount how many of the elements are inputs
 * @param pairsLeft the S- and gcd-polynomials still waiting when the run was cut, or 0
 * @param basis the reduced basis in ascending order, or nothing if the run was cut
 */
public record BuchbergerTrace(
    Ring ring,
    List<Poly> elements,
    int inputCount,
    List<Step> steps,
    int pairsLeft,
    List<Poly> basis) {
  private static final int DEFAULT_STEPS = 60;

  /** An S-polynomial cancels the leading terms; a gcd-polynomial leaves their coefficients' gcd. */
  public enum Kind {
    S,
    GCD
  }

  /**
   * The treatment of one pair of elements.
   *
   * @param combination {@code firstFactor·elements[first] + secondFactor·elements[second]}
   * @param added the remainder's index among the elements, or −1 if it is zero
   */
  public record Step(
      Kind kind,
      int first,
      int second,
      Poly firstFactor,
      Poly secondFactor,
      Poly combination,
      List<Reduction> reductions,
      Poly remainder,
      int added) {}

  /** One step of division: {@code factor·elements[reducer]} is subtracted, leaving the result. */
  public record Reduction(int reducer, Poly factor, Poly result) {}

  /** The run on these generators, cut at a length that a person can read. */
  public static BuchbergerTrace of(Ring ring, List<Poly> generators) {
    return of(ring, generators, DEFAULT_STEPS);
  }

  /** The run, cut after so many steps, or sooner if the steps themselves grow very long. */
  public static BuchbergerTrace of(Ring ring, List<Poly> generators, int mostSteps) {
    return new TextbookBuchberger(ring, generators, mostSteps).run();
  }

  public boolean isCut() {
    return pairsLeft > 0;
  }
}
