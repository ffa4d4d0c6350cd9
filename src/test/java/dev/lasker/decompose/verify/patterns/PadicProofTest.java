package dev.lasker.decompose.verify.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PadicProofTest {
  private static List<BigInteger> poly(long... coefficients) {
    return LongStream.of(coefficients).mapToObj(BigInteger::valueOf).toList();
  }

  private static List<BigInteger> product(List<BigInteger> a, List<BigInteger> b) {
    List<BigInteger> product =
        new ArrayList<>(Collections.nCopies(a.size() + b.size() - 1, BigInteger.ZERO));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product.set(i + j, product.get(i + j).add(a.get(i).multiply(b.get(j))));
      }
    }
    return product;
  }

  private static List<BigInteger> sum(List<BigInteger> a, long factor, List<BigInteger> b) {
    List<BigInteger> sum = new ArrayList<>(a);
    while (sum.size() < b.size()) {
      sum.add(BigInteger.ZERO);
    }
    for (int i = 0; i < b.size(); i++) {
      sum.set(i, sum.get(i).add(b.get(i).multiply(BigInteger.valueOf(factor))));
    }
    return sum;
  }

  /** The polynomial whose roots are all sums ±√a ± √b ± …, by f(T + √a) = even + odd·√a. */
  private static List<BigInteger> sumsOfRoots(long... radicands) {
    List<BigInteger> poly = poly(0, 1);
    for (long radicand : radicands) {
      List<BigInteger> even = poly(0);
      List<BigInteger> odd = poly(0);
      for (int i = poly.size() - 1; i >= 0; i--) {
        List<BigInteger> next = sum(product(even, poly(0, 1)), radicand, odd);
        odd = sum(product(odd, poly(0, 1)), 1, even);
        even = sum(next, 1, List.of(poly.get(i)));
      }
      poly = sum(product(even, even), -radicand, product(odd, odd)).subList(0, 2 * poly.size() - 1);
    }
    return poly;
  }

  @Test
  void polynomialsThatSplitModuloEveryPrimeAreProved() {
    assertEquals(poly(1, 0, -10, 0, 1), sumsOfRoots(2, 3));
    assertEquals(List.of(2, 2), PadicProof.of(poly(1, 0, 0, 0, 1)).orElseThrow().degrees());
    assertEquals(16, PadicProof.of(sumsOfRoots(2, 3, 5, 7, 11)).orElseThrow().degrees().size());
  }

  @Test
  void dependentRootsAndRepeatedFactorsAreNot() {
    assertEquals(Optional.empty(), PadicProof.of(sumsOfRoots(2, 3, 5, 30)));
    assertEquals(Optional.empty(), PadicProof.of(poly(4, 0, 0, 0, 1)));
    assertEquals(Optional.empty(), PadicProof.of(poly(1, 0, 2, 0, 1)));
  }

  /** Eisenstein's criterion at 2 makes each factor irreducible. */
  @Property(tries = 60, seed = "1")
  void aFactorIsProvedAndAProductIsNot(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<BigInteger>> factors = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      int bits = 1 + random.nextInt(90);
      List<BigInteger> factor = new ArrayList<>();
      for (int k = 1 + random.nextInt(9); k >= 0; k--) {
        BigInteger value = new BigInteger(bits, random).subtract(new BigInteger(bits, random));
        factor.add(k == 0 ? value.setBit(0) : value.shiftLeft(1));
      }
      factor.set(0, factor.get(0).setBit(1));
      assertTrue(PadicProof.of(factor).isPresent(), factor::toString);
      factors.add(factor);
    }
    assertEquals(Optional.empty(), PadicProof.of(product(factors.get(0), factors.get(1))));
  }

  /** T^q − T is the product of the irreducible polynomials whose degrees divide that of F_q. */
  @Test
  void thePatternOfAFieldEquationCountsIrreduciblePolynomials() {
    ResiduePoly variable = ResiduePoly.of(BigInteger.TWO, 1, BigInteger::valueOf);

    assertEquals(
        List.of(1, 1, 2, 3, 3, 6, 6, 6, 6, 6, 6, 6, 6, 6),
        DegreePattern.of(variable.monomial(64).minus(variable)).orElseThrow().degrees());
    assertEquals(
        Optional.empty(), DegreePattern.of(variable.monomial(4).plus(variable.monomial(0))));
  }

  /** T^(p−1) = 1 has all units as roots, so the pattern of T^12 − 1 follows from p modulo 12. */
  @ParameterizedTest
  @ValueSource(strings = {"2147483647", "2147483659", "170141183460469231731687303715884105727"})
  void patternsAreRightOnBothSidesOfAMachineWord(String prime) {
    BigInteger p = new BigInteger(prime);
    ResiduePoly one = ResiduePoly.of(p, 0, i -> BigInteger.ONE);

    assertEquals(7, p.mod(BigInteger.valueOf(12)).intValue());
    assertEquals(
        List.of(1, 1, 1, 1, 1, 1, 2, 2, 2),
        DegreePattern.of(one.monomial(12).minus(one)).orElseThrow().degrees());
  }
}
