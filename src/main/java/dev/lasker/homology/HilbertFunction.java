package dev.lasker.homology;

import dev.lasker.algebra.Submodule;
import dev.lasker.algebra.hilbert.MonomialNumerators;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Staircase;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The dimensions of the graded pieces of a module, as the series numerator / ∏(1 − t^w). Over Z or
 * an order they are counted over its field of fractions. A module without a grading is filtered by
 * degree, and then the function counts what each degree adds.
 *
 * @param numerator the coefficients other than zero, by exponent; these may be negative
 * @param weights the w, one for each factor of the denominator
 */
public record HilbertFunction(SortedMap<Long, BigInteger> numerator, List<Integer> weights) {
  /** Dividing by 1 − t fills the gaps of a numerator, so one that spans more degrees is left. */
  private static final long WIDEST_REDUCED = 10_000;

  private static final Ring IN_D = Ring.of(Coefficients.RATIONALS, "d");

  /** The series with a factor of the denominator for each variable. */
  public static HilbertFunction of(PresentedModule module) {
    Optional<List<Long>> degrees = module.degrees();
    List<Integer> weights =
        degrees.isPresent()
            ? new Grading(module.ring()).weights()
            : Collections.nCopies(module.ring().variableCount(), 1);
    List<List<Monomial>> leads = new ArrayList<>();
    IntStream.range(0, module.generatorCount()).forEach(i -> leads.add(new ArrayList<>()));
    for (Poly lead : leadingModule(module).generators()) {
      // Putting x^w for a variable of weight w changes no syzygy among monomials.
      Monomial monomial = lead.leadingMonomial();
      int[] exponents = new int[weights.size()];
      Arrays.setAll(exponents, v -> weighted(monomial.exponent(v), weights.get(v)));
      leads.get(monomial.component()).add(Monomial.of(exponents, 0));
    }
    SortedMap<Long, BigInteger> numerator = new TreeMap<>();
    for (int i = 0; i < leads.size(); i++) {
      Computation.checkpoint();
      long shift = degrees.isPresent() ? degrees.get().get(i) : 0;
      MonomialNumerators.of(leads.get(i))
          .forEachTerm(
              (exponent, value) -> numerator.merge(exponent + shift, value, BigInteger::add));
    }
    numerator.values().removeIf(value -> value.signum() == 0);
    return new HilbertFunction(Collections.unmodifiableSortedMap(numerator), weights);
  }

  private static int weighted(int exponent, int weight) {
    if ((long) exponent * weight > Monomial.MAX_DEGREE) {
      throw Monomial.degreeTooLarge();
    }
    return exponent * weight;
  }

  /** The leading monomials of the relations, in an ordering that compares degrees first. */
  static Submodule leadingModule(PresentedModule module) {
    BaseRing ring = module.ring();
    BaseRing standard =
        BaseRing.of(ring.polynomialRing().standard(), ring.parameters(), ring.roots());
    BaseModule relations = standard.present(module.relations().covering());
    return Staircase.of(relations).leadingModule();
  }

  /** The same series, with the factors 1 − t cancelled that divide the numerator. */
  public HilbertFunction reduced() {
    if (numerator.isEmpty()) {
      return new HilbertFunction(numerator, List.of());
    }
    HilbertFunction series = this;
    while (series.weights.contains(1)
        && series.numerator.lastKey() - series.numerator.firstKey() <= WIDEST_REDUCED
        && series.numerator.values().stream().reduce(BigInteger.ZERO, BigInteger::add).signum()
            == 0) {
      series = series.withOneCancelled();
    }
    return series;
  }

