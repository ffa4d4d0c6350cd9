package dev.lasker.factor.univariate;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * The factors of a square-free polynomial of positive degree over a field of q elements.
 *
 * <p>An irreducible polynomial of degree d divides x^(q^i) − x^(q^j) just if d divides i − j.
 * Taking the differences in ascending order therefore sorts the factors by degree, with no element
 * of chance. Chance only decides how soon factors of one known degree are told apart.
 */
public final class FiniteFactors {
  private final DensePolys polys;
  private final Field field;

  /** The product of the factors of each degree. */
  private final SortedMap<Integer, long[]> products = new TreeMap<>();

  /** The remainder of x^q. */
  private final long[] frobenius;

  public FiniteFactors(DensePolys polys, long[] squareFree) {
    this.polys = polys;
    this.field = polys.field();
    long[] monic = polys.monic(squareFree);
    Remainders remainders = new Remainders(polys, monic);
    this.frobenius = remainders.power(polys.monomial(1), field.size());
    sortByDegree(monic, remainders);
  }

  public int count() {
    int count = 0;
    for (int degree : products.keySet()) {
      count += polys.degree(products.get(degree)) / degree;
    }
    return count;
  }

  /** The degrees of all divisors, as the bits of a number. */
  public BigInteger divisorDegrees() {
    BigInteger sums = BigInteger.ONE;
    for (int degree : products.keySet()) {
      for (int left = polys.degree(products.get(degree)); left > 0; left -= degree) {
        sums = sums.or(sums.shiftLeft(degree));
      }
    }
    return sums;
  }

  /** The monic irreducible factors. */
  public List<long[]> factors() {
    List<long[]> factors = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    products.forEach((degree, product) -> separate(product, degree, frobenius, random, factors));
    return factors;
  }

  /** Baby steps j and giant steps i, as Kaltofen and Shoup take them. */
  private void sortByDegree(long[] poly, Remainders all) {
    int steps = Math.max(1, (int) Math.sqrt(polys.degree(poly) / 2.0));
    List<long[]> babies = new ArrayList<>(List.of(all.of(polys.monomial(1)), frobenius));
    UnaryOperator<long[]> babyStep = steps > 1 ? raising(all, frobenius, steps) : null;
    while (babies.size() <= steps) {
      babies.add(babyStep.apply(babies.get(babies.size() - 1)));
    }
    long[] giant = babies.remove(steps);
    long[] rest = poly;
    Remainders remainders = all;
    long[] current = giant;
    UnaryOperator<long[]> giantStep = null;
    for (int done = 0; 2 * (done + 1) <= polys.degree(rest); done += steps) {
      Computation.checkpoint();
      if (done > 0) {
        giantStep = giantStep == null ? all.substitution(giant, steps) : giantStep;
        current = giantStep.apply(current);
      }
      long[] reduced = remainders.of(current);
      long[] interval = polys.minus(reduced, babies.get(0));
      for (int j = 1; j < steps; j++) {
        interval = remainders.times(interval, polys.minus(reduced, babies.get(j)));
      }
      long[] found = polys.gcd(rest, interval);
      if (polys.degree(found) > 0) {
        rest = polys.quotient(rest, found);
        sortInterval(found, done, reduced, babies);
        if (polys.degree(rest) > 0) {
          remainders = new Remainders(polys, rest);
          babies.replaceAll(remainders::of);
        }
      }
    }
    if (polys.degree(rest) > 0) {
      products.put(polys.degree(rest), rest);
    }
  }

  /** The degrees of the factors lie above those that are done, by at most the number of steps. */
  private void sortInterval(long[] found, int done, long[] giant, List<long[]> babies) {
    long[] rest = found;
    for (int degree = done + 1; polys.degree(rest) > 0; degree++) {
      if (polys.degree(rest) < 2 * degree) {
        products.put(polys.degree(rest), rest);
        return;
      }
      long[] part = polys.gcd(rest, polys.minus(giant, babies.get(done + babies.size() - degree)));
      if (polys.degree(part) > 0) {
        products.put(degree, part);
        rest = polys.quotient(rest, part);
      }
    }
  }

  /** The map g ↦ g^q. */
  private UnaryOperator<long[]> raising(Remainders remainders, long[] powerOfX, int uses) {
    BigInteger size = field.size();
    return size.bitLength() <= 2
        ? g -> remainders.power(g, size)
        : remainders.substitution(powerOfX, uses);
  }

  /** Cantor and Zassenhaus: the trace of a random remainder is a random scalar at each factor. */
  private void separate(
      long[] product, int degree, long[] powerOfX, SplittableRandom random, List<long[]> factors) {
    int total = polys.degree(product);
    if (total == degree) {
      factors.add(product);
      return;
    }
    Remainders remainders = new Remainders(polys, product);
    long[] reduced = remainders.of(powerOfX);
    UnaryOperator<long[]> raise = degree > 1 ? raising(remainders, reduced, 2 * degree) : null;
    long[] part = product;
    while (polys.degree(part) % total == 0) {
      Computation.checkpoint();
      long[] conjugate = polys.random(total, random);
      long[] trace = conjugate;
      for (int i = 1; i < degree; i++) {
        conjugate = raise.apply(conjugate);
        trace = polys.plus(trace, conjugate);
      }
      part = polys.gcd(product, zeroForHalf(trace, remainders));
    }
    separate(part, degree, reduced, random, factors);
    separate(polys.quotient(product, part), degree, reduced, random, factors);
  }

  /**
   * A function that vanishes on about half of the field: on the squares, or where the trace does.
   */
  private long[] zeroForHalf(long[] value, Remainders remainders) {
    if (field.characteristic().testBit(0)) {
      return polys.minus(remainders.power(value, field.size().shiftRight(1)), field.one());
    }
    long[] trace = value;
    for (int i = 1; i < field.degree(); i++) {
      trace = polys.plus(remainders.times(trace, trace), value);
    }
    return trace;
  }
}
