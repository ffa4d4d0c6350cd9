package dev.lasker.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Decomposition;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Diagram;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.pictures.Drawings;
import dev.lasker.rings.BaseRing;
import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class DrawingsTest {
  private static final Ring PLANE = Ring.of(Coefficients.RATIONALS, "x", "y");

  private static Ideal ideal(Ring ring, String... generators) {
    return Ideal.of(ring, Stream.of(generators).map(text -> PolyText.read(ring, text)).toList());
  }

  private static Document.Figure zeros(Ideal ideal) {
    return (Document.Figure)
        Drawings.zeros(BaseRing.of(ideal.ring()), () -> Decomposition.of(ideal), Optional.empty());
  }

  private static <T> List<T> marks(Document.Figure figure, Class<T> kind) {
    return figure.diagram().marks().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static Diagram.Stroke firstCurve(Document.Figure figure) {
    return marks(figure, Diagram.Stroke.class).stream()
        .filter(stroke -> stroke.colour() == Colour.BLUE)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aSmallCircleFarFromTheOriginIsFoundAndIsRound() {
    List<Diagram.Point> points =
        firstCurve(zeros(ideal(PLANE, "x^2-2000*x+y^2+1000*y+1249999"))).pieces().stream()
            .flatMap(List::stream)
            .toList();
    double x = points.stream().mapToDouble(Diagram.Point::x).average().orElseThrow();
    double y = points.stream().mapToDouble(Diagram.Point::y).average().orElseThrow();
    DoubleSummaryStatistics radii =
        points.stream().mapToDouble(p -> Math.hypot(p.x() - x, p.y() - y)).summaryStatistics();
    assertTrue(radii.getMin() > 80 && radii.getMax() < radii.getMin() + 5, radii.toString());
  }

  @Test
  void multipleComponentsAreThickAndEmbeddedPointsRinged() {
    Document.Figure embedded = zeros(ideal(PLANE, "x^2", "x*y"));
    Document.Figure doubled = zeros(ideal(PLANE, "x^2"));
    assertTrue(firstCurve(doubled).thickness() > 2 * firstCurve(embedded).thickness());
    assertTrue(marks(embedded, Diagram.Dot.class).stream().anyMatch(dot -> dot.thickness() > 0));
    assertEquals(List.of(), marks(doubled, Diagram.Dot.class));
  }

  @Test
  void theSurfaceShowsALargeRamifiedPrime() {
    String text = new Display(zeros(ideal(Ring.of(Coefficients.INTEGERS, "x"), "x^3-x-1"))).text();
    assertTrue(text.contains("mod 23: (x-10)^2(x-3)"), text);
  }

  @Test
  void theGridCountsThePointsOfAnEllipticCurve() {
    Ring plane = PLANE.withCoefficients(Coefficients.modulo(7));
    assertTrue(new Display(zeros(ideal(plane, "y^2-x^3-x"))).text().endsWith("7 points"));
  }

  @Test
  void aPictureIsOneImageInWhichNamesStayText() throws Exception {
    Ring hostile = Ring.of(Coefficients.RATIONALS, "</text><script>", "\"&");
    String html = new Display(zeros(Ideal.of(hostile, hostile.variable(0)))).html();
    byte[] svg = Base64.getDecoder().decode(html.replaceFirst("(?s).*base64,([^\"]*)\".*", "$1"));
    var parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertEquals(0, parsed.getElementsByTagName("script").getLength());
    assertTrue(parsed.getDocumentElement().getTextContent().contains("</text><script>"));
    assertTrue(html.contains("max-width:100%"));
    assertFalse(html.contains("position:absolute"));
  }

  @Test
  void aLongIntegerMayBreak() {
    Display display = Display.of(Notation.integer(BigInteger.TWO.pow(900)));
    assertTrue(display.html().contains("<wbr>") && display.html().contains("\\allowbreak"));
    assertEquals(BigInteger.TWO.pow(900).toString(), display.text());
  }

  @Test
  void aComputedPrimeIsTypesetAsInATable() {
    Ideal prime = ideal(Ring.of(Coefficients.INTEGERS, "x", "y"), "3", "x", "y").reduced();
    BaseRing ring = BaseRing.of(prime.ring());
    Display alone = Display.of(Structures.module(ring.present(prime)));
    assertEquals(Display.of(Structures.module(ring, prime)).latex(), alone.latex());
    assertEquals("<3, y, x>", alone.text());
  }
}
