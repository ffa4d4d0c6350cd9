package dev.lasker.render.views;

import dev.lasker.geometry.AbsoluteComponent;
import dev.lasker.geometry.PrimeMeasures;
import dev.lasker.geometry.points.Coordinate;
import dev.lasker.geometry.points.Point;
import dev.lasker.geometry.points.Solutions;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Prose;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.notation.Words;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Roots;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tables of points, of multiplicities, and of components over the algebraic closure. */
public final class GeometryTables {
  private GeometryTables() {}

  public static Document points(Solutions solutions) {
    BaseRing ring = solutions.ring();
    boolean complex = !ring.coefficients().isModular();
    List<Inline> header = new ArrayList<>(List.of(Words.of("#")));
    ring.variables().forEach(name -> header.add(Notation.name(name)));
    header.add(Words.of("Multiplicity"));
    if (complex) {
      header.add(Words.of("Kind"));
    }
    List<Point> points = solutions.points();
    return new Document.Table(
        caption(solutions), header, Lazy.list(points.size(), i -> row(i, points.get(i), complex)));
  }

  private static List<Inline> row(int index, Point point, boolean complex) {
    List<Inline> cells = new ArrayList<>(List.of(Words.of(Integer.toString(index + 1))));
    point.coordinates().forEach(each -> cells.add(coordinate(each)));
    cells.add(Notation.integer(point.multiplicity()));
    if (complex) {
      cells.add(point.isReal() ? Words.strong("real") : Words.of("complex"));
    }
    return cells;
  }

  private static Inline caption(Solutions solutions) {
    BaseRing ring = solutions.ring();
    Words count = Words.of(Words.count(solutions.points().size(), "solution"));
    if (ring.coefficients().isModular()) {
      String others =
          solutions.elsewhere().signum() == 0
              ? ""
              : ", and " + solutions.elsewhere() + " more in larger fields";
      return Prose.of("{} over {}{}", count, Structures.numbers(ring), Words.of(others));
    }
    long real = solutions.points().stream().filter(Point::isReal).count();
    List<Inline> parts = new ArrayList<>(List.of(count));
    if (!solutions.points().isEmpty()) {
      parts.add(Words.of(" (" + real + " real)"));
    }
    for (int root = 0; root < ring.roots().count(); root++) {
      String name = ring.roots().names().get(root);
      if (Roots.radicand(name).isEmpty()) {
        parts.add(
            Prose.of(
                ", taking {} as {}",
                Notation.name(name),
                coordinate(solutions.rootValues().get(root))));
      }
    }
    return new Prose(parts);
  }

  public static Formula coordinate(Coordinate coordinate) {
    if (coordinate instanceof Coordinate.Exact exact) {
      return Structures.polynomial(exact.value());
    } else if (coordinate instanceof Coordinate.Quadratic number) {
      return Notation.quadratic(number.a(), number.b(), number.d(), number.c());
    }
    Coordinate.Decimal decimal = (Coordinate.Decimal) coordinate;
    return Notation.decimal(
        decimal.re(), Optional.of(decimal.im()).filter(im -> !decimal.isReal()));
  }

  public static Document measures(BaseRing ring, List<PrimeMeasures> rows) {
    return new Document.Table(
        Prose.of(
            "{} in {}",
            Words.of(Words.count(rows.size(), "associated prime")),
            Structures.ring(ring)),
        Stream.of("#", "Prime", "Multiplicity", "Dimension", "Degree", "Kind")
            .<Inline>map(Words::of)
            .toList(),
        Lazy.list(rows.size(), i -> row(i, rows.get(i))));
  }

  private static List<Inline> row(int index, PrimeMeasures measures) {
    return List.of(
        Words.of(Integer.toString(index + 1)),
        Structures.module(measures.prime().ring(), measures.prime().covering()),
        Notation.integer(measures.multiplicity()),
        Notation.integer(measures.dimension()),
        Notation.integer(measures.degree()),
        Words.of(measures.embedded() ? "embedded" : "isolated"));
  }

  public static Document absolute(BaseRing ring, List<AbsoluteComponent> classes) {
    long total = classes.stream().mapToLong(AbsoluteComponent::conjugates).sum();
    return new Document.Table(
        Prose.of(
            "Absolute primary decomposition in {}: {} in {} conjugacy {}",
            Structures.ring(ring),
            Words.of(Words.count(total, "component")),
            Words.of(Integer.toString(classes.size())),
            Words.of(classes.size() == 1 ? "class" : "classes")),
        Stream.of("#", "Component", "Prime", "Field", "Conjugates", "Kind")
            .<Inline>map(Words::of)
            .toList(),
        Lazy.list(classes.size(), i -> row(i, classes.get(i))));
  }

  private static List<Inline> row(int index, AbsoluteComponent component) {
    BaseRing ring = component.prime().ring();
    return List.of(
        Words.of(Integer.toString(index + 1)),
        Structures.module(ring, component.primary().covering()),
        Structures.module(ring, component.prime().covering()),
        Structures.numbers(ring),
        Notation.integer(component.conjugates()),
        Words.of(component.embedded() ? "embedded" : "isolated"));
  }
}
