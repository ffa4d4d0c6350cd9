package dev.lasker.factor.multivariate;

import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Zippel's interpolation of unknown polynomials, such as a gcd or factors, from their images in two
 * variables. The variables come in one at a time. Each new one is assumed to bring no new monomials
 * in the earlier ones, which holds for most points; the caller proves the result.
 */
final class SparseInterpolation {
  private static final int TRIES = 3;

  /** The problem in x and one more variable y. */
  interface PlaneSolver {
    /** The unknowns for these inputs, given what they are where y has the value. */
    List<Plane> solve(List<Plane> inputs, int y, long[] value, List<long[]> known);
  }

  /** The terms of an unknown that share a power of x. */
  private record Column(int power, List<Integer> terms, Vandermonde system) {}

  private final Field field;
  private final List<SparseImage> inputs;
  private final long[] point;
  private final PlaneSolver solver;
  private final SplittableRandom random;

  SparseInterpolation(
      List<SparseImage> inputs, long[] point, PlaneSolver solver, SplittableRandom random) {
    this.field = inputs.get(0).field;
    this.inputs = inputs;
    this.point = point;
    this.solver = solver;
    this.random = random;
  }

  /** The unknowns, from their fibres at the point. */
  List<SparseImage> from(List<long[]> fibres) {
    List<SparseImage> unknowns =
        fibres.stream().map(fibre -> SparseImage.of(field, fibre)).toList();
    for (int y = 1, failures = 0; y < field.length(point); ) {
      try {
        unknowns = withVariable(unknowns, y);
        y++;
        failures = 0;
      } catch (Unlucky unlucky) {
        Unlucky.unless(y > 1 && ++failures < TRIES);
      }
    }
    return unknowns;
  }

  /** Solves the problem with the powers of a random point for the earlier variables. */
  private List<SparseImage> withVariable(List<SparseImage> unknowns, int y) {
    long[] base = field.random(y, random);
    List<Walk> known =
        unknowns.stream().map(u -> new Walk(u, u.coefficients.clone(), base, y)).toList();
    List<List<Column>> columns = known.stream().map(this::columns).toList();
    int needed =
        columns.stream().flatMap(List::stream).mapToInt(c -> c.terms().size()).max().orElse(1);
    List<Walk> walks =
        inputs.stream().map(in -> new Walk(in, in.termValues(point, y + 1), base, y)).toList();
    List<int[]> slots = inputs.stream().map(input -> input.slots(y)).toList();
    List<List<Plane>> solutions = new ArrayList<>();
    // One more than is needed shows whether a monomial has been missed.
    for (int k = 0; k < (y == 1 ? 1 : needed + 1); k++) {
      Computation.checkpoint();
      List<Plane> planes = new ArrayList<>();
      for (int i = 0; i < inputs.size(); i++) {
        SparseImage input = inputs.get(i);
        planes.add(
            Plane.collected(
                field, walks.get(i).next(), slots.get(i), input.span(0), input.span(y)));
      }
      List<long[]> fibres = new ArrayList<>();
      known.forEach(walk -> fibres.add(walk.image.collected(walk.next(), 0)));
      solutions.add(solver.solve(planes, y, field.get(point, y), fibres));
    }
    List<SparseImage> extended = new ArrayList<>();
    for (int i = 0; i < unknowns.size(); i++) {
      int index = i;
      extended.add(
          extend(
              unknowns.get(i), columns.get(i), solutions.stream().map(s -> s.get(index)).toList()));
    }
    return extended;
  }

  private List<Column> columns(Walk walk) {
    TreeMap<Integer, List<Integer>> groups = new TreeMap<>();
    for (int t = 0; t < walk.image.size(); t++) {
      groups.computeIfAbsent(walk.image.exponents[0][t], power -> new ArrayList<>()).add(t);
    }
    List<Column> columns = new ArrayList<>();
    groups.forEach(
        (power, terms) -> {
          long[] nodes = field.zeros(terms.size());
          for (int i = 0; i < terms.size(); i++) {
            field.copy(nodes, i, walk.ratios, terms.get(i));
          }
          columns.add(new Column(power, terms, new Vandermonde(field, nodes)));
        });
    return columns;
  }

  private SparseImage extend(SparseImage unknown, List<Column> columns, List<Plane> planes) {
    int height = 1 + planes.stream().mapToInt(Plane::degree).max().orElseThrow();
    List<int[]> origins = new ArrayList<>();
    long[] coefficients = field.zeros(unknown.size());
    for (Column column : columns) {
      long[][] series = new long[height][];
      int count = Math.min(planes.size(), column.terms().size() + 1);
      for (int e = 0; e < height; e++) {
        series[e] = field.zeros(count);
        for (int k = 0; k < count; k++) {
          field.copy(series[e], k, planes.get(k).row(e), column.power());
        }
      }
      long[][] weights = column.system().solve(series);
      for (int e = 0; e < height; e++) {
        for (int i = 0; i < column.terms().size(); i++) {
          if (!field.isZero(weights[e], i)) {
            if (origins.size() == field.length(coefficients)) {
              coefficients = field.slice(coefficients, 0, 2 * origins.size());
            }
            field.copy(coefficients, origins.size(), weights[e], i);
            origins.add(new int[] {column.terms().get(i), e});
          }
        }
      }
    }
    int y = unknown.exponents.length;
    int[][] exponents = new int[y + 1][origins.size()];
    for (int v = 0; v < y; v++) {
      int[] old = unknown.exponents[v];
      Arrays.setAll(exponents[v], t -> old[origins.get(t)[0]]);
    }
    Arrays.setAll(exponents[y], t -> origins.get(t)[1]);
    return new SparseImage(field, exponents, field.slice(coefficients, 0, origins.size()));
  }

  /** The values of the terms at the successive powers of a point, at one product each. */
  private static final class Walk {
    final SparseImage image;
    final long[] ratios;
    private final long[] values;

    Walk(SparseImage image, long[] values, long[] base, int end) {
      this.image = image;
      this.values = values;
      this.ratios = image.monomialValues(base, 1, end);
    }

    long[] next() {
      image.field.multiplyEach(values, ratios);
      return values;
    }
  }
}
