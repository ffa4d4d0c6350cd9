package dev.lasker.render.notation;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Formula.Either;
import dev.lasker.render.notation.Formula.Fenced;
import dev.lasker.render.notation.Formula.Grid;
import dev.lasker.render.notation.Formula.Name;
import dev.lasker.render.notation.Formula.Numeral;
import dev.lasker.render.notation.Formula.Row;
import dev.lasker.render.notation.Formula.Script;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Formula.Symbol;
import dev.lasker.render.notation.TermSums.Term;
import dev.lasker.rings.Roots;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Formulas for numbers, polynomials, vectors, matrices, modules and rings. */
public final class Notation {
  /** Above this rank a column would be mostly zeros, so vectors are sums of basis vectors. */
  private static final int TALLEST_COLUMN = 8;

  private Notation() {}

  public static Formula integer(long value) {
    return integer(BigInteger.valueOf(value));
  }

  public static Formula integer(BigInteger value) {
    Formula magnitude = new Numeral(value.abs());
    return value.signum() < 0 ? row(Symbols.NEGATIVE, magnitude) : magnitude;
  }

  /** In lowest terms. The denominator is not zero. */
  public static Formula fraction(BigInteger numerator, BigInteger denominator) {
    return TermSums.number(numerator, denominator).signed(true);
  }

  public static Formula truth(boolean value) {
    return Symbols.upright(Boolean.toString(value));
  }

  public static Formula name(String spelling) {
    return new Name(spelling);
  }

  public static Formula polynomial(Poly polynomial) {
    return TermSums.sum(TermSums.of(polynomial));
  }

  /** A vector with as many entries as the rank says. */
  public static Formula vector(Poly vector, int rank) {
    List<Integer> indices = Lazy.list(vector.size(), i -> i);
    return vector(indices, TermSums.of(vector)::get, i -> vector.monomial(i).component(), rank);
  }

  /** A vector from its terms and the component of each. */
  public static <T> Formula vector(
      List<T> terms, Function<T, Term> written, ToIntFunction<T> component, int rank) {
    SortedMap<Integer, List<T>> places = new TreeMap<>();
    for (T term : terms) {
      places.computeIfAbsent(component.applyAsInt(term), unused -> new ArrayList<>()).add(term);
    }
    List<List<Term>> sums =
        Lazy.list(rank, i -> Lazy.map(places.getOrDefault(i, List.of()), written));
    List<Formula> entries = Lazy.map(sums, TermSums::sum);
    Formula typeset =
        rank > TALLEST_COLUMN || rank == 0
            ? TermSums.sum(
                Lazy.map(
                    List.copyOf(places.keySet()),
                    i -> TermSums.factor(sums.get(i)).times(List.of(basisVector(i)))))
            : new Grid(Lazy.map(entries, entry -> List.of(entry)));
    return new Either(square(new Series(entries, Symbols.TIGHT_COMMA, "entry")), typeset);
  }

  /** An element of a free module: a polynomial in rank 1, and otherwise a vector. */
  static Formula element(Poly element, int rank) {
    return rank == 1 ? polynomial(element) : vector(element, rank);
  }

  /** A matrix. An entry is asked for, by row and column from 0, only if it is shown. */
  public static Formula matrix(
      int rowCount, int columnCount, BiFunction<Integer, Integer, Formula> entry) {
    if (rowCount == 0 || columnCount == 0) {
      return brackets(Symbols.NOTHING);
    }
    return new Grid(Lazy.list(rowCount, i -> Lazy.list(columnCount, j -> entry.apply(i, j))));
  }

  /** ⟨v1, …, vk⟩, and ⟨0⟩ for no generators. Pass a {@link Lazy} list if there may be many. */
  public static Formula span(List<Formula> generators) {
    Formula content =
        generators.isEmpty() ? integer(0) : new Series(generators, Symbols.COMMA, "generator");
    return new Fenced(Symbols.OPEN_ANGLE, content, Symbols.CLOSE_ANGLE);
  }

  /** The ideal (in rank 1) or module with these generators. */
  public static Formula span(List<Poly> generators, int rank) {
    return span(Lazy.map(generators, generator -> element(generator, rank)));
  }

  public static Formula list(List<Formula> items) {
    return new Fenced(
        Symbols.OPEN_LIST,
        new Series(Lazy.map(items, Notation::listItem), Symbols.COMMA, "item"),
        Symbols.CLOSE_LIST);
  }

  /** The bare commas of a tuple would run into those of the list. */
  private static Formula listItem(Formula item) {
    return item instanceof Either tuple && tuple.typed() instanceof Series entries
        ? new Either(row(Symbols.upright("intvec"), brackets(entries)), tuple.typeset())
        : item;
  }

  /** As for an {@code intvec}: typed 1,2,3 and typeset (1, 2, 3). */
  public static Formula tuple(List<Formula> entries) {
    return new Either(
        new Series(entries, Symbols.TIGHT_COMMA, "entry"),
        brackets(new Series(entries, Symbols.COMMA, "entry")));
  }

