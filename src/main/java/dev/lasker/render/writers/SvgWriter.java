package dev.lasker.render.writers;

import static java.util.stream.Collectors.joining;

import dev.lasker.render.notation.Diagram;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Side;
import dev.lasker.render.notation.Html;
import dev.lasker.render.notation.Inline;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/**
 * A diagram as one image. Pages that strip styles and inline SVG keep images, and an image shrinks
 * to the width of its page. It cannot follow the theme, so its colours suit any background.
 */
final class SvgWriter {
  private static final String ON_BOXES = "#1a1a1a";

  private SvgWriter() {}

  static String image(Diagram diagram, String alternative) {
    return "<img alt=\"%s\" width=\"%s\" style=\"max-width:100%%;height:auto;margin:0\" src=\"data:image/svg+xml;base64,%s\">"
        .formatted(
            Html.escape(alternative),
            diagram.width(),
            Base64.getEncoder().encodeToString(svg(diagram).getBytes(StandardCharsets.UTF_8)));
  }

  private static String svg(Diagram diagram) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" xml:space=\"preserve\""
        + " width=\"%1$s\" height=\"%2$s\" viewBox=\"0 0 %1$s %2$s\""
            .formatted(diagram.width(), diagram.height())
        + " font-family=\"'STIX Two Text','Times New Roman',Times,'Liberation Serif',serif\""
        + " font-size=\"15\" stroke-linecap=\"round\" stroke-linejoin=\"round\">"
        + mark(new Diagram.Stroke(diagram.lines(), Colour.GREY, 1.3))
        + diagram.boxes().stream().map(SvgWriter::box).collect(joining())
        + diagram.marks().stream().map(SvgWriter::mark).collect(joining())
        + "</svg>";
  }

  private static String box(Diagram.Box box) {
    String look =
        switch (box.shape()) {
          case BARE -> "fill=\"none\"";
          case SHADED -> "rx=\"6\" fill=\"rgba(128,128,128,0.12)\"";
          case SOLID_ROUND -> "rx=\"14\" fill=\"#d3e9fc\" stroke=\"#2186d6\" stroke-width=\"2\"";
          case DASHED_SQUARE -> "fill=\"#ffeacc\" stroke=\"#e67300\" stroke-dasharray=\"4 3\"";
        };
    Point centre = new Point(box.left() + box.width() / 2.0, box.top() + box.height() / 2.0);
    String ink = box.shape() == Diagram.Shape.BARE ? Colour.GREY.code() : ON_BOXES;
    return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" %s/>"
            .formatted(box.left(), box.top(), box.width(), box.height(), look)
        + text(centre, Side.CENTRE, ink, box.label());
  }

  private static String mark(Diagram.Mark mark) {
    if (mark instanceof Diagram.Stroke stroke) {
      return "<path d=\"%s\" %s/>"
          .formatted(
              stroke.pieces().stream().map(SvgWriter::path).collect(joining()),
              outline(stroke.colour(), stroke.thickness()));
    } else if (mark instanceof Diagram.Dot dot) {
      return "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>"
          .formatted(
              number(dot.centre().x()),
              number(dot.centre().y()),
              number(dot.radius()),
              dot.thickness() > 0
                  ? outline(dot.colour(), dot.thickness())
                  : "fill=\"" + dot.colour().code() + "\"");
    } else if (mark instanceof Diagram.Patch patch) {
      return "<path d=\"%sZ\" fill=\"%s\" fill-opacity=\"0.22\"/>"
          .formatted(path(patch.corners()), patch.colour().code());
    }
    Diagram.Label label = (Diagram.Label) mark;
    return text(label.place(), label.side(), label.colour().code(), label.text());
  }

  private static String outline(Colour colour, double thickness) {
    return "fill=\"none\" stroke=\"%s\" stroke-width=\"%s\""
        .formatted(colour.code(), number(thickness));
  }

  private static String text(Point place, Side side, String ink, Inline content) {
    String anchor =
        switch (side) {
          case LEFT -> "end";
          case CENTRE -> "middle";
          case RIGHT -> "start";
        };
    return "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s</text>"
        .formatted(number(place.x()), number(place.y() + 5), anchor, ink, SvgText.write(content));
  }

  private static String path(List<Point> corners) {
    return corners.stream()
        .map(corner -> number(corner.x()) + " " + number(corner.y()))
        .collect(joining(" ", "M", ""));
  }

  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
