package dev.lasker.decompose.verify.patterns;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A lattice that holds a short vector for each subset of r items that meets all conditions so far.
 * The vector starts with the subset's indicator, and has one more entry for each condition.
 *
 * <p>All arithmetic is exact. A short vector never involves a last basis vector whose Gram–Schmidt
 * length is greater than its own, so that one can be dropped; LLL only makes this happen.
 */
final class ShortVectors {
  private final int items;
  private final List<List<BigInteger>> rows = new ArrayList<>();

  /** The Gram determinant of the first i rows. */
  private BigInteger[] minors;

  /** The Gram–Schmidt coefficient μ(i,j) times minors[j + 1], which is an integer. */
  private BigInteger[][] mu;

  ShortVectors(int items) {
    this.items = items;
    for (int i = 0; i < items; i++) {
      rows.add(new ArrayList<>(Collections.nCopies(items, BigInteger.ZERO)));
      rows.get(i).set(i, BigInteger.ONE);
    }
  }

  /** An upper bound on the number of disjoint subsets that meet the conditions. */
  int rank() {
    return rows.size();
  }

  /** Adds the condition that a subset's values sum to within r + 1 of a multiple of 2^bits. */
  void requireSmallSum(List<BigInteger> values, int bits) {
    BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
    List<BigInteger> sums = rows.stream().map(row -> remainder(dot(values, row), modulus)).toList();
    if (sums.stream().allMatch(sum -> sum.bitLength() < bits / 2)) {
      return;
    }
    int width = rows.get(0).size();
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).add(sums.get(i));
    }
    rows.add(0, new ArrayList<>(Collections.nCopies(width, BigInteger.ZERO)));
    rows.get(0).add(modulus);
    reduce();
    long conditions = width + 1L - items;
    BigInteger squaredLength = BigInteger.valueOf(items + conditions * (items + 1) * (items + 1));
    while (minors[rows.size()].compareTo(squaredLength.multiply(minors[rows.size() - 1])) > 0) {
      rows.remove(rows.size() - 1);
    }
  }

  /** LLL with the factor 3/4, in de Weger's integral form. */
  private void reduce() {
    orthogonalise();
    for (int k = 1; k < rows.size(); ) {
      Computation.checkpoint();
      shorten(k, k - 1);
      BigInteger swapped = minors[k - 1].multiply(minors[k + 1]).add(mu[k][k - 1].pow(2));
      if (swapped.shiftLeft(2).compareTo(minors[k].pow(2).multiply(BigInteger.valueOf(3))) < 0) {
        swap(k, swapped.divide(minors[k]));
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
    // The proof rests on the lengths, so they are taken afresh from the rows.
    orthogonalise();
  }

  private void orthogonalise() {
    minors = new BigInteger[rows.size() + 1];
    minors[0] = BigInteger.ONE;
    mu = new BigInteger[rows.size()][rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      Computation.checkpoint();
      for (int j = 0; j <= i; j++) {
        BigInteger value = dot(rows.get(i), rows.get(j));
        for (int k = 0; k < j; k++) {
          value =
              value.multiply(minors[k + 1]).subtract(mu[i][k].multiply(mu[j][k])).divide(minors[k]);
        }
        mu[i][j] = value;
      }
      minors[i + 1] = mu[i][i];
    }
  }

  /** Subtracts from row k the multiple of row j that brings μ(k,j) nearest to zero. */
  private void shorten(int k, int j) {
    if (mu[k][j].abs().shiftLeft(1).compareTo(minors[j + 1]) <= 0) {
      return;
    }
    BigInteger rest = remainder(mu[k][j], minors[j + 1]);
    BigInteger times = mu[k][j].subtract(rest).divide(minors[j + 1]);
    List<BigInteger> row = rows.get(k);
    for (int i = 0; i < row.size(); i++) {
      row.set(i, row.get(i).subtract(times.multiply(rows.get(j).get(i))));
    }
    mu[k][j] = rest;
    for (int i = 0; i < j; i++) {
      mu[k][i] = mu[k][i].subtract(times.multiply(mu[j][i]));
    }
  }

  private void swap(int k, BigInteger minor) {
    Collections.swap(rows, k, k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger upper = mu[k][j];
      mu[k][j] = mu[k - 1][j];
      mu[k - 1][j] = upper;
    }
    BigInteger between = mu[k][k - 1];
    for (int i = k + 1; i < rows.size(); i++) {
      BigInteger old = mu[i][k];
      mu[i][k] =
          minors[k + 1].multiply(mu[i][k - 1]).subtract(between.multiply(old)).divide(minors[k]);
      mu[i][k - 1] = minor.multiply(old).add(between.multiply(mu[i][k])).divide(minors[k + 1]);
    }
    minors[k] = minor;
  }

  /** The product over as many entries as the first vector has. */
  private static BigInteger dot(List<BigInteger> first, List<BigInteger> second) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < first.size(); i++) {
      sum = sum.add(first.get(i).multiply(second.get(i)));
    }
    return sum;
  }

  /** The remainder nearest to zero. */
  private static BigInteger remainder(BigInteger value, BigInteger modulus) {
    BigInteger half = modulus.shiftRight(1);
    return value.add(half).mod(modulus).subtract(half);
  }
}
