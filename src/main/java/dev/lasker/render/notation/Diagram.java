package dev.lasker.render.notation;

import java.util.List;

/**
 * Labelled boxes and lines between them, in pixels from the top left corner.
 *
 * @param boxes from the back to the front
 */
public record Diagram(int width, int height, List<Box> boxes, List<List<Point>> lines) {
  /** The look of a box. Shapes differ in outline, so that they need no colour. */
  public enum Shape {
    BARE,
    SHADED,
    SOLID_ROUND,
    DASHED_SQUARE
  }

  /** A rectangle with a label at its centre. */
  public record Box(int left, int top, int width, int height, Shape shape, Inline label) {
    public int centre() {
      return left + width / 2;
    }
  }

  /** A corner of a line. */
  public record Point(int x, int y) {}
}