  /** A ring homomorphism, as the image of each variable. */
  static Formula map(List<String> variables, List<Formula> images) {
    return new Series(
        Lazy.list(
            variables.size(), i -> row(name(variables.get(i)), Symbols.MAPS_TO, images.get(i))),
        Symbols.GAP,
        "image");
  }

  public static Formula ring(Ring ring) {
    Coefficients domain = ring.coefficients();
    return ring(
        coefficients(domain), isResidueRing(domain), List.of(), ring.variables(), List.of());
  }

  /** As in Q(t)[x,y]/⟨xy − t⟩. Any of the three lists may be empty. */
  static Formula ring(
      Formula domain,
      boolean needsBrackets,
      List<String> parameters,
      List<String> variables,
      List<Formula> relations) {
    List<Formula> parts = new ArrayList<>();
    if (variables.isEmpty() && parameters.isEmpty() && relations.isEmpty()) {
      return domain;
    }
    parts.add(needsBrackets ? brackets(domain) : domain);
    if (!parameters.isEmpty()) {
      parts.add(brackets(names(parameters)));
    }
    if (!variables.isEmpty()) {
      parts.add(square(names(variables)));
    }
    if (!relations.isEmpty()) {
      parts.addAll(List.of(Symbols.SLASH, span(relations)));
    }
    return new Row(parts);
  }

  /** The coefficients with numbers adjoined in turn: in round brackets to a field. */
  static Formula extension(Coefficients coefficients, List<Formula> adjoined) {
    Formula domain = coefficients(coefficients);
    if (adjoined.isEmpty()) {
      return domain;
    }
    List<Formula> parts = new ArrayList<>();
    parts.add(isResidueRing(coefficients) ? brackets(domain) : domain);
    adjoined.forEach(each -> parts.add(coefficients.isField() ? brackets(each) : square(each)));
    return new Row(parts);
  }

  static boolean isResidueRing(Coefficients coefficients) {
    return coefficients.isModular() && !coefficients.isField();
  }

  /** (a + b√d)/c, for b ≠ 0 and c > 0. */
  public static Formula quadratic(BigInteger a, BigInteger b, BigInteger d, BigInteger c) {
    List<Term> terms = new ArrayList<>();
    if (a.signum() != 0) {
      terms.add(TermSums.number(a, BigInteger.ONE));
    }
    terms.add(TermSums.number(b, BigInteger.ONE).times(List.of(name(Roots.squareRootName(d)))));
    return TermSums.sum(
        c.equals(BigInteger.ONE)
            ? terms
            : List.of(TermSums.quotient(terms, List.of(TermSums.number(c, BigInteger.ONE)))));
  }

  /** ≈ a + bi with the digits as they are given; a real number has no second part. */
  public static Formula decimal(BigDecimal re, Optional<BigDecimal> im) {
    List<Term> terms = new ArrayList<>(List.of(decimal(re)));
    im.ifPresent(part -> terms.add(decimal(part).times(List.of(Symbols.IMAGINARY_UNIT))));
    return row(Symbols.ABOUT, TermSums.sum(terms));
  }

  private static Term decimal(BigDecimal value) {
    return new Term(value.signum() < 0, List.of(Symbols.digits(value.abs().toPlainString())));
  }

  /** The free module of this rank over a formula made by {@code ring}. */
  public static Formula freeModule(Formula ring, int rank) {
    boolean isQuotient = ring instanceof Row row && row.parts().contains(Symbols.SLASH);
    return power(isQuotient && rank != 1 ? brackets(ring) : ring, rank);
  }

  public static Formula coefficients(Coefficients coefficients) {
    if (!coefficients.isModular()) {
      return coefficients.isField() ? Symbols.RATIONALS : Symbols.INTEGERS;
    }
    return coefficients.isField()
        ? finiteField(coefficients.characteristic())
        : row(Symbols.INTEGERS, Symbols.SLASH, integer(coefficients.characteristic()));
  }

  public static Formula finiteField(BigInteger size) {
    return indexed(Symbols.FINITE_FIELD, integer(size));
  }

  public static Formula row(Formula... parts) {
    return new Row(List.of(parts));
  }

  public static Formula brackets(Formula content) {
    return new Fenced(Symbols.OPEN_ROUND, content, Symbols.CLOSE_ROUND);
  }

  public static Formula power(Formula base, long exponent) {
    return exponent == 1 ? base : row(base, new Script(integer(exponent), true));
  }

  private static Formula square(Formula content) {
    return new Fenced(Symbols.OPEN_SQUARE, content, Symbols.CLOSE_SQUARE);
  }

  private static Formula names(List<String> names) {
    return new Series(Lazy.map(names, Name::new), Symbols.TIGHT_COMMA, "variable");
  }

  private static Formula basisVector(int component) {
    return indexed(Symbols.BASIS_VECTOR, integer(component + 1L));
  }

  private static Formula indexed(Symbol base, Formula index) {
    return row(base, new Either(brackets(index), new Script(index, false)));
  }
}
