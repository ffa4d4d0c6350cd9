package dev.lasker.render.pictures;

import dev.lasker.algebra.Ideal;
import dev.lasker.control.Computation;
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
import dev.lasker.render.pictures.PlotLayout.Node;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The associated primes over Spec Z: by characteristic and height, and joined by inclusion. */
public final class PrimesPlot {
  private static final int MOST_DRAWN = 120;

  private PrimesPlot() {}

  /** The plot of a decomposition in the ring's cover. */
  public static Document of(BaseRing ring, Decomposition decomposition) {

    if (decomposition.components().isEmpty()) {
      return Document.paragraph("The quotient is zero, and has no associated prime.");
    }
    List<Node> nodes = nodes(ring, decomposition);
    List<Node> drawn = nodes.subList(0, Math.min(nodes.size(), MOST_DRAWN));
    String cut = drawn.size() < nodes.size() ? "; the first " + MOST_DRAWN + " are drawn" : "";
    PlotLayout layout = PlotLayout.of(drawn, !ring.coefficients().isModular());
    return new Document.Figure(
        Prose.of(
            "{} in {}, by characteristic and height{}",
            Words.of(Words.count(nodes.size(), "associated prime")),
            Structures.ring(ring),
            Words.of(cut)),
        layout.diagram(),
        legend(drawn, layout),
        new Document.Table(
            Words.of(""),
            List.of("#", "Prime", "Characteristic", "Height", "Kind", "Directly above").stream()
                .<Inline>map(Words::of)
                .toList(),
            Lazy.list(nodes.size(), i -> row(i, nodes.get(i)))));
  }

  private static Document legend(List<Node> nodes, PlotLayout layout) {
    List<Formula> key =
        IntStream.range(0, nodes.size())
            .filter(layout::isNumbered)
            .mapToObj(
                i -> Notation.row(Notation.integer(i + 1L), Symbols.LABELS, nodes.get(i).label()))
            .toList();
    Document shapes =
        new Document.Paragraph(
            Words.muted(
                "Round and solid: isolated. Square and dashed: embedded."
                    + " A line joins a prime to a larger one above it."));
    return key.isEmpty()
        ? shapes
        : Document.stack(
            new Document.Equation(new Formula.Series(key, Symbols.GAP, "prime")), shapes);
  }

  private static List<Inline> row(int index, Node node) {
    return List.of(
        Words.of(Integer.toString(index + 1)),
        node.label(),
        Notation.integer(node.characteristic()),
        Notation.integer(node.height()),
        Words.of(node.embedded() ? "embedded" : "isolated"),
        Words.of(node.below().stream().map(i -> "#" + (i + 1)).collect(Collectors.joining(", "))));
  }

  private static List<Node> nodes(BaseRing ring, Decomposition decomposition) {
    List<Component> components = decomposition.components();
    List<Ideal> primes = decomposition.primes();
    List<Integer> heights =
        primes.stream().map(prime -> BaseInvariants.height(ring.present(prime))).toList();
    List<List<Integer>> smaller = new ArrayList<>();
    for (int i = 0; i < primes.size(); i++) {
      Computation.checkpoint();
      Ideal prime = primes.get(i);
      int height = heights.get(i);
      smaller.add(
          IntStream.range(0, components.get(i).embedded() ? primes.size() : 0)
              .filter(j -> heights.get(j) < height && prime.contains(primes.get(j)))
              .boxed()
              .toList());
    }
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < primes.size(); i++) {
      List<Integer> direct = new ArrayList<>(smaller.get(i));
      smaller.get(i).forEach(between -> direct.removeAll(smaller.get(between)));
      nodes.add(
          new Node(
              Structures.module(ring, primes.get(i)),
              primes.get(i).characteristic(),
              heights.get(i),
              components.get(i).embedded(),
              direct));
    }
    return nodes;
  }
}
