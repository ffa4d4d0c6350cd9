package dev.lasker.primes.charts;

import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Equations x^v = c on the torus, where no variable vanishes, brought to diagonal form.
 *
 * <p>A change of basis in Z^n gives new coordinates y_i, which are monomials in the x and their
 * inverses. In them the equations read y_i^(d_i) = c_i for i below the rank, and the other y are
 * free. Numbers are machine words; where they overflow there is no result.
 */
public final class ExponentLattice {
  /** Over Q a power of a coefficient may have so many bits. */
  private static final long MOST_BITS = 1 << 20;

  /** The equation x^exponents = value, where the value is a non-zero constant. */
  private static final class Equation {
    final long[] exponents;
    Poly value;

    Equation(long[] exponents, Poly value) {
      this.exponents = exponents;
      this.value = value;
    }
  }

  private final int count;
  private final List<Equation> equations;

  /** Row i holds the exponents of y_i in the x. */
  private final long[][] monomials;

  /** Row i holds the exponent of y_i in each x. */
  private final long[][] coordinates;

  private int rank;
  private boolean consistent = true;

  private ExponentLattice(int count, List<Equation> equations) {
    this.count = count;
    this.equations = equations;
    monomials = new long[count][count];
    coordinates = new long[count][count];
    for (int i = 0; i < count; i++) {
      monomials[i][i] = 1;
      coordinates[i][i] = 1;
    }
    for (dropTrivial(); rank < equations.size(); dropTrivial()) {
      Computation.checkpoint();
      moveSmallestEntryToCorner();
      if (clearColumn() && clearRow()) {
        Equation done = equations.get(rank);
        if (done.exponents[rank] < 0) {
          done.exponents[rank] = Math.negateExact(done.exponents[rank]);
          done.value = power(done.value, -1);
        }
        rank++;
      }
    }
  }

  /** For polynomials with two terms each. */
  public static Optional<ExponentLattice> ofBinomials(Ring ring, List<Poly> binomials) {
    List<Equation> equations = new ArrayList<>();
    for (Poly binomial : binomials) {
      Poly value = ring.constant(binomial.coefficient(1).negate());
      equations.add(
          new Equation(difference(binomial, 1), value.dividedBy(binomial.coefficient(0))));
    }
    return of(ring, equations);
  }

  /** The lattice of the differences between the exponents within each polynomial. */
  static Optional<ExponentLattice> ofDifferences(Ring ring, List<Poly> polys) {
    List<Equation> equations = new ArrayList<>();
    Poly one = ring.one();
    for (Poly poly : polys) {
      for (int term = 1; term < poly.size(); term++) {
        equations.add(new Equation(difference(poly, term), one));
      }
    }
    return of(ring, equations);
  }

