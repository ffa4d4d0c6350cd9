package dev.lasker.render.views;

import static dev.lasker.render.notation.Document.paragraph;
import static dev.lasker.render.views.Letters.equal;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.Explanation;
import dev.lasker.decompose.Step;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Document.Equation;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import dev.lasker.render.views.StepView.Named;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A run of the paper's algorithm as numbered steps, with each recursive call folded away.
 *
 * <p>Names run through the whole explanation: L for pseudo-primary modules, Q with the same number
 * for what is extracted from them, and N for remainders.
 */
public final class ExplanationView {
  private record Found(Step.Extract extraction, int number) {}

  private final Letters letters;
  private final StepView steps;
  private final List<Found> found = new ArrayList<>();
  private int pseudoPrimaryCount;
  private int remainderCount;

  private ExplanationView(Submodule input) {
    this.letters = new Letters(input.ring());
    this.steps = new StepView(letters, input.rank());
  }

  /** The view of a run in the ring's cover. */
  public static Document of(BaseRing ring, Explanation explanation) {
    Submodule input = explanation.steps().module();
    ExplanationView view = new ExplanationView(input);
    Formula name = view.letters.of("N");
    List<Document> blocks = new ArrayList<>(WorkingRingNote.note(ring, input.ring()));
    blocks.add(
        paragraph(
            "{} of the " + (input.rank() == 1 ? "ideal" : "submodule") + " {} of {}, step by step.",
            Words.strong("Primary decomposition"),
            name,
            equal(
                view.steps.ambient(),
                Notation.freeModule(Notation.ring(input.ring()), input.rank()))));
    blocks.add(new Equation(equal(name, Notation.span(input.generators(), input.rank()))));
    if (explanation.steps().rounds().isEmpty()) {
      blocks.add(paragraph("As {}, there is nothing to do.", equal(name, view.steps.ambient())));
    } else {
      blocks.add(new Document.Numbered(view.call(explanation.steps(), name)));
      blocks.add(view.outcomes(explanation.outcomes(), explanation.decomposition()));
    }
    Decomposition result = explanation.decomposition();
    blocks.add(DecompositionTable.of(ring, result, "Name", row -> view.nameOfRow(result, row)));
    return new Document.Stack(blocks);
  }

  private List<Document> call(Step.Primdec call, Formula name) {
    Computation.checkpoint();
    List<Named> pseudoPrimaries = new ArrayList<>();
    List<Document> items = rounds(call.rounds(), name, pseudoPrimaries);
    List<Step.Extract> extractions = new ArrayList<>(call.extractions());
    List<Named> remainders = new ArrayList<>();
    for (Named pseudo : pseudoPrimaries) {
      if (extractions.isEmpty() || !extractions.get(0).module().equals(pseudo.module())) {
        items.add(steps.skipped(pseudo.name()));
        continue;
      }
      Step.Extract extraction = extractions.remove(0);
      found.add(new Found(extraction, pseudo.number()));
      Optional<Named> remainder =
          Optional.of(extraction.remainder()).filter(left -> !left.isWhole()).map(this::remainder);
      remainder.ifPresent(remainders::add);
      items.add(steps.extraction(extraction, pseudo, remainder));
    }
    List<Step.Primdec> calls = new ArrayList<>(call.remainders());
    for (Named remainder : remainders) {
      boolean followed = !calls.isEmpty() && calls.get(0).module().equals(remainder.module());
      items.add(
          followed
              ? recursion(calls.remove(0), remainder.name())
              : steps.skipped(remainder.name()));
    }
    return items;
  }

