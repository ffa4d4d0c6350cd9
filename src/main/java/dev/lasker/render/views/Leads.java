package dev.lasker.render.views;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Marked;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.TermSums;
import dev.lasker.render.notation.TermSums.Term;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Polynomials and vectors with their leading term or leading coefficient marked. */
final class Leads {
  private Leads() {}

  static Formula withMarkedTerm(Poly element, int rank) {
    if (element.isZero()) {
      return Notation.integer(0);
    }
    Term lead = TermSums.of(element).get(0);
    Term marked = new Term(lead.negative(), List.of(new Marked(lead.magnitude())));
    return withLead(marked, 1, element, rank);
  }

  /** The coefficient is a polynomial in the parameters, which the ordering must compare last. */
  static Formula withMarkedCoefficient(Poly element, int rank, BitSet parameters) {
    Poly coefficient = Polys.leadingCoefficientOver(element, parameters);
    Monomial head = Polys.without(element.leadingMonomial(), parameters);
    List<Formula> powers = TermSums.powers(element.ring().variables(), head);
    Term factor = TermSums.factor(TermSums.of(coefficient));
    Formula marked = new Marked(factor.magnitude());
    Term monomial = new Term(false, powers);
    // Nobody writes 1x.
    Term lead =
        factor.factors().isEmpty() && !powers.isEmpty()
            ? new Term(
                factor.negative(), List.of(Notation.row(marked, Symbols.DOT, monomial.magnitude())))
            : new Term(factor.negative(), List.of(marked)).times(powers);
    return withLead(lead, coefficient.size(), element, rank);
  }

  /** The element with one given term in place of its first few. */
  private static Formula withLead(Term lead, int replaced, Poly element, int rank) {
    List<Term> terms = TermSums.of(element);
    List<Integer> kept =
        IntStream.range(0, element.size()).filter(i -> i == 0 || i >= replaced).boxed().toList();
    List<Term> written = Lazy.list(terms.size(), i -> i == 0 ? lead : terms.get(i));
    return rank == 1
        ? TermSums.sum(Lazy.map(kept, written::get))
        : Notation.vector(kept, written::get, i -> element.monomial(i).component(), rank);
  }
}
