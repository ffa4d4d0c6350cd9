package dev.lasker.rings.numbers;

import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Roots;
import dev.lasker.rings.divisors.Divisibility;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** Adjoins roots, and refuses those that would not give the ring that the notation means. */
public final class Extensions {
  private static final int LARGEST_DEGREE = 10_000;

  private Extensions() {}

  /** The ring in which to write the polynomial of the next root. */
  public static BaseRing ringFor(Roots roots, String name) {
    if (roots.names().contains(name)) {
      throw new ArithmeticException("the ring has two roots called `" + name + "`");
    }
    return BaseRing.of(Ring.of(roots.coefficients(), name), List.of(), roots);
  }

  /**
   * Adjoins a root of a polynomial of {@link #ringFor}. Over a field it must be irreducible, and
   * elsewhere monic.
   */
  public static Roots byRootOf(Element polynomial) {
    BaseRing ring = polynomial.ring();
    Roots roots = ring.roots();
    String name = ring.variables().get(0);
    if (polynomial.isConstant()) {
      throw new ArithmeticException("`" + name + "` does not occur in its polynomial");
    }
    if (roots.degree() * polynomial.degree() > LARGEST_DEGREE) {
      throw new LimitExceeded("the degree of a ring of numbers is limited to " + LARGEST_DEGREE);
    }
    Element monic =
        ring.one()
            .dividedBy(polynomial.leadingTerm().coefficient())
            .map(polynomial::times)
            .orElseThrow(
                () ->
                    new ArithmeticException(
                        "over %s the polynomial of a root must be monic. For the quotient ring write %s/<%s>"
                            .formatted(roots, ring, polynomial)));
    if (!roots.isDomain()) {
      return roots.plus(monic.numerator(), false);
    }
    List<Divisibility.Power> factors = factorsOverFractions(monic);
    boolean irreducible = factors.size() == 1 && factors.get(0).exponent() == 1;
    if (!irreducible && roots.coefficients().isField()) {
      throw new ArithmeticException(
          "%s is reducible over %s, so its root gives no field: it is %s. Take one factor"
              .formatted(monic, roots, product(factors)));
    }
    return roots.plus(monic.numerator(), irreducible);
  }

  /** Adjoins the square root of an integer that has none yet, not even among the fractions. */
  public static Roots bySquareRoot(Roots roots, BigInteger radicand) {
    BaseRing ring = ringFor(roots, Roots.squareRootName(radicand));
    Element polynomial = ring.variable(0).power(2).minus(ring.constant(radicand));
    if (roots.isDomain()
        && factorsOverFractions(polynomial).stream().anyMatch(f -> f.base().degree() == 1)) {
      throw new ArithmeticException(
          "%s is a square in %s already, so leave sqrt(%s) out"
              .formatted(
                  radicand,
                  roots.coefficients().isField() ? roots : roots.overRationals(),
                  radicand));
    }
    return roots.plus(polynomial.numerator(), roots.isDomain());
  }

  private static List<Divisibility.Power> factorsOverFractions(Element polynomial) {
    return Divisibility.factor(polynomial.ring().overFractions().element(polynomial.numerator()))
        .powers();
  }

  private static String product(List<Divisibility.Power> factors) {
    return factors.stream()
        .map(f -> "(" + f.base() + ")" + (f.exponent() > 1 ? "^" + f.exponent() : ""))
        .collect(Collectors.joining("*"));
  }
}
