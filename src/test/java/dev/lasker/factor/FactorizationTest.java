package dev.lasker.factor;

import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.LimitExceeded;
import dev.lasker.factor.Factorization.Factor;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyBuilder;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FactorizationTest {
  private static final Ring Z = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
  private static final Ring Q = Z.withCoefficients(Coefficients.RATIONALS);
  private static final Ring F2 = Z.withCoefficients(Coefficients.modulo(2));
  private static final List<Ring> RINGS =
      List.of(
          Z,
          Q,
          F2,
          Z.withCoefficients(Coefficients.modulo(3)),
          Z.withCoefficients(Coefficients.modulo(4294967311L)),
          Z.withCoefficients(Coefficients.modulo(new BigInteger("618970019642690137449562111"))));

  private static String factored(Ring ring, String text) {
    Factorization factorization = Factorization.of(PolyText.read(ring, text));
    StringBuilder result = new StringBuilder(factorization.unit().toString());
    factorization.factors().forEach(f -> result.append(" (" + f.base() + ")^" + f.multiplicity()));
    return result.toString();
  }

  @Test
  void productsOfBinaryFormsSplit() {
    Poly product = PolyText.read(Z, "x^2+y^2").times(PolyText.read(Z, "x^3+y^3"));
    assertEquals(polys(Z, "x+y", "x^2+y^2", "x^2-x*y+y^2"), Factorization.of(product).bases());
  }

  private static Poly randomPoly(Ring ring, Random random) {
    PolyBuilder sum = new PolyBuilder(ring);
    for (int i = random.nextInt(4); i >= 0; i--) {
      Monomial monomial = Monomial.of(random.ints(3, 0, 3).toArray(), 0);
      sum.add(BigInteger.valueOf(random.nextInt(-4, 5)), monomial);
    }
    Poly poly = sum.build();
    return poly.isZero() ? ring.one() : poly;
  }

  private static Map<Poly, Integer> multiplicities(Poly... polys) {
    Map<Poly, Integer> sum = new HashMap<>();
    for (Poly poly : polys) {
      for (Factor factor : Factorization.of(poly).factors()) {
        sum.merge(factor.base(), factor.multiplicity(), Integer::sum);
      }
    }
    return sum;
  }

  @Test
  void theUnitHoldsTheContent() {
    assertEquals("0", factored(Z, "0"));
    assertEquals("-6", factored(Z, "-6"));
    assertEquals("-12 (x)^2 (x-1)^1 (x+1)^1", factored(Z, "12*x^2-12*x^4"));
    assertEquals("1/6 (3*x+2*y)^1", factored(Q, "1/2*x+1/3*y"));
  }

  @Test
  void factorsDependOnTheField() {
    assertEquals("1 (x^4+y^4)^1", factored(Q, "x^4+y^4"));
    assertEquals("1 (x+y)^4", factored(F2, "x^4+y^4"));
    assertEquals("1 (x^2+y)^1", factored(F2, "x^2+y"));
  }

  @Test
  void sparseInputOfHugeDegreeIsDecidedOrRefused() {
    assertEquals(1, multiplicities(PolyText.read(Q, "x^900000001-y^900000000")).size());
    assertEquals("1 (x+1)^536870912", factored(F2, "x^536870912+1"));
    assertThrows(LimitExceeded.class, () -> factored(Q, "x^900000000+x+1"));
  }

  @Test
  void refusesVectorsAndCompositeModuli() {
    Ring z6 = Z.withCoefficients(Coefficients.modulo(6));
    assertThrows(IllegalArgumentException.class, () -> factored(z6, "x"));
    assertThrows(IllegalArgumentException.class, () -> factored(Z, "[x,y]"));
  }

  @Test
  void gcdAndLcmKeepTheContentOnlyOverZ() {
    List<Poly> integral = polys(Z, "-4*x^2+4*y^2", "6*x*z+6*y*z");
    assertEquals("2*x+2*y", Gcd.of(integral.get(0), integral.get(1)).toString());
    assertEquals("12*x^2*z-12*y^2*z", Gcd.lcm(integral.get(0), integral.get(1)).toString());
    assertEquals("x+y", Gcd.of(integral.get(0).in(Q), integral.get(1).in(Q)).toString());
  }

  @Property(tries = 200, seed = "1")
  void aProductHasTheFactorsOfItsParts(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = RINGS.get(random.nextInt(RINGS.size()));
    Poly a = randomPoly(ring, random);
    Poly b = randomPoly(ring, random);
    Poly product = a.times(b).times(b);
    assertEquals(product, Factorization.of(product).product());
    assertEquals(multiplicities(a, b, b), multiplicities(product));
  }

  @Property(tries = 200, seed = "2")
  void cofactorsOfTheGcdShareNoFactor(@ForAll long seed) {
    Random random = new Random(seed);
    Ring ring = RINGS.get(random.nextInt(RINGS.size()));
    Poly common = randomPoly(ring, random);
    Poly a = randomPoly(ring, random).times(common);
    Poly b = randomPoly(ring, random).times(common);
    Poly gcd = Gcd.of(a, b);
    Map<Poly, Integer> inA = multiplicities(Polys.exactQuotient(a, gcd).orElseThrow());
    Map<Poly, Integer> inB = multiplicities(Polys.exactQuotient(b, gcd).orElseThrow());
    assertTrue(inA.keySet().stream().noneMatch(inB::containsKey));
    assertEquals(a.times(b).primitive(), gcd.times(Gcd.lcm(a, b)).primitive());
  }
}
