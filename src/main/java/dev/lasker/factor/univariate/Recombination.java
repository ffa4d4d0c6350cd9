package dev.lasker.factor.univariate;

import dev.lasker.arith.Content;
import dev.lasker.arith.Primes;
import dev.lasker.control.Computation;
import dev.lasker.linalg.Lattice;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Factors a polynomial f in one variable over Z, by van Hoeij's method.
 *
 * <p>For a true factor g, f·g'/g has small coefficients and is the sum of the same expression over
 * its p-adic factors. So the true factors are short vectors of zeros and ones in a lattice, and
 * stay in it while rows are dropped. Local factors that no row tells apart therefore lie in one
 * true factor, and if each such class gives a divisor, these divisors are irreducible.
 */
public final class Recombination {
  private static final int LEAST_PRIME = 30;
  private static final int PRIMES_TRIED = 3;
  private static final int COLUMN_BITS = 24;

  private final BigInteger[] poly;
  private final int degree;
  private final BigInteger norm;
  private final BigInteger prime;
  private final int count;
  private final HenselTree tree;
  private final Lattice lattice;
  private int precision = 1;
  private DensePolys polys;

  private Recombination(BigInteger[] poly, DensePolys polys, List<long[]> local) {
    this.poly = poly;
    this.degree = poly.length - 1;
    this.norm = norm(poly);
    this.polys = polys;
    this.prime = polys.field().characteristic();
    this.count = local.size();
    this.tree = new HenselTree(polys, local);
    this.lattice = new Lattice(count, count);
  }

  /**
   * The irreducible factors of a primitive, square-free polynomial with a constant term. All are
   * given by their coefficients, from the constant term up.
   */
  public static List<BigInteger[]> factors(BigInteger[] poly) {
    int degree = poly.length - 1;
    if (degree == 1) {
      return List.<BigInteger[]>of(poly);
    }
    if (poly[0].abs().equals(BigInteger.ONE) && norm(poly).equals(BigInteger.TWO)) {
      return CyclotomicFactors.of(degree, poly[0].equals(poly[degree]));
    }
    FiniteFactors fewest = null;
    DensePolys chosen = null;
    BigInteger possible = BigInteger.ONE.negate();
    for (int p = LEAST_PRIME + 1, good = 0; good < PRIMES_TRIED; p += 2) {
      if (!Primes.isPrime(BigInteger.valueOf(p))) {
        continue;
      }
      Computation.checkpoint();
      DensePolys polys = new DensePolys(new SmallResidues(p));
      long[] image = polys.field().of(poly);
      if (image[degree] != 0 && polys.isSquareFree(image)) {
        FiniteFactors local = new FiniteFactors(polys, image);
        // A true factor has a degree that divisors have modulo every prime.
        possible = possible.and(local.divisorDegrees());
        if (possible.bitCount() == 2) {
          return List.<BigInteger[]>of(poly);
        }
        if (fewest == null || local.count() < fewest.count()) {
          fewest = local;
          chosen = polys;
        }
        good++;
      }
    }
    return new Recombination(poly, chosen, fewest.factors()).combine();
  }

  private static BigInteger norm(BigInteger[] poly) {
    return Arrays.stream(poly).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }

  private List<BigInteger[]> combine() {
    // Each f/(x − root) has coefficients below the norm, so those of f·g'/g vanish in a column.
    BigInteger least = norm.multiply(BigInteger.valueOf(degree)).shiftLeft(COLUMN_BITS + 1);
    int target = (int) (least.bitLength() * Math.log(2) / Math.log(prime.doubleValue()));
    while (prime.pow(target).compareTo(least) < 0) {
      target++;
    }
    long rounding = 1 + (count + 1L) / 2;
    long squaredLength = (long) count * count * count;
    for (; ; target += 1 + target / 2) {
      liftTo(target);
      List<long[]> lifted = tree.leaves(polys.field());
      Optional<List<BigInteger[]>> factors = trueFactors(lifted);
      List<long[]> sums =
          factors.isPresent()
              ? List.of()
              : lifted.stream().map(this::logarithmicDerivative).toList();
      for (int power = degree - 2; power >= 0 && factors.isEmpty(); power--) {
        long[] column = column(sums, power);
        if (Arrays.stream(column).anyMatch(entry -> Math.abs(entry) > count * rounding)) {
          squaredLength += rounding * rounding;
          lattice.addColumn(column, 1L << COLUMN_BITS);
          lattice.keepShortVectors(squaredLength);
          factors = trueFactors(lifted);
        }
      }
      if (factors.isPresent()) {
        return factors.get();
      }
    }
  }

