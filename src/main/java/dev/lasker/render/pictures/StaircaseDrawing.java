package dev.lasker.render.pictures;

import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Side;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Staircase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The exponents of the leading monomials of an ideal in two variables, and those under them. */
final class StaircaseDrawing {
  private static final int WIDEST_GRID = 40;

  private StaircaseDrawing() {}

  static Document of(BaseModule ideal) {
    Staircase staircase = Staircase.of(ideal);
    List<Poly> generators =
        staircase.leadingModule().reduced().generators().stream()
            .sorted(Comparator.comparingInt(generator -> generator.degreeIn(0)))
            .toList();
    List<Monomial> corners = generators.stream().map(Poly::leadingMonomial).toList();
    double size =
        1.25
            * corners.stream()
                .mapToInt(m -> Math.max(m.exponent(0), m.exponent(1)))
                .max()
                .orElse(2);
    double end = Math.floor(size) + 1.5;
    Window window = new Window(-end / 20, end, -end / 20, end);
    Canvas canvas = window.canvas(ideal.ring().variables(), true);
    if (!corners.isEmpty()) {
      drawSteps(canvas, window, corners, end);
    }
    for (int x = 0; x < end && end < WIDEST_GRID; x++) {
      for (int y = 0; y < end; y++) {
        Monomial monomial = Monomial.of(new int[] {x, y}, 0);
        boolean inside = corners.stream().anyMatch(corner -> corner.divides(monomial));
        canvas.disc(window.pixel(x, y), inside ? 2 : 3.5, inside ? Colour.BLUE : Colour.ORANGE);
      }
    }
    for (Poly generator : generators) {
      Point place = window.pixel(generator.degreeIn(0), generator.degreeIn(1));
      canvas.disc(place, 5.5, Colour.BLUE);
      if (generators.size() <= WIDEST_GRID / 2) {
        canvas.label(place.x() + 6, place.y() - 13, Side.RIGHT, Notation.polynomial(generator));
      }
    }
    Formula leads = Notation.span(generators.stream().map(Notation::polynomial).toList());
    String count = staircase.count().map(Object::toString).orElse("infinitely many");
    return new Document.Figure(
        Prose.of("The staircase of {} in {}", leads, Structures.ring(ideal.ring())),
        canvas.diagram(),
        new Document.Paragraph(
            Words.muted(
                "Shaded: the ideal's leading monomials. Monomials outside: " + count + ".")),
        new Document.Table(
            Words.of(""),
            List.of(Words.of("Corners"), Words.of("Monomials outside")),
            List.of(List.of(Words.of(Integer.toString(corners.size())), Words.of(count)))));
  }

  private static void drawSteps(Canvas canvas, Window window, List<Monomial> corners, double end) {
    List<Point> steps = new ArrayList<>();
    double height = end;
    for (Monomial corner : corners) {
      steps.add(window.pixel(corner.exponent(0), height));
      height = corner.exponent(1);
      steps.add(window.pixel(corner.exponent(0), height));
    }
    steps.add(window.pixel(end, height));
    canvas.lines(Colour.BLUE, 2, List.of(List.copyOf(steps)));
    steps.add(window.pixel(end, end));
    canvas.patch(Colour.BLUE, steps);
  }
}
