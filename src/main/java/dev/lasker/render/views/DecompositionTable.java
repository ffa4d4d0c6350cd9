package dev.lasker.render.views;

import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.util.List;
import java.util.function.IntFunction;

/** A primary decomposition as a table with one row for each pair. */
public final class DecompositionTable {
  private DecompositionTable() {}

  /** The table for a decomposition in the ring's cover. */
  public static Document of(BaseRing ring, Decomposition decomposition) {
    return of(ring, decomposition, "#", row -> Words.of(Integer.toString(row + 1)));
  }

  /** The same, with a name for each row in place of its number. */
  static Document of(
      BaseRing ring, Decomposition decomposition, String heading, IntFunction<Inline> names) {
    List<Component> pairs = decomposition.components();
    Document table =
        new Document.Table(
            Prose.of(
                decomposition.isComplete()
                    ? "Primary decomposition in {}: {}"
                    : "Partial primary decomposition in {}: {}",
                Structures.freeModule(ring, decomposition.module().rank()),
                Words.of(
                    decomposition.isComplete()
                        ? census(pairs)
                        : Words.count(pairs.size(), "component")
                            + " and a part that is not decomposed")),
            List.of(Words.of(heading), Words.of("Component"), Words.of("Prime"), Words.of("Kind")),
            Lazy.list(pairs.size(), i -> row(ring, names.apply(i), pairs.get(i))));
    return decomposition.isComplete()
        ? table
        : Document.stack(table, remainder(ring, decomposition));
  }

  private static Document remainder(BaseRing ring, Decomposition decomposition) {
    Letters letters = new Letters(ring.cover());
    Formula number = letters.of("n");
    return Document.stack(
        Document.paragraph(
            "{} The components meet {} in {}, where {} has not been factored:",
            Words.strong("Not decomposed."),
            remainder(letters),
            letters.of("N"),
            number),
        new Document.Equation(Letters.equal(number, Notation.integer(decomposition.unsplit()))),
        Document.paragraph(
            "If you know prime factors of {}, give them to {} and decompose again.",
            number,
            Words.code("knownPrimes")));
  }

  /** N + n·M. */
  static Formula remainder(Letters letters) {
    return Notation.row(
        letters.of("N"), Symbols.PLUS, letters.of("n"), Symbols.TIMES, letters.of("M"));
  }

  private static String census(List<Component> pairs) {
    if (pairs.isEmpty()) {
      return "0 components, as the quotient is zero";
    }
    long embedded = pairs.stream().filter(Component::embedded).count();
    String total = Words.count(pairs.size(), "component");
    return embedded == 0
        ? total
        : total + " (" + (pairs.size() - embedded) + " isolated, " + embedded + " embedded)";
  }

  private static List<Inline> row(BaseRing ring, Inline name, Component pair) {
    return List.of(
        name,
        Structures.module(ring, pair.primary()),
        Structures.module(ring, pair.prime()),
        Words.of(pair.embedded() ? "embedded" : "isolated"));
  }
}
