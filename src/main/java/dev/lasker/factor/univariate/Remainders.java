package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.function.UnaryOperator;

/** Arithmetic modulo a fixed polynomial of positive degree. */
public final class Remainders {
  /** From this many words on, two fast products beat a long division. */
  private static final int SERIES_LENGTH = 400;

  private final DensePolys polys;
  private final Field field;
  private final long[] modulus;
  private final int degree;
  private final long[] negatedInverse;

  /** The quotient of x^(2·degree) by the modulus, or null where long division is used. */
  private final long[] reciprocal;

  public Remainders(DensePolys polys, long[] modulus) {
    this.polys = polys;
    this.field = polys.field();
    this.modulus = modulus.clone();
    this.degree = polys.degree(modulus);
    this.negatedInverse = polys.negatedInverseOfLead(modulus);
    this.reciprocal =
        degree * Math.min(field.width(), 4) < SERIES_LENGTH
            ? null
            : polys.quotient(polys.monomial(2 * degree), modulus);
  }

  public long[] of(long[] poly) {
    int excess = field.length(poly) - degree;
    if (excess <= 0) {
      return poly;
    }
    if (reciprocal == null || excess > degree || excess < degree / 2) {
      return polys.remainder(poly, modulus, negatedInverse);
    }
    long[] estimate = polys.times(field.slice(poly, degree, excess), reciprocal);
    return polys.minus(poly, polys.times(field.slice(estimate, degree, excess), modulus));
  }

  public long[] times(long[] a, long[] b) {
    return of(polys.times(a, b));
  }

  /** The power for a positive exponent. */
  long[] power(long[] base, BigInteger exponent) {
    long[] power = of(base);
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      Computation.checkpoint();
      power = times(power, power);
      power = exponent.testBit(bit) ? times(power, base) : power;
    }
    return power;
  }

  /**
   * The map g ↦ g(inner) by Brent and Kung's method, with a table of powers whose size suits the
   * expected number of uses.
   */
  UnaryOperator<long[]> substitution(long[] inner, int uses) {
    int block = (int) Math.min(degree, Math.ceil(Math.sqrt((double) degree * Math.max(1, uses))));
    long[][] columns = new long[degree][];
    for (int c = 0; c < degree; c++) {
      columns[c] = field.zeros(block);
    }
    long[] power = field.one();
    for (int i = 0; i < block; i++) {
      Computation.checkpoint();
      for (int c = 0; c < field.length(power); c++) {
        field.copy(columns[c], block - 1 - i, power, c);
      }
      power = i + 1 == degree ? power : times(power, inner);
    }
    long[] stride = power;
    return outer -> {
      long[] sum = field.zeros(0);
      for (int start = polys.degree(outer) / block * block; start >= 0; start -= block) {
        Computation.checkpoint();
        long[] next = field.slice(times(sum, stride), 0, degree);
        int count = Math.min(block, field.length(outer) - start);
        for (int c = 0; c < degree; c++) {
          field.convolve(next, c, outer, start, columns[c], block - 1, count);
        }
        sum = polys.trimmed(next);
      }
      return sum;
    };
  }
}
