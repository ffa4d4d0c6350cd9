package dev.lasker.groebner.buchberger;

import dev.lasker.arith.Integers;
import dev.lasker.control.Budget;
import dev.lasker.control.Computation;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.groebner.monomials.Packing;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Division with remainder: multiples of rows are summed, and the sum is then reduced.
 *
 * <p>Over Z and Z/n a coefficient falls to its remainder in (−c/2, c/2], c being the least leading
 * coefficient that applies. Over Q no fractions arise: the whole vector is scaled instead.
 */
final class Divider {
  /** The remainder of {@code scale} times the sum. */
  record Remainder(SparseRow<IntegerVector> row, BigInteger scale) {}

  final MonomialTable table;
  final Reducers reducers;
  private final Accumulator sum;
  private final boolean fractionFree;

  // The terms that are left, each with the factor by which the vector was scaled just before it.
  private int[] monomials = new int[16];
  private BigInteger[] coefficients = new BigInteger[16];
  private BigInteger[] scales = new BigInteger[16];
  private int size;
  private BigInteger pendingScale = BigInteger.ONE;

  Divider(Packing packing) {
    this(packing, Budget.unlimited());
  }

  Divider(Packing packing, Budget budget) {
    table = new MonomialTable(packing);
    reducers = new Reducers(table);
    sum = new Accumulator(table, budget);
    fractionFree = packing.ring().coefficients().isRationals();
  }

  /** The vector without its denominator. */
  SparseRow<IntegerVector> row(Poly vector) {
    return new SparseRow<>(table.ids(vector), new IntegerVector(MonomialTable.numerators(vector)));
  }

  /** Adds the multiple of the row that has this factor and starts at this monomial. */
  void add(BigInteger factor, SparseRow<IntegerVector> row, int lead) {
    sum.add(factor, row, table.multiple(row.support, lead), 0);
  }

  Remainder remainderOf(SparseRow<IntegerVector> row) {
    sum.add(BigInteger.ONE, row, row.support, 0);
    return remainder();
  }

  /** Keeps the sum's first term, which must not have cancelled, and reduces the others. */
  Remainder tailRemainder() {
    int lead = sum.top();
    keep(lead, sum.pop());
    return remainder();
  }

  /** Reduces the sum, and leaves it empty. */
  Remainder remainder() {
    Computation computation = Computation.current();
    while (!sum.isEmpty()) {
      int monomial = sum.top();
      BigInteger coefficient = sum.pop();
      if (coefficient.signum() != 0) {
        Reducers.Reducer reducer = reducers.find(monomial);
        if (reducer != null) {
          computation.check();
          coefficient = reduceTerm(monomial, coefficient, reducer);
        }
        if (coefficient.signum() != 0) {
          keep(monomial, coefficient);
        }
      }
    }
    return collect();
  }

  /** Subtracts a multiple of the reducer, and returns what is left of the coefficient. */
  private BigInteger reduceTerm(int monomial, BigInteger coefficient, Reducers.Reducer reducer) {
    SparseRow<IntegerVector> row = reducer.row;
    BigInteger lead = row.coefficients.get(0);
    BigInteger quotient;
    BigInteger left = BigInteger.ZERO;
    if (lead.equals(BigInteger.ONE)) {
      quotient = coefficient;
    } else if (fractionFree) {
      BigInteger gcd = Integers.gcd(coefficient, lead);
      quotient = coefficient.divide(gcd);
      if (!gcd.equals(lead)) {
        BigInteger scale = lead.divide(gcd);
        sum.scale(scale);
        pendingScale = pendingScale.multiply(scale);
      }
    } else if (isRemainder(coefficient, lead)) {
      return coefficient;
    } else {
      BigInteger[] division = coefficient.divideAndRemainder(lead);
      quotient = division[0];
      left = division[1];
      if (!isRemainder(left, lead)) {
        quotient = quotient.add(BigInteger.valueOf(left.signum()));
        left = left.signum() > 0 ? left.subtract(lead) : left.add(lead);
      }
    }
    if (row.size() > 1) {
      sum.add(quotient.negate(), row, reducers.multiple(row, monomial), 1);
    }
    return left;
  }

  /** Whether the value lies in (−divisor/2, divisor/2]. */
  static boolean isRemainder(BigInteger value, BigInteger divisor) {
    if (value.bitLength() + 2 < divisor.bitLength()) {
      return true;
    }
    int comparison = value.abs().shiftLeft(1).compareTo(divisor);
    return comparison < 0 || (comparison == 0 && value.signum() > 0);
  }

  private void keep(int monomial, BigInteger coefficient) {
    if (size == monomials.length) {
      monomials = Arrays.copyOf(monomials, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
      scales = Arrays.copyOf(scales, 2 * size);
    }
    monomials[size] = monomial;
    coefficients[size] = coefficient;
    scales[size++] = pendingScale;
    pendingScale = BigInteger.ONE;
  }

  /** Applies to each term, once, all the scaling that came after it. */
  private Remainder collect() {
    BigInteger scale = pendingScale;
    for (int i = size - 1; fractionFree && i >= 0; i--) {
      if (!scale.equals(BigInteger.ONE)) {
        coefficients[i] = coefficients[i].multiply(scale);
      }
      if (!scales[i].equals(BigInteger.ONE)) {
        scale = scale.multiply(scales[i]);
      }
    }
    SparseRow<IntegerVector> row =
        new SparseRow<>(
            Arrays.copyOf(monomials, size), new IntegerVector(Arrays.copyOf(coefficients, size)));
    size = 0;
    pendingScale = BigInteger.ONE;
    return new Remainder(row, scale);
  }
}
