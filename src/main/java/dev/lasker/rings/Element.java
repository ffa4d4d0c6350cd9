package dev.lasker.rings;

import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An immutable number, polynomial or vector over a {@link BaseRing}, reduced modulo its relations
 * and in lowest terms.
 */
public final class Element implements Comparable<Element> {
  /** A constant times a monomial of the cover in which only variables occur. */
  public record Term(Element coefficient, Monomial monomial) {}

  /** Where a power gives up: one product of longer integers could not be interrupted in time. */
  public static final int MAX_INTEGER_BITS = 1 << 22;

  private final BaseRing ring;
  private final Poly numerator;
  private final Poly denominator;

  Element(BaseRing ring, Poly numerator, Poly denominator) {
    this.ring = ring;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public BaseRing ring() {
    return ring;
  }

  /** A vector of the cover. */
  public Poly numerator() {
    return numerator;
  }

  /** A polynomial of the cover: 1, or one in which some parameter and no variable occurs. */
  public Poly denominator() {
    return denominator;
  }

  /** The image of this representative in a ring with the same variables, parameters and roots. */
  public Element in(BaseRing target) {
    return target.fraction(numerator.in(target.cover()), denominator.in(target.cover()));
  }

  public boolean isZero() {
    return numerator.isZero();
  }

  public boolean isOne() {
    return numerator.isOne() && denominator.isOne();
  }

  /** Whether no variable occurs. Parameters and roots may. */
  public boolean isConstant() {
    return degree() <= 0;
  }

  /** The integer that this is; in Z/n, the one in (−n/2, n/2]. */
  public Optional<BigInteger> asInteger() {
    if (isZero()) {
      return Optional.of(BigInteger.ZERO);
    }
    boolean whole = denominator.isOne() && numerator.denominator().equals(BigInteger.ONE);
    return whole && numerator.isConstant() && rank() == 1
        ? Optional.of(numerator.leadingCoefficient())
        : Optional.empty();
  }

  /** The index of the variable that this is. */
  public OptionalInt asVariable() {
    int written = numerator.support().nextSetBit(0);
    if (written >= 0
        && written < ring.variableCount()
        && denominator.isOne()
        && numerator.equals(ring.cover().variable(written))) {
      return OptionalInt.of(written);
    }
    // A relation such as x - y² writes a variable in terms of the others.
    return ring.relations().isEmpty()
        ? OptionalInt.empty()
        : IntStream.range(0, ring.variableCount())
            .filter(v -> equals(ring.variable(v)))
            .findFirst();
  }

  /** The total degree in the variables, and −1 for zero. */
  public int degree() {
    if (!ring.hasNamedNumbers()) {
      return numerator.degree();
    }
    return IntStream.range(0, numerator.size()).map(i -> head(i).degree()).max().orElse(-1);
  }

  /** The smallest rank of a free module that holds this vector. */
  public int rank() {
    return numerator.rank();
  }

  public Element entry(int component) {
    Computation.checkpoint();
    return ring.fraction(numerator.entry(component), denominator);
  }

  public List<Element> entries(int rank) {
    Computation.checkpoint();
    Element[] entries = new Element[rank];
    Arrays.fill(entries, ring.zero());
    occupiedComponents().filter(i -> i < rank).forEach(i -> entries[i] = entry(i));
    return List.of(entries);
  }

  /** The components whose entries are not zero. */
  IntStream occupiedComponents() {
    return IntStream.range(0, numerator.size())
        .map(term -> numerator.monomial(term).component())
        .distinct();
  }

  /** This with every component raised by the offset. */
  public Element shifted(int offset) {
    return new Element(ring, numerator.shifted(offset), denominator);
  }

  /** The terms, in descending order. */
  public List<Term> terms() {
    if (!ring.hasNamedNumbers()) {
      return IntStream.range(0, numerator.size()).mapToObj(this::plainTerm).toList();
    }
    List<Term> terms = new ArrayList<>();
    Ratio.coefficients(numerator, ring.numberIndices())
        .forEach((monomial, coefficient) -> terms.add(new Term(constant(coefficient), monomial)));
    return terms;
  }

  /** The first term; for zero, the coefficient 0 with the monomial 1. */
  public Term leadingTerm() {
    if (isZero()) {
      return new Term(this, ring.cover().unitMonomial(0));
    }
    return ring.hasNamedNumbers()
        ? new Term(constant(Polys.leadingCoefficientOver(numerator, ring.numberIndices())), head(0))
        : plainTerm(0);
  }

  private Term plainTerm(int term) {
    Poly coefficient = ring.cover().constant(numerator.coefficient(term));
    return new Term(
        constant(coefficient.dividedBy(numerator.denominator())), numerator.monomial(term));
  }

  private Monomial head(int term) {
    return Polys.without(numerator.monomial(term), ring.numberIndices());
  }

  private Element constant(Poly coefficient) {
    return ring.fraction(coefficient, denominator);
  }

  public Element plus(Element other) {
    ring.require(other.ring);
    Ratio sum = ratio().plus(other.ratio());
    return ring.fraction(sum.numerator(), sum.denominator());
  }

  public Element minus(Element other) {
    return plus(other.negated());
  }

  public Element negated() {
    return ring.fraction(numerator.negated(), denominator);
  }

  /** The product. At most one of the two may be a vector. */
  public Element times(Element other) {
    ring.require(other.ring);
    return ring.fraction(
        numerator.times(other.numerator),
        denominator.isOne() ? other.denominator : denominator.times(other.denominator));
  }

  /** The product with a monomial of the cover. */
  public Element times(Monomial monomial) {
    return ring.fraction(numerator.times(monomial), denominator);
  }

  /** The power of a polynomial. Only a unit has negative powers. */
  public Element power(int exponent) {
    if (exponent < 0) {
      Element inverse =
          ring.one()
              .dividedBy(this)
              .orElseThrow(() -> new ArithmeticException("only a unit has negative powers"));
      return inverse.power(-(exponent + 1)).times(inverse);
    }
    if (ring.relations().isEmpty() && (long) exponent * degree() > Monomial.MAX_DEGREE) {
      throw Monomial.degreeTooLarge();
    }
    // No coefficient of a power is above that power of the sum of the coefficients.
    long growth =
        (long) bits(numerator) + Integer.SIZE - Integer.numberOfLeadingZeros(numerator.size());
    if (ring.isPlain() && exponent * growth <= MAX_INTEGER_BITS) {
      return ring.element(numerator.power(exponent));
    }
    Element power = ring.one();
    for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
      Computation.checkpoint();
      if (2L * Math.max(bits(power.numerator), bits(power.denominator)) - 1 > MAX_INTEGER_BITS) {
        throw new LimitExceeded(
            "the size of an integer is limited to " + MAX_INTEGER_BITS + " bits");
      }
      power = power.times(power);
      if ((exponent & bit) != 0) {
        power = power.times(this);
      }
    }
    return power;
  }

