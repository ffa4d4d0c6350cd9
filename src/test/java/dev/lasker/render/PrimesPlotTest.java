package dev.lasker.render;

import static dev.lasker.render.Samples.PLAIN;
import static dev.lasker.render.Samples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.render.notation.Diagram;
import dev.lasker.render.notation.Diagram.Box;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Shape;
import dev.lasker.render.notation.Document;
import dev.lasker.render.pictures.PrimesPlot;
import dev.lasker.rings.BaseRing;
import java.awt.Rectangle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PrimesPlotTest {
  /** Only the primes matter to a plot, so each stands in for its own component. */
  private static Document.Figure plot(BaseRing ring, List<Ideal> primes) {
    List<PrimaryPair> pairs = primes.stream().map(prime -> new PrimaryPair(prime, prime)).toList();
    return (Document.Figure)
        PrimesPlot.of(ring, Decomposition.assemble(Submodule.zero(ring.cover(), 1), pairs));
  }

  private static List<Box> primes(Diagram diagram) {
    Set<Shape> shapes = Set.of(Shape.SOLID_ROUND, Shape.DASHED_SQUARE);
    return diagram.boxes().stream().filter(box -> shapes.contains(box.shape())).toList();
  }

  @Test
  void thePapersPrimesAreJoinedByDirectInclusionsOnly() {
    Document.Figure figure =
        plot(
            PLAIN,
            List.of(ideal("x"), ideal("x", "y"), ideal("2", "x", "y"), ideal("3", "x", "y")));
    assertEquals(
        """
        4 associated primes in ZZ[x,y], by characteristic and height
        #  Prime      Characteristic  Height  Kind      Directly above
        1  <x>        0               1       isolated
        2  <x, y>     0               2       embedded  #1
        3  <2, x, y>  2               3       embedded  #2
        4  <3, x, y>  3               3       embedded  #2\
        """,
        new Display(figure).text());
    List<Box> boxes = primes(figure.diagram());
    assertEquals(3, figure.diagram().lines().size());
    assertEquals(
        List.of(Shape.SOLID_ROUND, Shape.DASHED_SQUARE),
        List.of(boxes.get(0).shape(), boxes.get(1).shape()));
    assertEquals(boxes.get(0).centre(), boxes.get(1).centre(), 1);
    assertEquals(boxes.get(2).top(), boxes.get(3).top());
    assertTrue(
        boxes.get(2).top() < boxes.get(1).top() && boxes.get(2).left() < boxes.get(3).left());
  }

  @Test
  void heightsAreThoseOfAQuotientRing() {
    BaseRing ring = PLAIN.modulo(PLAIN.present(ideal("x^2+5", "y")));
    String text = new Display(plot(ring, List.of(ideal("2", "x+1", "y")))).text();
    assertTrue(text.matches("(?s).*<2, x\\+1> +2 +1 +isolated"), text);
  }

  @Test
  void nothingInThePictureIsStrippedFromAnUntrustedNotebook() {
    String html = new Display(plot(PLAIN, List.of(ideal("x"), ideal("2", "x")))).html();
    assertTrue(html.contains("<img alt="));
    assertFalse(html.contains("<svg") || html.contains("<style") || html.contains("var("), html);
  }

  @Test
  void thirtyCharacteristicsFitOneScreen() {
    List<Ideal> primes = new ArrayList<>();
    for (BigInteger p = BigInteger.TWO; primes.size() < 30; p = p.nextProbablePrime()) {
      primes.add(ideal(p.toString(), "x"));
    }
    Document.Figure figure = plot(PLAIN, primes);
    assertTrue(new Display(figure.legend()).text().contains("30: <113, x>"), "numbers need a key");
    Diagram diagram = figure.diagram();
    assertEquals(30, primes(diagram).size());
    assertTrue(diagram.width() < 1000, diagram.width() + " pixels");
  }

  @Property(tries = 20, seed = "5")
  void noPrimeIsCoveredByAnotherOrCrossedByALine(@ForAll long seed) {
    Random random = new Random(seed);
    TreeMap<String, Ideal> primes = new TreeMap<>();
    while (primes.size() < 30) {
      Ideal prime =
          ideal(
                  List.of("0", "5", "7", "11").get(random.nextInt(4)),
                  List.of("0", "x", "x-1").get(random.nextInt(3)),
                  List.of("0", "y", "y-1", "y+1").get(random.nextInt(4)))
              .reduced();
      primes.put(prime.toString(), prime);
    }
    Diagram diagram = plot(PLAIN, List.copyOf(primes.values())).diagram();
    List<Rectangle> insides =
        primes(diagram).stream()
            .map(
                box ->
                    new Rectangle(box.left() + 1, box.top() + 1, box.width() - 2, box.height() - 2))
            .toList();
    for (Rectangle inside : insides) {
      assertEquals(1, insides.stream().filter(inside::intersects).count());
      for (List<Point> line : diagram.lines()) {
        for (int i = 1; i < line.size(); i++) {
          Point from = line.get(i - 1);
          assertFalse(inside.intersectsLine(from.x(), from.y(), line.get(i).x(), line.get(i).y()));
        }
      }
    }
  }
}
