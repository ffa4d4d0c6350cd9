package dev.lasker.factor.multivariate;

import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Greatest common divisors.
 *
 * <p>Take images of a and b in one variable over a finite field. If either keeps its degree, so
 * does every divisor of it, and the image of the gcd divides the gcd of the images. That bounds the
 * gcd's degree in this variable. A polynomial that divides both, as exact division shows, and meets
 * the bound in every variable is therefore the greatest. How it was found does not matter.
 */
final class CommonDivisors {
  private static final int MOST_UNLUCKY_VALUES = 4;

  /** Above this degree, Euclid's algorithm costs more than the rest of a gcd. */
  private static final int COSTLY_DEGREE = 500;

  private final GroundField ground;
  private final RootArithmetic numbers;
  private final Poly one;

  CommonDivisors(GroundField ground) {
    this.ground = ground;
    this.numbers = ground.numbers;
    this.one = numbers.ring.one();
  }

  Poly gcd(Poly a, Poly b) {
    Computation.checkpoint();
    if (a.isZero() || b.isZero()) {
      return numbers.normal(a.isZero() ? b : a);
    }
    Monomial inA = Supports.commonMonomial(a, numbers.variables);
    Monomial inB = Supports.commonMonomial(b, numbers.variables);
    Monomial shared = inA.dividedBy(inA.lcm(inB).dividedBy(inB));
    Poly rest =
        a.size() == 1 || b.size() == 1
            ? one
            : withoutMonomials(
                Supports.dividedBy(a, inA).primitive(), Supports.dividedBy(b, inB).primitive());
    return shared.degree() == 0 ? rest : rest.times(shared);
  }

  /** The gcd of the coefficients of the powers of a variable. */
  Poly contentIn(Poly poly, int variable) {
    return withCoefficients(numbers.ring.zero(), poly, variable);
  }

  /** The gcd of the start and of the coefficients of the monomials in the variables. */
  private Poly withCoefficients(Poly start, Poly poly, int... variables) {
    Poly gcd = start;
    for (List<Integer> group : Supports.groups(poly, variables)) {
      if (gcd.isOne()) {
        break;
      }
      gcd = gcd(gcd, Supports.coefficient(poly, group, variables));
    }
    return gcd;
  }

  private Poly withoutMonomials(Poly a, Poly b) {
    if (a.equals(b)) {
      return numbers.normal(a);
    }
    int[] inA = a.degrees();
    int[] inB = b.degrees();
    int[] bounds = new int[inA.length];
    int[] either = new int[inA.length];
    for (int v : numbers.variables) {
      bounds[v] = Math.min(inA[v], inB[v]);
      either[v] = Math.max(inA[v], inB[v]);
    }
    int[] shared = numbers.variablesOf(bounds);
    if (shared.length == 0) {
      return one;
    }
    int[] strides = new int[inA.length];
    Arrays.fill(strides, 1);
    boolean deflates = false;
    for (int v : shared) {
      strides[v] = (int) Integers.gcd(Supports.stride(a, v), Supports.stride(b, v));
      deflates |= strides[v] > 1;
    }
    if (deflates) {
      Poly gcd = gcd(Supports.deflated(a, strides), Supports.deflated(b, strides));
      return numbers.normal(Supports.inflated(gcd, strides));
    }
    int[] variables = numbers.variablesOf(either);
    return GroundField.persist(
        attempt ->
            variables.length == 1
                ? inOneVariable(a, b, variables, attempt)
                : inSeveral(a, b, variables, attempt));
  }

  private Poly inOneVariable(Poly a, Poly b, int[] variables, int attempt) {
    int x = variables[0];
    int[] degree = {-1};
    // Over a finite field the image is the polynomial itself, and Euclid's algorithm is the proof.
    boolean exact = ground instanceof FiniteGround;
    return ground.recover(
        ground.workingField(0, attempt),
        variables,
        Integers.gcd(a.leadingCoefficient(), b.leadingCoefficient()),
        ground.divisorBits(a, attempt),
        field -> {
          DensePolys polys = new DensePolys(field);
          long[] gcd =
              imageGcd(
                  polys,
                  ground.dense(a, x, field),
                  a.degreeIn(x),
                  ground.dense(b, x, field),
                  b.degreeIn(x));
          Unlucky.unless(degree[0] < 0 || degree[0] == polys.degree(gcd));
          degree[0] = polys.degree(gcd);
          return List.of(SparseImage.of(field, gcd));
        },
        found ->
            Optional.of(found.get(0))
                .filter(
                    g -> exact || (g.degreeIn(x) == degree[0] && divides(g, a) && divides(g, b)))
                .map(numbers::normal));
  }

