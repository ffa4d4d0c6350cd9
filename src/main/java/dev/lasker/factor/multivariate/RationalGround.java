package dev.lasker.factor.multivariate;

import dev.lasker.arith.Fraction;
import dev.lasker.arith.Primes;
import dev.lasker.control.Computation;
import dev.lasker.factor.univariate.Field;
import dev.lasker.factor.univariate.Recombination;
import dev.lasker.factor.univariate.Unlucky;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Q or a number field, which is left by way of primes and regained by Chinese remainders. */
final class RationalGround extends GroundField {
  /** A residue is taken for a number if it is shorter than chance allows by so many bits. */
  private static final int MARGIN_BITS = 10;

  /** Points are wide enough to be lucky, but narrower where their powers would be huge. */
  private static final int MOST_POINT_BITS = 9;

  private static final int POWER_BITS = 400;
  private static final List<Field> PATTERN_FIELDS =
      IntStream.of(37, 43, 47, 53, 59, 61, 67, 71)
          .mapToObj(p -> Field.modulo(BigInteger.valueOf(p)))
          .toList();

  /** The prime fields below 2^62 that have been needed so far, from the largest down. */
  private static final Map<Integer, Field> LARGE_FIELDS = new ConcurrentHashMap<>();

  /** Where in that list the search that is under way has got to. */
  private int nextPrime;

  RationalGround(RootArithmetic numbers) {
    super(numbers);
  }

  private static Field largeField(int index) {
    for (int next = LARGE_FIELDS.size(); next <= index; next++) {
      BigInteger candidate =
          next == 0
              ? BigInteger.valueOf((1L << 62) + 1)
              : LARGE_FIELDS.get(next - 1).characteristic();
      do {
        candidate = candidate.subtract(BigInteger.TWO);
      } while (!Primes.isPrime(candidate));
      LARGE_FIELDS.putIfAbsent(next, Field.modulo(candidate));
    }
    return LARGE_FIELDS.get(index);
  }

  @Override
  Field workingField(long size, int attempt) {
    // A failure may have been the fault of a prime, so a later attempt goes on to fresh ones.
    nextPrime = attempt == 0 ? 0 : Math.max(nextPrime, attempt);
    return towerOver(largeField(nextPrime++), false);
  }

  @Override
  Optional<Field> patternField(int turn) {
    return numbers.roots.length > 0
        ? Optional.empty()
        : Optional.of(PATTERN_FIELDS.get(turn % PATTERN_FIELDS.size()));
  }

  @Override
  <T> T recover(
      Field first,
      int[] variables,
      BigInteger scale,
      long bits,
      Function<Field, List<SparseImage>> images,
      Function<List<Poly>, Optional<T>> proof) {
    List<Poly> residues = new ArrayList<>();
    BigInteger modulus = BigInteger.ONE;
    List<Poly> refuted = List.of();
    for (Field field = first; ; field = towerOver(largeField(nextPrime++), false)) {
      BigInteger prime = field.characteristic();
      if (modulus.remainder(prime).signum() == 0) {
        continue;
      }
      List<SparseImage> found = images.apply(field);
      BigInteger inverse = modulus.modInverse(prime);
      for (int i = 0; i < found.size(); i++) {
        Poly image = preimage(found.get(i), variables);
        if (i == residues.size()) {
          residues.add(image);
        } else {
          Poly step =
              modulo(image.minus(modulo(residues.get(i), BigInteger.ONE, prime)), inverse, prime);
          residues.set(i, residues.get(i).plus(step.times(modulus)));
        }
      }
      modulus = modulus.multiply(prime);
      List<Poly> candidates = reconstructed(residues, modulus, scale);
      if (!candidates.isEmpty()) {
        Unlucky.unless(!candidates.equals(refuted));
        Optional<T> result = proof.apply(candidates);
        if (result.isPresent()) {
          return result.get();
        }
        refuted = candidates;
      }
      Unlucky.unless(modulus.bitLength() < bits);
    }
  }

  /** A multiple of a polynomial, with each coefficient replaced by its residue of least size. */
  private static Poly modulo(Poly poly, BigInteger factor, BigInteger modulus) {
    Monomial[] monomials = new Monomial[poly.size()];
    BigInteger[] residues = new BigInteger[poly.size()];
    for (int t = 0; t < residues.length; t++) {
      monomials[t] = poly.monomial(t);
      residues[t] = least(poly.coefficient(t).multiply(factor), modulus);
    }
    return Poly.ofSorted(poly.ring(), monomials, residues, BigInteger.ONE);
  }

