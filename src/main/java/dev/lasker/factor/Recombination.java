package dev.lasker.factor;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Van Hoeij's method for a univariate polynomial f over Z with many factors modulo every prime,
 * where trying all their subsets, as Rings does, never ends.
 *
 * <p>For a true factor g, f·g'/g has small coefficients and is the sum of the same expression over
 * its p-adic factors. So the true factors are short vectors of zeros and ones in a lattice.
 */
final class Recombination {
  private static final int LEAST_PRIME = 1 << 14;
  private static final int PRIMES_TRIED = 4;
  private static final int COLUMN_BITS = 24;

  private final Poly poly;
  private final int variable;
  private final List<Poly> modular;
  private final int count;
  private final Lattice lattice;

  private Recombination(Poly squareFree, int variable) {
    this.poly = squareFree;
    this.variable = variable;
    this.modular = fewestModularFactors();
    this.count = modular.size();
    this.lattice = new Lattice(count, count);
  }

  /** For a primitive, square-free polynomial over Z or Q in which one variable occurs. */
  static List<Poly> factors(Poly squareFree) {
    return new Recombination(squareFree, squareFree.support().nextSetBit(0)).factors();
  }

  private List<Poly> fewestModularFactors() {
    List<Poly> fewest = null;
    BigInteger p = BigInteger.valueOf(LEAST_PRIME);
    for (int good = 0; good < PRIMES_TRIED; ) {
      p = p.nextProbablePrime();
      Poly image = poly.in(poly.ring().withCoefficients(Coefficients.modulo(p)));
      if (image.degree() == poly.degree()
          && Gcd.of(image, Polys.derivative(image, variable)).isOne()) {
        List<Poly> factors = Factorization.of(image).bases();
        fewest = fewest == null || factors.size() < fewest.size() ? factors : fewest;
        good++;
      }
    }
    return fewest;
  }

  private List<Poly> factors() {
    if (count == 1) {
      return List.of(poly);
    }
    BigInteger p = modular.get(0).ring().coefficients().characteristic();
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < poly.size(); i++) {
      norm = norm.add(poly.coefficient(i).abs());
    }
    // Each f/(x − root) has coefficients below the norm, and each factor below 2^degree times it.
    BigInteger least = norm.multiply(BigInteger.valueOf(poly.degree()));
    least = least.shiftLeft(Math.max(COLUMN_BITS, poly.degree()) + 1);
    long rounding = 1 + (count + 1L) / 2;
    long squaredLength = (long) count * count * count;
    for (BigInteger power = p; ; least = power.shiftLeft(power.bitLength() / 4)) {
      while (power.compareTo(least) < 0) {
        power = power.multiply(p);
      }
      Ring ring = poly.ring().withCoefficients(Coefficients.modulo(power));
      List<Poly> lifted =
          Library.lift(poly, modular, power).stream().map(g -> g.in(ring).monic()).toList();
      List<long[]> digits = lifted.stream().map(this::leadingDigits).toList();
      for (int degree = poly.degree() - 2; degree >= 0; degree--) {
        long[] column = column(digits, degree);
        if (Arrays.stream(column).anyMatch(entry -> Math.abs(entry) > count * rounding)) {
          squaredLength += rounding * rounding;
          lattice.addColumn(column, 1L << COLUMN_BITS);
          lattice.keepShortVectors(squaredLength);
        }
        Optional<List<Poly>> factors = trueFactors(lifted);
        if (factors.isPresent()) {
          return factors.get();
        }
      }
    }
  }

  /** The coefficients of f·g'/g as fractions of the modulus, to the precision of a column. */
  private long[] leadingDigits(Poly factor) {
    Poly sum =
        Terms.dividedBy(poly.in(factor.ring()), factor).times(Polys.derivative(factor, variable));
    BigInteger modulus = factor.ring().coefficients().characteristic();
    long[] digits = new long[poly.degree()];
    for (int i = 0; i < sum.size(); i++) {
      BigInteger scaled = sum.coefficient(i).mod(modulus).shiftLeft(COLUMN_BITS);
      digits[sum.monomial(i).degree()] =
          scaled.add(modulus.shiftRight(1)).divide(modulus).longValueExact();
    }
    return digits;
  }

  private long[] column(List<long[]> digits, int degree) {
    long[] column = new long[lattice.rows().size()];
    int spare = Long.SIZE - COLUMN_BITS;
    for (int r = 0; r < column.length; r++) {
      for (int i = 0; i < count; i++) {
        column[r] += lattice.rows().get(r)[i] / count * digits.get(i)[degree];
      }
      column[r] = column[r] << spare >> spare;
    }
    return column;
  }

  /**
   * Factors that no row tells apart lie in one true factor. So if each such class gives a divisor,
   * these are irreducible.
   */
  private Optional<List<Poly>> trueFactors(List<Poly> lifted) {
    Map<List<Long>, List<Poly>> classes = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      List<Long> entries = lattice.rows().stream().map(row -> row[index]).toList();
      classes.computeIfAbsent(entries, key -> new ArrayList<>()).add(lifted.get(i));
    }
    if (classes.size() > lattice.rows().size()) {
      return Optional.empty();
    }
    List<Poly> factors = new ArrayList<>();
    Ring integers = poly.ring().withCoefficients(Coefficients.INTEGERS);
    for (List<Poly> members : classes.values()) {
      Poly lead = members.get(0).ring().constant(poly.leadingCoefficient());
      Poly factor = members.stream().reduce(lead, Poly::times).in(integers).primitive();
      if (Polys.exactQuotient(poly.in(integers), factor).isEmpty()) {
        return Optional.empty();
      }
      factors.add(factor.in(poly.ring()));
    }
    return Optional.of(factors);
  }
}
