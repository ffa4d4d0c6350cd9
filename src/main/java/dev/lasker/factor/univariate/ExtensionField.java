package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Polynomials over a field, modulo a monic one. An element is the vector of its coefficients. */
public final class ExtensionField extends Field {
  /** The tabulated extensions of prime fields, by characteristic and degree. */
  private static final Map<List<Integer>, SoftReference<Field>> TABLES = new ConcurrentHashMap<>();

  private final Field base;
  private final long[] modulus;
  private final long[] negatedModulus;
  private final int rank;

  /** The modulus may be reducible, at the price of an {@link Unlucky} inversion now and then. */
  public ExtensionField(Field base, long[] modulus) {
    super(
        modulus.length - base.width(),
        (base.length(modulus) - 1) * base.degree(),
        base.characteristic());
    this.base = base;
    this.modulus = modulus.clone();
    this.negatedModulus = base.negated(modulus);
    this.rank = base.length(modulus) - 1;
  }

  /** The field with a root of an irreducible polynomial, by tables if it is small. */
  public static Field withRoot(Field base, long[] irreducible) {
    Field field =
        base instanceof WordResidues words && words.modulus == 2
            ? new BinaryField(irreducible)
            : new ExtensionField(base, irreducible);
    return LogarithmField.suits(field.size()) ? new LogarithmField(field) : field;
  }

  /** An extension of the given degree. */
  public static Field ofDegree(Field base, int degree) {
    if (base.degree() > 1 || !LogarithmField.suits(base.size().pow(degree))) {
      return withRoot(base, irreducible(base, degree));
    }
    List<Integer> key = List.of(base.characteristic().intValue(), degree);
    SoftReference<Field> known = TABLES.get(key);
    Field field = known == null ? null : known.get();
    if (field == null) {
      field = withRoot(base, irreducible(base, degree));
      TABLES.put(key, new SoftReference<>(field));
    }
    return field;
  }

  private static long[] irreducible(Field base, int degree) {
    DensePolys polys = new DensePolys(base);
    SplittableRandom random = new SplittableRandom(degree);
    while (true) {
      long[] candidate = polys.plus(polys.random(degree, random), polys.monomial(degree));
      if (polys.isSquareFree(candidate) && new FiniteFactors(polys, candidate).count() == 1) {
        return candidate;
      }
    }
  }

  public Field base() {
    return base;
  }

  /**
   * The monic product of the conjugates of a polynomial. The power sums of its roots are the traces
   * of those of the given one, and Newton's identities need a characteristic above its degree.
   */
  public long[] norm(long[] poly) {
    int degree = (length(poly) - 1) * rank;
    DensePolys below = new DensePolys(base);
    long[] traces = below.reversed(powerSums(base, modulus, rank));
    long[] sums = powerSums(this, poly, degree + 1);
    long[] sumsBelow = base.zeros(degree + 1);
    long[] divisors = base.zeros(degree);
    for (int k = 1; k <= degree; k++) {
      base.convolve(sumsBelow, k, sums, k * rank, traces, rank - 1, rank);
      base.set(divisors, k - 1, 0, BigInteger.valueOf(-k));
    }
    long[] inverses = base.inverses(divisors);
    long[] backwards = base.slice(base.one(), 0, degree + 1);
    for (int k = 1; k <= degree; k++) {
      Computation.checkpoint();
      long[] multiple = base.zeros(1);
      base.convolve(multiple, 0, backwards, 0, sumsBelow, k, k);
      base.addMultiple(backwards, k, multiple, 0, 1, inverses, k - 1);
    }
    return below.reversed(backwards);
  }

  /**
   * The sums of the powers of the roots, from the zeroth on, are the series of f'/f at infinity.
   */
  private static long[] powerSums(Field field, long[] poly, int count) {
    DensePolys polys = new DensePolys(field);
    return polys.seriesQuotient(
        polys.reversed(polys.derivative(poly)), polys.reversed(poly), count);
  }

  @Override
  public void set(long[] vector, int at, int coordinate, BigInteger value) {
    base.set(vector, at * rank + coordinate / base.degree(), coordinate % base.degree(), value);
  }

  @Override
  public BigInteger coordinate(long[] vector, int at, int coordinate) {
    return base.coordinate(
        vector, at * rank + coordinate / base.degree(), coordinate % base.degree());
  }

  @Override
  public void add(long[] to, int at, long[] from, int start, int count) {
    base.add(to, at * rank, from, start * rank, count * rank);
  }

  @Override
  public void subtract(long[] to, int at, long[] from, int start, int count) {
    base.subtract(to, at * rank, from, start * rank, count * rank);
  }

  @Override
  public void convolve(long[] to, int at, long[] a, int i, long[] b, int j, int count) {
    long[] sum = base.zeros(2 * rank - 1);
    for (int k = 0; k < count; k++) {
      for (int c = 0; c < rank; c++) {
        if (!base.isZero(a, (i + k) * rank + c)) {
          base.addMultiple(sum, c, b, (j - k) * rank, rank, a, (i + k) * rank + c);
        }
      }
    }
    for (int c = 2 * rank - 2; c >= rank; c--) {
      if (!base.isZero(sum, c)) {
        base.addMultiple(sum, c - rank, negatedModulus, 0, rank, sum, c);
      }
    }
    base.add(to, at * rank, sum, 0, rank);
  }

  @Override
  public long[] inverse(long[] scalar) {
    DensePolys polys = new DensePolys(base);
    return base.slice(polys.inverse(polys.trimmed(scalar), modulus), 0, rank);
  }
}
