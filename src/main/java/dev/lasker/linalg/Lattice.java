package dev.lasker.linalg;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A lattice that keeps certain short vectors while it is given more and more coordinates.
 *
 * <p>Floating point only guides the reduction: the rows are exact, and so is the test that drops
 * one.
 */
public final class Lattice {
  private static final double LOVASZ = 0.9;
  private static final double MOST_PROJECTION = 0.51;

  private final List<long[]> rows = new ArrayList<>();

  /** The multiples of the unit vectors. */
  public Lattice(int dimension, long scale) {
    for (int i = 0; i < dimension; i++) {
      rows.add(new long[dimension]);
      rows.get(i)[i] = scale;
    }
  }

  /** A reduced basis of the lattice that independent rows span. The rows are overwritten. */
  public static List<long[]> reduced(List<long[]> basis) {
    Lattice lattice = new Lattice(0, 1);
    lattice.rows.addAll(basis);
    lattice.reduce();
    return lattice.rows;
  }

  public List<long[]> rows() {
    return rows;
  }

  /** Gives each row one more entry, which counts only up to multiples of the modulus. */
  public void addColumn(long[] entries, long modulus) {
    int width = rows.get(0).length;
    for (int i = 0; i < rows.size(); i++) {
      rows.set(i, Arrays.copyOf(rows.get(i), width + 1));
      rows.get(i)[width] = entries[i];
    }
    rows.add(0, new long[width + 1]);
    rows.get(0)[width] = modulus;
  }

  /** Reduces the basis, and drops rows that no vector within the squared length can need. */
  public void keepShortVectors(long squaredLength) {
    if (reduce() > squaredLength) {
      BigInteger[] minors = gramMinors();
      BigInteger bound = BigInteger.valueOf(squaredLength);
      for (int n = rows.size(); minors[n].compareTo(minors[n - 1].multiply(bound)) > 0; n--) {
        rows.remove(n - 1);
      }
    }
  }

  /** The LLL algorithm. It returns the squared distance of the last row from the others' span. */
  private double reduce() {
    int count = rows.size();
    double[][] projections = new double[count][count];
    double[] squares = new double[count];
    for (int k = 0; k < count; ) {
      Computation.checkpoint();
      double[] mu = projections[k];
      double[] products = new double[k];
      squares[k] = dot(rows.get(k), rows.get(k));
      for (int j = 0; j < k; j++) {
        products[j] = dot(rows.get(k), rows.get(j));
        for (int i = 0; i < j; i++) {
          products[j] -= projections[j][i] * products[i];
        }
        mu[j] = products[j] / squares[j];
        squares[k] -= mu[j] * products[j];
      }
      if (shorten(k, projections)) {
        continue;
      }
      if (k > 0 && squares[k] < (LOVASZ - mu[k - 1] * mu[k - 1]) * squares[k - 1]) {
        Collections.swap(rows, k, k - 1);
        k--;
      } else {
        k++;
      }
    }
    return squares[count - 1];
  }

  /** Subtracts multiples of earlier rows, and tells whether there were any. */
  private boolean shorten(int k, double[][] projections) {
    long[] row = rows.get(k);
    boolean changed = false;
    for (int j = k - 1; j >= 0; j--) {
      if (Math.abs(projections[k][j]) > MOST_PROJECTION) {
        long multiple = Math.round(projections[k][j]);
        long[] earlier = rows.get(j);
        for (int i = 0; i < row.length; i++) {
          row[i] = Math.subtractExact(row[i], Math.multiplyExact(multiple, earlier[i]));
        }
        for (int i = 0; i < j; i++) {
          projections[k][i] -= (double) multiple * projections[j][i];
        }
        changed = true;
      }
    }
    return changed;
  }

  /** The Gram determinants of the first 0, 1, 2, … rows, by fraction-free elimination. */
  private BigInteger[] gramMinors() {
    int count = rows.size();
    BigInteger[] minors = new BigInteger[count + 1];
    BigInteger[][] entries = new BigInteger[count][count];
    minors[0] = BigInteger.ONE;
    for (int k = 0; k < count; k++) {
      for (int j = 0; j <= k; j++) {
        Computation.checkpoint();
        BigInteger entry = exactDot(rows.get(k), rows.get(j));
        for (int i = 0; i < j; i++) {
          BigInteger cross = entries[k][i].multiply(entries[j][i]);
          entry = entry.multiply(minors[i + 1]).subtract(cross).divide(minors[i]);
        }
        entries[k][j] = entry;
      }
      minors[k + 1] = entries[k][k];
    }
    return minors;
  }

  private static double dot(long[] a, long[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (double) a[i] * (double) b[i];
    }
    return sum;
  }

  private static BigInteger exactDot(long[] a, long[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(BigInteger.valueOf(a[i]).multiply(BigInteger.valueOf(b[i])));
    }
    return sum;
  }
}
