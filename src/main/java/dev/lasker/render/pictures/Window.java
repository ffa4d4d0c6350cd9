package dev.lasker.render.pictures;

import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Side;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Words;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/** A rectangle of the plane, and its place on a canvas. */
public record Window(double left, double right, double bottom, double top) {
  static final int SIDE = 400;
  static final int MARGIN = 48;
  private static final int HEAD = 24;

  public Window {
    if (!(left < right && bottom < top && Double.isFinite(right - left + top - bottom))) {
      throw new ArithmeticException(
          "a window runs from smaller to larger bounds, which must be below 10^300");
    }
  }

  /** Holds the points with room to spare, and has one scale unless that would squash them. */
  static Window around(List<Point> points) {
    if (points.isEmpty()) {
      return new Window(-2, 2, -2, 2);
    }
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Point::y).summaryStatistics();
    double across = xs.getMax() - xs.getMin();
    double up = ys.getMax() - ys.getMin();
    double larger = Math.max(across, up);
    if (larger == 0 || Math.min(across, up) == 0 || larger < 8 * Math.min(across, up)) {
      across = up = larger == 0 ? 2 : larger;
    }
    double x = (xs.getMin() + xs.getMax()) / 2;
    double y = (ys.getMin() + ys.getMax()) / 2;
    return new Window(x - 0.9 * across, x + 0.9 * across, y - 0.9 * up, y + 0.9 * up);
  }

  /** A canvas with the scales and the variables' names. */
  Canvas canvas(List<String> variables, boolean wholeNumbers) {
    Canvas canvas = new Canvas(MARGIN + SIDE + HEAD, HEAD + SIDE + HEAD + 8);
    for (BigDecimal tick : ticks(left, right, wholeNumbers)) {
      double x = pixel(tick.doubleValue(), 0).x();
      rule(canvas, tick, new Point(x, HEAD), new Point(x, HEAD + SIDE));
      canvas.label(x, HEAD + SIDE + 14, Side.CENTRE, written(tick));
    }
    for (BigDecimal tick : ticks(bottom, top, wholeNumbers)) {
      double y = pixel(0, tick.doubleValue()).y();
      rule(canvas, tick, new Point(MARGIN, y), new Point(MARGIN + SIDE, y));
      canvas.label(MARGIN - 6, y, Side.LEFT, written(tick));
    }
    canvas.label(MARGIN + SIDE + 8, HEAD + SIDE, Side.RIGHT, Notation.name(variables.get(0)));
    canvas.label(MARGIN, HEAD - 14, Side.CENTRE, Notation.name(variables.get(1)));
    return canvas;
  }

  Point pixel(double x, double y) {
    return new Point(
        MARGIN + SIDE * (x - left) / (right - left), HEAD + SIDE * (top - y) / (top - bottom));
  }

  List<Point> outline() {
    return Piece.rectangle(MARGIN, HEAD, MARGIN + SIDE, HEAD + SIDE);
  }

  boolean holds(Point point) {
    return left <= point.x() && point.x() <= right && bottom <= point.y() && point.y() <= top;
  }

  private static void rule(Canvas canvas, BigDecimal tick, Point from, Point to) {
    canvas.line(tick.signum() == 0 ? Colour.GREY : Colour.FAINT, 0.7, from, to);
  }

  private static Words written(BigDecimal tick) {
    BigDecimal bare = tick.stripTrailingZeros();
    String text = Math.abs(bare.scale()) < 4 ? bare.toPlainString() : bare.toString();
    return Words.of(text.replace('-', '−'));
  }

  /** The multiples of 1, 2 or 5 times a power of ten that divide the range into a few parts. */
  private static List<BigDecimal> ticks(double from, double to, boolean wholeNumbers) {
    double least = wholeNumbers ? Math.max(1, (to - from) / 14) : (to - from) / 8;
    int exponent = (int) Math.floor(Math.log10(least));
    double digit = least / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10, -exponent);
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step.doubleValue()), (long) Math.floor(to / step.doubleValue()))
        .limit(20)
        .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)))
        .toList();
  }
}