  private static Optional<ExponentLattice> of(Ring ring, List<Equation> equations) {
    try {
      return Optional.of(new ExponentLattice(ring.variableCount(), equations));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  /** The exponents of the leading term minus those of another. */
  public static long[] difference(Poly poly, int term) {
    long[] difference = new long[poly.ring().variableCount()];
    Arrays.setAll(difference, v -> poly.monomial(0).exponent(v) - poly.monomial(term).exponent(v));
    return difference;
  }

  private void dropTrivial() {
    equations.removeIf(
        equation -> {
          for (long exponent : equation.exponents) {
            if (exponent != 0) {
              return false;
            }
          }
          consistent &= equation.value.isOne();
          return true;
        });
  }

  private void moveSmallestEntryToCorner() {
    long least = Long.MAX_VALUE;
    int row = rank;
    int column = rank;
    for (int i = rank; i < equations.size() && least > 1; i++) {
      for (int j = rank; j < count; j++) {
        long size = Math.absExact(equations.get(i).exponents[j]);
        if (size != 0 && size < least) {
          least = size;
          row = i;
          column = j;
        }
      }
    }
    equations.set(row, equations.set(rank, equations.get(row)));
    for (Equation equation : equations) {
      long entry = equation.exponents[column];
      equation.exponents[column] = equation.exponents[rank];
      equation.exponents[rank] = entry;
    }
    for (long[][] rows : List.of(monomials, coordinates)) {
      long[] swapped = rows[column];
      rows[column] = rows[rank];
      rows[rank] = swapped;
    }
  }

  /** Divides the other equations by powers of the corner's; true if no remainder is left. */
  private boolean clearColumn() {
    Equation pivot = equations.get(rank);
    boolean clear = true;
    for (Equation other : equations.subList(rank + 1, equations.size())) {
      long quotient = other.exponents[rank] / pivot.exponents[rank];
      if (quotient != 0) {
        addMultiple(other.exponents, -quotient, pivot.exponents);
        if (!pivot.value.isOne()) {
          other.value = other.value.times(power(pivot.value, -quotient));
        }
      }
      clear &= other.exponents[rank] == 0;
    }
    return clear;
  }

  /** Takes the other coordinates in the corner's equation into the corner's coordinate. */
  private boolean clearRow() {
    long[] exponents = equations.get(rank).exponents;
    boolean clear = true;
    for (int j = rank + 1; j < count; j++) {
      long quotient = exponents[j] / exponents[rank];
      if (quotient != 0) {
        exponents[j] %= exponents[rank];
        addMultiple(monomials[rank], quotient, monomials[j]);
        addMultiple(coordinates[j], -quotient, coordinates[rank]);
      }
      clear &= exponents[j] == 0;
    }
    return clear;
  }

  /**
   * Adds a multiple of the vector to the sum.
   *
   * @throws ArithmeticException on overflow
   */
  public static void addMultiple(long[] sum, long factor, long[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.addExact(sum[i], Math.multiplyExact(factor, vector[i]));
    }
  }

  /**
   * A power of a non-zero constant.
   *
   * @throws ArithmeticException if it is too long
   */
  public static Poly power(Poly constant, long exponent) {
    Ring ring = constant.ring();
    BigInteger top = exponent < 0 ? constant.denominator() : constant.leadingCoefficient();
    BigInteger bottom = exponent < 0 ? constant.leadingCoefficient() : constant.denominator();
    long times = Math.absExact(exponent);
    if (ring.coefficients().isModular()) {
      BigInteger p = ring.coefficients().characteristic();
      return ring.constant(top.multiply(bottom.modInverse(p)).modPow(BigInteger.valueOf(times), p));
    }
    int bits = top.abs().max(bottom.abs()).bitLength() - 1;
    if (Math.multiplyExact(times, bits) > MOST_BITS) {
      throw new ArithmeticException("the power is too long");
    }
    int needed = (int) (bits == 0 ? times % 2 : times);
    return ring.constant(top.pow(needed)).dividedBy(bottom.pow(needed));
  }

  /** Whether the equations have a solution. */
  public boolean isConsistent() {
    return consistent;
  }

  public int rank() {
    return rank;
  }

  /** The exponent d_i, which is positive. */
  public long order(int i) {
    return equations.get(i).exponents[i];
  }

  /** The constant c_i. */
  public Poly value(int i) {
    return equations.get(i).value;
  }

  /** The exponents of y_i. Those below the rank are a basis of the lattice's saturation. */
  public long[] exponentsOf(int i) {
    return monomials[i].clone();
  }

  /**
   * The exponents of the y in a monomial.
   *
   * @throws ArithmeticException on overflow
   */
  public long[] coordinatesOf(Monomial monomial) {
    long[] result = new long[count];
    for (int v = 0; v < count; v++) {
      for (int i = 0; monomial.exponent(v) != 0 && i < count; i++) {
        result[i] =
            Math.addExact(result[i], Math.multiplyExact(coordinates[i][v], monomial.exponent(v)));
      }
    }
    return result;
  }

  /** Small weights that vanish on the lattice and give the variable the weight 1, if any do. */
  Optional<long[]> gradingWithUnit(int variable) {
    // The exponents of the free coordinates are a basis of all gradings. Euclid's algorithm on it.
    long[] best = new long[count];
    try {
      for (int i = rank; i < count && Math.abs(best[variable]) != 1; i++) {
        long[] other = coordinates[i].clone();
        while (other[variable] != 0) {
          addMultiple(best, -(best[variable] / other[variable]), other);
          long[] remainder = best;
          best = other;
          other = remainder;
        }
      }
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
    long sign = best[variable];
    return Math.abs(sign) == 1 && Arrays.stream(best).allMatch(w -> w == (short) w)
        ? Optional.of(Arrays.stream(best).map(weight -> weight * sign).toArray())
        : Optional.empty();
  }
}
