package dev.lasker.render.pictures;

import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import java.util.List;

/** The points of the plane over a small F_p, each in the colours of the components through it. */
final class FinitePlane {
  static final int LARGEST_PRIME = 61;

  private FinitePlane() {}

  static Document of(BaseRing ring, List<Piece> pieces) {
    int p = ring.coefficients().characteristic().intValueExact();
    Window window = new Window(-0.5, p - 0.5, -0.5, p - 0.5);
    Canvas canvas = window.canvas(ring.variables(), true);
    double unit = Math.min(1, 16.0 / p);
    int[] counts = new int[pieces.size() + 1];
    for (int x = 0; x < p; x++) {
      for (int y = 0; y < p; y++) {
        Point place = window.pixel(x, y);
        List<Piece> here = through(pieces, ring.cover(), x, y);
        if (here.isEmpty()) {
          canvas.disc(place, 1 + unit, Colour.FAINT);
        }
        // Several components share a point as discs of falling size.
        for (int i = 0; i < here.size(); i++) {
          Piece piece = here.get(i);
          double radius =
              (piece.multiple() && !piece.embedded() ? 8 : 5) + 3.5 * (here.size() - 1 - i);
          canvas.disc(place, unit * radius, piece.colour());
          if (piece.embedded()) {
            canvas.ring(place, unit * (8 + 3.5 * here.size()), piece.colour());
          }
          counts[piece.number()]++;
        }
      }
    }
    pieces.forEach(piece -> piece.keyAsPoint(canvas));
    return new Document.Figure(
        Prose.of("The zeros in the plane over {}", Structures.numbers(ring)),
        canvas.diagram(),
        new Document.Paragraph(Words.muted(Piece.CONVENTIONS)),
        Piece.table(pieces, piece -> Words.of(Words.count(counts[piece.number()], "point"))));
  }

  private static List<Piece> through(List<Piece> pieces, Ring ring, int x, int y) {
    Computation.checkpoint();
    List<Poly> values = List.of(ring.constant(x), ring.constant(y));
    return pieces.stream()
        .filter(
            piece ->
                piece.prime().generators().stream()
                    .allMatch(g -> Polys.substitute(g, ring, values).isZero()))
        .toList();
  }
}
