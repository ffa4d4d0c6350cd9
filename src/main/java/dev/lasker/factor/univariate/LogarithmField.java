package dev.lasker.factor.univariate;

import dev.lasker.arith.IntegerFactors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;

/** A small field by Zech's logarithms: with a generator g, the word for g^k is k + 1. */
final class LogarithmField extends Field {
  private static final int MOST_ELEMENTS = 1 << 18;

  private final int prime;
  private final int units;

  /** The number of each word, whose digits are its coordinates, and the word of each number. */
  private final int[] numbers;

  private final int[] words;

  /** The word for 1 + g^k. */
  private final int[] successors;

  private final int[] placeValues;

  static boolean suits(BigInteger size) {
    return size.compareTo(BigInteger.valueOf(MOST_ELEMENTS)) <= 0;
  }

  /** A copy of a field, with the same coordinates. */
  LogarithmField(Field source) {
    super(1, source.degree(), source.characteristic());
    this.prime = source.characteristic().intValueExact();
    this.units = source.size().intValueExact() - 1;
    this.numbers = new int[units + 1];
    this.words = new int[units + 1];
    this.successors = new int[units];
    this.placeValues = new int[source.degree()];
    Arrays.setAll(placeValues, c -> source.characteristic().pow(c).intValueExact());
    long[] generator = generator(source);
    long[] power = source.one();
    for (int word = 1; word <= units; word++) {
      for (int c = 0; c < placeValues.length; c++) {
        numbers[word] += placeValues[c] * source.coordinate(power, 0, c).intValue();
      }
      words[numbers[word]] = word;
      power = source.times(power, generator);
    }
    for (int k = 0; k < units; k++) {
      int number = numbers[k + 1];
      successors[k] = words[number % prime == prime - 1 ? number + 1 - prime : number + 1];
    }
  }

  private static long[] generator(Field field) {
    BigInteger order = field.size().subtract(BigInteger.ONE);
    Set<BigInteger> primes = IntegerFactors.of(order).keySet();
    for (int number = 1; number <= order.intValue(); number++) {
      long[] candidate = field.numbered(number);
      if (Arrays.equals(field.power(candidate, order), field.one())
          && primes.stream()
              .noneMatch(
                  p -> Arrays.equals(field.power(candidate, order.divide(p)), field.one()))) {
        return candidate;
      }
    }
    throw new IllegalArgumentException("a minimal polynomial is reducible");
  }

  private int product(long a, long b) {
    int word = (int) (a + b) - 1;
    return a == 0 || b == 0 ? 0 : word > units ? word - units : word;
  }

  private long sum(long a, long b) {
    int gap = (int) (b - a);
    return a == 0 || b == 0 ? a + b : product(a, successors[gap + ((gap >> 31) & units)]);
  }

  @Override
  public void set(long[] vector, int at, int coordinate, BigInteger value) {
    vector[at] = words[value.mod(characteristic()).intValue() * placeValues[coordinate]];
  }

  @Override
  public BigInteger coordinate(long[] vector, int at, int coordinate) {
    return BigInteger.valueOf(numbers[(int) vector[at]] / placeValues[coordinate] % prime);
  }

  @Override
  public void add(long[] to, int at, long[] from, int start, int count) {
    for (int k = 0; k < count; k++) {
      to[at + k] = sum(to[at + k], from[start + k]);
    }
  }

  @Override
  public void subtract(long[] to, int at, long[] from, int start, int count) {
    for (int k = 0; k < count; k++) {
      to[at + k] = sum(to[at + k], product(from[start + k], words[prime - 1]));
    }
  }

  @Override
  public void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count) {
    long total = to[at];
    for (int k = 0; k < count; k++) {
      total = sum(total, product(a[i + k], b[j - k]));
    }
    to[at] = total;
  }

  @Override
  public void addMultiple(
      long[] to, int at, long[] from, int start, int count, long[] by, int index) {
    long factor = by[index];
    for (int k = 0; k < count; k++) {
      to[at + k] = sum(to[at + k], product(from[start + k], factor));
    }
  }

  @Override
  public void multiplyEach(long[] values, long[] by) {
    for (int k = 0; k < values.length; k++) {
      values[k] = product(values[k], by[k]);
    }
  }

  @Override
  public long[] random(int length, SplittableRandom random) {
    return random.longs(length, 1, units + 1L).toArray();
  }

  @Override
  public long[] inverse(long[] scalar) {
    Unlucky.unless(scalar[0] != 0);
    return new long[] {scalar[0] == 1 ? 1 : units + 2 - scalar[0]};
  }
}
