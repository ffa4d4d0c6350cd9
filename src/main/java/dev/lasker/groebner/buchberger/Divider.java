package dev.lasker.groebner.buchberger;

import dev.lasker.arith.Integers;
import dev.lasker.control.Budget;
import dev.lasker.control.Computation;
import dev.lasker.groebner.monomials.LeadingTerms;
import dev.lasker.groebner.monomials.MonomialTable;
import dev.lasker.groebner.monomials.Packing;
import dev.lasker.linalg.IntegerVector;
import dev.lasker.linalg.SparseRow;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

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
  private final LeadingTerms[] leads;
  private final Accumulator sum;
  private final boolean fractionFree;

  // The terms that are left. A coefficient is a word where the big integer is null, and the scale
  // is the factor, if any, by which the vector was multiplied just before the term.
  private int[] monomials = new int[16];
  private long[] words = new long[16];
  private BigInteger[] coefficients = new BigInteger[16];
  private BigInteger[] scales = new BigInteger[16];
  private int size;
  private boolean onlyWords = true;
  private BigInteger pendingScale;

  /** The caller keeps the leading terms of {@code reducers.rows} in these lists. */
  Divider(MonomialTable table, LeadingTerms[] leads, Budget budget) {
    this.table = table;
    this.leads = leads;
    reducers = new Reducers(table, leads);
    sum = new Accumulator(table, budget);
    fractionFree = table.packing.ring().coefficients().isRationals();
  }

  /** Divides by a fixed basis. */
  static Divider by(List<Poly> basis, Packing packing) {
    MonomialTable table = new MonomialTable(packing);
    Divider divider = new Divider(table, LeadingTerms.byComponent(table), Budget.unlimited());
    basis.forEach(divider::divideAlsoBy);
    return divider;
  }

  void divideAlsoBy(Poly element) {
    SparseRow<IntegerVector> row = row(element);
    leads[table.component(row.lead())].add(
        reducers.rows.size(), row.lead(), element.leadingCoefficient());
    reducers.rows.add(row);
  }

  /** The vector without its denominator. */
  SparseRow<IntegerVector> row(Poly vector) {
    return new SparseRow<>(table.ids(vector), new IntegerVector(MonomialTable.numerators(vector)));
  }

  /** Adds the multiple of the row that has this factor and starts at this monomial. */
  void add(BigInteger factor, SparseRow<IntegerVector> row, int lead) {
    sum.add(factor, row, table.multiple(row.support, lead), 0);
  }

  void add(long factor, SparseRow<IntegerVector> row, int lead) {
    sum.add(factor, row, table.multiple(row.support, lead), 0);
  }

  Remainder remainderOf(SparseRow<IntegerVector> row) {
    sum.add(1, row, row.support, 0);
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
      if (sum.isTopWord()) {
        long coefficient = sum.popWord();
        if (coefficient != 0) {
          reduceWord(monomial, coefficient, computation);
        }
      } else {
        reduceBig(monomial, sum.pop(), computation);
      }
    }
    return collect();
  }

  /** Most terms need no big integer: a short coefficient meets a reducer with a short lead. */
  private void reduceWord(int monomial, long coefficient, Computation computation) {
    SparseRow<IntegerVector> row = reducers.find(monomial);
    long left = coefficient;
    if (row != null) {
      long lead = row.coefficients.bits <= Accumulator.WORD_BITS ? row.coefficients.words[0] : 0;
      if (lead <= 0 || (fractionFree && lead != 1 && coefficient % lead != 0)) {
        reduceBig(monomial, BigInteger.valueOf(coefficient), computation);
        return;
      }
      long quotient = lead == 1 ? coefficient : Math.floorDiv(coefficient + (lead - 1) / 2, lead);
      left -= quotient * lead;
      if (quotient != 0 && row.size() > 1) {
        computation.check();
        sum.add(-quotient, row, reducers.multiple(row, monomial), 1);
      }
    }
    if (left != 0) {
      keep(monomial, null);
      words[size - 1] = left;
    }
  }

  private void reduceBig(int monomial, BigInteger coefficient, Computation computation) {
    SparseRow<IntegerVector> reducer = coefficient.signum() == 0 ? null : reducers.find(monomial);
    computation.check();
    BigInteger left = reducer == null ? coefficient : reduceTerm(monomial, coefficient, reducer);
    if (left.signum() != 0) {
      keep(monomial, left);
    }
  }

  /** Subtracts a multiple of the reducer, and returns what is left of the coefficient. */
  private BigInteger reduceTerm(
      int monomial, BigInteger coefficient, SparseRow<IntegerVector> row) {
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
        pendingScale = pendingScale == null ? scale : pendingScale.multiply(scale);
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
      words = Arrays.copyOf(words, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
      scales = Arrays.copyOf(scales, 2 * size);
    }
    if (coefficient != null || pendingScale != null) {
      onlyWords = false;
      coefficients[size] = coefficient;
      scales[size] = pendingScale;
      pendingScale = null;
    }
    monomials[size++] = monomial;
  }

  /** Applies to each term, once, all the scaling that came after it. */
  private Remainder collect() {
    BigInteger scale = pendingScale == null ? BigInteger.ONE : pendingScale;
    IntegerVector vector;
    if (onlyWords && pendingScale == null) {
      vector = new IntegerVector(Arrays.copyOf(words, size));
    } else {
      BigInteger[] values = new BigInteger[size];
      for (int i = size - 1; i >= 0; i--) {
        BigInteger value = coefficients[i] == null ? BigInteger.valueOf(words[i]) : coefficients[i];
        values[i] = scale.equals(BigInteger.ONE) ? value : value.multiply(scale);
        scale = scales[i] == null ? scale : scale.multiply(scales[i]);
        coefficients[i] = null;
        scales[i] = null;
      }
      vector = new IntegerVector(values);
    }
    SparseRow<IntegerVector> row = new SparseRow<>(Arrays.copyOf(monomials, size), vector);
    size = 0;
    onlyWords = true;
    pendingScale = null;
    return new Remainder(row, scale);
  }
}
