package dev.lasker.decompose.verify.patterns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A proof that a polynomial over Z is irreducible, whatever its Galois group: no proper product of
 * its p-adic factors has integer coefficients.
 *
 * <p>For a factor G of f over Z, f·G′/G has small integer coefficients, and it is the sum of f·g′/g
 * over the p-adic factors g of G. So each G gives a short vector in a lattice made from these
 * coefficients (van Hoeij). If the short vectors span only a line, f has only one factor.
 *
 * @param precision the power of the prime to which the factors were lifted
 * @param degrees of the p-adic factors
 */
public record PadicProof(BigInteger prime, int precision, List<Integer> degrees) {
  private static final int FEW_FACTORS = 12;
  private static final int PRIMES_COMPARED = 5;
  private static final int LONGEST_PRIME = 62;
  private static final int FIRST_BITS = 64;
  private static final int MOST_BITS = 1024;

  /**
   * A proof, or nothing if none was found.
   *
   * @param coefficients from the constant up
   */
  public static Optional<PadicProof> of(List<BigInteger> coefficients) {
    return patternWithFewFactors(coefficients).flatMap(pattern -> from(pattern, coefficients));
  }

  private static Optional<PadicProof> from(DegreePattern pattern, List<BigInteger> coefficients) {
    int degree = coefficients.size() - 1;
    List<ResiduePoly> factors = pattern.factors();
    BigInteger prime = factors.get(0).modulus();
    // By Mignotte's bound no coefficient of f/(T − α) passes 2^deg f·‖f‖, for any root α.
    BigInteger norm = coefficients.stream().map(BigInteger::abs).reduce(BigInteger::add).get();
    BigInteger bound = norm.multiply(BigInteger.valueOf(degree)).shiftLeft(degree);
    ShortVectors candidates = new ShortVectors(factors.size());
    for (int bits = FIRST_BITS; bits <= MOST_BITS; bits *= 4) {
      int precision = (bound.bitLength() + bits) / (prime.bitLength() - 1) + 1;
      BigInteger modulus = prime.pow(precision);
      ResiduePoly poly = ResiduePoly.of(modulus, degree, coefficients::get);
      List<ResiduePoly> derivatives =
          factors.stream().map(factor -> logarithmicDerivative(poly, factor)).toList();
      for (int i = degree - 2; i >= 0 && candidates.rank() > 1; i--) {
        List<BigInteger> leadingBits = new ArrayList<>();
        for (ResiduePoly derivative : derivatives) {
          leadingBits.add(derivative.coefficient(i).shiftLeft(bits).divide(modulus));
        }
        candidates.requireSmallSum(leadingBits, bits);
      }
      if (candidates.rank() == 1) {
        return Optional.of(new PadicProof(prime, precision, pattern.degrees()));
      }
    }
    return Optional.empty();
  }

  /** There is none if the polynomial has a repeated factor. */
  private static Optional<DegreePattern> patternWithFewFactors(List<BigInteger> coefficients) {
    int degree = coefficients.size() - 1;
    List<DegreePattern> patterns = new ArrayList<>();
    BigInteger prime = BigInteger.valueOf(3);
    while (patterns.size() < PRIMES_COMPARED && prime.bitLength() < LONGEST_PRIME) {
      ResiduePoly image = ResiduePoly.of(prime, degree, coefficients::get);
      Optional<DegreePattern> pattern =
          image.degree() == degree ? DegreePattern.of(image) : Optional.empty();
      if (pattern.filter(found -> found.degrees().size() <= FEW_FACTORS).isPresent()) {
        return pattern;
      }
      pattern.ifPresent(patterns::add);
      prime = DegreePattern.primeAfter(prime, pattern.isPresent());
    }
    return patterns.stream().min(Comparator.comparingInt(pattern -> pattern.degrees().size()));
  }

  /** f·g′/g, for the p-adic factor g of f that reduces to the given one. */
  private static ResiduePoly logarithmicDerivative(ResiduePoly poly, ResiduePoly start) {
    ResiduePoly factor = lifted(poly, start);
    ResiduePoly.Divided division = poly.dividedBy(factor);
    if (division.remainder().degree() >= 0) {
      throw new IllegalStateException("a lifted factor does not divide");
    }
    return division.quotient().times(factor.derivative());
  }

  /** Newton's iteration, for the factor and for the inverse of its cofactor at once. */
  private static ResiduePoly lifted(ResiduePoly poly, ResiduePoly start) {
    ResiduePoly factor = start;
    ResiduePoly inverse =
        poly.withModulus(start.modulus()).dividedBy(start).quotient().inverse(start);
    while (!factor.modulus().equals(poly.modulus())) {
      BigInteger modulus = factor.modulus().pow(2).min(poly.modulus());
      factor = factor.withModulus(modulus);
      inverse = inverse.withModulus(modulus);
      ResiduePoly.Divided division = poly.withModulus(modulus).dividedBy(factor);
      ResiduePoly error = factor.monomial(0).minus(inverse.times(division.quotient().mod(factor)));
      inverse = inverse.plus(inverse.times(error)).mod(factor);
      factor = factor.plus(division.remainder().times(inverse).mod(factor));
    }
    return factor;
  }
}
