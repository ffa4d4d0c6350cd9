package dev.lasker.render.notation;

import dev.lasker.arith.Integers;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.render.notation.Formula.Either;
import dev.lasker.render.notation.Formula.Fraction;
import dev.lasker.render.notation.Formula.Name;
import dev.lasker.render.notation.Formula.Numeral;
import dev.lasker.render.notation.Formula.Row;
import dev.lasker.render.notation.Formula.Series;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Sums of terms, with signs and unit coefficients as a person writes them. */
public final class TermSums {
  /** A term apart from its sign. With no factors it is 1. */
  public record Term(boolean negative, List<Formula> factors) {
    public Term times(List<Formula> further) {
      List<Formula> all = new ArrayList<>(factors);
      all.addAll(further);
      return new Term(negative, all);
    }

    public Formula magnitude() {
      if (factors.isEmpty()) {
        return Notation.integer(1);
      }
      List<Formula> parts = new ArrayList<>();
      for (int i = 0; i < factors.size(); i++) {
        if (i > 0) {
          boolean apart = isWord(factors.get(i - 1)) || isWord(factors.get(i));
          parts.add(apart ? Symbols.SPACED_TIMES : Symbols.TIMES);
        }
        parts.add(factors.get(i));
      }
      return new Row(parts);
    }

    Formula signed(boolean first) {
      if (first) {
        return negative ? Notation.row(Symbols.NEGATIVE, magnitude()) : magnitude();
      }
      return Notation.row(negative ? Symbols.MINUS : Symbols.PLUS, magnitude());
    }
  }

  private TermSums() {}

  public static Formula sum(List<Term> terms) {
    return terms.isEmpty()
        ? Notation.integer(0)
        : new Series(
            Lazy.list(terms.size(), i -> terms.get(i).signed(i == 0)), Symbols.NOTHING, "term");
  }

  /** The terms, without regard to their components. */
  public static List<Term> of(Poly poly) {
    return Lazy.list(
        poly.size(),
        i ->
            number(poly.coefficient(i), poly.denominator())
                .times(powers(poly.ring().variables(), poly.monomial(i))));
  }

  static Term number(BigInteger numerator, BigInteger denominator) {
    BigInteger common =
        denominator.equals(BigInteger.ONE) ? denominator : Integers.gcd(numerator, denominator);
    BigInteger above = numerator.abs().divide(common);
    BigInteger below = denominator.abs().divide(common);
    boolean negative = numerator.signum() * denominator.signum() < 0;
    if (!below.equals(BigInteger.ONE)) {
      return new Term(negative, List.of(new Fraction(new Numeral(above), new Numeral(below))));
    }
    return new Term(
        negative, above.equals(BigInteger.ONE) ? List.of() : List.of(new Numeral(above)));
  }

  /** A sum as one factor of a term: in brackets unless it is a single term. */
  public static Term factor(List<Term> sum) {
    return sum.size() == 1 ? sum.get(0) : new Term(false, List.of(Notation.brackets(sum(sum))));
  }

  /** A quotient of two sums as a coefficient. */
  static Term quotient(List<Term> numerator, List<Term> denominator) {
    Term above = factor(numerator);
    boolean isAtom =
        denominator.size() == 1
            && denominator.get(0).factors().size() == 1
            && !denominator.get(0).negative();
    Formula below = isAtom ? sum(denominator) : Notation.brackets(sum(denominator));
    Formula typed = new Fraction(above.magnitude(), below);
    Formula typeset =
        new Fraction(numerator.size() == 1 ? above.magnitude() : sum(numerator), sum(denominator));
    return new Term(above.negative(), List.of(new Either(typed, typeset)));
  }

  public static List<Formula> powers(List<String> variables, Monomial monomial) {
    List<Formula> powers = new ArrayList<>();
    for (int v = 0; v < monomial.variableCount(); v++) {
      if (monomial.exponent(v) > 0) {
        powers.add(Notation.power(new Name(variables.get(v)), monomial.exponent(v)));
      }
    }
    return powers;
  }

  private static boolean isWord(Formula factor) {
    Formula base = factor instanceof Row power ? power.parts().get(0) : factor;
    return base instanceof Name name && Names.isWord(name.spelling());
  }
}
