package dev.lasker.factor.multivariate;

import dev.lasker.factor.multivariate.GroundField.Fibre;
import dev.lasker.factor.multivariate.GroundField.Start;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import dev.lasker.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Factors a square-free polynomial in several variables that has no factor free of the first, x.
 *
 * <p>A {@link Start} bounds the number of irreducible factors. If that many polynomials that hold x
 * multiply to f, they are irreducible. They are sought by lifting the start, and if that fails
 * another start is taken.
 */
final class FactorLift {
  private final GroundField ground;
  private final RootArithmetic numbers;
  private final Poly poly;
  private final int[] variables;
  private final Poly lead;

  /** The factors of the leading coefficient in x, once they are needed. */
  private Map<Poly, Integer> leadFactors;

  /** The leading coefficient of each factor of the present start, once it is known. */
  private List<Poly> leads;

  private FactorLift(GroundField ground, Poly poly, int[] variables) {
    this.ground = ground;
    this.numbers = ground.numbers;
    this.poly = poly;
    this.variables = variables;
    this.lead = Supports.leadIn(poly, variables[0]);
  }

  static List<Poly> factors(GroundField ground, Poly poly, int[] variables) {
    return GroundField.persist(new FactorLift(ground, poly, variables)::attempt);
  }

  private List<Poly> attempt(int attempt) {
    Field first = ground.workingField(Math.max(poly.size() / 4, 2L * poly.degree()), attempt);
    Start start = ground.start(poly, variables, first, attempt);
    if (start.parts() == 1) {
      return List.of(poly);
    }
    leadFactors = leadFactors == null ? ground.factors(lead) : leadFactors;
    leads = null;
    return ground.recover(
        first,
        variables,
        lead.content(),
        ground.divisorBits(poly, attempt),
        field -> lift(field, start.image().apply(field)),
        this::proved);
  }

  private Optional<List<Poly>> proved(List<Poly> factors) {
    if (factors.stream().anyMatch(factor -> factor.degreeIn(variables[0]) <= 0)) {
      return Optional.empty();
    }
    Poly product =
        factors.stream()
            .sorted(Comparator.comparingInt(Poly::size))
            .reduce(numbers::times)
            .orElseThrow();
    return numbers.normal(product).equals(numbers.normal(poly))
        ? Optional.of(factors)
        : Optional.empty();
  }

  private List<SparseImage> lift(Field field, Fibre fibre) {
    DensePolys polys = new DensePolys(field);
    SparseImage image = ground.image(poly, variables, field);
    PlaneLift lift = new PlaneLift(field, image.degree(0));
    leads = leads == null ? shareOutLead(image, fibre, lift) : leads;
    List<SparseImage> inputs = new ArrayList<>(List.of(image));
    List<long[]> starts = new ArrayList<>();
    for (int i = 0; i < leads.size(); i++) {
      inputs.add(ground.image(leads.get(i), variables, field));
      long[] value = inputs.get(i + 1).fibre(fibre.point);
      Unlucky.unless(value.length > 0);
      starts.add(field.times(polys.monic(fibre.factors.get(i)), value));
    }
    SparseInterpolation.PlaneSolver solver =
        (planes, y, value, known) -> onPlane(lift, planes, value, known);
    return new SparseInterpolation(inputs, fibre.point, solver, ground.random).from(starts);
  }

  /** The inputs are f and the leading coefficients. */
  private static List<Plane> onPlane(
      PlaneLift lift, List<Plane> inputs, long[] value, List<long[]> known) {
    Plane f = inputs.get(0).shifted(value);
    List<long[]> columns =
        inputs.stream().skip(1).map(plane -> plane.shifted(value).column(0)).toList();
    List<Plane> factors = lift.lift(f, known, columns, f.degree() + 1);
    // Series that are no polynomials have terms right up to the precision.
    Unlucky.unless(factors.stream().mapToInt(Plane::degree).sum() == f.degree());
    long[] back = f.field.negated(value);
    return factors.stream().map(factor -> factor.shifted(back)).toList();
  }

  /**
   * Gives each factor its part of the leading coefficient, after Kaltofen. On a plane, the monic
   * series for a factor g, times the whole leading coefficient, is g times the part that g lacks.
   */
  private List<Poly> shareOutLead(SparseImage image, Fibre fibre, PlaneLift lift) {
    Field field = image.field;
    DensePolys polys = new DensePolys(field);
    List<Poly> shares =
        new ArrayList<>(Collections.nCopies(fibre.factors.size(), numbers.ring.one()));
    Map<Integer, List<long[]>> lacking = new HashMap<>();
    leadFactors.forEach(
        (base, multiplicity) -> {
          int[] degrees = base.degrees();
          int y =
              IntStream.range(1, variables.length)
                  .filter(v -> degrees[variables[v]] > 0)
                  .boxed()
                  .min(
                      Comparator.comparing((Integer v) -> !lacking.containsKey(v))
                          .thenComparing(image::degree))
                  .orElseThrow();
          List<long[]> multiples =
              lacking.computeIfAbsent(y, v -> withLackingParts(image, fibre, lift, v));
          Plane onPlane = ground.image(base, variables, field).plane(fibre.point, y);
          long[] divisor = polys.trimmed(onPlane.shifted(field.get(fibre.point, y)).column(0));
          Unlucky.unless(polys.degree(divisor) > 0);
          int[] owned =
              multiples.stream()
                  .mapToInt(m -> multiplicity - valuation(polys, m, divisor))
                  .toArray();
          Unlucky.unless(
              Arrays.stream(owned).allMatch(e -> e >= 0)
                  && Arrays.stream(owned).sum() == multiplicity);
          for (int i = 0; i < owned.length; i++) {
            shares.set(i, numbers.times(shares.get(i), numbers.power(base, owned[i])));
          }
        });
    return shares;
  }

  /** Each factor times the part that it lacks, as a polynomial in y about the point, at some x. */
  private List<long[]> withLackingParts(SparseImage image, Fibre fibre, PlaneLift lift, int y) {
    Field field = image.field;
    DensePolys polys = new DensePolys(field);
    Plane f = image.plane(fibre.point, y).shifted(field.get(fibre.point, y));
    long[] whole = polys.trimmed(f.column(image.degree(0)));
    long[] x = field.random(1, ground.random);
    List<long[]> multiples = new ArrayList<>();
    for (Plane series : lift.lift(f, fibre.factors, f.degree() + 1)) {
      long[] value = series.atX(x);
      multiples.add(
          multiples.isEmpty() ? value : polys.truncated(polys.times(value, whole), f.degree() + 1));
    }
    return multiples;
  }

  private static int valuation(DensePolys polys, long[] poly, long[] divisor) {
    Unlucky.unless(poly.length > 0);
    int count = 0;
    for (long[] rest = poly; polys.remainder(rest, divisor).length == 0; count++) {
      rest = polys.quotient(rest, divisor);
    }
    return count;
  }
}