  private HilbertFunction withOneCancelled() {
    Computation.checkpoint();
    SortedMap<Long, BigInteger> sums = new TreeMap<>();
    BigInteger sum = BigInteger.ZERO;
    for (long exponent = numerator.firstKey(); exponent < numerator.lastKey(); exponent++) {
      sum = sum.add(numerator.getOrDefault(exponent, BigInteger.ZERO));
      if (sum.signum() != 0) {
        sums.put(exponent, sum);
      }
    }
    List<Integer> fewer = new ArrayList<>(weights);
    fewer.remove(Integer.valueOf(1));
    return new HilbertFunction(Collections.unmodifiableSortedMap(sums), List.copyOf(fewer));
  }

  /** Whether two series are equal, whatever their denominators. */
  public boolean hasSameValues(HilbertFunction other) {
    return numeratorTimes(other.weights).equals(other.numeratorTimes(weights));
  }

  private SortedMap<Long, BigInteger> numeratorTimes(List<Integer> factors) {
    SortedMap<Long, BigInteger> product = new TreeMap<>(numerator);
    for (int weight : factors) {
      Computation.checkpoint();
      new TreeMap<>(product)
          .forEach(
              (exponent, value) ->
                  product.merge(exponent + weight, value.negate(), BigInteger::add));
      product.values().removeIf(value -> value.signum() == 0);
    }
    return product;
  }

  private boolean isStandard() {
    return weights.stream().allMatch(weight -> weight == 1);
  }

  /** The polynomial in d that gives the dimensions for large d. With weights there may be none. */
  public Optional<Poly> polynomial() {
    if (!isStandard()) {
      return Optional.empty();
    }
    Poly sum = IN_D.zero();
    for (Map.Entry<Long, BigInteger> term : numerator.entrySet()) {
      // In degree d, t^j/(1 − t)^n has the binomial coefficient C(d − j + n − 1, n − 1).
      Poly binomial = weights.isEmpty() ? IN_D.zero() : IN_D.constant(term.getValue());
      for (int k = 1; k < weights.size(); k++) {
        Computation.checkpoint();
        Poly factor = IN_D.variable(0).plus(IN_D.constant(k - term.getKey()));
        binomial = binomial.times(factor).dividedBy(BigInteger.valueOf(k));
      }
      sum = sum.plus(binomial);
    }
    return Optional.of(sum);
  }

  /** The least degree from which on the {@link #polynomial} is right, unless the module is zero. */
  public long polynomialFrom() {
    return numerator.isEmpty() ? 0 : numerator.lastKey() - weights.size() + 1;
  }

  /** The dimension in one degree. */
  public BigInteger at(long degree) {
    SortedMap<Long, BigInteger> below = numerator.headMap(degree + 1);
    if (below.isEmpty() || weights.isEmpty()) {
      return numerator.getOrDefault(degree, BigInteger.ZERO);
    }
    return isStandard() ? byBinomials(below, degree) : byExpansion(below, degree);
  }

  private BigInteger byBinomials(SortedMap<Long, BigInteger> terms, long degree) {
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Long, BigInteger> term : terms.entrySet()) {
      Computation.checkpoint();
      BigInteger product = term.getValue();
      for (int k = 1; k < weights.size(); k++) {
        product =
            product
                .multiply(BigInteger.valueOf(degree - term.getKey() + k))
                .divide(BigInteger.valueOf(k));
      }
      sum = sum.add(product);
    }
    return sum;
  }

  private BigInteger byExpansion(SortedMap<Long, BigInteger> terms, long degree) {
    long lowest = terms.firstKey();
    if (degree - lowest >= Staircase.MOST_MONOMIALS) {
      throw new LimitExceeded(
          "a series with weights is expanded to at most " + Staircase.MOST_MONOMIALS + " terms");
    }
    BigInteger[] series = new BigInteger[(int) (degree - lowest) + 1];
    Arrays.setAll(series, k -> terms.getOrDefault(lowest + k, BigInteger.ZERO));
    for (int weight : weights) {
      Computation.checkpoint();
      for (int k = weight; k < series.length; k++) {
        series[k] = series[k].add(series[k - weight]);
      }
    }
    return series[series.length - 1];
  }
}
