package dev.lasker.algebra.hilbert;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.poly.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MonomialNumeratorsTest {
  /** Taylor's resolution: a term ±t^deg(lcm) for each subset. It shares nothing with pivots. */
  private static Map<Long, BigInteger> byInclusionAndExclusion(List<Monomial> monomials, int n) {
    Map<Long, BigInteger> terms = new TreeMap<>();
    for (int subset = 0; subset < 1 << monomials.size(); subset++) {
      Monomial lcm = Monomial.of(new int[n], 0);
      for (int i = 0; i < monomials.size(); i++) {
        lcm = (subset >> i & 1) == 0 ? lcm : lcm.lcm(monomials.get(i));
      }
      BigInteger sign = BigInteger.valueOf(Integer.bitCount(subset) % 2 == 0 ? 1 : -1);
      terms.merge((long) lcm.degree(), sign, BigInteger::add);
    }
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    return terms;
  }

  @Property(tries = 1500, seed = "5")
  void theNumeratorIsThatOfTaylorsResolution(@ForAll long seed) {
    Random random = new Random(seed);
    // Variables 64 places apart share a bit of a mask.
    int spacing = random.nextBoolean() ? 1 : 32;
    int used = random.nextInt(1, 9);
    int largest = List.of(2, 4, 1000).get(random.nextInt(3));
    List<Monomial> monomials = new ArrayList<>();
    for (int i = random.nextInt(10); i > 0; i--) {
      int[] exponents = new int[used * spacing];
      for (int factors = random.nextInt(30) == 0 ? 0 : random.nextInt(1, 5);
          factors > 0;
          factors--) {
        exponents[spacing * random.nextInt(used)] = random.nextInt(1, largest);
      }
      monomials.add(Monomial.of(exponents, 0));
    }

    Map<Long, BigInteger> found = new TreeMap<>();
    MonomialNumerators.of(monomials).forEachTerm(found::put);
    assertEquals(byInclusionAndExclusion(monomials, used * spacing), found);
  }

  @Property(tries = 200, seed = "6")
  void purePowersHaveTheProductOfTheirExponentsAsDegree(@ForAll long seed) {
    Random random = new Random(seed);
    int count = random.nextInt(1, 70);
    int largest = List.of(2, 5, 500).get(count > 8 ? random.nextInt(2) : 2);
    List<Monomial> powers = new ArrayList<>();
    BigInteger degree = BigInteger.ONE;
    for (int v = 0; v < count; v++) {
      int exponent = random.nextInt(1, largest);
      powers.add(Monomial.of(new int[count + 2], 0).withExponent(v, exponent));
      degree = degree.multiply(BigInteger.valueOf(exponent));
    }

    assertEquals(new SparseSeries.Pole(2, degree), MonomialNumerators.of(powers).pole(count + 2));
  }
}
