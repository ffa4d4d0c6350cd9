package dev.lasker.render.views;

import static dev.lasker.render.notation.Document.paragraph;
import static dev.lasker.render.views.Letters.equal;

import dev.lasker.groebner.BuchbergerTrace;
import dev.lasker.groebner.BuchbergerTrace.Kind;
import dev.lasker.groebner.BuchbergerTrace.Reduction;
import dev.lasker.groebner.BuchbergerTrace.Step;
import dev.lasker.poly.Poly;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Document.Equation;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.TermSums;
import dev.lasker.render.notation.TermSums.Term;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;

/** A run of Buchberger's algorithm, pair by pair. Pairs that add nothing are folded away. */
public final class BuchbergerView {
  private final BuchbergerTrace trace;
  private final int rank;
  private final Letters letters;

  private BuchbergerView(BuchbergerTrace trace, int rank) {
    this.trace = trace;
    this.rank = rank;
    this.letters = new Letters(trace.ring());
  }

  /** The view of a run on elements of the free module of this rank over the ring's cover. */
  public static Document of(BaseRing ring, BuchbergerTrace trace, int rank) {
    BuchbergerView view = new BuchbergerView(trace, rank);
    List<Document> blocks = new ArrayList<>(WorkingRingNote.note(ring, trace.ring()));
    blocks.add(view.introduction());
    if (!trace.steps().isEmpty()) {
      blocks.add(new Document.Numbered(Lazy.map(trace.steps(), view::step)));
    }
    blocks.add(view.conclusion());
    return new Document.Stack(blocks);
  }

  private Document introduction() {
    Document title =
        paragraph(
            "{} in {}, with leading terms marked.",
            Words.strong("Buchberger’s algorithm"),
            Notation.freeModule(Notation.ring(trace.ring()), rank));
    if (trace.inputCount() == 0) {
      return title;
    }
    List<Formula> inputs = Lazy.list(trace.inputCount(), this::definition);
    return Document.stack(
        title,
        new Equation(new Series(inputs, Symbols.GAP, "generator")),
        paragraph(
            (rank > 1 ? "Each pair that leads in the same component" : "Each pair")
                + " gives an S-polynomial, in which the leading terms cancel."
                + (trace.ring().coefficients().isField()
                    ? ""
                    : " If neither leading coefficient divides the other, it also gives a"
                        + " gcd-polynomial G, which leads with their gcd.")
                + " What remains after reduction joins the basis."));
  }

  private Document step(Step step) {
    Formula name =
        Letters.applied(
            step.kind() == Kind.S ? "S" : "G", List.of(name(step.first()), name(step.second())));
    Formula combination =
        TermSums.sum(
            List.of(
                multiple(step.firstFactor(), step.first()),
                multiple(step.secondFactor(), step.second())));
    List<Document> work = new ArrayList<>();
    work.add(new Equation(equal(name, combination, marked(step.combination()))));
    work.addAll(step.reductions().stream().map(this::reduction).toList());
    if (step.added() < 0) {
      return step.reductions().isEmpty()
          ? work.get(0)
          : new Document.Fold(
              Prose.of("{} reduces to {}.", name, Notation.integer(0)), new Document.Stack(work));
    }
    work.add(paragraph("{} {}", Words.strong("New element:"), definition(step.added())));
    return new Document.Stack(work);
  }

  private Document reduction(Reduction reduction) {
    Term multiple = multiple(reduction.factor(), reduction.reducer());
    return paragraph(
        (multiple.negative() ? "Adding" : "Subtracting") + " {} leaves {}.",
        multiple.magnitude(),
        marked(reduction.result()));
  }

  private Document conclusion() {
    if (trace.isCut()) {
      return paragraph(
          "{} after {}, with {} waiting. {} computes the whole basis.",
          Words.strong("The trace is cut"),
          Words.of(Words.count(trace.steps().size(), "step")),
          Words.of(Words.count(trace.pairsLeft(), "pair")),
          Words.code("std"));
    }
    return Document.stack(
        paragraph(
            "No pair is left. Dropping each element whose leading term is a multiple of another,"
                + " and reducing the rest, gives the {}",
            Words.strong(
                trace.ring().coefficients().isField()
                    ? "reduced Gröbner basis"
                    : "reduced strong Gröbner basis")),
        new Equation(Notation.span(Lazy.map(trace.basis(), this::marked))));
  }

  private Term multiple(Poly factor, int element) {
    Term term = TermSums.factor(TermSums.of(factor));
    return term.factors().isEmpty()
        ? term.times(List.of(name(element)))
        : new Term(
            term.negative(), List.of(Notation.row(term.magnitude(), Symbols.DOT, name(element))));
  }

  private Formula definition(int element) {
    return Notation.row(name(element), Symbols.EQUALS, marked(trace.elements().get(element)));
  }

  private Formula name(int element) {
    return letters.of("g", element + 1);
  }

  private Formula marked(Poly element) {
    return Leads.withMarkedTerm(element, rank);
  }
}
