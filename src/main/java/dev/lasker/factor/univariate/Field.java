package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A finite field, or a finite ring used as one until a non-unit has to be inverted.
 *
 * <p>A vector is a {@code long[]} with {@link #width()} words for each element, and a scalar is a
 * vector of one element. Positions count elements. An element has one form, which for zero is all
 * zeros. Each field brings its own inner loops, so that algorithms are written once and still run
 * at the speed of machine words.
 */
public abstract class Field {
  private final int width;
  private final int degree;
  private final BigInteger characteristic;

  Field(int width, int degree, BigInteger characteristic) {
    this.width = width;
    this.degree = degree;
    this.characteristic = characteristic;
  }

  /** Z/n, for n that is odd or small. */
  public static Field modulo(BigInteger n) {
    if (n.bitLength() < Integer.SIZE) {
      return new SmallResidues(n.intValue());
    }
    return n.bitLength() <= LongResidues.BITS ? new LongResidues(n) : new WideResidues(n);
  }

  public final int width() {
    return width;
  }

  /** The number of coordinates over the prime field. Those of a subfield come first. */
  public final int degree() {
    return degree;
  }

  public final BigInteger characteristic() {
    return characteristic;
  }

  public final BigInteger size() {
    return characteristic.pow(degree);
  }

  /** Turns a zero element into the one that has this single coordinate. */
  public abstract void set(long[] vector, int at, int coordinate, BigInteger value);

  /** A coordinate, from 0 up. */
  public abstract BigInteger coordinate(long[] vector, int at, int coordinate);

  /** Adds {@code from[start + k]} to {@code to[at + k]}, for k below the count. */
  public abstract void add(long[] to, int at, long[] from, int start, int count);

  public abstract void subtract(long[] to, int at, long[] from, int start, int count);

  /** Adds the sum of {@code a[i + k] · b[j − k]} to {@code to[at]}. */
  public abstract void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count);

  /**
   * The inverse of a scalar.
   *
   * @throws Unlucky if it has none
   */
  public abstract long[] inverse(long[] scalar);

  /** Adds {@code from[start + k] · by[index]} to {@code to[at + k]}. */
  public void addMultiple(
      long[] to, int at, long[] from, int start, int count, long[] by, int index) {
    for (int k = 0; k < count; k++) {
      convolve(to, at + k, by, index, from, start + k, 1);
    }
  }

  /** Multiplies each element by the one in its place in the other vector. */
  public void multiplyEach(long[] values, long[] by) {
    Computation.checkpoint();
    long[] products = new long[values.length];
    for (int k = length(values) - 1; k >= 0; k--) {
      convolve(products, k, by, k, values, k, 1);
    }
    System.arraycopy(products, 0, values, 0, values.length);
  }

  /** Adds {@code values[k]} to {@code sums[slots[k]]}. */
  public void scatter(long[] sums, int[] slots, long[] values) {
    for (int k = 0; k < slots.length; k++) {
      add(sums, slots[k], values, k, 1);
    }
  }

  public final long[] zeros(int length) {
    return new long[Math.multiplyExact(length, width)];
  }

  public final int length(long[] vector) {
    return width == 1 ? vector.length : vector.length / width;
  }

  public final boolean isZero(long[] vector, int at) {
    for (int i = at * width; i < (at + 1) * width; i++) {
      if (vector[i] != 0) {
        return false;
      }
    }
    return true;
  }

  public final void copy(long[] to, int at, long[] from, int index) {
    if (width == 1) {
      to[at] = from[index];
    } else {
      System.arraycopy(from, index * width, to, at * width, width);
    }
  }

  /** The elements from the start on, with zeros for those past the end. */
  public final long[] slice(long[] vector, int start, int count) {
    return start * width >= vector.length
        ? zeros(count)
        : Arrays.copyOfRange(vector, start * width, (start + count) * width);
  }

  public final long[] get(long[] vector, int at) {
    return slice(vector, at, 1);
  }

  /** The vector of these integers. */
  public final long[] of(BigInteger... values) {
    long[] vector = zeros(values.length);
    for (int i = 0; i < values.length; i++) {
      set(vector, i, 0, values[i]);
    }
    return vector;
  }

  public final long[] one() {
    return of(BigInteger.ONE);
  }

  public final long[] repeated(long[] scalar, int count) {
    long[] vector = zeros(count);
    for (int i = 0; i < count; i++) {
      copy(vector, i, scalar, 0);
    }
    return vector;
  }

  /** The scalar whose coordinates are the digits of the number: distinct, below the size. */
  public final long[] numbered(long number) {
    return numbered(BigInteger.valueOf(number));
  }

  private long[] numbered(BigInteger number) {
    long[] sum = zeros(1);
    BigInteger rest = number;
    for (int c = 0; c < degree && rest.signum() > 0; c++) {
      long[] digit = zeros(1);
      set(digit, 0, c, rest);
      add(sum, 0, digit, 0, 1);
      rest = c + 1 < degree ? rest.divide(characteristic) : rest;
    }
    return sum;
  }

  /** A vector without zeros. In a huge field, only some 2^62 of the scalars occur. */
  public long[] random(int length, SplittableRandom random) {
    long bound = size().min(BigInteger.ONE.shiftLeft(Long.SIZE - 2)).longValue();
    long[] vector = zeros(length);
    for (int i = 0; i < length; i++) {
      copy(vector, i, numbered(random.nextLong(1, bound)), 0);
    }
    return vector;
  }

  public final long[] times(long[] vector, long[] scalar) {
    long[] product = new long[vector.length];
    addMultiple(product, 0, vector, 0, length(vector), scalar, 0);
    return product;
  }

  public final long[] negated(long[] vector) {
    long[] negated = new long[vector.length];
    subtract(negated, 0, vector, 0, length(vector));
    return negated;
  }

  public final long[] power(long[] scalar, BigInteger exponent) {
    long[] power = one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      multiplyEach(power, power);
      if (exponent.testBit(bit)) {
        multiplyEach(power, scalar);
      }
    }
    return power;
  }

  /** The first so many powers of a scalar, from 1 on. */
  public final long[] powers(long[] scalar, int count) {
    long[] powers = zeros(count);
    set(powers, 0, 0, BigInteger.ONE);
    for (int i = 1; i < count; i++) {
      addMultiple(powers, i, powers, i - 1, 1, scalar, 0);
    }
    return powers;
  }

  /** The inverses of all elements, for the price of one inversion. */
  public final long[] inverses(long[] vector) {
    int count = length(vector);
    long[] products = slice(one(), 0, count + 1);
    for (int i = 0; i < count; i++) {
      addMultiple(products, i + 1, products, i, 1, vector, i);
    }
    long[] reciprocals = zeros(count + 1);
    copy(reciprocals, count, inverse(get(products, count)), 0);
    for (int i = count - 1; i >= 0; i--) {
      addMultiple(reciprocals, i, reciprocals, i + 1, 1, vector, i);
    }
    long[] inverses = slice(reciprocals, 1, count);
    multiplyEach(inverses, products);
    return inverses;
  }
}
