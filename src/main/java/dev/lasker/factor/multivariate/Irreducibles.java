package dev.lasker.factor.multivariate;

import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Integers;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.FiniteFactors;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects irreducible factors. Cheap arguments come first, and lifting only where they fail. */
final class Irreducibles {
  private static final int MOST_DEGREE = 1 << 20;

  /** Up to this degree, fibres cost less than a search for a change of the exponents. */
  private static final int LOW_DEGREE = 16;

  /** Fibres are given up when so many in a row rule out no degree. */
  private static final int IDLE_FIBRES = 5;

  private final GroundField ground;
  private final RootArithmetic numbers;
  private final CommonDivisors divisors;
  private final Map<Poly, Integer> found = new LinkedHashMap<>();

  private Irreducibles(GroundField ground) {
    this.ground = ground;
    this.numbers = ground.numbers;
    this.divisors = new CommonDivisors(ground);
  }

  static Map<Poly, Integer> of(GroundField ground, Poly poly) {
    Irreducibles irreducibles = new Irreducibles(ground);
    Monomial common = Supports.commonMonomial(poly, ground.numbers.variables);
    for (int v : ground.numbers.variables) {
      if (common.exponent(v) > 0) {
        irreducibles.found.put(poly.ring().variable(v), common.exponent(v));
      }
    }
    irreducibles.split(Supports.dividedBy(poly, common), 1, true);
    return irreducibles.found;
  }

  private void add(Poly irreducible, int multiplicity) {
    found.merge(numbers.normal(irreducible), multiplicity, Integer::sum);
  }

  /** No variable divides the polynomial. */
  private void split(Poly multiple, int multiplicity, boolean mayDeflate) {
    Computation.checkpoint();
    Poly poly = multiple.primitive();
    int[] degrees = poly.degrees();
    int[] variables = numbers.variablesOf(degrees);
    if (variables.length == 0) {
      return;
    }
    int[] strides = new int[degrees.length];
    Arrays.fill(strides, 1);
    long common = 0;
    int highest = 0;
    int x = -1;
    for (int v : variables) {
      strides[v] = Supports.stride(poly, v);
      common = Integers.gcd(common, strides[v]);
      highest = Math.max(highest, degrees[v]);
      x = !vanishes(strides[v]) && (x < 0 || degrees[v] < degrees[x]) ? v : x;
    }
    if (x < 0) {
      splitPower(poly, variables, multiplicity);
    } else if (poly.size() == 2 && common == 1) {
      // The Newton polytope of such a binomial is a segment with no lattice point inside.
      add(poly, multiplicity);
    } else if (highest <= LOW_DEGREE || !splitChanged(poly, variables, multiplicity)) {
      int[] ordered = Supports.first(x, variables);
      if (splitByContent(poly, ordered, multiplicity)
          || splitByFibres(poly, ordered, multiplicity)) {
        return;
      }
      if (highest > MOST_DEGREE) {
        throw new LimitExceeded(
            "the degree of a polynomial to factor is limited to " + MOST_DEGREE);
      }
      if ((highest > LOW_DEGREE || !splitChanged(poly, variables, multiplicity))
          && !splitRepeated(poly, x, multiplicity)
          && !(mayDeflate && splitDeflated(poly, strides, multiplicity))) {
        List<Poly> factors =
            variables.length == 1
                ? ground.univariateFactors(poly, x)
                : FactorLift.factors(ground, poly, ordered);
        factors.forEach(factor -> add(factor, multiplicity));
      }
    }
  }

  /** Whether a positive integer is 0 in the field. */
  private boolean vanishes(int n) {
    BigInteger p = numbers.ring.coefficients().characteristic();
    return p.signum() != 0 && p.bitLength() < Integer.SIZE && n % p.intValue() == 0;
  }

  /** All exponents are multiples of p, so over a finite field the polynomial is a p-th power. */
  private void splitPower(Poly poly, int[] variables, int multiplicity) {
    int p = numbers.ring.coefficients().characteristic().intValueExact();
    int[] strides = new int[numbers.ring.variableCount()];
    Arrays.fill(strides, 1);
    Arrays.stream(variables).forEach(v -> strides[v] = p);
    Poly root = ((FiniteGround) ground).withRootsOfCoefficients(Supports.deflated(poly, strides));
    split(root, multiplicity * p, true);
  }