  /** The gcd of two images, of which one must have kept its degree with a unit in front. */
  private static long[] imageGcd(
      DensePolys polys, long[] a, int degreeOfA, long[] b, int degreeOfB) {
    Unlucky.unless(polys.degree(a) == degreeOfA || polys.degree(b) == degreeOfB);
    if (polys.field().degree() > 1) {
      // A number field modulo a prime may have zero divisors, which cannot be inverted.
      var unused = polys.field().inverse(polys.lead(polys.degree(a) == degreeOfA ? a : b));
    }
    return polys.gcd(a, b);
  }

  private boolean divides(Poly divisor, Poly poly) {
    return numbers.quotient(poly, divisor).isPresent();
  }

  private Poly inSeveral(Poly a, Poly b, int[] variables, int attempt) {
    long size =
        Math.max(
            Math.min(a.size(), b.size()) / 4, Math.min(Math.min(a.degree(), b.degree()), 1 << 20));
    Field field = ground.workingField(size, attempt);
    int[] bounds = bounds(a, b, variables, field);
    int[] absent = Arrays.stream(variables).filter(v -> bounds[v] == 0).toArray();
    if (absent.length == variables.length) {
      return one;
    }
    for (Poly[] pair : new Poly[][] {{a, b}, {b, a}}) {
      if (meets(pair[0], bounds, variables) && divides(pair[0], pair[1])) {
        return numbers.normal(pair[0]);
      }
    }
    if (absent.length > 0) {
      // The gcd lacks these variables, so it divides each of their coefficients.
      Poly shorter = a.size() <= b.size() ? a : b;
      Poly content = withCoefficients(numbers.ring.zero(), shorter, absent);
      return withCoefficients(content, a.size() <= b.size() ? b : a, absent);
    }
    return new Search(a, b, variables, bounds).gcd(field, attempt);
  }

  private static boolean meets(Poly poly, int[] bounds, int[] variables) {
    int[] degrees = poly.degrees();
    return Arrays.stream(variables).allMatch(v -> degrees[v] == bounds[v]);
  }

  /** One evaluation serves all variables: multiplying by the point only rescales each of them. */
  private int[] bounds(Poly a, Poly b, int[] variables, Field field) {
    DensePolys polys = new DensePolys(field);
    SparseImage first = ground.image(a, variables, field);
    SparseImage second = ground.image(b, variables, field);
    long[] point = field.random(variables.length, ground.random);
    long[] firstValues = first.termValues(point, 0);
    long[] secondValues = second.termValues(point, 0);
    int[] bounds = new int[numbers.ring.variableCount()];
    for (int v = 0; v < variables.length; v++) {
      bounds[variables[v]] = Math.min(first.degree(v), second.degree(v));
    }
    Integer[] order = new Integer[variables.length];
    Arrays.setAll(order, v -> v);
    Arrays.sort(order, Comparator.comparingInt(v -> bounds[variables[v]]));
    boolean lacksOne = false;
    for (int v : order) {
      int plain = bounds[variables[v]];
      // A gcd that lacks a variable is found from coefficients, and needs no sharp bounds.
      if (plain > 0 && !(lacksOne && plain > COSTLY_DEGREE)) {
        long[] gcd =
            imageGcd(
                polys,
                first.collected(firstValues, v),
                first.degree(v),
                second.collected(secondValues, v),
                second.degree(v));
        bounds[variables[v]] = polys.degree(gcd);
      }
      lacksOne |= bounds[variables[v]] == 0;
    }
    return bounds;
  }

  /**
   * Interpolates the gcd, or the cofactor in a if that promises to be smaller. Images are known
   * only up to scalars, so each is given a multiple of the true leading coefficient in x.
   */
  private final class Search {
    private final Poly a;
    private final Poly b;
    private final int[] variables;
    private final int[] bounds;
    private final int x;
    private final boolean cofactor;
    private final Poly lead;
    private final BigInteger scale;

    Search(Poly first, Poly second, int[] occurring, int[] bounds) {
      boolean swap =
          logVolume(second.degrees(), bounds, occurring)
              < logVolume(first.degrees(), bounds, occurring);
      this.a = swap ? second : first;
      this.b = swap ? first : second;
      this.bounds = bounds;
      this.x = mainVariable(occurring);
      this.variables = Supports.first(x, occurring);
      Poly leadOfA = Supports.leadIn(a, x);
      Poly leadOfB = Supports.leadIn(b, x);
      this.cofactor =
          logVolume(a.degrees(), bounds, occurring) + 1
              < logVolume(bounds, new int[bounds.length], occurring);
      this.lead = cofactor ? leadOfA : CommonDivisors.this.gcd(leadOfA, leadOfB);
      this.scale = cofactor ? BigInteger.ONE : Integers.gcd(leadOfA.content(), leadOfB.content());
    }

