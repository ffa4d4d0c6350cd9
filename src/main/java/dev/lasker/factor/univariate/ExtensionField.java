package dev.lasker.factor.univariate;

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
    Field field = new ExtensionField(base, irreducible);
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
