package dev.lasker.arith;

import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.BitSet;

/** One trial of Lenstra's elliptic curve method, on a Montgomery curve in Suyama's family. */
final class EllipticCurve {
  /** The stride of the second stage: primes are met as multiples of it, plus or minus a little. */
  private static final int WHEEL = 2310;

  /** Projective coordinates, which are overwritten in place. */
  private static final class Point {
    final long[] x;
    final long[] z;

    Point(long[] x, long[] z) {
      this.x = x;
      this.z = z;
    }
  }

  private final Montgomery residues;
  private final long[] coefficient;
  private final long[] s;
  private final long[] t;
  private final long[] w;

  private EllipticCurve(Montgomery residues, BigInteger coefficient) {
    this.residues = residues;
    this.coefficient = residues.residue(coefficient);
    this.s = residues.zero();
    this.t = residues.zero();
    this.w = residues.zero();
  }

  /**
   * A divisor of n, which is 1 or n if the curve numbered sigma finds nothing. The first stage
   * takes the prime powers up to the bound, and the second each larger one of the given primes.
   */
  static BigInteger divisor(BigInteger n, long sigma, int bound, BitSet primes) {
    BigInteger u = BigInteger.valueOf(sigma).pow(2).subtract(BigInteger.valueOf(5));
    BigInteger v = BigInteger.valueOf(4 * sigma);
    BigInteger denominator = u.pow(3).multiply(v).shiftLeft(4);
    BigInteger common = n.gcd(denominator);
    if (!common.equals(BigInteger.ONE)) {
      return common;
    }
    BigInteger numerator = v.subtract(u).pow(3).multiply(u.shiftLeft(1).add(u).add(v));
    Montgomery residues = new Montgomery(n);
    EllipticCurve curve =
        new EllipticCurve(residues, numerator.multiply(denominator.modInverse(n)));
    Point start = new Point(residues.residue(u.pow(3)), residues.residue(v.pow(3)));
    Point point = curve.firstStage(start, bound, primes);
    BigInteger found = residues.gcd(point.z);
    return found.equals(BigInteger.ONE) ? curve.secondStage(point, bound, primes) : found;
  }

  private Point firstStage(Point start, int bound, BitSet primes) {
    Point point = start;
    for (int p = 2; p <= bound; p = primes.nextSetBit(p + 1)) {
      long power = p;
      while (power * p <= bound) {
        power *= p;
      }
      point = multiple(point, power);
    }
    return point;
  }

  private BigInteger secondStage(Point point, int bound, BitSet primes) {
    Point[] small = new Point[WHEEL / 2 + 1];
    Point twice = multiple(point, 2);
    small[1] = point;
    for (int j = 3; j < small.length; j += 2) {
      Computation.checkpoint();
      small[j] = infinity();
      add(small[j - 2], twice, small[Math.abs(j - 4)], small[j]);
    }
    int first = Math.max(1, bound / WHEEL) * WHEEL;
    Point stride = multiple(point, WHEEL);
    Point here = multiple(point, first);
    Point ahead = multiple(point, first + WHEEL);
    long[] product = residues.residue(BigInteger.ONE);
    for (int centre = first; centre < primes.length(); centre += WHEEL) {
      for (int j = 1; j < small.length; j += 2) {
        if (primes.get(centre - j) || primes.get(centre + j)) {
          Computation.checkpoint();
          residues.multiply(here.x, small[j].z, s);
          residues.multiply(here.z, small[j].x, t);
          residues.subtract(s, t, s);
          residues.multiply(product, s, product);
        }
      }
      Point next = infinity();
      add(ahead, stride, here, next);
      here = ahead;
      ahead = next;
    }
    return residues.gcd(product);
  }

  /** Montgomery's ladder: the two points always differ by the given one. */
  private Point multiple(Point point, long factor) {
    Point low = new Point(point.x.clone(), point.z.clone());
    Point high = infinity();
    twice(point, high);
    for (long bit = Long.highestOneBit(factor) >> 1; bit != 0; bit >>= 1) {
      Computation.checkpoint();
      boolean set = (factor & bit) != 0;
      add(low, high, point, set ? low : high);
      twice(set ? high : low, set ? high : low);
    }
    return low;
  }

  private void twice(Point point, Point result) {
    residues.add(point.x, point.z, s);
    residues.multiply(s, s, s);
    residues.subtract(point.x, point.z, t);
    residues.multiply(t, t, t);
    residues.multiply(s, t, result.x);
    residues.subtract(s, t, s);
    residues.multiply(s, coefficient, w);
    residues.add(w, t, w);
    residues.multiply(s, w, result.z);
  }

  /** The result may be one of the summands, but not their difference. */
  private void add(Point p, Point q, Point difference, Point result) {
    residues.subtract(p.x, p.z, s);
    residues.add(q.x, q.z, w);
    residues.multiply(s, w, s);
    residues.add(p.x, p.z, t);
    residues.subtract(q.x, q.z, w);
    residues.multiply(t, w, t);
    residues.add(s, t, w);
    residues.multiply(w, w, w);
    residues.multiply(w, difference.z, result.x);
    residues.subtract(s, t, w);
    residues.multiply(w, w, w);
    residues.multiply(w, difference.x, result.z);
  }

  private Point infinity() {
    return new Point(residues.zero(), residues.zero());
  }
}
