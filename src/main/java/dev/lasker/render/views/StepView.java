package dev.lasker.render.views;

import static dev.lasker.render.notation.Document.paragraph;
import static dev.lasker.render.notation.Notation.polynomial;
import static dev.lasker.render.notation.Notation.row;
import static dev.lasker.render.views.Letters.equal;

import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Step;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Document.Equation;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Fenced;
import dev.lasker.render.notation.Formula.Script;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sentences and formulas for the single steps of the paper's algorithm. */
public final class StepView {
  /** A module with the name and the number that the explanation gives it. */
  record Named(Formula name, int number, Submodule module) {}

  private final Letters letters;
  private final Ring ring;
  private final int rank;
  private final Formula ambient;

  StepView(Letters letters, int rank) {
    this.letters = letters;
    this.ring = letters.ring();
    this.rank = rank;
    this.ambient = letters.of(rank == 1 ? "R" : "M");
  }

  /** The name of the free module, which for an ideal is the ring. */
  Formula ambient() {
    return ambient;
  }

  public static Formula module(Submodule module) {
    return Structures.module(BaseRing.of(module.ring()), module);
  }

  Document annihilator(Step.PseudoPrimdec round, Formula name) {
    Formula annihilator = Letters.applied("Ann", List.of(row(ambient, Symbols.SLASH, name)));
    return Document.stack(
        heading("Annihilator", "ann", Prose.of("These elements take {} into {}:", ambient, name)),
        new Equation(equal(annihilator, module(round.annihilator()))));
  }

  Document minimalPrimes(Step.PseudoPrimdec round) {
    List<Document> blocks = new ArrayList<>();
    String sentence =
        ring.coefficients().isField()
            ? "The smallest primes that contain the annihilator:"
            : "The smallest primes that contain the annihilator, fibre by fibre:";
    blocks.add(heading("Minimal primes", "minAss", Prose.of(sentence)));
    for (Step.Fibre fibre : round.fibres()) {
      blocks.add(
          new Equation(
              row(
                  Symbols.OVER,
                  Notation.coefficients(Coefficients.primeField(fibre.characteristic())),
                  Symbols.NAMELY,
                  new Series(Lazy.map(fibre.primes(), StepView::module), Symbols.GAP, "prime"))));
    }
    return new Document.Stack(blocks);
  }

  Document separation(
      Step.PseudoPrimdec round, Formula name, List<Named> parts, Optional<Named> remainder) {
    Formula separator = letters.of("s");
    Formula index = letters.of("k");
    if (parts.size() == 1) {
      return heading(
          "Separators",
          "separators, pseudoPrimdec",
          Prose.of(
              "With one minimal prime, the separator is {} and the index is {}: {} is already"
                  + " pseudo-primary.",
              polynomial(round.separations().get(0).separator()),
              Notation.integer(round.separations().get(0).index()),
              equal(parts.get(0).name(), name)));
    }
    Formula saturation = colon(name, separator, Symbols.INFINITY);
    return Document.stack(
        heading(
            "Separators",
            "separators, pseudoPrimdec",
            Prose.of(
                "A prime’s separator {} lies in all the other primes, but not in it. Saturating"
                    + " removes the others, and leaves a pseudo-primary "
                    + noun()
                    + " {}.",
                separator,
                equal(saturation, colon(name, separator, index)))),
        new Document.Table(
            Words.of(""),
            List.of(
                Words.of("Prime"),
                Prose.of("Separator {}", separator),
                Prose.of("Index {}", index),
                Words.of("Saturation")),
            Lazy.list(parts.size(), i -> saturation(round.separations().get(i), parts.get(i)))),
        separationRemainder(round, name, parts, remainder));
  }

  private static List<Inline> saturation(Step.Separation separation, Named part) {
    return List.of(
        module(separation.prime()),
        polynomial(separation.separator()),
        Notation.integer(separation.index()),
        equal(part.name(), module(part.module())));
  }

  private Document separationRemainder(
      Step.PseudoPrimdec round, Formula name, List<Named> parts, Optional<Named> remainder) {
    List<Formula> meeting = new ArrayList<>(Lazy.map(parts, Named::name));
    remainder.ifPresent(left -> meeting.add(left.name()));
    Formula whole = equal(name, Letters.intersection(meeting));
    List<Formula> powers = Lazy.map(round.separations(), s -> power(s.separator(), s.index()));
    Formula sum = row(name, Symbols.SUM, Notation.span(powers), Symbols.TIMES, ambient);
    return remainder.isEmpty()
        ? paragraph("Nothing remains, since {}. So {}.", equal(sum, ambient), whole)
        : Document.stack(
            paragraph("Then {}, with the remainder", whole),
            new Equation(equal(remainder.get().name(), sum)));
  }

  private static Formula power(Poly poly, int exponent) {
    if (poly.size() == 1) {
      return polynomial(poly.power(exponent));
    }
    Formula base = polynomial(poly);
    return exponent == 1 ? base : Notation.power(Notation.brackets(base), exponent);
  }