  private static BigInteger least(BigInteger value, BigInteger modulus) {
    BigInteger residue = value.mod(modulus);
    return residue.bitLength() < modulus.bitLength() - 1
            || residue.shiftLeft(1).compareTo(modulus) < 0
        ? residue
        : residue.subtract(modulus);
  }

  /** Integral multiples of what the residues stand for, or none if the modulus seems too small. */
  private static List<Poly> reconstructed(
      List<Poly> residues, BigInteger modulus, BigInteger scale) {
    List<Poly> polys = new ArrayList<>();
    for (Poly residue : residues) {
      Optional<BigInteger> multiplier =
          denominator(residue, modulus, scale)
              .or(() -> denominator(residue, modulus, BigInteger.ONE));
      if (multiplier.isEmpty()) {
        return List.of();
      }
      polys.add(modulo(residue, multiplier.get(), modulus).primitive());
    }
    return polys;
  }

  /** A multiple of the start that makes all the residues small. */
  private static Optional<BigInteger> denominator(Poly poly, BigInteger modulus, BigInteger start) {
    int room = modulus.bitLength() - MARGIN_BITS;
    BigInteger denominator = start;
    for (int t = 0; t < poly.size() && denominator.bitLength() <= room; t++) {
      Computation.checkpoint();
      BigInteger value = least(poly.coefficient(t).multiply(denominator), modulus);
      if (value.bitLength() > room) {
        Optional<Fraction> fraction = Fraction.congruentTo(value, modulus, room / 2, room / 2);
        if (fraction.isEmpty()) {
          return Optional.empty();
        }
        denominator = denominator.multiply(fraction.get().denominator());
      }
    }
    return Optional.of(denominator).filter(found -> found.bitLength() <= room);
  }

  @Override
  List<Poly> univariateFactors(Poly poly, int variable) {
    if (poly.support().cardinality() > 1) {
      return NormFactors.of(this, poly, variable);
    }
    Poly primitive = poly.primitive();
    BigInteger[] coefficients = new BigInteger[poly.degree() + 1];
    Arrays.fill(coefficients, BigInteger.ZERO);
    for (int t = 0; t < poly.size(); t++) {
      coefficients[poly.monomial(t).degree()] = primitive.coefficient(t);
    }
    List<Poly> factors = new ArrayList<>();
    for (BigInteger[] factor : Recombination.factors(coefficients)) {
      PolyBuilder sum = new PolyBuilder(numbers.ring);
      for (int e = factor.length - 1; e >= 0; e--) {
        sum.add(factor[e], numbers.ring.unitMonomial(0).withExponent(variable, e));
      }
      factors.addAll(
          numbers.roots.length == 0
              ? List.of(sum.build())
              : NormFactors.of(this, sum.build(), variable));
    }
    return factors;
  }

  /** By Hilbert's irreducibility theorem, most fibres at integers have no more factors than f. */
  @Override
  Start start(Poly poly, int[] variables, Field field, int attempt) {
    BigInteger[] point = new BigInteger[variables.length];
    Set<Long> used = new HashSet<>();
    int bits = Math.min(MOST_POINT_BITS, POWER_BITS / poly.degree());
    long bound = (1L << Math.min(bits + attempt, Integer.SIZE)) + 2L * point.length;
    for (int v = 0; v < point.length; ) {
      long value = random.nextLong(2, bound);
      if (used.add(value)) {
        point[v++] = BigInteger.valueOf(value);
      }
    }
    int x = variables[0];
    PolyBuilder sum = new PolyBuilder(numbers.ring);
    for (int t = 0; t < poly.size(); t++) {
      int[] exponents = poly.monomial(t).exponents();
      BigInteger value = poly.coefficient(t);
      for (int v = 1; v < point.length; v++) {
        if (exponents[variables[v]] > 0) {
          value = value.multiply(point[v].pow(exponents[variables[v]]));
          exponents[variables[v]] = 0;
        }
      }
      sum.add(value, Monomial.of(exponents, 0));
    }
    Poly fibre = sum.build();
    Unlucky.unless(fibre.degreeIn(x) == poly.degreeIn(x));
    Map<Poly, Integer> factors = factors(fibre);
    Unlucky.unless(factors.values().stream().allMatch(multiplicity -> multiplicity == 1));
    return new Start(
        factors.size(),
        residues ->
            new Fibre(
                residues.of(point),
                factors.keySet().stream().map(g -> dense(g, x, residues)).toList()));
  }
}
