package dev.lasker.lang.commands.decomposition;

import static dev.lasker.lang.eval.calls.Group.EVIDENCE;
import static dev.lasker.lang.eval.calls.Group.GEOMETRY;

import dev.lasker.geometry.AbsoluteComponent;
import dev.lasker.geometry.AbsoluteDecomposition;
import dev.lasker.geometry.points.Coordinate;
import dev.lasker.geometry.points.Point;
import dev.lasker.geometry.points.Solutions;
import dev.lasker.lang.commands.arguments.Subjects;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.NumberValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.TruthValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.lang.value.results.ReportValue;
import dev.lasker.lang.value.results.TableRow;
import dev.lasker.lang.value.results.TableValue;
import dev.lasker.poly.Poly;
import dev.lasker.render.Display;
import dev.lasker.render.notation.Document;
import dev.lasker.render.pictures.Drawings;
import dev.lasker.render.pictures.Window;
import dev.lasker.render.views.GeometryTables;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The zeros of an ideal: listed, split over the algebraic closure, and drawn. */
public final class PointCommands {
  private static final int MOST_DIGITS = 10_000;

  private PointCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(GEOMETRY, "solve")
            .signature("solve(I), solve(I, digits)")
            .help(
                """
                The distinct complex solutions of a system of dimension 0, the real ones first. \
                Rational and quadratic coordinates are exact. Any other is marked ≈ and has 10 \
                significant digits or more, all proved to be correctly rounded. Over a finite \
                field it lists the solutions in that field. Row `S[i]` is a list: the \
                coordinates, as numbers of the ring or else as strings; the multiplicity; and \
                whether the point is real.""")
            .example(
                "R = QQ[x,y]\nsolve(<x^2 + y^2 - 1, y - x^2 + 1>)\nsolve(<x^3 - 2, y^2 - y - 1>)[1]")
            .arguments(1, 2)
            .does(PointCommands::solve),
        Command.in(GEOMETRY, "absPrimdec")
            .signature("absPrimdec(I)")
            .help(
                """
                The primary decomposition over the algebraic closure, with one component of each \
                conjugacy class. Row `A[i]` holds the component, its prime, their ring over \
                the smallest field that defines the prime, and the number of conjugates. After \
                `setring A[i][3]` the first two are called `component` and `prime`.""")
            .example(
                "R = QQ[x,y]\nA = absPrimdec(<(x^2 + y^2)(x^3 - 2)^2>)\nA\nsetring A[1][3]\nprime")
            .does(PointCommands::absPrimdec),
        Command.in(EVIDENCE, "draw")
            .signature("draw(D), draw(I), draw(I, \"staircase\"), draw(I, x0, x1, y0, y1)")
            .help(
                """
                Draws the components, each in a colour; multiple ones are thick and embedded ones \
                ringed. For ZZ[x] or an order it shows the arithmetic surface, for two variables \
                the real zeros, and over a small GF(p) the grid of points. A monomial ideal in two \
                variables is drawn as its staircase, and with `"staircase"` so are the leading \
                monomials of any ideal. Four bounds choose the window of the real plane.""")
            .example(
                "R = ZZ[x]\ndraw(<3(x^2 + 1)>)\nS = QQ[x,y]\ndraw(primdec(<x^2, x y>))\ndraw(<x^3, x y, y^2>)")
            .arguments(1, 5)
            .does(call -> ReportValue.of("drawing", new Display(drawing(call)))));
  }

  private static BaseModule ideal(Call call) {
    if (call.value(0) instanceof TruthValue) {
      throw call.mistake(0, "`==` compares at once. For the equation f = g, write <f - g>");
    } else if (!Subjects.isIdeal(call)) {
      throw call.mistake(
          0, call.name() + " needs an ideal, such as <f, g>. For a module N use ann(N)");
    }
    return Subjects.module(call);
  }

  private static Value solve(Call call) {
    BaseModule ideal = ideal(call);
    if (call.count() > 1 && call.value(1).type() != Type.INT) {
      throw call.mistake(
          1, "solve takes all equations in one ideal, and solves for all variables: solve(<f, g>)");
    }
    Solutions solutions =
        Solutions.of(ideal, call.count() > 1 ? call.integer(1, 1, MOST_DIGITS) : Solutions.DIGITS);
    List<Point> points = solutions.points();
    return new TableValue(
        "solutions",
        GeometryTables.points(solutions),
        points.stream().map(point -> row(point, ideal.ring())).toList(),
        Map.of("points", points.stream().map(PointCommands::fields).toList()),
        "solve",
        ListValue.of(call.values()));
  }

  private static Value row(Point point, BaseRing ring) {
    return ListValue.of(
        ListValue.of(point.coordinates().stream().map(each -> value(each, ring)).toList()),
        Value.of(point.multiplicity()),
        Value.of(point.isReal()));
  }

  private static Value value(Coordinate coordinate, BaseRing ring) {
    if (coordinate instanceof Coordinate.Exact exact
        && (ring.coefficients().isField()
            || exact.value().numerator().denominator().equals(BigInteger.ONE))) {
      return new NumberValue(exact.value().in(ring));
    }
    return Value.of(text(coordinate));
  }

  private static Map<String, Object> fields(Point point) {
    return Map.of(
        "coordinates", point.coordinates().stream().map(PointCommands::fields).toList(),
        "multiplicity", point.multiplicity(),
        "real", point.isReal());
  }

  private static Map<String, Object> fields(Coordinate coordinate) {
    return coordinate instanceof Coordinate.Decimal decimal
        ? Map.of("re", decimal.re().toPlainString(), "im", decimal.im().toPlainString())
        : Map.of("exact", text(coordinate));
  }

  private static String text(Coordinate coordinate) {
    return Display.of(GeometryTables.coordinate(coordinate)).wholeText();
  }

  private static Value absPrimdec(Call call) {
    BaseModule ideal = ideal(call);
    List<AbsoluteComponent> classes = AbsoluteDecomposition.of(ideal);
    ListValue arguments = ListValue.of(call.values());
    List<Value> rows = new ArrayList<>();
    for (AbsoluteComponent each : classes) {
      rows.add(new TableRow(row(each, call), "absPrimdec", arguments, rows.size() + 1));
    }
    return new TableValue(
        "absolute decomposition",
        GeometryTables.absolute(ideal.ring(), classes),
        rows,
        Map.of("items", rows),
        "absPrimdec",
        arguments);
  }

  private static ListValue row(AbsoluteComponent component, Call call) {
    RingValue ring = new RingValue(component.prime().ring(), call.scopes().basering().ordering());
    Value primary = new IdealValue(component.primary());
    Value prime = new IdealValue(component.prime());
    ring.names().set("component", new Binding("", primary));
    ring.names().set("prime", new Binding("", prime));
    return ListValue.of(primary, prime, ring, Value.of(component.conjugates()));
  }

  private static Document drawing(Call call) {
    BaseModule module = Subjects.module(call);
    if (call.count() == 2
        && call.value(1).type() == Type.STRING
        && call.string(1).equals("staircase")) {
      return Drawings.staircase(module);
    }
    if (call.count() != 1 && call.count() != 5) {
      throw call.mistake(
          1, "draw takes one ideal, written <f, g>, and then \"staircase\" or four bounds");
    }
    boolean decomposed = call.value(0) instanceof DecompositionValue;
    if (call.count() == 1
        && !decomposed
        && call.value(0).type().isGenerated()
        && Drawings.isMonomial(module)) {
      return Drawings.staircase(module);
    }
    Optional<Window> window =
        call.count() == 1
            ? Optional.empty()
            : Optional.of(
                new Window(bound(call, 1), bound(call, 2), bound(call, 3), bound(call, 4)));
    return Drawings.zeros(module.ring(), () -> Subjects.decomposition(call), window);
  }

  private static double bound(Call call, int index) {
    Poly number = call.poly(index).numerator();
    if (!number.isConstant()) {
      throw call.mistake(index, "a bound of the window is an integer or a fraction");
    }
    return number.isZero()
        ? 0
        : number.leadingCoefficient().doubleValue() / number.denominator().doubleValue();
  }
}
