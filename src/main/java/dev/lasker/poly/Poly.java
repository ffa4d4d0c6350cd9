package dev.lasker.poly;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.Content;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * An immutable vector of polynomials. A polynomial is a vector that lies in component 0.
 *
 * <p>Terms stand in descending order. Coefficients are integers; over Q they share one positive
 * {@link #denominator()} in lowest terms, and over Z/n they lie in (−n/2, n/2].
 */
public final class Poly implements Comparable<Poly> {
  private final Ring ring;
  private final Monomial[] monomials;
  private final BigInteger[] coefficients;
  private final BigInteger denominator;

  // Every basis asks these of each generator, so they are found once.
  private final int degree;
  private final int rank;
  private final boolean homogeneous;

  private Poly(Ring ring, Monomial[] monomials, BigInteger[] coefficients, BigInteger denominator) {
    this.ring = ring;
    this.monomials = monomials;
    this.coefficients = coefficients;
    this.denominator = denominator;
    int highest = -1;
    int lowest = Integer.MAX_VALUE;
    int lastComponent = -1;
    for (Monomial monomial : monomials) {
      highest = monomial.degree > highest ? monomial.degree : highest;
      lowest = monomial.degree < lowest ? monomial.degree : lowest;
      lastComponent = monomial.component > lastComponent ? monomial.component : lastComponent;
    }
    degree = highest;
    rank = lastComponent + 1;
    homogeneous = lowest >= highest;
  }

  static Poly zero(Ring ring) {
    return new Poly(ring, new Monomial[0], new BigInteger[0], BigInteger.ONE);
  }

  /**
   * The sum of terms given in strictly descending order, divided by the denominator.
   *
   * @throws ArithmeticException if the denominator does not divide in the ring's coefficients
   */
  public static Poly ofSorted(
      Ring ring, Monomial[] monomials, BigInteger[] numerators, BigInteger denominator) {
    Coefficients domain = ring.coefficients();
    BigInteger[] values = numerators.clone();
    BigInteger left =
        denominator.equals(BigInteger.ONE) ? denominator : cancel(domain, values, denominator);
    Monomial[] kept = new Monomial[values.length];
    int size = 0;
    for (int i = 0; i < values.length; i++) {
      BigInteger value = domain.reduce(values[i]);
      if (value.signum() != 0) {
        kept[size] = monomials[i];
        values[size++] = value;
      }
    }
    return size == values.length
        ? new Poly(ring, kept, values, left)
        : new Poly(ring, Arrays.copyOf(kept, size), Arrays.copyOf(values, size), left);
  }

  /** Divides the values in place as far as the domain allows, and returns the denominator left. */
  private static BigInteger cancel(Coefficients domain, BigInteger[] values, BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (domain.isModular()) {
      BigInteger inverse = divisor.modInverse(domain.characteristic());
      Arrays.setAll(values, i -> values[i].multiply(inverse));
      return BigInteger.ONE;
    }
    BigInteger gcd = Content.of(divisor, values);
    BigInteger common = divisor.signum() < 0 ? gcd.negate() : gcd;
    if (!domain.isField() && !common.equals(divisor)) {
      throw new ArithmeticException(divisor + " does not divide every coefficient");
    }
    Arrays.setAll(values, i -> values[i].divide(common));
    return divisor.divide(common);
  }

  public Ring ring() {
    return ring;
  }

  /** The number of terms. */
  public int size() {
    return monomials.length;
  }

  public Monomial monomial(int term) {
    return monomials[term];
  }

  /** A term's coefficient; over Q, its numerator over the common {@link #denominator()}. */
  public BigInteger coefficient(int term) {
    return coefficients[term];
  }

  public BigInteger denominator() {
    return denominator;
  }

  public Monomial leadingMonomial() {
    return monomials[0];
  }

  public BigInteger leadingCoefficient() {
    return coefficients[0];
  }

  public Poly term(int term) {
    return ofSorted(
        ring, new Monomial[] {monomials[term]}, new BigInteger[] {coefficients[term]}, denominator);
  }

  public boolean isZero() {
    return monomials.length == 0;
  }

  /** Whether no variable occurs. */
  public boolean isConstant() {
    return degree() <= 0;
  }

  public boolean isOne() {
    return size() == 1 && isConstant() && rank() == 1 && coefficients[0].equals(denominator);
  }

  /** The total degree, and −1 for zero. */
  public int degree() {
    return degree;
  }

  /** The degree in one variable, and −1 for zero. */
  public int degreeIn(int variable) {
    int highest = -1;
    for (Monomial monomial : monomials) {
      highest = Math.max(highest, monomial.exponent(variable));
    }
    return highest;
  }

  /** The degree in each variable, and 0 for zero. */
  public int[] degrees() {
    int[] degrees = new int[ring.variableCount()];
    for (Monomial monomial : monomials) {
      for (int v = 0; v < degrees.length; v++) {
        degrees[v] = Math.max(degrees[v], monomial.exponent(v));
      }
    }
    return degrees;
  }

  public boolean isHomogeneous() {
    return homogeneous;
  }

  /** The variables that occur. */
  public BitSet support() {
    BitSet support = new BitSet();
    int[] degrees = degrees();
    for (int v = 0; v < degrees.length; v++) {
      support.set(v, degrees[v] > 0);
    }
    return support;
  }

  /** The smallest rank of a free module that holds this vector. */
  public int rank() {
    return rank;
  }

  /** The polynomial in the given component, counted from 0. */
  public Poly entry(int component) {
    return filter(m -> m.component() == component).shifted(-component);
  }

  public List<Poly> entries(int rank) {
    List<Poly> entries = new ArrayList<>(rank);
    for (int i = 0; i < rank; i++) {
      entries.add(entry(i));
    }
    return entries;
  }

  /** This with every component raised by the offset: f·e_i is {@code f.shifted(i)}. */
  public Poly shifted(int offset) {
    return offset == 0 ? this : map(ring, m -> m.withComponent(m.component() + offset));
  }

  /** The terms whose monomials pass the test. */
  public Poly filter(Predicate<Monomial> test) {
    BigInteger[] kept = new BigInteger[size()];
    Arrays.setAll(kept, i -> test.test(monomials[i]) ? coefficients[i] : BigInteger.ZERO);
    return ofSorted(ring, monomials, kept, denominator);
  }

  /** The sum of the terms with their monomials replaced by monomials of the target ring. */
  public Poly map(Ring target, UnaryOperator<Monomial> replacement) {
    Monomial[] images = new Monomial[size()];
    boolean sorted = true;
    for (int i = 0; i < images.length; i++) {
      images[i] = replacement.apply(monomials[i]);
      sorted = sorted && (i == 0 || target.ordering().compare(images[i - 1], images[i]) > 0);
    }
    if (sorted) {
      return target.coefficients().equals(ring.coefficients())
          ? new Poly(target, images, coefficients, denominator)
          : ofSorted(target, images, coefficients, denominator);
    }
    PolyBuilder sum = new PolyBuilder(target);
    for (int i = 0; i < images.length; i++) {
      sum.add(coefficients[i], images[i]);
    }
    return sum.build().dividedBy(denominator);
  }

  /**
   * This in a ring with other coefficients or another ordering. Variables keep their indices: the
   * target may have more at the end, or lack trailing ones, which are then set to 1.
   *
   * @throws ArithmeticException if the denominator has no inverse there
   */
  public Poly in(Ring target) {
    if (target.equals(ring)) {
      return this;
    }
    int count = target.variableCount();
    if (count != ring.variableCount()) {
      return map(target, m -> Monomial.of(Arrays.copyOf(m.exponents(), count), m.component()));
    }
    return target.ordering().equals(ring.ordering())
        ? ofSorted(target, monomials, coefficients, denominator)
        : map(target, m -> m);
  }

  public Poly plus(Poly other) {
    requireSameRing(other);
    Monomial[] merged = new Monomial[size() + other.size()];
    BigInteger[] sums = new BigInteger[merged.length];
    BigInteger[] mine = scaled(other.denominator);
    BigInteger[] theirs = other.scaled(denominator);
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); count++) {
      int comparison =
          i == size()
              ? -1
              : j == other.size() ? 1 : ring.ordering().compare(monomials[i], other.monomials[j]);
      merged[count] = comparison >= 0 ? monomials[i] : other.monomials[j];
      sums[count] =
          comparison == 0 ? mine[i++].add(theirs[j++]) : comparison > 0 ? mine[i++] : theirs[j++];
    }
    return ofSorted(
        ring, merged, Arrays.copyOf(sums, count), denominator.multiply(other.denominator));
  }

  public Poly minus(Poly other) {
    return plus(other.negated());
  }

  public Poly negated() {
    return times(BigInteger.ONE.negate());
  }

  public Poly times(BigInteger factor) {
    return factor.equals(BigInteger.ONE)
        ? this
        : ofSorted(ring, monomials, scaled(factor), denominator);
  }

  public Poly times(Monomial factor) {
    Monomial[] products = new Monomial[monomials.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = factor.times(monomials[i]);
    }
    // An ordering is compatible with products, so the terms stay in order.
    return new Poly(ring, products, coefficients, denominator);
  }

  /** The product. At most one of the two may be a vector. */
  public Poly times(Poly other) {
    requireSameRing(other);
    if (size() == 1) {
      return other.times(monomials[0]).times(coefficients[0]).dividedBy(denominator);
    }
    if (other.size() == 1) {
      return other.times(this);
    }
    return Products.times(this, other);
  }

  /**
   * The exact quotient by an integer.
   *
   * @throws ArithmeticException over Z if it leaves a remainder, over Z/n if it is no unit
   */
  public Poly dividedBy(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : ofSorted(ring, monomials, coefficients, denominator.multiply(divisor));
  }

  public Poly power(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("the exponent is negative");
    }
    if ((long) exponent * degree() > Monomial.MAX_DEGREE) {
      throw Monomial.degreeTooLarge();
    }
    return exponent == 0 ? ring.one() : Products.power(this, exponent);
  }

  /** The gcd of the integer coefficients, and 0 for zero. */
  public BigInteger content() {
    return Content.of(BigInteger.ZERO, coefficients);
  }

  /**
   * The multiple with coprime integer coefficients, the first positive; over F_p, the monic one.
   */
  public Poly primitive() {
    if (isZero() || ring.coefficients().isModular()) {
      return monic();
    }
    BigInteger content = coefficients[0].signum() < 0 ? content().negate() : content();
    return content.equals(BigInteger.ONE) && denominator.equals(BigInteger.ONE)
        ? this
        : ofSorted(ring, monomials, coefficients, content);
  }

  /** The multiple with leading coefficient 1, over a field. */
  public Poly monic() {
    return isZero() || coefficients[0].equals(denominator)
        ? this
        : ofSorted(ring, monomials, coefficients, coefficients[0]);
  }

  private BigInteger[] scaled(BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return coefficients;
    }
    BigInteger[] products = new BigInteger[size()];
    Arrays.setAll(products, i -> coefficients[i].multiply(factor));
    return products;
  }

  private void requireSameRing(Poly other) {
    if (!ring.equals(other.ring)) {
      throw new IllegalArgumentException("the operands belong to different rings");
    }
  }

  /** A fixed order within one ring: term by term, first by monomial and then by coefficient. */
  @Override
  public int compareTo(Poly other) {
    for (int i = 0; i < Math.min(size(), other.size()); i++) {
      int comparison = ring.ordering().compare(monomials[i], other.monomials[i]);
      if (comparison == 0) {
        comparison = coefficients[i].compareTo(other.coefficients[i]);
      }
      if (comparison != 0) {
        return comparison;
      }
    }
    return size() != other.size()
        ? Integer.compare(size(), other.size())
        : denominator.compareTo(other.denominator);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Poly that
        && Arrays.equals(monomials, that.monomials)
        && Arrays.equals(coefficients, that.coefficients)
        && denominator.equals(that.denominator)
        && ring.equals(that.ring);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
  }

  /** As in {@code 2*x^2-y} or {@code [x,0,1]}. */
  @Override
  public String toString() {
    return PolyText.write(this);
  }
}
