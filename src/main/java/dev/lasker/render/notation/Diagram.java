package dev.lasker.render.notation;

import java.util.List;

/**
 * Labelled boxes, lines between them, and free marks, in pixels from the top left corner.
 *
 * @param boxes from the back to the front
 * @param marks from the back to the front, all in front of the boxes
 */
public record Diagram(
    int width, int height, List<Box> boxes, List<List<Point>> lines, List<Mark> marks) {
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

  /** A place in the picture. */
  public record Point(double x, double y) {}

  /** Colours that show on light and on dark pages, and that the colour-blind can tell apart. */
  public enum Colour {
    BLUE("#2186d6"),
    ORANGE("#e67300"),
    GREEN("#00a070"),
    PINK("#cc5fa8"),
    YELLOW("#b89c00"),
    VIOLET("#8a6ff0"),
    RED("#e0404c"),
    TEAL("#17aec4"),
    GREY("#858585"),
    FAINT("rgba(128,128,128,0.3)");

    private final String code;

    Colour(String code) {
      this.code = code;
    }

    /** The colour for a row of a table. There are eight, which then repeat. */
    public static Colour ofRow(int row) {
      return values()[row % 8];
    }

    /** As CSS writes it. */
    public String code() {
      return code;
    }
  }

  /** Something drawn at a free place. */
  public sealed interface Mark {}

  /** Open polygons. */
  public record Stroke(List<List<Point>> pieces, Colour colour, double thickness) implements Mark {}

  /** A disc, or with a positive thickness a ring. */
  public record Dot(Point centre, double radius, Colour colour, double thickness) implements Mark {}

  /** A lightly filled polygon. */
  public record Patch(List<Point> corners, Colour colour) implements Mark {}

  /** Where a label stands relative to its point. */
  public enum Side {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** A line of text whose middle is at the point's height. */
  public record Label(Point place, Side side, Colour colour, Inline text) implements Mark {}
}
