package dev.lasker.render;

import dev.lasker.algebra.BaseRing;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Computation;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.primes.MinimalPrimes;
import dev.lasker.render.PlotLayout.Node;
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
    Formula ambient = Structures.freeModule(ring, decomposition.module().rank());
    if (decomposition.components().isEmpty()) {
      return Document.paragraph(
          "The quotient of {} is zero, and has no associated prime.", ambient);
    }
    List<Node> nodes = nodes(ring, decomposition);
    List<Node> drawn = nodes.subList(0, Math.min(nodes.size(), MOST_DRAWN));
    String cut =
        drawn.size() < nodes.size() ? ", of which the first " + MOST_DRAWN + " are drawn" : "";
    return new Document.Figure(
        Prose.of(
            "{} in {}{}",
            Words.of(Words.count(nodes.size(), "associated prime")),
            Structures.ring(ring),
            Words.of(cut)),
        PlotLayout.of(drawn, !ring.coefficients().isModular()),
        new Document.Table(
            Words.of(""),
            List.of("#", "Prime", "Characteristic", "Height", "Kind", "Directly above").stream()
                .<Inline>map(Words::of)
                .toList(),
            Lazy.list(nodes.size(), i -> row(i, nodes.get(i)))));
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
    List<Integer> dimensions = primes.stream().map(PrimesPlot::dimension).toList();
    List<List<Integer>> smaller = new ArrayList<>();
    for (int i = 0; i < primes.size(); i++) {
      Computation.checkpoint();
      Ideal prime = primes.get(i);
      int dimension = dimensions.get(i);
      smaller.add(
          IntStream.range(0, components.get(i).embedded() ? primes.size() : 0)
              .filter(j -> dimensions.get(j) > dimension && prime.contains(primes.get(j)))
              .boxed()
              .toList());
    }
    List<Ideal> origins = minimalPrimes(ring);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < primes.size(); i++) {
      Ideal prime = primes.get(i);
      // The rings are catenary, so a chain from a minimal prime loses one dimension at each step.
      int top =
          origins.stream()
              .filter(prime::contains)
              .mapToInt(PrimesPlot::dimension)
              .max()
              .orElseThrow();
      List<Integer> direct = new ArrayList<>(smaller.get(i));
      smaller.get(i).forEach(between -> direct.removeAll(smaller.get(between)));
      nodes.add(
          new Node(
              Structures.module(ring, prime),
              prime.characteristic(),
              top - dimensions.get(i),
              components.get(i).embedded(),
              direct));
    }
    return nodes;
  }

  /** The minimal primes of the ring itself, as ideals of its cover. */
  private static List<Ideal> minimalPrimes(BaseRing ring) {
    return MinimalPrimes.of(ring.present(Submodule.zero(ring.cover(), 1)).lifted().asIdeal());
  }

  /** The dimension of the quotient, in which Z itself counts 1. */
  private static int dimension(Ideal prime) {
    boolean meetsEveryFibre =
        prime.ring().coefficients().isIntegers() && prime.characteristic().signum() == 0;
    return prime.independentSet().cardinality() + (meetsEveryFibre ? 1 : 0);
  }
}
