package dev.lasker.render.notation;

import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Monomial;
import dev.lasker.render.notation.TermSums.Term;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import dev.lasker.rings.Roots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Formulas for the objects of a ring that may have parameters and relations. */
public final class Structures {
  private Structures() {}

  /** A number or a polynomial. */
  public static Formula polynomial(Element polynomial) {
    if (!polynomial.ring().hasNamedNumbers()) {
      return Notation.polynomial(polynomial.numerator());
    }
    if (polynomial.isConstant() && polynomial.denominator().isOne()) {
      return TermSums.sum(numerator(polynomial));
    }
    List<Element.Term> terms = polynomial.terms();
    Element.Term last = terms.get(terms.size() - 1);
    boolean endsInSum = !polynomial.ring().hasParameters() && last.monomial().degree() == 0;
    // A constant term needs no brackets: x + 1 + √2.
    List<Term> tail = endsInSum ? numerator(last.coefficient()) : List.of(term(last));
    int head = terms.size() - 1;
    return TermSums.sum(
        Lazy.list(head + tail.size(), i -> i < head ? term(terms.get(i)) : tail.get(i - head)));
  }

  /** Square roots come last, as in 1 + √−5. */
  private static List<Term> numerator(Element number) {
    List<Term> terms = TermSums.of(number.numerator());
    return !number.ring().hasParameters() && number.ring().roots().areSquareRoots()
        ? Lazy.list(terms.size(), i -> terms.get(terms.size() - 1 - i))
        : terms;
  }

  public static Formula vector(Element vector, int rank) {
    if (!vector.ring().hasNamedNumbers()) {
      return Notation.vector(vector.numerator(), rank);
    }
    return Notation.vector(
        vector.terms(), Structures::term, term -> term.monomial().component(), rank);
  }

  /** An element of a free module: a polynomial in rank 1, and otherwise a vector. */
  public static Formula element(Element element, int rank) {
    return rank == 1 ? polynomial(element) : vector(element, rank);
  }

  /**
   * An ideal or module, by its generators. Those of a computed one are typeset in the order of a
   * textbook, ⟨2, x, y⟩, and typed in that of their indices, ⟨2, y, x⟩.
   */
  public static Formula module(BaseModule module) {
    Formula typed = Notation.span(Lazy.map(module.generators(), g -> element(g, module.rank())));
    return module.isComputed() ? new Formula.Either(typed, inTextbookOrder(module)) : typed;
  }

  /** The image of a computed module of the ring's cover, in the order of a textbook. */
  public static Formula module(BaseRing ring, Submodule module) {
    return inTextbookOrder(ring.present(module));
  }

  private static Formula inTextbookOrder(BaseModule module) {
    Comparator<Monomial> order =
        Comparator.comparingInt(Monomial::component)
            .thenComparingInt(Monomial::degree)
            .thenComparing(module.ring().cover().ordering().reversed());
    List<Element> generators =
        module.generators().stream()
            .filter(generator -> !generator.isZero())
            .sorted(Comparator.comparing(each -> each.leadingTerm().monomial(), order))
            .toList();
    return Notation.span(Lazy.map(generators, generator -> element(generator, module.rank())));
  }

  public static Formula matrix(Matrix matrix) {
    return Notation.matrix(
        matrix.rowCount(), matrix.columnCount(), (i, j) -> polynomial(matrix.get(i, j)));
  }

  public static Formula map(RingMap map) {
    return Notation.map(map.source().variables(), Lazy.map(map.images(), Structures::polynomial));
  }

  public static Formula ring(BaseRing ring) {
    return Notation.ring(
        numbers(ring),
        Notation.isResidueRing(ring.coefficients()) && !ring.hasRoots(),
        ring.parameters(),
        ring.variables(),
        Lazy.map(ring.relations(), Structures::polynomial));
  }

  /** The coefficients with their roots, as in Z[√−5], Q(a : a³ − 2) or F₉. */
  public static Formula numbers(BaseRing ring) {
    Roots roots = ring.roots();
    if (roots.isStandardField()) {
      return new Formula.Either(
          Notation.name(roots.toString()), Notation.finiteField(roots.size()));
    }
    List<Formula> adjoined = new ArrayList<>();
    for (int i = 0; i < roots.count(); i++) {
      Formula name = Notation.name(roots.names().get(i));
      adjoined.add(
          Roots.radicand(roots.names().get(i)).isPresent()
              ? name
              : Notation.row(name, Symbols.COLON, Notation.polynomial(roots.polynomials().get(i))));
    }
    return Notation.extension(
        roots.coefficients(),
        roots.count() > 1 && roots.areSquareRoots()
            ? List.of(new Formula.Series(adjoined, Symbols.TIGHT_COMMA, "root"))
            : adjoined);
  }

  public static Formula freeModule(BaseRing ring, int rank) {
    return Notation.freeModule(ring(ring), rank);
  }

  private static Term term(Element.Term term) {
    Element coefficient = term.coefficient();
    List<Term> numerator = numerator(coefficient);
    Term factor =
        coefficient.denominator().isOne()
            ? TermSums.factor(numerator)
            : TermSums.quotient(numerator, TermSums.of(coefficient.denominator()));
    return factor.times(TermSums.powers(coefficient.ring().cover().variables(), term.monomial()));
  }
}
