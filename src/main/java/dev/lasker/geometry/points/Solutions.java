package dev.lasker.geometry.points;

import dev.lasker.algebra.Ideal;
import dev.lasker.decompose.Component;
import dev.lasker.decompose.Decomposition;
import dev.lasker.rings.BaseInvariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The distinct solutions of a system of dimension zero: all complex ones in characteristic 0, and
 * over a finite field those that lie in it.
 *
 * @param ring the ring of the exact coordinates, which is over Q where the system's is over Z
 * @param points the real ones first, and each kind in lexicographic order
 * @param rootValues the complex numbers for which the ring's roots stand, in characteristic 0
 * @param elsewhere the number of further solutions in extensions of a finite field
 */
public record Solutions(
    BaseRing ring, List<Point> points, List<Coordinate> rootValues, BigInteger elsewhere) {
  /** The significant digits of a decimal, unless more are asked for or needed. */
  public static final int DIGITS = 10;

  private record Found(
      List<AlgebraicNumber> numbers, List<Element> forms, BigInteger multiplicity) {
    boolean isReal() {
      return numbers.stream().limit(forms.size()).allMatch(AlgebraicNumber::isReal);
    }
  }

  /** Decimals get more digits than asked for where different numbers would look alike. */
  public static Solutions of(BaseModule ideal, int digits) {
    BaseRing typed = ideal.ring();
    if (typed.hasParameters() || !typed.roots().isDomain()) {
      throw new ArithmeticException(
          typed.hasParameters()
              ? "solve needs numbers as coefficients. Put in values for the parameters, or use absPrimdec or primdec"
              : "solve works over ZZ or a field, not over "
                  + typed.roots()
                  + "; primdec works there");
    }
    BaseRing ring = typed.overFractions();
    BaseModule system =
        BaseModule.of(
            ring,
            1,
            Stream.concat(ideal.generators().stream(), typed.relations().stream())
                .map(generator -> generator.in(ring))
                .toList());
    int dimension = BaseInvariants.dim(system);
    if (dimension > 0) {
      throw new ArithmeticException(
          "the solutions form a set of dimension %s, so they cannot be listed. Add equations, or use primdec"
              .formatted(dimension));
    }
    List<Component> components = Decomposition.of(system.lifted()).components();
    return ring.coefficients().isModular()
        ? inFiniteField(ring, components)
        : complex(ring, components, digits);
  }

  private static Solutions inFiniteField(BaseRing ring, List<Component> components) {
    List<Point> points = new ArrayList<>();
    BigInteger elsewhere = BigInteger.ZERO;
    for (Component component : components) {
      BigInteger count =
          component
              .prime()
              .multiplicity()
              .degree()
              .divide(BigInteger.valueOf(ring.roots().degree()));
      if (count.equals(BigInteger.ONE)) {
        List<Element> forms = normalForms(ring, component.prime());
        points.add(
            new Point(
                forms.stream().<Coordinate>map(Coordinate.Exact::new).toList(),
                multiplicity(component),
                false,
                forms.stream()
                    .map(f -> f.asInteger().map(BigInteger::doubleValue).orElse(Double.MAX_VALUE))
                    .toList()));
      } else {
        elsewhere = elsewhere.add(count);
      }
    }
    points.sort(lexicographic(ring.variableCount(), (v, point) -> point.realParts().get(v)));
    return new Solutions(ring, points, List.of(), elsewhere);
  }

  private static Solutions complex(BaseRing ring, List<Component> components, int digits) {
    ComplexPoints complex = new ComplexPoints();
    List<AlgebraicNumber> embedding = embedding(ring, complex);
    List<Found> found = new ArrayList<>();
    for (Component component : components) {
      List<Element> forms = normalForms(ring, component.prime());
      for (List<AlgebraicNumber> numbers : complex.of(component.prime())) {
        if (numbers.subList(forms.size(), numbers.size()).equals(embedding)) {
          found.add(new Found(numbers, forms, multiplicity(component)));
        }
      }
    }
    int count = ring.variableCount();
    found.sort(
        Comparator.comparing((Found each) -> !each.isReal())
            .thenComparing(lexicographic(count, (v, each) -> each.numbers.get(v).realPart()))
            .thenComparing(lexicographic(count, (v, each) -> each.numbers.get(v).imaginaryPart())));
    int enough = digits;
    while (!allLookDifferent(found, ring, enough)) {
      enough += Math.max(5, enough / 2);
    }
    List<Point> points = new ArrayList<>();
    for (Found each : found) {
      points.add(written(each, ring, enough));
    }
    List<Coordinate> rootValues =
        embedding.stream().map(root -> root.written(ring, digits)).toList();
    return new Solutions(ring, points, rootValues, BigInteger.ZERO);
  }

  /** Each root in turn takes the largest real value it can, or else the rightmost upper one. */
  private static List<AlgebraicNumber> embedding(BaseRing ring, ComplexPoints complex) {
    if (!ring.hasRoots()) {
      return List.of();
    }
    Comparator<AlgebraicNumber> preference =
        Comparator.comparing(AlgebraicNumber::isReal)
            .thenComparingDouble(AlgebraicNumber::realPart)
            .thenComparingDouble(AlgebraicNumber::imaginaryPart);
    List<List<AlgebraicNumber>> choices =
        complex.of(Ideal.of(ring.roots().ring(), ring.roots().polynomials()));
    for (int root = 0; root < ring.roots().count(); root++) {
      int at = root;
      AlgebraicNumber best = choices.stream().map(c -> c.get(at)).max(preference).orElseThrow();
      choices = choices.stream().filter(c -> c.get(at).equals(best)).toList();
    }
    return choices.get(0);
  }

  private static boolean allLookDifferent(List<Found> found, BaseRing ring, int digits) {
    Map<List<Object>, AlgebraicNumber> seen = new HashMap<>();
    for (Found each : found) {
      for (int v = 0; v < each.forms.size(); v++) {
        AlgebraicNumber number = each.numbers.get(v);
        Coordinate written = number.written(ring, digits);
        boolean seemsReal =
            written instanceof Coordinate.Decimal decimal && decimal.im().signum() == 0;
        if ((seemsReal && !number.isReal())
            || !seen.computeIfAbsent(List.of(v, written), key -> number).equals(number)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Point written(Found found, BaseRing ring, int digits) {
    List<Coordinate> coordinates = new ArrayList<>();
    List<Double> realParts = new ArrayList<>();
    for (int v = 0; v < found.forms.size(); v++) {
      Element form = found.forms.get(v);
      AlgebraicNumber number = found.numbers.get(v);
      coordinates.add(
          form.isConstant() ? new Coordinate.Exact(form) : number.written(ring, digits));
      realParts.add(number.realPart());
    }
    return new Point(coordinates, found.multiplicity, found.isReal(), realParts);
  }

  /** The variables modulo the prime. One whose value lies in the field becomes that number. */
  private static List<Element> normalForms(BaseRing ring, Ideal prime) {
    BaseModule point = ring.present(prime);
    return IntStream.range(0, ring.variableCount())
        .mapToObj(v -> point.normalForm(ring.variable(v)))
        .toList();
  }

  private static BigInteger multiplicity(Component component) {
    return component
        .primary()
        .multiplicity()
        .degree()
        .divide(component.prime().multiplicity().degree());
  }

  private static <T> Comparator<T> lexicographic(int length, ToDoubleBiFunction<Integer, T> key) {
    Function<T, double[]> keys =
        item -> IntStream.range(0, length).mapToDouble(v -> key.applyAsDouble(v, item)).toArray();
    return Comparator.comparing(keys, Arrays::compare);
  }
}
