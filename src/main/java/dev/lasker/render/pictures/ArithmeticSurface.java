package dev.lasker.render.pictures;

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.decompose.Invariants;
import dev.lasker.factor.Factorization;
import dev.lasker.factor.Resultant;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Diagram.Colour;
import dev.lasker.render.notation.Diagram.Point;
import dev.lasker.render.notation.Diagram.Side;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Symbols;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Spec Z[x] as in Mumford's picture: a vertical line for each prime, and for each irreducible
 * polynomial of degree n a curve of n sheets, which meet a line at the factors modulo its prime.
 */
final class ArithmeticSurface {
  private static final int USUAL_FIBRES = 6;
  private static final int MOST_FIBRES = 16;
  private static final int LARGEST_DEGREE = 24;
  private static final int SPACING = 104;
  private static final int LEFT = 44;
  private static final int TOP = 16;
  private static final int ROW = 40;
  private static final int STEPS = 12;

  private final List<Poly> curves = new ArrayList<>();
  private final List<SurfaceFibre> fibres = new ArrayList<>();
  private final int floor;
  private final int right;
  private final Canvas canvas;
  private boolean omitsFibres;

  private ArithmeticSurface(Ring ring, List<Ideal> primes) {
    primes.stream().flatMap(prime -> curve(prime).stream()).distinct().forEach(curves::add);
    if (curves.stream().anyMatch(curve -> curve.degree() > LARGEST_DEGREE)) {
      throw new ArithmeticException(
          "a curve of degree above " + LARGEST_DEGREE + " has too many sheets to draw; use plot");
    }
    for (BigInteger p : chosenPrimes(primes)) {
      fibres.add(new SurfaceFibre(ring, p, curves));
    }
    primes.forEach(this::closedPoint);
    int rows = fibres.stream().mapToInt(fibre -> fibre.points().size()).max().orElse(0);
    floor = TOP + ROW * Math.max(6, Math.max(rows, curves.size()) + 1);
    right = LEFT + SPACING * fibres.size();
    canvas = new Canvas(right + 30, floor + 52);
  }

  static Document of(BaseRing ring, List<Piece> pieces) {
    List<Ideal> ambient = Invariants.minAss(BaseModule.of(ring, 1, List.of()).lifted());
    ArithmeticSurface surface =
        new ArithmeticSurface(
            ring.cover(),
            Stream.concat(pieces.stream().map(Piece::prime), ambient.stream()).toList());
    surface.drawFibres();
    for (Ideal prime : ambient) {
      if (pieces.stream().noneMatch(piece -> piece.prime().equals(prime))) {
        curve(prime).ifPresent(curve -> surface.drawCurve(curve, Colour.GREY, 1.2));
      }
    }
    pieces.forEach(surface::draw);
    surface.labelPoints(ring);
    return new Document.Figure(
        Prose.of("The zeros over Spec {}, for {}", Symbols.INTEGERS, Structures.ring(ring)),
        surface.canvas.diagram(),
        new Document.Paragraph(
            Words.muted(
                "A curve meets the line over p at its factors modulo p. Its sheets touch the line where p ramifies, and cross in a hollow point of higher degree. "
                    + Piece.CONVENTIONS
                    + (surface.omitsFibres ? " Only " + MOST_FIBRES + " lines are drawn." : ""))),
        Piece.table(pieces, surface::look));
  }

  private static Optional<Poly> curve(Ideal prime) {
    return prime.characteristic().signum() == 0
        ? prime.reduced().generators().stream().findFirst()
        : Optional.empty();
  }

  /** Those under components, then those where curves meet or ramify, then the smallest. */
  private List<BigInteger> chosenPrimes(List<Ideal> primes) {
    Set<BigInteger> chosen = new LinkedHashSet<>();
    primes.stream().map(Ideal::characteristic).filter(p -> p.signum() > 0).forEach(chosen::add);
    for (int i = 0; i < curves.size(); i++) {
      chosen.addAll(commonZeros(curves.get(i), Polys.derivative(curves.get(i), 0)));
      for (Poly other : curves.subList(0, i)) {
        chosen.addAll(commonZeros(curves.get(i), other));
      }
    }
    for (BigInteger p = BigInteger.TWO; chosen.size() < USUAL_FIBRES || p.intValue() < 7; ) {
      chosen.add(p);
      p = p.nextProbablePrime();
    }
    omitsFibres = chosen.size() > MOST_FIBRES;
    return chosen.stream().limit(MOST_FIBRES).sorted().toList();
  }

  private static Collection<BigInteger> commonZeros(Poly f, Poly g) {
    return IntegerFactors.bounded(Resultant.of(f, g, 0).leadingCoefficient().abs())
        .primes()
        .keySet();
  }

  private int column(Ideal prime) {
    return fibres.stream().map(SurfaceFibre::prime).toList().indexOf(prime.characteristic());
  }

  private Optional<Poly> closedPoint(Ideal prime) {
    return prime.reduced().generators().stream()
        .filter(generator -> column(prime) >= 0 && generator.degree() > 0)
        .min(Comparator.comparingInt(Poly::degree))
        .map(generator -> fibres.get(column(prime)).add(generator));
  }

  private Point place(int column, Poly point) {
    List<Poly> points = fibres.get(column).points();
    return place(column, points.indexOf(point), points.size());
  }

  private Point place(int column, int row, int rows) {
    return new Point(LEFT + SPACING * column, floor - (floor - TOP) * (row + 1.0) / (rows + 1));
  }

