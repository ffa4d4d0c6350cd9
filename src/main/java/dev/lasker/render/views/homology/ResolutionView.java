package dev.lasker.render.views.homology;

import static dev.lasker.render.notation.Notation.integer;
import static dev.lasker.render.notation.Notation.power;
import static dev.lasker.render.notation.Notation.row;

import dev.lasker.homology.BettiTable;
import dev.lasker.homology.Resolution;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Formula.Symbol;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A resolution as a chain of maps with its matrices folded away, and its Betti table. */
public final class ResolutionView {
  private static final Symbol ARROW = new Symbol(" <- ", " \\longleftarrow ", " ⟵ ", 4);

  /** A larger matrix is named but not shown, and so need not be worked out. */
  private static final int MOST_ENTRIES = 400;

  private ResolutionView() {}

  public static Document of(Resolution resolution) {
    Formula ring = letter(resolution.ring());
    List<Formula> chain = new ArrayList<>();
    IntStream.rangeClosed(0, resolution.length())
        .forEach(i -> chain.add(freeModule(resolution, i, ring)));
    if (resolution.rank(0) > 0) {
      chain.add(resolution.isComplete() ? integer(0) : Symbols.CENTRED_DOTS);
    }
    Document heading =
        Document.paragraph(
            resolution.isMinimal() ? "Minimal free resolution over {}" : "Free resolution over {}",
            row(ring, Symbols.EQUALS, Structures.ring(resolution.ring())));
    return Document.stack(
        heading,
        new Document.Equation(new Series(chain, ARROW, "free module")),
        new Document.Stack(Lazy.list(resolution.length(), i -> map(resolution, i + 1))));
  }

  /** A name for the ring that none of its variables has. */
  private static Formula letter(BaseRing ring) {
    return Notation.name(
        Stream.iterate("R", name -> name + "'")
            .filter(name -> !ring.cover().variables().contains(name))
            .findFirst()
            .orElseThrow());
  }

  /** As in R(−2)³ ⊕ R(−3). */
  private static Formula freeModule(Resolution resolution, int index, Formula ring) {
    int rank = resolution.rank(index);
    if (resolution.degrees(index).isEmpty()) {
      return rank == 0 ? integer(0) : power(ring, rank);
    }
    return ModuleView.sum(
        resolution.degrees(index).orElseThrow(),
        (degree, count) ->
            List.of(
                power(degree == 0 ? ring : row(ring, Notation.brackets(integer(-degree))), count)));
  }

  private static Document map(Resolution resolution, int index) {
    int rows = resolution.rank(index - 1);
    int columns = resolution.rank(index);
    String summary = "Map " + index + ": " + rows + " × " + columns;
    return (long) rows * columns > MOST_ENTRIES
        ? new Document.Paragraph(
            Prose.of(
                "{} (for its entries, index the resolution with {})",
                Words.of(summary),
                Words.code("[" + index + "]")))
        : new Document.Fold(
            Words.of(summary), new Document.Equation(Structures.matrix(resolution.map(index))));
  }

  /** Row r of column i counts the basis vectors of degree i + r. */
  public static Document of(BettiTable table) {
    int width = table.columns().size();
    List<List<Inline>> rows = new ArrayList<>();
    for (long row : table.graded() ? table.rowsWithGaps() : List.<Long>of()) {
      rows.add(
          line(row + ":", width, i -> table.entry(row, i) == 0 ? "-" : "" + table.entry(row, i)));
    }
    List<Integer> totals = table.totals();
    rows.add(line("total:", width, i -> totals.get(i).toString()));
    return new Document.Table(
        Words.of(table.graded() ? "" : "Ranks alone, as there is no grading"),
        line("", width, Integer::toString),
        rows);
  }

  private static List<Inline> line(String label, int width, IntFunction<String> cell) {
    return IntStream.rangeClosed(0, width)
        .<Inline>mapToObj(i -> Words.of(i == 0 ? label : cell.apply(i - 1)))
        .toList();
  }
}