  private boolean splitChanged(Poly poly, int[] variables, int multiplicity) {
    Optional<ExponentChange> change = ExponentChange.shrinking(poly, variables);
    if (change.isPresent()) {
      ExponentChange back = change.get().inverse();
      of(ground, change.get().apply(poly))
          .forEach((base, times) -> add(back.apply(base), times * multiplicity));
    }
    return change.isPresent();
  }

  /** Takes out the factors that are free of x. What remains is irreducible if it is linear in x. */
  private boolean splitByContent(Poly poly, int[] variables, int multiplicity) {
    int x = variables[0];
    Poly content = variables.length == 1 ? numbers.ring.one() : divisors.contentIn(poly, x);
    Poly rest = numbers.dividedBy(poly, content);
    split(content, multiplicity, true);
    if (poly.degreeIn(x) == 1) {
      add(rest, multiplicity);
      return true;
    }
    if (!content.isOne()) {
      split(rest, multiplicity, true);
    }
    return !content.isOne();
  }

  /**
   * Every factor holds x, and has a degree in x that a divisor has in each fibre of full degree. If
   * a few fibres over small fields leave no such degree, the polynomial is irreducible.
   */
  private boolean splitByFibres(Poly poly, int[] variables, int multiplicity) {
    if (variables.length == 1 || poly.degreeIn(variables[0]) > LOW_DEGREE) {
      return false;
    }
    BigInteger possible =
        BigInteger.ONE.shiftLeft(poly.degreeIn(variables[0]) + 1).subtract(BigInteger.ONE);
    SparseImage image = null;
    for (int turn = 0, idle = 0; idle < IDLE_FIBRES; turn++, idle++) {
      Field field = ground.patternField(turn / 2).orElse(null);
      if (field == null) {
        return false;
      }
      image =
          image != null && image.field.equals(field) ? image : ground.image(poly, variables, field);
      DensePolys polys = new DensePolys(field);
      long[] fibre = image.fibre(field.random(variables.length, ground.random));
      if (polys.degree(fibre) == image.degree(0) && polys.isSquareFree(fibre)) {
        BigInteger left = possible.and(new FiniteFactors(polys, fibre).divisorDegrees());
        if (left.bitCount() == 2) {
          add(poly, multiplicity);
          return true;
        }
        idle = left.equals(possible) ? idle : -1;
        possible = left;
      }
    }
    return false;
  }

  /** Takes apart repeated factors, and those whose derivative in x is zero. */
  private boolean splitRepeated(Poly poly, int x, int multiplicity) {
    Poly rest = divisors.gcd(poly, Polys.derivative(poly, x));
    if (rest.isOne()) {
      return false;
    }
    for (Poly base : of(ground, numbers.dividedBy(poly, rest)).keySet()) {
      int times = 1;
      for (Optional<Poly> q = numbers.quotient(rest, base);
          q.isPresent();
          q = numbers.quotient(rest, base)) {
        rest = q.get();
        times++;
      }
      add(base, times * multiplicity);
    }
    split(rest, multiplicity, true);
    return true;
  }

  /**
   * The factors of g give divisors of g(x^k), which may split further but are smaller to work on.
   */
  private boolean splitDeflated(Poly poly, int[] strides, int multiplicity) {
    int widest = Arrays.stream(strides).max().orElseThrow();
    if (widest == 1 || poly.size() == 2) {
      return false;
    }
    int prime = IntegerFactors.of(BigInteger.valueOf(widest)).firstKey().intValue();
    int[] steps = Arrays.stream(strides).map(stride -> stride % prime == 0 ? prime : 1).toArray();
    of(ground, Supports.deflated(poly, steps))
        .forEach(
            (base, times) -> split(Supports.inflated(base, steps), times * multiplicity, false));
    return true;
  }
}
