package dev.lasker.groebner.monomials;

import dev.lasker.arith.Integers;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The leading terms in one component, in the order of their arrival. A term divides another if both
 * its coefficient and its monomial do; over a field all coefficients are 1.
 */
public final class LeadingTerms {
  private final MonomialTable table;
  private final MaskIndex index = new MaskIndex();
  private int[] elements = new int[4];
  private int[] monomials = new int[4];
  private long[] masks = new long[4];
  private BigInteger[] coefficients = new BigInteger[4];

  /** The same, as long as all fit words; then null. Pairs compare coefficients very often. */
  private long[] words = new long[4];

  private boolean[] redundant = new boolean[4];
  private boolean monic = true;
  private int size;

  public LeadingTerms(MonomialTable table) {
    this.table = table;
  }

  /** One empty list for each component. */
  public static LeadingTerms[] byComponent(MonomialTable table) {
    LeadingTerms[] lists = new LeadingTerms[table.packing.rank()];
    Arrays.setAll(lists, component -> new LeadingTerms(table));
    return lists;
  }

  /** Adds the leading term of the element with this number, and returns its place here. */
  public int add(int element, int monomial, BigInteger coefficient) {
    if (size == monomials.length) {
      elements = Arrays.copyOf(elements, 2 * size);
      monomials = Arrays.copyOf(monomials, 2 * size);
      masks = Arrays.copyOf(masks, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
      words = words == null ? null : Arrays.copyOf(words, 2 * size);
      redundant = Arrays.copyOf(redundant, 2 * size);
    }
    elements[size] = element;
    monomials[size] = monomial;
    masks[size] = table.mask(monomial);
    coefficients[size] = coefficient;
    if (words != null && coefficient.bitLength() < Long.SIZE) {
      words[size] = coefficient.longValue();
    } else {
      words = null;
    }
    monic &= words != null && words[size] == 1;
    if ((size + 1) % MaskIndex.BLOCK == 0) {
      index.extend(masks);
    }
    return size++;
  }

  public int size() {
    return size;
  }

  public int element(int place) {
    return elements[place];
  }

  int monomial(int place) {
    return monomials[place];
  }

  /** Whether a later term divides this one. */
  public boolean isRedundant(int place) {
    return redundant[place];
  }

  /** Marks the older terms that this one divides. */
  void markMultiplesOf(int place) {
    for (int older = 0; older < place; older++) {
      if ((masks[place] & ~masks[older]) == 0 && dividesLcm(place, older, older)) {
        redundant[older] = true;
      }
    }
  }

  /** The first place from this one on whose monomial divides the given one, or the size. */
  public int nextDivisor(int from, int monomial) {
    long absent = ~table.mask(monomial);
    int place = from;
    while (place < index.size()) {
      int block = place / MaskIndex.BLOCK;
      for (long set = index.within(~absent, block) & (-1L << place); set != 0; set &= set - 1) {
        int candidate = block * MaskIndex.BLOCK + Long.numberOfTrailingZeros(set);
        if (table.divides(monomials[candidate], monomial)) {
          return candidate;
        }
      }
      place = (block + 1) * MaskIndex.BLOCK;
    }
    while (place < size
        && !((masks[place] & absent) == 0 && table.divides(monomials[place], monomial))) {
      place++;
    }
    return place;
  }

  /** Whether term a divides the least common multiple of the terms b and c. */
  boolean dividesLcm(int a, int b, int c) {
    return (masks[a] & ~(masks[b] | masks[c])) == 0
        && table.dividesLcm(monomials[a], monomials[b], monomials[c])
        && (monic || coefficientDividesLcm(a, b, c));
  }

  private boolean coefficientDividesLcm(int a, int b, int c) {
    return coefficientDivides(a, b)
        || coefficientDivides(a, c)
        || (!haveComparableCoefficients(b, c)
            && divides(coefficients[a], Integers.lcm(coefficients[b], coefficients[c])));
  }

  private boolean coefficientDivides(int a, int b) {
    return words != null ? words[b] % words[a] == 0 : divides(coefficients[a], coefficients[b]);
  }

  /** The sign of the difference of two coefficients. */
  public int compareCoefficients(int a, int b) {
    return words != null
        ? Long.compare(words[a], words[b])
        : coefficients[a].compareTo(coefficients[b]);
  }

  /** A bit for each variable that occurs more often in term a than in term b. */
  long excess(int a, int b) {
    return table.excess(monomials[a], monomials[b]);
  }

  /**
   * Given that a exceeds b in one variable: whether their lcm is just b times that variable, and
   * the variable has a bit of its own.
   */
  boolean isOneStepFrom(int a, int b) {
    return table.packing.separatesVariables
        && table.exceedsByOneAtMost(monomials[a], monomials[b])
        && (monic || coefficientDivides(a, b));
  }

  boolean areCoprime(int a, int b) {
    return table.areCoprime(monomials[a], monomials[b])
        && (monic || Integers.gcd(coefficients[a], coefficients[b]).equals(BigInteger.ONE));
  }

  /** Whether one of the two coefficients divides the other. */
  boolean haveComparableCoefficients(int a, int b) {
    return monic || coefficientDivides(a, b) || coefficientDivides(b, a);
  }

  /** For positive numbers. */
  public static boolean divides(BigInteger a, BigInteger b) {
    if (b.bitLength() < Long.SIZE) {
      return a.bitLength() <= b.bitLength() && b.longValue() % a.longValue() == 0;
    }
    return a.bitLength() <= b.bitLength() && b.remainder(a).signum() == 0;
  }
}
