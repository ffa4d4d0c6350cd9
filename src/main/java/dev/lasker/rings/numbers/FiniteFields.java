package dev.lasker.rings.numbers;

import dev.lasker.arith.Coefficients;
import dev.lasker.arith.IntegerFactors;
import dev.lasker.arith.Primes;
import dev.lasker.control.Computation;
import dev.lasker.control.LimitExceeded;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Roots;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * GF(q), by Conway's polynomial up to 2^16 elements, so that the generator is the one of other
 * systems, and by the first irreducible polynomial in a fixed order beyond. Saved sessions rely on
 * this choice, so it must never change.
 */
public final class FiniteFields {
  /** A prime and the exponent of its power. */
  public record Size(BigInteger prime, int exponent) {}

  private static final BigInteger LARGEST_BY_CONWAY = BigInteger.ONE.shiftLeft(16);
  private static final int LARGEST_DEGREE = 1000;

  private final Ring line;
  private final BigInteger prime;
  private final Map<Integer, Poly> conway = new HashMap<>();

  private FiniteFields(BigInteger prime, String generator) {
    this.line = Ring.of(Coefficients.modulo(prime), generator);
    this.prime = prime;
  }

  /** The number as a power of a prime, if it is one. */
  public static Optional<Size> size(BigInteger number) {
    for (int exponent = 1; exponent < number.bitLength(); exponent++) {
      BigInteger root = BigInteger.ZERO;
      for (int bit = number.bitLength() / exponent; bit >= 0; bit--) {
        Computation.checkpoint();
        root = root.setBit(bit).pow(exponent).compareTo(number) <= 0 ? root.setBit(bit) : root;
      }
      if (root.pow(exponent).equals(number) && Primes.isPrime(root)) {
        return Optional.of(new Size(root, exponent));
      }
    }
    return Optional.empty();
  }

  /** The field whose size is a proper power of a prime. */
  public static Roots of(Size size, String generator) {
    if (size.exponent > LARGEST_DEGREE) {
      throw new LimitExceeded("the exponent of a finite field is limited to " + LARGEST_DEGREE);
    }
    FiniteFields fields = new FiniteFields(size.prime, generator);
    Poly polynomial =
        size.prime.pow(size.exponent).compareTo(LARGEST_BY_CONWAY) <= 0
            ? fields.conway(size.exponent)
            : fields.firstIrreducible(size.exponent);
    Roots field = fields.quotient(polynomial);
    return new Roots(field.ring(), field.polynomials(), true, true);
  }

  /** The first primitive polynomial whose root's norms are roots of those of the subfields. */
  private Poly conway(int degree) {
    if (conway.containsKey(degree)) {
      return conway.get(degree);
    }
    int order = prime.pow(degree).intValueExact() - 1;
    Set<BigInteger> primes = IntegerFactors.of(BigInteger.valueOf(order)).keySet();
    // The norm to F_p fixes the last digit.
    long first = degree == 1 ? 0 : leastPrimitiveRoot();
    for (long number = first; ; number += degree == 1 ? 1 : prime.longValue()) {
      Poly candidate = candidate(degree, number, prime.longValue());
      Element root =
          BaseRing.of(Ring.of(line.coefficients()), List.of(), quotient(candidate)).root(0);
      // An element of order q − 1 shows that the quotient is a field.
      if (root.power(order + 1).equals(root)
          && fitsSubfields(root, degree, order)
          && root.power(order).isOne()
          && primes.stream().noneMatch(r -> root.power(order / r.intValue()).isOne())) {
        conway.put(degree, candidate);
        return candidate;
      }
    }
  }

  private long leastPrimitiveRoot() {
    return conway(1).coefficient(1).negate().mod(prime).longValue();
  }

  private boolean fitsSubfields(Element root, int degree, int order) {
    for (int part = degree / 2; part > 1; part--) {
      if (degree % part == 0) {
        Element norm = root.power(order / (prime.pow(part).intValueExact() - 1));
        Poly smaller = conway(part);
        Element value = root.ring().zero();
        for (int i = 0; i < smaller.size(); i++) {
          Element coefficient = root.ring().constant(smaller.coefficient(i));
          value = value.plus(coefficient.times(norm.power(smaller.monomial(i).degree())));
        }
        if (!value.isZero()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Small digits come first: for a large p, no x^n − c at all need be irreducible. */
  private Poly firstIrreducible(int degree) {
    for (long base = prime.min(BigInteger.valueOf(16)).longValue(); ; base++) {
      for (long number = 1; number < Math.pow((double) base, degree); number++) {
        Poly candidate = candidate(degree, number, base);
        if (number % base != 0 && Factorization.of(candidate).bases().get(0).degree() == degree) {
          return candidate;
        }
      }
    }
  }

  /** x^n − a·x^(n−1) + b·x^(n−2) − …, where a, b, … are the n digits of the number. */
  private Poly candidate(int degree, long number, long base) {
    Computation.checkpoint();
    PolyBuilder sum = new PolyBuilder(line);
    sum.add(BigInteger.ONE, line.unitMonomial(0).withExponent(0, degree));
    long rest = number;
    for (int power = 0; rest > 0; power++, rest /= base) {
      long digit = (degree - power) % 2 == 0 ? rest % base : -(rest % base);
      sum.add(BigInteger.valueOf(digit), line.unitMonomial(0).withExponent(0, power));
    }
    return sum.build();
  }

  private Roots quotient(Poly polynomial) {
    return Roots.none(line.coefficients()).plus(polynomial, true);
  }
}
