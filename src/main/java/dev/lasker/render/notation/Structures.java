package dev.lasker.render.notation;

import dev.lasker.algebra.Submodule;
import dev.lasker.poly.Monomial;
import dev.lasker.render.notation.TermSums.Term;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.util.Comparator;
import java.util.List;

/** Formulas for the objects of a ring that may have parameters and relations. */
public final class Structures {
  private Structures() {}

  /** A number or a polynomial. */
  public static Formula polynomial(Element polynomial) {
    if (!polynomial.ring().hasParameters()) {
      return Notation.polynomial(polynomial.numerator());
    }
    return polynomial.isConstant() && polynomial.denominator().isOne()
        ? Notation.polynomial(polynomial.numerator())
        : TermSums.sum(Lazy.map(polynomial.terms(), Structures::term));
  }

  public static Formula vector(Element vector, int rank) {
    if (!vector.ring().hasParameters()) {
      return Notation.vector(vector.numerator(), rank);
    }
    return Notation.vector(
        vector.terms(), Structures::term, term -> term.monomial().component(), rank);
  }

  /** An element of a free module: a polynomial in rank 1, and otherwise a vector. */
  public static Formula element(Element element, int rank) {
    return rank == 1 ? polynomial(element) : vector(element, rank);
  }

  /** An ideal or module, by its generators. */
  public static Formula module(BaseModule module) {
    return Notation.span(Lazy.map(module.generators(), g -> element(g, module.rank())));
  }

  /**
   * The image of a computed module of the ring's cover, with its generators in the order of a
   * textbook: ⟨2, x, y⟩, where a basis has ⟨2, y, x⟩.
   */
  public static Formula module(BaseRing ring, Submodule module) {
    Comparator<Monomial> order =
        Comparator.comparingInt(Monomial::component)
            .thenComparingInt(Monomial::degree)
            .thenComparing(ring.cover().ordering().reversed());
    List<Element> generators =
        ring.present(module).generators().stream()
            .filter(generator -> !generator.isZero())
            .sorted(Comparator.comparing(each -> each.numerator().leadingMonomial(), order))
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
        ring.coefficients(),
        ring.parameters(),
        ring.variables(),
        Lazy.map(ring.relations(), Structures::polynomial));
  }

  public static Formula freeModule(BaseRing ring, int rank) {
    return Notation.freeModule(ring(ring), rank);
  }

  private static Term term(Element.Term term) {
    Element coefficient = term.coefficient();
    List<Term> numerator = TermSums.of(coefficient.numerator());
    Term factor =
        coefficient.denominator().isOne()
            ? TermSums.factor(numerator)
            : TermSums.quotient(numerator, TermSums.of(coefficient.denominator()));
    return factor.times(TermSums.powers(coefficient.ring().cover().variables(), term.monomial()));
  }
}
