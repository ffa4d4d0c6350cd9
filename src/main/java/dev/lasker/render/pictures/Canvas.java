package dev.lasker.render.pictures;

import dev.lasker.render.notation.Diagram;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Mark;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Side;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Tex;
import dev.lasker.render.notation.Words;
import dev.lasker.render.writers.FormulaCutter;
import dev.lasker.render.writers.LatexFormula;
import dev.lasker.render.writers.TextWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the marks of a drawing, and a key to the right of them. Sizes are pixels. */
final class Canvas {
  private static final int KEY_GAP = 24;
  private static final int KEY_LINE = 24;
  private static final int LONGEST_KEY = 44;
  private static final int CHARACTER = 8;

  private final int width;
  private final int height;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Point> inked = new ArrayList<>();
  private int keyWidth;
  private int keyLines;

  Canvas(int width, int height) {
    this.width = width;
    this.height = height;
  }

  void line(Colour colour, double thickness, Point... corners) {
    lines(colour, thickness, List.of(List.of(corners)));
  }

  void lines(Colour colour, double thickness, List<List<Point>> pieces) {
    marks.add(new Diagram.Stroke(pieces, colour, thickness));
    pieces.forEach(inked::addAll);
  }

  void disc(Point centre, double radius, Colour colour) {
    marks.add(new Diagram.Dot(centre, radius, colour, 0));
  }

  void ring(Point centre, double radius, Colour colour) {
    marks.add(new Diagram.Dot(centre, radius, colour, 1.8));
  }

  void patch(Colour colour, List<Point> corners) {
    marks.add(new Diagram.Patch(corners, colour));
  }

  void label(double x, double y, Side side, Inline text) {
    marks.add(new Diagram.Label(new Point(x, y), side, Colour.GREY, text));
  }

  /** Labels a point on the side where the lines drawn so far, and other labels, cover least. */
  void labelNear(Point point, Inline text) {
    double length = CHARACTER * length(text);
    List<Point> corners = new ArrayList<>();
    for (int rise : new int[] {13, -13, 0, 24, -24, 34, -34}) {
      corners.add(new Point(point.x() + (rise == 0 ? 14 : 6), point.y() - rise));
      corners.add(new Point(point.x() - (rise == 0 ? 14 : 6) - length, point.y() - rise));
    }
    Point best =
        corners.stream()
            .filter(start -> start.x() >= 0)
            .min(Comparator.comparingLong(start -> covered(start, length)))
            .orElseThrow();
    boolean toTheRight = best.x() > point.x();
    label(
        toTheRight ? best.x() : best.x() + length,
        best.y(),
        toTheRight ? Side.RIGHT : Side.LEFT,
        text);
    for (int x = 0; x <= length; x += 2) {
      inked.add(new Point(best.x() + x, best.y() - 6));
      inked.add(new Point(best.x() + x, best.y() + 6));
    }
  }

  private long covered(Point start, double length) {
    return inked.stream()
        .filter(ink -> Math.abs(ink.y() - start.y()) < 9)
        .filter(ink -> ink.x() > start.x() - 2 && ink.x() < start.x() + length + 2)
        .count();
  }

  private static int length(Inline text) {
    return text instanceof Formula formula
        ? LatexFormula.of(formula, Tex.BROWSER).width()
        : TextWriter.write(text).length();
  }

  /** Adds a line to the key, and returns the place for a sample of the mark that it names. */
  Point key(Colour colour, Formula name, int number) {
    Inline text = fitted(name, LONGEST_KEY, Words.of("#" + number));
    keyLines++;
    Point sample = new Point(width + KEY_GAP, KEY_LINE * keyLines);
    marks.add(
        new Diagram.Label(new Point(sample.x() + KEY_GAP, sample.y()), Side.RIGHT, colour, text));
    keyWidth = Math.max(keyWidth, 2 * KEY_GAP + CHARACTER * (length(text) + 1));
    return sample;
  }

  /** The formula, or the substitute if it has more characters than that. */
  static Inline fitted(Formula formula, int length, Inline substitute) {
    FormulaCutter.Cut cut = FormulaCutter.cut(formula, 2 * length, false);
    return cut.hidden().isEmpty() && length(cut.kept()) <= length ? cut.kept() : substitute;
  }

  Diagram diagram() {
    return new Diagram(
        width + keyWidth, Math.max(height, KEY_LINE * (keyLines + 1)), List.of(), List.of(), marks);
  }
}
