package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;

/** One line of a {@link Verification} of pairs (Q, P) for a module N. Pairs count from 0. */
public sealed interface Finding {
  /** Whether this is as it should be. */
  default boolean holds() {
    return this instanceof Intersects
        || this instanceof Prime
        || this instanceof Primary
        || this instanceof Distinct
        || this instanceof Associated;
  }

  /**
   * The condition concerned: 1, the components intersect to N; 2, each is primary to its prime; 3,
   * the primes are distinct and no component can be left out.
   */
  default int condition() {
    if (this instanceof Intersects
        || this instanceof NotContained
        || this instanceof IntersectionTooLarge) {
      return 1;
    }
    boolean aboutMinimality =
        this instanceof Distinct
            || this instanceof Repeated
            || this instanceof Associated
            || this instanceof Redundant;
    return aboutMinimality ? 3 : 2;
  }

  /** The components intersect to N. */
  record Intersects() implements Finding {}

  /** The vector lies in N but not in Q. */
  record NotContained(int pair, Poly vector) implements Finding {}

  /** The vector lies in every component but not in N. */
  record IntersectionTooLarge(Poly vector) implements Finding {}

  /** P is prime, for the reason in {@link Verification#evidence()}. */
  record Prime(int pair) implements Finding {}

  /** P is the whole ring. */
  record UnitIdeal(int pair) implements Finding {}

  /** The product of the two lies in P, but neither does. */
  record NotPrime(int pair, Poly first, Poly second) implements Finding {}

  /**
   * P has the marks of a reducible ideal, and no proof that it is prime was found; yet the
   * factoriser does not split it. The two opinions differ, so the claim is not accepted.
   */
  record Unproved(int pair) implements Finding {}

  /** P is the only associated prime of M/Q. */
  record Primary(int pair) implements Finding {}

  /** Q is M. */
  record WholeModule(int pair) implements Finding {}

  /** The element multiplies the vector, which is not in Q, into Q, but no power takes M into Q. */
  record NotPrimary(int pair, Poly element, Poly vector) implements Finding {}

  /** Q is primary to this prime, and not to P. */
  record OtherPrime(int pair, Ideal prime) implements Finding {}

  /** No two primes are equal. */
  record Distinct() implements Finding {}

  /** The two pairs have the same prime. */
  record Repeated(int pair, int earlier) implements Finding {}

  /** N : witness = P, so that Q cannot be left out. */
  record Associated(int pair, Poly witness) implements Finding {}

  /** The other components intersect to N without Q. */
  record Redundant(int pair) implements Finding {}
}
