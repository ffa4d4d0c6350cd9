package dev.lasker.render.pictures;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A component as all drawings show it.
 *
 * @param multiple whether the prime fails to kill M/Q; for an ideal, whether Q differs from it
 */
record Piece(int number, Ideal prime, Formula name, boolean embedded, boolean multiple) {
  static final String CONVENTIONS = "Thick: multiple. Ringed: embedded.";

  static List<Piece> of(BaseRing ring, Decomposition decomposition) {
    List<Piece> pieces = new ArrayList<>();
    for (Component component : decomposition.components()) {
      Submodule primary = component.primary();
      Submodule killed = Submodule.free(primary.ring(), primary.rank()).times(component.prime());
      pieces.add(
          new Piece(
              pieces.size() + 1,
              component.prime(),
              Structures.module(ring, component.prime()),
              component.embedded(),
              !primary.contains(killed)));
    }
    return pieces;
  }

  /** What a drawing says, for those who cannot see it. */
  static Document table(List<Piece> pieces, Function<Piece, Inline> look) {
    return new Document.Table(
        Words.of(""),
        List.of(Words.of("#"), Words.of("Prime"), Words.of("Kind"), Words.of("Seen as")),
        pieces.stream()
            .map(
                piece ->
                    List.of(
                        Words.of(Integer.toString(piece.number)),
                        piece.name,
                        Words.of(
                            piece.embedded ? "embedded" : piece.multiple ? "multiple" : "simple"),
                        look.apply(piece)))
            .toList());
  }

  Colour colour() {
    return Colour.ofRow(number - 1);
  }

  double thickness() {
    return multiple ? 6 : 2;
  }

  void drawPoint(Canvas canvas, Point place) {
    canvas.disc(place, multiple && !embedded ? 8 : 4.5, colour());
    if (embedded) {
      canvas.ring(place, 10, colour());
    }
  }

  void keyAsPoint(Canvas canvas) {
    drawPoint(canvas, canvas.key(colour(), name, number));
  }

  void keyAsLine(Canvas canvas) {
    Point place = canvas.key(colour(), name, number);
    canvas.line(
        colour(),
        thickness(),
        new Point(place.x() - 12, place.y()),
        new Point(place.x() + 12, place.y()));
  }

  void keyAsArea(Canvas canvas) {
    Point place = canvas.key(colour(), name, number);
    canvas.patch(colour(), rectangle(place.x() - 12, place.y() - 8, place.x() + 12, place.y() + 8));
  }

  static List<Point> rectangle(double left, double top, double right, double bottom) {
    return List.of(
        new Point(left, top),
        new Point(right, top),
        new Point(right, bottom),
        new Point(left, bottom));
  }
}
