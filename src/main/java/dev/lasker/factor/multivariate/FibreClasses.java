package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Finds which factors of a square-free fibre must lie in one true factor, by Lecerf's method.
 *
 * <p>Restricted to a line through the point, f is a polynomial in x and y, and the fibre's factors
 * lift to series. For a true factor g, f·g'/g is the sum of the same expression over its series,
 * and has no higher degree in y than f. So the vector of zeros and ones for g solves linear
 * equations, and factors on which all solutions agree lie in one true factor. With a general line
 * and enough precision there are no other solutions; each attempt comes nearer to that.
 */
final class FibreClasses {
  /** The search for equations ends when so many values of x in a row give nothing new. */
  private static final int IDLE_VALUES = 2;

  private final Field field;
  private final DensePolys polys;
  private final List<long[]> solutions = new ArrayList<>();

  private FibreClasses(Field field, int count) {
    this.field = field;
    this.polys = new DensePolys(field);
    for (int i = 0; i < count; i++) {
      solutions.add(field.slice(polys.monomial(i), 0, count));
    }
  }

  /** The product of each class of the irreducible factors of the fibre at the point. */
  static List<long[]> of(
      SparseImage f, long[] point, List<long[]> local, int attempt, SplittableRandom random) {
    Field field = f.field;
    Plane plane =
        attempt == 0 || f.exponents.length == 2
            ? f.plane(point, 1).shifted(field.get(point, 1))
            : onGeneralLine(f, point, random);
    int height = plane.degree() + 1;
    int precision = height + (attempt == 0 ? 2 + height / 4 : attempt * height);
    List<Plane> series = new PlaneLift(field, f.degree(0)).lift(plane, local, precision);
    List<Plane> derivatives = series.stream().map(Plane::derivativeInX).toList();
    FibreClasses classes = new FibreClasses(field, local.size());
    for (int idle = 0; idle < IDLE_VALUES && classes.solutions.size() > 1; ) {
      long[] x = field.random(1, random);
      if (!field.isZero(classes.polys.value(plane.row(0), x), 0)) {
        int before = classes.solutions.size();
        classes.imposeAt(x, plane, series, derivatives, precision);
        idle = classes.solutions.size() < before ? 0 : idle + 1;
      }
    }
    return classes.products(local);
  }

  private static Plane onGeneralLine(SparseImage f, long[] point, SplittableRandom random) {
    Field field = f.field;
    long degree = 0;
    for (int t = 0; t < f.size(); t++) {
      int term = t;
      degree = Math.max(degree, Arrays.stream(f.exponents).skip(1).mapToLong(e -> e[term]).sum());
    }
    Unlucky.unless(field.size().compareTo(BigInteger.valueOf(degree)) > 0);
    long[] direction = field.random(f.exponents.length, random);
    Plane.Builder plane = new Plane.Builder(field, f.span(0));
    for (int k = 0; k <= degree; k++) {
      long[] y = field.numbered(k);
      long[] moved = field.times(direction, y);
      field.add(moved, 0, point, 0, field.length(point));
      plane.add(y, f.fibre(moved));
    }
    return plane.build();
  }

  private void imposeAt(
      long[] x, Plane plane, List<Plane> series, List<Plane> derivatives, int precision) {
    long[] whole = plane.atX(x);
    int count = series.size();
    long[][] sums = new long[count][];
    for (int i = 0; i < count; i++) {
      long[] numerator = polys.times(whole, derivatives.get(i).atX(x));
      sums[i] = polys.seriesQuotient(numerator, series.get(i).atX(x), precision);
    }
    for (int k = plane.degree() + 1; k < precision; k++) {
      long[] equation = field.zeros(count);
      for (int i = 0; i < count; i++) {
        field.copy(equation, count - 1 - i, sums[i], k);
      }
      impose(equation);
    }
  }

  /** Keeps the solutions of one more equation, whose coefficients are given backwards. */
  private void impose(long[] equation) {
    Computation.checkpoint();
    int count = field.length(equation);
    long[] pivot = null;
    for (int s = solutions.size() - 1; s >= 0; s--) {
      long[] value = field.zeros(1);
      field.convolve(value, 0, solutions.get(s), 0, equation, count - 1, count);
      if (pivot != null) {
        field.addMultiple(solutions.get(s), 0, pivot, 0, count, value, 0);
      } else if (!field.isZero(value, 0)) {
        pivot = field.times(solutions.remove(s), field.negated(field.inverse(value)));
      }
    }
  }

  private List<long[]> products(List<long[]> local) {
    Map<List<Long>, long[]> classes = new LinkedHashMap<>();
    for (int i = 0; i < local.size(); i++) {
      List<Long> entries = new ArrayList<>();
      for (long[] solution : solutions) {
        Arrays.stream(field.get(solution, i)).forEach(entries::add);
      }
      classes.merge(entries, local.get(i), polys::times);
    }
    return List.copyOf(classes.values());
  }
}