  private static int bits(Poly poly) {
    return IntStream.range(0, poly.size())
        .map(term -> poly.coefficient(term).bitLength())
        .reduce(poly.denominator().bitLength(), Math::max);
  }

  /**
   * The element whose product with the divisor is this, if there is one.
   *
   * @throws ArithmeticException if the divisor is zero, or if several elements would do
   */
  public Optional<Element> dividedBy(Element divisor) {
    return ElementDivision.exact(this, divisor);
  }

  /** The quotient of the division with remainder by a polynomial's leading term. */
  public Element div(Element divisor) {
    return ElementDivision.withRemainder(this, divisor);
  }

  /** What {@link #div} leaves. */
  public Element mod(Element divisor) {
    return minus(div(divisor).times(divisor));
  }

  /**
   * The multiple by a constant that has no denominator and no content; over a finite field, the
   * monic one. Over a number field its leading coefficient is rational.
   */
  public Element primitive() {
    if (isZero() || !(ring.coefficients().isField() || ring.coefficients().isIntegers())) {
      return this;
    }
    boolean overNumberField = ring.hasRoots() && ring.coefficients().isField();
    Poly vector =
        overNumberField
            ? dividedBy(leadingTerm().coefficient()).orElseThrow().numerator
            : numerator;
    if (ring.hasParameters()) {
      Poly content = Ratio.commonFactor(ring.cover().zero(), vector, ring.parameterIndices());
      vector = Ratio.cancelled(vector, content);
    }
    return ring.element(vector.primitive());
  }

  Ratio ratio() {
    return new Ratio(numerator, denominator);
  }

  /** A fixed order within one ring, led by the ordering of the monomials. */
  @Override
  public int compareTo(Element other) {
    int comparison = numerator.compareTo(other.numerator);
    return comparison != 0 ? comparison : denominator.compareTo(other.denominator);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Element that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator)
        && ring.equals(that.ring);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode();
  }

  /** As in {@code x^2-y}, {@code (x*y+1)/(2*y)} or {@code [x,0,1]}. */
  @Override
  public String toString() {
    if (denominator.isOne()) {
      return numerator.toString();
    }
    return rank() > 1
        ? entries(rank()).stream().map(Element::toString).collect(Collectors.joining(",", "[", "]"))
        : "(" + numerator + ")/(" + denominator + ")";
  }
}