  private void drawFibres() {
    for (int column = 0; column <= fibres.size(); column++) {
      int x = LEFT + SPACING * column;
      boolean generic = column == fibres.size();
      canvas.line(
          generic ? Colour.FAINT : Colour.GREY,
          generic ? 4 : 0.8,
          new Point(x, TOP),
          new Point(x, floor));
      Formula prime = Notation.integer(generic ? BigInteger.ZERO : fibres.get(column).prime());
      canvas.label(
          x,
          floor + 16,
          Side.CENTRE,
          Canvas.fitted(Notation.span(List.of(prime)), 12, Words.of("p")));
      if (generic || curves.size() == 1) {
        String word = generic ? "generic" : fibres.get(column).behaviour(curves.get(0));
        canvas.label(x, floor + 36, Side.CENTRE, Words.of(word));
      }
    }
  }

  private void draw(Piece piece) {
    int column = column(piece.prime());
    Optional<Poly> curve = curve(piece.prime());
    Optional<Poly> point = closedPoint(piece.prime());
    if (piece.prime().isZero()) {
      canvas.patch(piece.colour(), Piece.rectangle(LEFT - 20, TOP, right + 20, floor));
      piece.keyAsArea(canvas);
    } else if (curve.isPresent()) {
      drawCurve(curve.get(), piece.colour(), piece.thickness());
      piece.keyAsLine(canvas);
    } else if (point.isPresent()) {
      piece.drawPoint(canvas, place(column, point.get()));
      piece.keyAsPoint(canvas);
    } else if (column >= 0) {
      int x = LEFT + SPACING * column;
      canvas.line(piece.colour(), piece.thickness(), new Point(x, TOP), new Point(x, floor));
      piece.keyAsLine(canvas);
    }
  }

  private void drawCurve(Poly curve, Colour colour, double thickness) {
    Point generic = place(fibres.size(), curves.indexOf(curve), curves.size());
    List<List<Point>> arcs = new ArrayList<>();
    for (int sheet = 0; sheet < curve.degree(); sheet++) {
      for (int column = 0; column < fibres.size(); column++) {
        boolean last = column + 1 == fibres.size();
        arcs.add(
            arc(
                place(column, fibres.get(column).sheets(curve).get(sheet)),
                departure(curve, column, sheet),
                last ? new Point(SPACING / 3.0, 0) : departure(curve, column + 1, sheet),
                last
                    ? generic
                    : place(column + 1, fibres.get(column + 1).sheets(curve).get(sheet))));
      }
    }
    canvas.lines(colour, thickness, arcs);
    canvas.disc(generic, 9, Colour.FAINT);
    canvas.disc(generic, 3, colour);
    for (int column = 0; column < fibres.size(); column++) {
      for (Poly point : new LinkedHashSet<>(fibres.get(column).sheets(curve))) {
        if (point.degree() > 1) {
          canvas.ring(place(column, point), 6.5, colour);
        } else if (point.degree() == 1) {
          canvas.disc(place(column, point), 3.5, colour);
        }
      }
    }
  }

  /** The direction in which a sheet leaves a point to the right; to the left it is mirrored. */
  private Point departure(Poly curve, int column, int sheet) {
    List<Poly> sheets = fibres.get(column).sheets(curve);
    Poly point = sheets.get(sheet);
    double middle = (sheets.indexOf(point) + sheets.lastIndexOf(point)) / 2.0;
    double fan = (middle - sheet) / Math.max(1, middle - sheets.indexOf(point));
    return fibres.get(column).isRamified(curve, point) && fan != 0
        ? new Point(0, 2 * ROW * fan)
        : new Point(SPACING / 3.0, 1.5 * ROW * fan);
  }

  /** A cubic Bézier curve. */
  private static List<Point> arc(Point from, Point leaving, Point arriving, Point to) {
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= 2 * STEPS; step++) {
      double t = step / (2.0 * STEPS);
      double first = 3 * t * (1 - t) * (1 - t);
      double second = 3 * t * t * (1 - t);
      double share = second + t * t * t;
      points.add(
          new Point(
              from.x() + share * (to.x() - from.x()) + first * leaving.x() - second * arriving.x(),
              from.y()
                  + share * (to.y() - from.y())
                  + first * leaving.y()
                  + second * arriving.y()));
    }
    return points;
  }

  private void labelPoints(BaseRing ring) {
    for (int column = 0; column < fibres.size(); column++) {
      for (Poly point : fibres.get(column).points()) {
        // In an order, an inert prime needs no generator but p.
        if (!ring.hasRoots() || point.degree() < ring.roots().degree()) {
          Formula name =
              point.isOne()
                  ? Symbols.INFINITY
                  : Structures.polynomial(ring.ambient().element(point));
          canvas.labelNear(
              place(column, point), Canvas.fitted(name, 12, Words.of("degree " + point.degree())));
        }
      }
    }
  }

  private Inline look(Piece piece) {
    Optional<Poly> curve = curve(piece.prime());
    if (curve.isEmpty()) {
      return Words.of(
          piece.prime().isZero()
              ? "the whole surface"
              : piece.prime().reduced().generators().size() == 1
                  ? "a vertical line"
                  : "a closed point");
    }
    List<Inline> parts = new ArrayList<>(List.of(Words.of("a curve")));
    for (SurfaceFibre fibre : fibres) {
      parts.add(
          Prose.of(
              "; mod {}: {}",
              Notation.integer(fibre.prime()),
              product(fibre.reduction(curve.get()))));
    }
    return new Prose(parts);
  }

  private static Formula product(Factorization factored) {
    List<Formula> powers = new ArrayList<>();
    for (Factorization.Factor factor : factored.factors()) {
      powers.add(
          Notation.power(
              Notation.brackets(Notation.polynomial(factor.base())), factor.multiplicity()));
    }
    return powers.isEmpty() ? Notation.integer(1) : new Formula.Row(powers);
  }
}
