package dev.lasker.poly;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntFunction;

/** Products, powers and exact quotients of polynomials with several terms. */
final class Products {
  /** The recurrence pays from this exponent for each term on; later where it has to invert. */
  private static final long RECURRENCE_EXPONENT = 12;

  private static final long MODULAR_RECURRENCE_EXPONENT = 64;

  private static final int MOST_LIFTED_BITS = 1024;

  private record Summand(Monomial monomial, BigInteger coefficient) {}

  private Products() {}

  static Poly times(Poly a, Poly b) {
    if (a.size() > b.size()) {
      return times(b, a);
    }
    if (a.isZero()) {
      return a;
    }
    int[] bounds = ProductTable.bounds(a);
    int[] others = ProductTable.bounds(b);
    Arrays.setAll(bounds, v -> bounds[v] + others[v]);
    ProductTable table = new ProductTable(b, bounds, (long) a.size() * b.size());
    for (int i = 0; i < a.size(); i++) {
      table.addMultiple(a.coefficient(i), a.monomial(i), 0);
    }
    return sorted(
        a.ring(),
        table.size(),
        i -> new Summand(table.monomial(i), table.coefficient(i)),
        a.denominator().multiply(b.denominator()));
  }

  private static Poly sorted(
      Ring ring, int count, IntFunction<Summand> terms, BigInteger denominator) {
    Summand[] summands = new Summand[count];
    Arrays.setAll(summands, terms);
    Ordering ordering = ring.ordering();
    int[] comparisons = {0};
    Arrays.sort(
        summands,
        (s, t) -> {
          if (++comparisons[0] % (1 << 14) == 0) {
            Computation.checkpoint();
          }
          return ordering.compare(t.monomial(), s.monomial());
        });
    Monomial[] monomials = new Monomial[count];
    BigInteger[] coefficients = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      monomials[i] = summands[i].monomial();
      coefficients[i] = summands[i].coefficient();
    }
    return Poly.ofSorted(ring, monomials, coefficients, denominator);
  }

  /** The power for a positive exponent that keeps the degree within its limit. */
  static Poly power(Poly base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    Coefficients domain = base.ring().coefficients();
    if (domain.isModular()
        && domain.isField()
        && base.rank() == 1
        && domain.characteristic().compareTo(BigInteger.valueOf(exponent)) <= 0) {
      return byFrobenius(base, exponent, domain.characteristic().intValueExact());
    }
    long least =
        (domain.isModular() ? MODULAR_RECURRENCE_EXPONENT : RECURRENCE_EXPONENT) * base.size();
    if (base.size() > 1 && exponent >= least) {
      int[] bounds = ProductTable.bounds(base);
      Arrays.setAll(bounds, v -> bounds[v] * exponent);
      long[] places = ProductTable.placeValues(bounds);
      if (places.length > 0 && base.rank() == 1 && suitsRecurrence(base, exponent, places)) {
        return byRecurrence(base, exponent, places);
      }
    }
    int half = exponent / 2;
    Poly power = power(base, half);
    Computation.checkpoint();
    // Squaring costs the square of the length, which in several variables soon outgrows the rest.
    boolean square = power.size() <= 2L * half * base.size();
    power = square ? power.times(power) : power;
    for (int done = square ? 2 * half : half; done < exponent; done++) {
      power = power.times(base);
    }
    return power;
  }

  /** Over F_p, the p-th power only multiplies each exponent by p. */
  private static Poly byFrobenius(Poly base, int exponent, int p) {
    Poly stretched =
        power(base, exponent / p)
            .map(
                base.ring(),
                m -> Monomial.of(Arrays.stream(m.exponents()).map(e -> e * p).toArray(), 0));
    return exponent % p == 0 ? stretched : stretched.times(power(base, exponent % p));
  }

  /** The recurrence divides, so modulo n it needs a large prime or must be run over Z. */
  private static boolean suitsRecurrence(Poly base, int exponent, long[] places) {
    Coefficients domain = base.ring().coefficients();
    if (!domain.isModular() || invertsKeys(domain, places)) {
      return true;
    }
    BigInteger norm = BigInteger.ZERO;
    for (int i = 0; i < base.size(); i++) {
      norm = norm.add(base.coefficient(i).abs());
    }
    return (long) norm.bitLength() * exponent <= MOST_LIFTED_BITS
        && domain.characteristic().compareTo(BigInteger.valueOf(exponent)) > 0;
  }

  private static boolean invertsKeys(Coefficients domain, long[] places) {
    return domain.isField()
        && domain.characteristic().compareTo(BigInteger.valueOf(places[places.length - 1])) >= 0;
  }

  /**
   * J. C. P. Miller's recurrence. With keys for exponents, f is a polynomial in one variable, and g
   * = f^e satisfies f·g' = e·f'·g. That gives each term of g from one earlier term for each of f.
   */
  private static Poly byRecurrence(Poly base, int exponent, long[] places) {
    Coefficients domain = base.ring().coefficients();
    boolean modular = invertsKeys(domain, places);
    int count = base.size();
    Integer[] order = new Integer[count];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingLong(i -> ProductTable.key(base.monomial(i), places)));
    long lowest = ProductTable.key(base.monomial(order[0]), places);
    long[] gaps = new long[count];
    Arrays.setAll(gaps, i -> ProductTable.key(base.monomial(order[i]), places) - lowest);
    BigInteger first = base.coefficient(order[0]);
    long[] keys = new long[count];
    List<BigInteger> values = new ArrayList<>();
    values.add(
        modular
            ? first.modPow(BigInteger.valueOf(exponent), domain.characteristic())
            : first.pow(exponent));
    int[] next = new int[count];
    while (keys[values.size() - 1] < exponent * gaps[count - 1]) {
      Computation.checkpoint();
      long key = Long.MAX_VALUE;
      for (int i = 1; i < count; i++) {
        key = next[i] < values.size() ? Math.min(key, keys[next[i]] + gaps[i]) : key;
      }
      BigInteger sum = BigInteger.ZERO;
      for (int i = 1; i < count; i++) {
        if (next[i] < values.size() && keys[next[i]] + gaps[i] == key) {
          BigInteger weight = BigInteger.valueOf(exponent * gaps[i] - keys[next[i]]);
          sum =
              sum.add(weight.multiply(base.coefficient(order[i])).multiply(values.get(next[i]++)));
        }
      }
      BigInteger divisor = first.multiply(BigInteger.valueOf(key));
      BigInteger value =
          modular
              ? domain.reduce(sum.multiply(divisor.modInverse(domain.characteristic())))
              : sum.divide(divisor);
      if (value.signum() != 0) {
        keys = values.size() < keys.length ? keys : Arrays.copyOf(keys, 2 * keys.length);
        keys[values.size()] = key;
        values.add(value);
      }
    }
    long[] found = keys;
    return sorted(
        base.ring(),
        values.size(),
        i -> new Summand(monomial(found[i] + exponent * lowest, places), values.get(i)),
        base.denominator().pow(exponent));
  }

  private static Monomial monomial(long key, long[] places) {
    int[] exponents = new int[places.length - 2];
    Arrays.setAll(exponents, v -> (int) (key % places[v + 1] / places[v]));
    return Monomial.of(exponents, 0);
  }

  /**
   * The quotient of the numerators of non-zero polynomials, if it has no fractions and nothing
   * remains. Over Z/n the divisor's first coefficient must be a unit.
   */
  static Optional<Poly> quotient(Poly dividend, Poly divisor) {
    Ring ring = dividend.ring();
    Coefficients domain = ring.coefficients();
    BigInteger lead = divisor.leadingCoefficient();
    if (divisor.rank() > 1
        || (domain.isModular() && !lead.gcd(domain.characteristic()).equals(BigInteger.ONE))) {
      return Optional.empty();
    }
    BigInteger inverse = domain.isModular() ? lead.modInverse(domain.characteristic()) : null;
    int[] bounds = ProductTable.bounds(dividend);
    int[] room = divisor.degrees();
    // Degrees add, except with zero divisors, where only the limit on all degrees is known.
    if (domain.isModular() && !domain.isField()) {
      Arrays.fill(bounds, 0, room.length, Monomial.MAX_DEGREE);
    }
    Arrays.setAll(room, v -> bounds[v] - room[v]);
    ProductTable rest = new ProductTable(divisor, bounds, 4L * dividend.size());
    rest.fill(dividend);
    Ordering ordering = ring.ordering();
    // The dividend's own terms are in order already; only those that arise need a queue.
    PriorityQueue<Integer> arisen =
        new PriorityQueue<>((s, t) -> ordering.compare(rest.monomial(t), rest.monomial(s)));
    List<Monomial> monomials = new ArrayList<>();
    List<BigInteger> coefficients = new ArrayList<>();
    for (int own = 0; own < dividend.size() || !arisen.isEmpty(); ) {
      boolean takeOwn =
          arisen.isEmpty()
              || (own < dividend.size()
                  && ordering.compare(rest.monomial(own), rest.monomial(arisen.peek())) > 0);
      int entry = takeOwn ? own++ : arisen.poll();
      BigInteger value = domain.reduce(rest.coefficient(entry));
      if (value.signum() == 0) {
        continue;
      }
      BigInteger[] division =
          inverse == null
              ? value.divideAndRemainder(lead)
              : new BigInteger[] {domain.reduce(value.multiply(inverse)), BigInteger.ZERO};
      if (division[1].signum() != 0
          || !fits(rest.monomial(entry), divisor.leadingMonomial(), room)) {
        return Optional.empty();
      }
      Monomial shift = rest.monomial(entry).dividedBy(divisor.leadingMonomial());
      monomials.add(shift);
      coefficients.add(division[0]);
      int known = rest.size();
      rest.addMultiple(division[0].negate(), shift, 1);
      for (int added = known; added < rest.size(); added++) {
        arisen.add(added);
      }
    }
    return Optional.of(
        Poly.ofSorted(
            ring,
            monomials.toArray(Monomial[]::new),
            coefficients.toArray(BigInteger[]::new),
            BigInteger.ONE));
  }

  /** Whether the quotient of the monomials exists, with exponents that there is room for. */
  private static boolean fits(Monomial monomial, Monomial divisor, int[] room) {
    for (int v = 0; v < room.length; v++) {
      int exponent = monomial.exponent(v) - divisor.exponent(v);
      if (exponent < 0 || exponent > room[v]) {
        return false;
      }
    }
    return true;
  }
}
