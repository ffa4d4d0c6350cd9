package dev.lasker.render.views.homology;

import static dev.lasker.render.notation.Notation.brackets;
import static dev.lasker.render.notation.Notation.integer;
import static dev.lasker.render.notation.Notation.power;
import static dev.lasker.render.notation.Notation.row;

import dev.lasker.arith.Coefficients;
import dev.lasker.homology.AbelianGroups;
import dev.lasker.homology.PresentedModule;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Either;
import dev.lasker.render.notation.Formula.Script;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Formula.Symbol;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Symbols;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A presented module: as an abelian group, as a sum of cyclic modules, or as a cokernel. */
public final class ModuleView {
  static final Symbol DIRECT_SUM = new Symbol(" ⊕ ", " \\oplus ", " ⊕ ", 3);

  private static final Symbol COKER =
      new Symbol("coker", "\\operatorname{coker}", "coker\u2009", 6);
  private static final Symbol SPACE = new Symbol(" ", "\\quad ", "\u2003", 2);
  private static final int MOST_WRITTEN_OUT = 3;

  private ModuleView() {}

  public static Document of(PresentedModule module) {
    BaseRing ring = module.ring();
    boolean onlyGroup = ring.cover().variableCount() == 0;
    Optional<List<BigInteger>> invariants =
        ring.coefficients().isField() || (!onlyGroup && module.relations().isZero())
            ? Optional.empty()
            : AbelianGroups.evidentInvariants(module);
    if (invariants.isEmpty()) {
      return new Document.Equation(presentation(module));
    }
    Document group = new Document.Equation(group(invariants.get()));
    if (ring.hasRoots() && invariants.get().contains(BigInteger.ZERO)) {
      // All ideals of an order are the same group, which so tells little.
      return Document.stack(
          new Document.Equation(presentation(module)),
          new Document.Fold(Prose.of("As an abelian group"), group));
    }
    return onlyGroup || invariants.get().isEmpty()
        ? group
        : Document.stack(
            group,
            new Document.Fold(
                Prose.of("As a module over {}", Structures.ring(ring)),
                new Document.Equation(presentation(module))));
  }

  /** As in Z/2 ⊕ Z/6 ⊕ Z². */
  private static Formula group(List<BigInteger> invariants) {
    Formula integers = Notation.coefficients(Coefficients.INTEGERS);
    return sum(
        invariants,
        (order, count) ->
            order.signum() == 0
                ? List.of(power(integers, count))
                : repeated(row(integers, Symbols.SLASH, integer(order)), count));
  }

  private static Formula presentation(PresentedModule module) {
    BaseRing ring = module.ring();
    List<Element> relations =
        module.relations().generators().stream().filter(g -> !g.isZero()).toList();
    Formula shape =
        cyclicSummands(module.generatorCount(), relations)
            .map(ideals -> sum(ideals, (ideal, count) -> cyclic(ring, ideal, count)))
            .orElseGet(() -> cokernel(Matrix.ofColumns(ring, module.generatorCount(), relations)));
    return module
        .twistedDegrees()
        .map(degrees -> row(shape, SPACE, brackets(degrees(degrees))))
        .orElse(shape);
  }

  /** The ideal of each generator, if no relation involves two of them. */
  private static Optional<List<List<Element>>> cyclicSummands(int rank, List<Element> relations) {
    List<List<Element>> ideals = new ArrayList<>();
    IntStream.range(0, rank).forEach(i -> ideals.add(new ArrayList<>()));
    for (Element relation : relations) {
      int component = relation.rank() - 1;
      Element entry = relation.entry(component);
      if (!entry.shifted(component).equals(relation)) {
        return Optional.empty();
      }
      ideals.get(component).add(entry);
    }
    return Optional.of(ideals);
  }

  private static List<Formula> cyclic(BaseRing ring, List<Element> ideal, int count) {
    Formula base = Structures.ring(ring);
    Formula enclosed = ring.relations().isEmpty() && !isResidueRing(ring) ? base : brackets(base);
    // Typed without its exponent, a module of rank 1 would be a ring.
    Formula typed = row(enclosed, new Script(integer(1), true));
    if (ideal.isEmpty()) {
      return List.of(count == 1 ? new Either(typed, base) : power(enclosed, count));
    }
    Formula span = Structures.module(BaseModule.of(ring, 1, ideal));
    return repeated(row(new Either(typed, enclosed), Symbols.SLASH, span), count);
  }

  private static boolean isResidueRing(BaseRing ring) {
    return ring.cover().variableCount() == 0
        && ring.coefficients().isModular()
        && !ring.coefficients().isField();
  }

  private static Formula cokernel(Matrix matrix) {
    Formula entries = Structures.matrix(matrix);
    return row(
        COKER,
        new Either(brackets(entries), entries),
        SPACE,
        Symbols.OVER,
        Structures.ring(matrix.ring()));
  }

  private static Formula degrees(List<Long> degrees) {
    boolean alike = degrees.stream().distinct().count() == 1;
    String words = alike ? "generated in degree " : "generated in degrees ";
    return row(
        new Symbol(words, "\\text{" + words + "}\\mathopen{}", words, words.length()),
        new Series(
            Lazy.map(alike ? degrees.subList(0, 1) : degrees, Notation::integer),
            Symbols.COMMA,
            "degree"));
  }

  private static List<Formula> repeated(Formula summand, int count) {
    return count <= MOST_WRITTEN_OUT
        ? Collections.nCopies(count, summand)
        : List.of(power(brackets(summand), count));
  }

  /** A direct sum, in which each run of equal items gives its summands together. */
  static <T> Formula sum(List<T> items, BiFunction<T, Integer, List<Formula>> run) {
    List<Formula> summands = new ArrayList<>();
    for (int start = 0, end = 0; start < items.size(); start = end) {
      while (end < items.size() && items.get(end).equals(items.get(start))) {
        end++;
      }
      summands.addAll(run.apply(items.get(start), end - start));
    }
    return summands.isEmpty() ? integer(0) : new Series(summands, DIRECT_SUM, "summand");
  }
}