  private void liftTo(int target) {
    if (target > 2 * precision) {
      liftTo((target + 1) / 2);
    }
    DensePolys fine = new DensePolys(Field.modulo(prime.pow(target)));
    tree.lift(fine.monic(fine.field().of(poly)), fine, polys);
    polys = fine;
    precision = target;
  }

  /** The coefficients of f·g'/g. */
  private long[] logarithmicDerivative(long[] factor) {
    long[] cofactor = polys.quotient(polys.field().of(poly), factor);
    return polys.field().slice(polys.times(cofactor, polys.derivative(factor)), 0, degree);
  }

  /** One coefficient of the sum that each row stands for, as a fraction of the modulus. */
  private long[] column(List<long[]> sums, int power) {
    BigInteger modulus = polys.field().characteristic();
    long[] column = new long[lattice.rows().size()];
    for (int i = 0; i < count; i++) {
      Computation.checkpoint();
      BigInteger scaled = polys.field().coordinate(sums.get(i), power, 0).shiftLeft(COLUMN_BITS);
      long digit = scaled.add(modulus.shiftRight(1)).divide(modulus).longValueExact();
      for (int r = 0; r < column.length; r++) {
        column[r] += lattice.rows().get(r)[i] / count * digit;
      }
    }
    int spare = Long.SIZE - COLUMN_BITS;
    Arrays.setAll(column, r -> column[r] << spare >> spare);
    return column;
  }

  private Optional<List<BigInteger[]>> trueFactors(List<long[]> lifted) {
    Map<List<Long>, List<long[]>> classes = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      List<Long> entries = new ArrayList<>();
      for (long[] row : lattice.rows()) {
        entries.add(row[i]);
      }
      classes.computeIfAbsent(entries, key -> new ArrayList<>()).add(lifted.get(i));
    }
    if (classes.size() == 1) {
      return Optional.of(List.<BigInteger[]>of(poly));
    }
    if (classes.size() > lattice.rows().size()) {
      return Optional.empty();
    }
    List<BigInteger[]> factors = new ArrayList<>();
    for (List<long[]> members : classes.values()) {
      BigInteger[] factor = primitive(polys.product(members));
      if (factor[0].signum() == 0 || poly[0].remainder(factor[0]).signum() != 0) {
        return Optional.empty();
      }
      factors.add(factor);
    }
    return multiplyBack(factors) ? Optional.of(factors) : Optional.empty();
  }

  /** The polynomial over Z that a monic divisor stands for, if the precision is enough. */
  private BigInteger[] primitive(long[] monic) {
    Field field = polys.field();
    BigInteger modulus = field.characteristic();
    BigInteger half = modulus.shiftRight(1);
    BigInteger[] factor =
        HenselTree.integers(field, field.times(monic, field.of(poly[degree].abs())));
    Arrays.setAll(
        factor, i -> factor[i].compareTo(half) > 0 ? factor[i].subtract(modulus) : factor[i]);
    BigInteger content = Content.of(BigInteger.ZERO, factor);
    Arrays.setAll(factor, i -> factor[i].divide(content));
    return factor;
  }

  /** Whether the product is ±f, compared modulo a number above twice the norm of either. */
  private boolean multiplyBack(List<BigInteger[]> factors) {
    int bits = factors.stream().mapToInt(factor -> norm(factor).bitLength()).sum();
    Field field =
        Field.modulo(BigInteger.ONE.shiftLeft(Math.max(bits, norm.bitLength()) + 1).setBit(0));
    long[] product = new DensePolys(field).product(factors.stream().map(field::of).toList());
    return Arrays.equals(
        poly[degree].signum() > 0 ? product : field.negated(product), field.of(poly));
  }
}
