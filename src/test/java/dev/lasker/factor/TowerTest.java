package dev.lasker.factor;

import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Peer;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TowerTest {
  private static final int A = 3;
  private static final int B = 4;
  private static final int CASES = Integer.getInteger("towerCases", 14);

  private static Ring ring(long p) {
    return Ring.of(Coefficients.primeField(BigInteger.valueOf(p)), "x", "y", "z", "a", "b");
  }

  private static Poly randomPoly(Ring ring, int roots, int variables, Random random) {
    PolyBuilder sum = new PolyBuilder(ring);
    for (int i = random.nextInt(2, 6); i > 0; i--) {
      int[] exponents = new int[ring.variableCount()];
      for (int v = 0; v < exponents.length; v++) {
        exponents[v] = v < variables || (v >= A && v < A + roots) ? random.nextInt(3) : 0;
      }
      sum.add(BigInteger.valueOf(random.nextInt(-3, 4)), Monomial.of(exponents, 0));
    }
    sum.add(ring.variable(0).power(3));
    return sum.build();
  }

  /** Products, powers, and polynomials over the prime field that split only in the tower. */
  private static Poly shape(int kind, Tower tower, List<Poly> minimal, Random random) {
    Ring ring = minimal.get(0).ring();
    int variables = random.nextInt(1, 4);
    Poly f = randomPoly(ring, minimal.size(), variables, random);
    Poly g = randomPoly(ring, minimal.size(), variables, random);
    Poly line = ring.variable(0).plus(ring.variable(variables - 1).power(2));
    return tower.reduce(
        switch (kind % 5) {
          case 0 -> f.times(g);
          case 1 -> f.power(2).times(g);
          case 2 -> f.times(g).plus(ring.variable(A));
          case 3 -> Polys.substitute(minimal.get(0), A, line);
          default -> f.times(line.plus(ring.variable(A)).power(3));
        });
  }

  private static String summary(Tower tower, Poly f, Poly g) {
    Factorization found = tower.factor(f);
    assertEquals(f, tower.reduce(found.product()));
    int total = found.factors().stream().mapToInt(Factorization.Factor::multiplicity).sum();
    return found.factors().size() + " " + total + " " + tower.gcd(f, g).degreeIn(0);
  }

  private static String askSingular(Poly f, Poly g) {
    return """
        f = %s; g = %s; L = factorize(f, 2); n = 0;
        for (i = 1; i <= size(L[1]); i++) { n = n + L[2][i]; }
        print(string(size(L[1])) + " " + string(n) + " " + string(deg(gcd(f, g), intvec(1,0,0))));
        """
        .formatted(forSingular(f), forSingular(g));
  }

  private static String forSingular(Poly poly) {
    return poly.times(poly.denominator()).toString();
  }

  /** Singular has no towers, so it is told a primitive element c and the roots in terms of it. */
  @ParameterizedTest
  @CsvSource({
    "0, a^2+5, '', c2+5, c, 0",
    "0, a^3-2, '', c3-2, c, 0",
    "0, a^2-1/2*a+1/3, '', 6c2-3c+2, c, 0",
    "0, a^4+a^3+a^2+a+1, '', c4+c3+c2+c+1, c, 0",
    "0, a-3, b^2-a, c2-3, 3, c",
    "0, a^2-2, b^2-a, c4-2, c2, c",
    "0, a^2-2, b^2-3, c4-10c2+1, (c3-9c)/2, (11c-c3)/2",
    "2, a^8+a^4+a^3+a+1, '', c8+c4+c3+c+1, c, 0",
    "2, a^2+a+1, b^2+b+a, c4+c+1, c2+c, c",
    "3, a^2+1, '', c2+1, c, 0",
    "32003, a^2+1, '', c2+1, c, 0"
  })
  void factorsAndGcdsAgreeWithSingular(
      int p, String first, String second, String primitive, String a, String b) {
    Ring ring = ring(p);
    List<Poly> minimal = second.isEmpty() ? polys(ring, first) : polys(ring, first, second);
    Tower tower = Tower.of(minimal, second.isEmpty() ? new int[] {A} : new int[] {A, B});
    StringBuilder script =
        new StringBuilder(
            "ring r = (%s,c),(x,y,z),dp; minpoly = %s; number a = %s; number b = %s;\n"
                    .formatted(p, primitive, a, b)
                + "poly f, g; list L; int i, n;\n");
    List<String> ours = new ArrayList<>();
    Random random = new Random(first.length());
    for (int kind = 0; kind < CASES; kind++) {
      Poly f = shape(kind, tower, minimal, random);
      Poly g = tower.reduce(tower.factor(f).bases().get(0).times(shape(0, tower, minimal, random)));
      ours.add(summary(tower, f, g));
      script.append(askSingular(f, g));
    }
    assertEquals(ours, Peer.SINGULAR.run(script.toString()).lines().toList());
  }

  @Test
  void aBinomialSplitsOverItsCyclotomicField() {
    Ring ring = ring(0);
    Poly cyclotomic = PolyText.read(ring, "a^10+a^9+a^8+a^7+a^6+a^5+a^4+a^3+a^2+a+1");
    Tower tower = Tower.of(List.of(cyclotomic), new int[] {A});
    List<Poly> bases = tower.factor(PolyText.read(ring, "x^11-y^11")).bases();
    assertEquals(11, bases.size());
    for (int k = 0; k < 11; k++) {
      Poly line = tower.reduce(PolyText.read(ring, "x-y*a^" + k));
      assertTrue(bases.contains(line.primitive()));
    }
  }

  @Test
  void numbersHaveInverses() {
    Ring ring = ring(0);
    Tower tower = Tower.of(polys(ring, "a^3-2", "b^2+a*b+1"), new int[] {A, B});
    Poly number = PolyText.read(ring, "3*a^2*b-b+a+1/2");
    assertEquals(ring.one(), tower.reduce(number.times(tower.inverse(number))));
    assertThrows(ArithmeticException.class, () -> tower.inverse(PolyText.read(ring, "a^3-2")));
    assertThrows(ArithmeticException.class, () -> tower.inverse(ring.variable(0)));
  }

  @Test
  void refusesWhatIsNoTower() {
    for (String text : List.of("2*a^2-1", "a^2-x", "b^2-2")) {
      assertThrows(
          IllegalArgumentException.class, () -> Tower.of(polys(ring(0), text), new int[] {A}));
    }
  }
}