    /** The logarithm of the number of monomials with exponents up to the differences. */
    private static double logVolume(int[] degrees, int[] less, int[] variables) {
      return Arrays.stream(variables)
          .mapToDouble(v -> StrictMath.log(degrees[v] - less[v] + 1.0))
          .sum();
    }

    /**
     * A short leading coefficient adds few terms; a high degree spreads them over many powers. A
     * very high degree comes first, since interpolating it would take quadratic time.
     */
    private int mainVariable(int[] occurring) {
      int best = -1;
      double least = Double.MAX_VALUE;
      for (int v : occurring) {
        double cost = Math.min(leadSize(a, v), leadSize(b, v)) + 1.0 / (1 + bounds[v]);
        cost -= bounds[v] > COSTLY_DEGREE ? bounds[v] : 0;
        if (cost < least) {
          least = cost;
          best = v;
        }
      }
      return best;
    }

    private static int leadSize(Poly poly, int variable) {
      int degree = poly.degreeIn(variable);
      int count = 0;
      for (int t = 0; t < poly.size(); t++) {
        count += poly.monomial(t).exponent(variable) == degree ? 1 : 0;
      }
      return count;
    }

    Poly gcd(Field field, int attempt) {
      return ground.recover(
          field, variables, scale, ground.divisorBits(a, attempt), this::image, this::proved);
    }

    private List<SparseImage> image(Field field) {
      List<SparseImage> inputs =
          List.of(
              ground.image(a, variables, field),
              ground.image(b, variables, field),
              ground.image(lead, variables, field));
      long[] point = field.random(variables.length, ground.random);
      DensePolys polys = new DensePolys(field);
      long[] start =
          scaled(
              polys,
              inputs.get(0).fibre(point),
              inputs.get(1).fibre(point),
              inputs.get(2).fibre(point));
      Unlucky.unless(start.length > 0);
      return new SparseInterpolation(inputs, point, this::onPlane, ground.random)
          .from(List.of(start));
    }

    /** The image in x of what is sought, or zero if these fibres do not show it. */
    private long[] scaled(DensePolys polys, long[] first, long[] second, long[] leading) {
      if (leading.length == 0 || first.length == 0) {
        return new long[0];
      }
      long[] gcd = polys.gcd(first, second);
      Unlucky.unless(polys.degree(gcd) >= bounds[x]);
      if (polys.degree(gcd) > bounds[x]) {
        return new long[0];
      }
      return cofactor ? polys.quotient(first, gcd) : polys.field().times(gcd, leading);
    }

    private List<Plane> onPlane(List<Plane> inputs, int y, long[] value, List<long[]> known) {
      Field field = inputs.get(0).field;
      DensePolys polys = new DensePolys(field);
      Plane first = inputs.get(0);
      int bound = bounds[variables[y]];
      int most = inputs.get(2).degree() + (cofactor ? first.degree() - bound : bound);
      Plane.Builder plane =
          new Plane.Builder(field, cofactor ? first.span - bounds[x] : bounds[x] + 1);
      plane.add(value, known.get(0));
      for (int unlucky = 0; plane.count() <= most; ) {
        long[] next = field.random(1, ground.random);
        long[] image =
            plane.has(next)
                ? new long[0]
                : scaled(polys, first.atY(next), inputs.get(1).atY(next), inputs.get(2).atY(next));
        if (image.length == 0) {
          Unlucky.unless(++unlucky <= MOST_UNLUCKY_VALUES + plane.count());
        } else if (plane.add(next, image)) {
          break;
        }
      }
      return List.of(plane.build());
    }

    /** A common divisor that is no number leaves a smaller problem, unless it meets the bounds. */
    private Optional<Poly> proved(List<Poly> found) {
      if (found.get(0).isZero()) {
        return Optional.empty();
      }
      Poly part = primitivePart(found.get(0));
      Optional<Poly> divisor =
          cofactor ? numbers.quotient(a, part).map(this::primitivePart) : Optional.of(part);
      if (divisor.isEmpty() || numbers.isNumber(divisor.get())) {
        return Optional.empty();
      }
      Poly common = numbers.normal(divisor.get());
      if (!divides(common, b) || (!cofactor && !divides(common, a))) {
        return Optional.empty();
      }
      if (meets(common, bounds, variables)) {
        return Optional.of(common);
      }
      Poly rest =
          CommonDivisors.this.gcd(numbers.dividedBy(a, common), numbers.dividedBy(b, common));
      return Optional.of(numbers.normal(numbers.times(common, rest)));
    }

    private Poly primitivePart(Poly poly) {
      return numbers.dividedBy(poly, contentIn(poly, x));
    }
  }
}
