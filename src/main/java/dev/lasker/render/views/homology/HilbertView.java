package dev.lasker.render.views.homology;

import static dev.lasker.render.notation.Notation.brackets;
import static dev.lasker.render.notation.Notation.integer;
import static dev.lasker.render.notation.Notation.power;
import static dev.lasker.render.notation.Notation.row;

import dev.lasker.homology.HilbertFunction;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Either;
import dev.lasker.render.notation.Formula.Fraction;
import dev.lasker.render.notation.Formula.Symbol;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.TermSums;
import dev.lasker.render.notation.TermSums.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A Hilbert series in lowest terms, and the Hilbert polynomial. */
public final class HilbertView {
  private static final Formula T = Notation.name("t");
  private static final Symbol AT_LEAST = new Symbol(" >= ", " \\geq ", " ≥ ", 3);

  private HilbertView() {}

  public static Document of(HilbertFunction function) {
    List<Document> blocks = new ArrayList<>();
    blocks.add(Document.paragraph("Hilbert series"));
    blocks.add(new Document.Equation(series(function.reduced())));
    function
        .polynomial()
        .ifPresent(
            polynomial -> {
              Formula range = row(Notation.name("d"), AT_LEAST, integer(function.polynomialFrom()));
              blocks.add(
                  Document.paragraph("Hilbert polynomial, the dimension in degree {}", range));
              blocks.add(new Document.Equation(Notation.polynomial(polynomial)));
            });
    return new Document.Stack(blocks);
  }

  private static Formula series(HilbertFunction series) {
    List<Term> terms = new ArrayList<>();
    series.numerator().forEach((exponent, coefficient) -> terms.add(term(coefficient, exponent)));
    Formula above = TermSums.sum(terms);
    if (series.weights().isEmpty()) {
      return above;
    }
    List<Formula> factors = new ArrayList<>();
    for (int weight : series.weights().stream().distinct().sorted().toList()) {
      Formula factor =
          TermSums.sum(List.of(term(BigInteger.ONE, 0), term(BigInteger.ONE.negate(), weight)));
      factors.add(power(brackets(factor), Collections.frequency(series.weights(), weight)));
    }
    Formula below = new Formula.Series(factors, Symbols.TIMES, "factor");
    return new Either(
        new Fraction(
            terms.size() > 1 ? brackets(above) : above,
            factors.size() > 1 ? brackets(below) : below),
        new Fraction(above, below));
  }

  private static Term term(BigInteger coefficient, long exponent) {
    List<Formula> factors = new ArrayList<>();
    if (!coefficient.abs().equals(BigInteger.ONE)) {
      factors.add(integer(coefficient.abs()));
    }
    if (exponent != 0) {
      factors.add(power(T, exponent));
    }
    return new Term(coefficient.signum() < 0, factors);
  }
}