  Document narrowing(Step.Narrowing step, Formula name, Formula replaced, Formula remainder) {
    Formula found = letters.of("U");
    List<Formula> powers = Lazy.map(step.generators(), g -> power(g, step.exponent()));
    return Document.stack(
        paragraph(
            "{} {} is large, and most of its primes would be pruned. Let {} be the intersection of"
                + " what is found so far. Every missing prime contains {}, and powers of that"
                + " ideal’s generators give a remainder that still meets {} inside {}:",
            Words.strong("Narrowing."),
            replaced,
            found,
            row(name, Symbols.COLON, found),
            found,
            name),
        new Equation(
            equal(
                remainder, row(name, Symbols.SUM, Notation.span(powers), Symbols.TIMES, ambient))));
  }

  Document extraction(Step.Extract step, Named pseudo, Optional<Named> remainder) {
    Prose independence =
        Prose.of(
            "The prime {} of {} has the maximal independent set {}. {}",
            module(step.prime()),
            pseudo.name(),
            equal(letters.of("u"), independentSet(step)),
            basisSentence(step, pseudo));
    List<Formula> basis =
        Lazy.map(step.basis(), g -> Leads.withMarkedCoefficient(g, rank, step.independentSet()));
    List<Document> blocks = new ArrayList<>();
    blocks.add(heading("Extraction", "indepSet, extract", independence));
    blocks.add(new Equation(Notation.span(basis)));
    Formula component = letters.of("Q", pseudo.number());
    if (remainder.isEmpty()) {
      blocks.add(
          paragraph(
              "{} Saturating by it changes nothing, so the " + noun() + " is primary already:",
              leastCommonMultiple(step)));
      blocks.add(new Equation(equal(component, pseudo.name(), module(step.component()))));
    } else {
      Formula index = Notation.integer(step.index());
      Formula saturation = colon(pseudo.name(), letters.of("h"), Symbols.INFINITY);
      Formula quotient = colon(pseudo.name(), letters.of("h"), index);
      blocks.add(
          paragraph(
              "{} Saturating by it, with index {}, gives the primary component",
              leastCommonMultiple(step),
              index));
      blocks.add(new Equation(equal(component, saturation, quotient, module(step.component()))));
      blocks.add(extractionRemainder(step, pseudo, component, remainder.get()));
    }
    return new Document.Stack(blocks);
  }

  private Formula independentSet(Step.Extract step) {
    List<Formula> names =
        step.independentSet().stream()
            .mapToObj(variable -> Notation.name(ring.variables().get(variable)))
            .toList();
    return names.isEmpty()
        ? Symbols.EMPTY_SET
        : new Fenced(
            Symbols.OPEN_SET, new Series(names, Symbols.COMMA, "variable"), Symbols.CLOSE_SET);
  }

  private Prose basisSentence(Step.Extract step, Named pseudo) {
    String basis = ring.coefficients().isField() ? "Gröbner basis" : "strong Gröbner basis";
    if (step.independentSet().isEmpty()) {
      return Prose.of("This is a " + basis + " of {}, leading coefficients marked:", pseudo.name());
    }
    return Prose.of(
        "This is a "
            + basis
            + " of {} in a block ordering that compares {} last, with the leading coefficients"
            + " marked as polynomials in {}:",
        pseudo.name(),
        letters.of("u"),
        letters.of("u"));
  }

  private Prose leastCommonMultiple(Step.Extract step) {
    BigInteger p = step.prime().characteristic();
    Formula h = equal(letters.of("h"), polynomial(step.h()));
    return ring.coefficients().isField() || p.signum() == 0
        ? Prose.of("Their least common multiple is {}.", h)
        : Prose.of(
            "Without their powers of {}, their least common multiple is {}.",
            Notation.integer(p),
            h);
  }

  private Document extractionRemainder(
      Step.Extract step, Named pseudo, Formula component, Named remainder) {
    Formula power = Notation.power(letters.of("h"), step.index());
    Formula split =
        equal(pseudo.name(), Letters.intersection(List.of(component, remainder.name())));
    boolean wholePower =
        (long) step.index() * step.h().degree() == step.multiplier().degree()
            && step.multiplier().equals(step.h().power(step.index()));
    Formula factor = wholePower ? power : letters.of("g");
    Formula sum = row(pseudo.name(), Symbols.SUM, factor, Symbols.TIMES, ambient);
    return Document.stack(
        wholePower
            ? paragraph("Then {}, with the remainder", split)
            : paragraph(
                "The divisor {} of {} gives the same quotient. So {}, with the remainder",
                equal(factor, polynomial(step.multiplier())),
                power,
                split),
        new Equation(equal(remainder.name(), sum, module(remainder.module()))));
  }

  private String noun() {
    return rank == 1 ? "ideal" : "module";
  }

  Document skipped(Formula name) {
    return paragraph(
        "{} {} contains the intersection of what is found so far, so it can add nothing.",
        Words.strong("Skipped."),
        name);
  }

  private static Formula colon(Formula module, Formula base, Formula exponent) {
    return row(module, Symbols.COLON, base, new Script(exponent, true));
  }

  /** A step's name, the commands that redo it, and its first sentence. */
  private static Document heading(String title, String commands, Prose sentence) {
    return paragraph("{} ({}). {}", Words.strong(title), Words.code(commands), sentence);
  }
}
