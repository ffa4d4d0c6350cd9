package dev.lasker.render.writers;

import static java.util.stream.Collectors.joining;

import dev.lasker.render.notation.Diagram;
import dev.lasker.render.notation.Html;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/**
 * A diagram as positioned HTML over an image of its lines. An untrusted notebook strips inline SVG
 * but keeps images, and labels in HTML follow the theme and can be typeset.
 */
final class HtmlDiagram {
  private HtmlDiagram() {}

  static String write(Diagram diagram) {
    String size = "width:" + diagram.width() + "px;height:" + diagram.height() + "px";
    String lines =
        "<img alt=\"Diagram; the table below says the same.\""
            + " style=\"position:absolute;left:0;top:0;margin:0;max-width:none;"
            + size
            + "\" src=\"data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(svg(diagram).getBytes(StandardCharsets.UTF_8))
            + "\">";
    String boxes = diagram.boxes().stream().map(HtmlDiagram::box).collect(joining());
    return Html.element(
        "div",
        "position:relative;font-size:14px;" + size,
        lines + "<div aria-hidden=\"true\">" + boxes + "</div>");
  }

  private static String svg(Diagram diagram) {
    String path =
        diagram.lines().stream()
            .map(line -> line.stream().map(p -> p.x() + " " + p.y()).collect(joining("L", "M", "")))
            .collect(joining());
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
        + (diagram.width() + " " + diagram.height())
        + "\"><path fill=\"none\" stroke=\"#888\" stroke-width=\"1.3\" d=\""
        + path
        + "\"/></svg>";
  }

  private static String box(Diagram.Box box) {
    String look =
        switch (box.shape()) {
          case BARE -> "";
          case SHADED -> "background-color:rgba(128,128,128,0.1);border-radius:6px";
          case SOLID_ROUND ->
              "border:2px solid;border-radius:16px;background-color:rgba(33,150,243,0.2)";
          case DASHED_SQUARE -> "border:1px dashed;background-color:rgba(255,152,0,0.2)";
        };
    return Html.element(
        "div",
        "position:absolute;box-sizing:border-box;display:flex;align-items:center;"
            + "justify-content:center;white-space:nowrap;line-height:1;"
            + ("left:" + box.left() + "px;top:" + box.top() + "px;")
            + ("width:" + box.width() + "px;height:" + box.height() + "px;")
            + look,
        "<span>" + HtmlWriter.inline(box.label()) + "</span>");
  }
}
