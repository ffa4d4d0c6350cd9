package dev.lasker.render.pictures;

import dev.lasker.geometry.points.Solutions;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Derivatives;
import dev.lasker.rings.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The real zeros of components in two variables.
 *
 * <p>Every oval and every isolated real point of a curve has a place where ∂f/∂y vanishes. Those
 * places are solved for exactly, so the window holds them and none is lost between grid lines.
 */
final class RealPlane {
  /** The equations of landmarks have about this many solutions at most. */
  private static final int MOST_SOLUTIONS = 150;

  /** A landmark this close to the traced curve is the tip of a cusp, and is joined to it. */
  private static final double NEAR = 14;

  private final BaseRing field;
  private final List<Double> rootValues = new ArrayList<>();
  private final Map<Integer, Element> curves = new HashMap<>();
  private final Map<Integer, List<Point>> landmarks = new HashMap<>();
  private final Map<Integer, String> looks = new HashMap<>();

  private RealPlane(BaseRing ring) {
    field = ring.overFractions();
    for (int root = 0; root < field.roots().count(); root++) {
      List<Point> value =
          realPoints(List.of(field.variable(0).minus(field.root(root)), field.variable(1)));
      if (value.isEmpty()) {
        throw new ArithmeticException(
            "%s is not real, so there is no real zero set to draw"
                .formatted(field.roots().names().get(root)));
      }
      rootValues.add(value.get(0).x());
    }
  }

  static Document of(BaseRing ring, List<Piece> pieces, Optional<Window> chosen) {
    RealPlane plane = new RealPlane(ring);
    List<Piece> visible =
        pieces.stream().filter(p -> p.prime().characteristic().signum() == 0).toList();
    visible.forEach(plane::survey);
    Window window = chosen.orElseGet(() -> Window.around(plane.interesting(visible)));
    Canvas canvas = window.canvas(ring.variables(), false);
    visible.forEach(piece -> plane.draw(piece, window, canvas));
    String unseen =
        visible.size() < pieces.size()
            ? " Components of positive characteristic are not drawn."
            : "";
    return new Document.Figure(
        Prose.of("The real zeros, for {}", Structures.ring(ring)),
        canvas.diagram(),
        new Document.Paragraph(Words.muted(Piece.CONVENTIONS + unseen)),
        Piece.table(
            pieces,
            piece ->
                Words.of(
                    plane.looks.getOrDefault(piece.number(), "nothing: it lies over a prime"))));
  }

  private void survey(Piece piece) {
    List<Element> equations =
        field.present(piece.prime().in(field.cover())).std().generators().stream().toList();
    if (equations.size() > 1) {
      landmarks.put(piece.number(), realPoints(equations));
    } else if (equations.size() == 1) {
      Element f = equations.get(0);
      curves.put(piece.number(), f);
      landmarks.put(piece.number(), meeting(f, Derivatives.of(f, 1)));
    }
  }

  private List<Point> interesting(List<Piece> pieces) {
    List<Point> points = new ArrayList<>();
    List<Element> earlier = new ArrayList<>();
    for (Piece piece : pieces) {
      points.addAll(landmarks.getOrDefault(piece.number(), List.of()));
      Element f = curves.get(piece.number());
      if (f != null) {
        List<Element> others = new ArrayList<>(earlier);
        others.addAll(List.of(Derivatives.of(f, 0), field.variable(0), field.variable(1)));
        others.forEach(other -> points.addAll(meeting(f, other)));
        earlier.add(f);
      }
    }
    return points;
  }

  /** The real common zeros, unless they are infinitely many or too costly. */
  private List<Point> meeting(Element f, Element g) {
    BaseModule both = BaseModule.of(field, 1, List.of(f, g));
    return (long) f.degree() * g.degree() > MOST_SOLUTIONS || BaseInvariants.dim(both) > 0
        ? List.of()
        : realPoints(both.generators());
  }

  private List<Point> realPoints(List<Element> equations) {
    return Solutions.of(BaseModule.of(field, 1, equations), Solutions.DIGITS).points().stream()
        .filter(point -> point.isReal())
        .map(point -> new Point(point.realParts().get(0), point.realParts().get(1)))
        .toList();
  }

  private void draw(Piece piece, Window window, Canvas canvas) {
    List<Point> marks = landmarks.get(piece.number());
    if (marks == null) {
      canvas.patch(piece.colour(), window.outline());
      piece.keyAsArea(canvas);
      looks.put(piece.number(), "the whole plane");
      return;
    }
    List<Point> inside =
        marks.stream().filter(window::holds).map(p -> window.pixel(p.x(), p.y())).toList();
    if (curves.containsKey(piece.number())) {
      drawCurve(piece, window, canvas, inside);
    } else {
      inside.forEach(place -> piece.drawPoint(canvas, place));
      piece.keyAsPoint(canvas);
      looks.put(piece.number(), Words.count(marks.size(), "real point"));
    }
  }

  private void drawCurve(Piece piece, Window window, Canvas canvas, List<Point> places) {
    List<List<Point>> traced =
        Contour.of(window, curves.get(piece.number()).numerator(), rootValues);
    List<List<Point>> segments = new ArrayList<>(traced);
    int apart = 0;
    for (Point place : places) {
      Optional<Point> nearest =
          traced.stream()
              .map(segment -> segment.get(0))
              .filter(point -> distance(point, place) < NEAR)
              .min(Comparator.comparingDouble(point -> distance(point, place)));
      if (nearest.isPresent()) {
        segments.add(List.of(nearest.get(), place));
      } else {
        piece.drawPoint(canvas, place);
        apart++;
      }
    }
    canvas.lines(piece.colour(), piece.thickness(), segments);
    piece.keyAsLine(canvas);
    looks.put(
        piece.number(),
        traced.isEmpty()
            ? "a curve with " + Words.count(apart, "real point") + " to be seen"
            : apart == 0 ? "a curve" : "a curve, and " + Words.count(apart, "point") + " apart");
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
