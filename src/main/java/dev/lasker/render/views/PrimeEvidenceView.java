package dev.lasker.render.views;

import dev.lasker.decompose.PrimeEvidence;
import dev.lasker.decompose.PrimeEvidence.Pattern;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Why an ideal is prime: a few words for a table, and a key to them. */
final class PrimeEvidenceView {
  /** A degree that occurs more often is written once, with its count. */
  private static final int MOST_REPEATS = 3;

  private PrimeEvidenceView() {}

  static Inline summary(PrimeEvidence evidence) {
    if (evidence instanceof PrimeEvidence.Patterns proof) {
      Inline degree = degree(proof.degree(), proof.over());
      List<Inline> patterns = proof.patterns().stream().map(PrimeEvidenceView::pattern).toList();
      return patterns.isEmpty() ? degree : Prose.of("{}: {}", degree, Prose.enumeration(patterns));
    } else if (evidence instanceof PrimeEvidence.Lifted proof) {
      return Prose.of(
          "{}: {}, lifted to {}",
          degree(proof.degree(), proof.over()),
          pattern(proof.factors()),
          Notation.power(Notation.integer(proof.factors().prime()), proof.precision()));
    } else if (evidence instanceof PrimeEvidence.Recomputed proof) {
      return Prose.of("degree {}: recomputed", Notation.integer(proof.degree()));
    }
    return Words.of(evidence instanceof PrimeEvidence.Toric ? "toric" : "linear");
  }

  private static Inline degree(int degree, List<String> over) {
    Words words = Words.of("degree " + degree);
    List<Formula> names = over.stream().map(Notation::name).toList();
    return over.isEmpty() ? words : Prose.of("{} over {}", words, Prose.enumeration(names));
  }

  private static Inline pattern(Pattern pattern) {
    List<String> parts = new ArrayList<>();
    for (int degree : pattern.degrees().stream().distinct().toList()) {
      int count = Collections.frequency(pattern.degrees(), degree);
      parts.addAll(
          count > MOST_REPEATS
              ? List.of(count + "×" + degree)
              : Collections.nCopies(count, Integer.toString(degree)));
    }
    return Prose.of(
        "({}) over {}",
        Words.of(String.join("+", parts)),
        Notation.finiteField(pattern.prime().pow(pattern.extension())));
  }

  /** A sentence or two for each kind of evidence that occurs and does not explain itself. */
  static List<Document> key(Collection<PrimeEvidence> evidence) {
    return evidence.stream()
        .map(PrimeEvidenceView::meaning)
        .filter(meaning -> !meaning.isEmpty())
        .distinct()
        .<Document>map(meaning -> new Document.Paragraph(Words.muted(meaning)))
        .toList();
  }

  private static String meaning(PrimeEvidence evidence) {
    if (evidence instanceof PrimeEvidence.Patterns) {
      return "In brackets are the degrees of the points in a linear section. A component's degree"
          + " is a sum of numbers from each bracket, and only the whole degree is such a sum.";
    } else if (evidence instanceof PrimeEvidence.Lifted) {
      return "Lifted: a linear section is defined by one polynomial, whose p-adic factors have the"
          + " degrees in brackets. No proper product of them has integer coefficients.";
    } else if (evidence instanceof PrimeEvidence.Recomputed) {
      return "Recomputed: the degree is too large for independent evidence. The code of primdec"
          + " found the ideal prime again, with the variables in reverse order.";
    }
    return evidence instanceof PrimeEvidence.Toric
        ? "Toric: the exponents of the binomials span a saturated lattice, and no variable in them"
            + " is a zero divisor."
        : "";
  }
}