  /** The first round, with the later ones folded below it. Adds to the pseudo-primary modules. */
  private List<Document> rounds(
      List<Step.PseudoPrimdec> rounds, Formula name, List<Named> pseudoPrimaries) {
    Step.PseudoPrimdec round = rounds.get(0);
    List<Named> parts = new ArrayList<>();
    for (Step.Separation separation : round.separations()) {
      int number = ++pseudoPrimaryCount;
      parts.add(new Named(letters.of("L", number), number, separation.pseudoPrimary()));
    }
    pseudoPrimaries.addAll(parts);
    Optional<Named> remainder =
        round.leavesNothing() ? Optional.empty() : Optional.of(remainder(round.remainder()));
    List<Document> items = new ArrayList<>();
    items.add(steps.annihilator(round, name));
    items.add(steps.minimalPrimes(round));
    items.add(steps.separation(round, name, parts, remainder));
    if (rounds.size() > 1) {
      Formula next = remainder.orElseThrow().name();
      if (round.narrowing().isPresent()) {
        Step.Narrowing narrowing = round.narrowing().get();
        Formula replaced = next;
        next = remainder(narrowing.remainder()).name();
        items.add(steps.narrowing(narrowing, name, replaced, next));
      }
      int before = pseudoPrimaries.size();
      List<Document> later = rounds(rounds.subList(1, rounds.size()), next, pseudoPrimaries);
      List<Formula> gains = pseudoPrimaries.stream().skip(before).map(Named::name).toList();
      items.add(new Document.Fold(summary(next, gains), new Document.Numbered(later)));
    } else {
      remainder.ifPresent(left -> items.add(steps.skipped(left.name())));
    }
    return items;
  }

  private Named remainder(Submodule module) {
    int number = ++remainderCount;
    return new Named(letters.of("N", number), number, module);
  }

  private Document recursion(Step.Primdec call, Formula name) {
    int before = found.size();
    Document body = new Document.Numbered(call(call, name));
    List<Formula> gains =
        found.subList(before, found.size()).stream().map(this::component).toList();
    return new Document.Fold(summary(name, gains), body);
  }

  private static Prose summary(Formula remainder, List<Formula> gains) {
    return Prose.of(
        "{} The same steps on the remainder {} give {}.",
        Words.strong("Recursion."),
        remainder,
        gains.isEmpty()
            ? Words.of("nothing new")
            : new Formula.Series(gains, Symbols.COMMA, "name"));
  }

  private Document outcomes(List<Step.Outcome> outcomes, Decomposition result) {
    boolean untouched = outcomes.stream().allMatch(each -> each.kept() && each.found().size() == 1);
    Words title = Words.strong("Merging and pruning.");
    if (untouched) {
      return paragraph(
          "{} No prime was found twice, and no component is redundant: {}.",
          title,
          equal(
              letters.of("N"),
              Letters.intersection(Lazy.list(found.size(), row -> nameOfRow(result, row)))));
    }
    return Document.stack(
        paragraph("{} The steps can find a prime twice, or one that is not associated.", title),
        new Document.Table(
            Words.of(""),
            List.of(Words.of("Prime"), Words.of("Found"), Words.of("Outcome")),
            Lazy.map(outcomes, this::outcome)));
  }

  private List<Inline> outcome(Step.Outcome outcome) {
    List<Formula> components = componentsAt(outcome.prime());
    Formula merged = Letters.intersection(components);
    Prose fate;
    if (!outcome.kept()) {
      fate =
          Prose.of(
              "Dropped: the components of the smaller primes already intersect inside {}.", merged);
    } else if (components.size() > 1) {
      fate = Prose.of("Merged into {}, as they have the same prime.", merged);
    } else {
      fate = Prose.of("Kept.");
    }
    return List.of(
        StepView.module(outcome.prime()),
        new Formula.Series(components, Symbols.COMMA, "component"),
        fate);
  }

  private Formula nameOfRow(Decomposition result, int row) {
    return Letters.intersection(componentsAt(result.primes().get(row)));
  }

  /** Over Z/n the steps have the preimages of the result's primes. */
  private List<Formula> componentsAt(Ideal prime) {
    Submodule inSteps =
        prime.ring().coefficients().equals(letters.ring().coefficients())
            ? prime
            : Integral.lift(prime);
    return found.stream()
        .filter(
            each -> each.extraction().prime().equals(inSteps.in(each.extraction().prime().ring())))
        .map(this::component)
        .toList();
  }

  private Formula component(Found found) {
    return letters.of("Q", found.number());
  }
}
