package dev.lasker.factor.multivariate;

import dev.lasker.factor.univariate.DensePolys;
import dev.lasker.factor.univariate.ExtensionField;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Unlucky;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Factors a square-free polynomial in one variable over a number field of degree d, by Trager's
 * method: after almost every shift of the variable, its factors match those of its norm over Q.
 *
 * <p>The norm is found modulo primes and is not taken on trust. If g divides a polynomial that is
 * irreducible over Q and of d times its degree, each root of g has that degree over Q, and hence at
 * least the degree of g over the number field. So g is irreducible.
 */
final class NormFactors {
  private final GroundField ground;
  private final RootArithmetic numbers;
  private final int x;

  private NormFactors(GroundField ground, int x) {
    this.ground = ground;
    this.numbers = ground.numbers;
    this.x = x;
  }

  static List<Poly> of(GroundField ground, Poly poly, int x) {
    return poly.degreeIn(x) == 1
        ? List.of(poly)
        : GroundField.persist(attempt -> new NormFactors(ground, x).factors(poly, attempt));
  }

  private List<Poly> factors(Poly poly, int attempt) {
    Poly shift = randomNumber(attempt);
    Poly moved = numbers.normal(shifted(poly, shift));
    List<Poly> factors =
        ground.recover(
            ground.workingField(0, attempt),
            new int[] {x},
            numbers.lead(moved).leadingCoefficient().pow(numbers.degree()),
            ground.divisorBits(moved, attempt),
            field -> List.of(squareFreeNorm(moved, field)),
            norm -> proved(moved, norm.get(0)));
    return factors.size() == 1
        ? List.of(poly)
        : factors.stream().map(factor -> shifted(factor, shift.negated())).toList();
  }

  /** A combination of the roots, with integers up to the bound. */
  private Poly randomNumber(int bound) {
    Poly sum = numbers.ring.zero();
    for (int root : numbers.roots) {
      BigInteger multiple = BigInteger.valueOf(ground.random.nextInt(-bound, bound + 1));
      sum = sum.plus(numbers.ring.variable(root).times(multiple));
    }
    return sum;
  }

  private SparseImage squareFreeNorm(Poly poly, Field tower) {
    long[] norm = ground.dense(poly, x, tower);
    Unlucky.unless(tower.length(norm) == poly.degreeIn(x) + 1);
    Field field = tower;
    while (field instanceof ExtensionField storey) {
      norm = storey.norm(norm);
      field = storey.base();
    }
    Unlucky.unless(new DensePolys(field).isSquareFree(norm));
    return SparseImage.of(field, norm);
  }

  /** Distinct irreducible parts give coprime divisors, and their degrees add up to the whole. */
  private Optional<List<Poly>> proved(Poly poly, Poly norm) {
    GroundField rationals = GroundField.of(new RootArithmetic(norm.ring(), List.of(), new int[0]));
    List<Poly> factors = new ArrayList<>();
    int missing = poly.degreeIn(x);
    for (Poly part : rationals.factors(norm).keySet()) {
      Poly factor = ground.gcd(poly, part);
      if (factor.degreeIn(x) * numbers.degree() != part.degree()) {
        return Optional.empty();
      }
      factors.add(factor);
      missing -= factor.degreeIn(x);
    }
    return missing == 0 ? Optional.of(factors) : Optional.empty();
  }

  /** The polynomial at x plus a number, by Horner's rule. */
  private Poly shifted(Poly poly, Poly shift) {
    Ring ring = numbers.ring;
    Poly moved = ring.variable(x).plus(shift);
    Poly sum = ring.zero();
    for (int e = poly.degreeIn(x); e >= 0; e--) {
      int power = e;
      Poly coefficient =
          poly.filter(m -> m.exponent(x) == power).map(ring, m -> m.withExponent(x, 0));
      sum = numbers.times(sum, moved).plus(coefficient);
    }
    return sum;
  }
}
