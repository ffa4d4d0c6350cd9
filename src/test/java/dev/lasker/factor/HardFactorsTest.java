package dev.lasker.factor;

import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs on which shortcuts and searches by subsets go wrong or do not return. */
class HardFactorsTest {
  private static final Ring Z = Ring.of(Coefficients.INTEGERS, "a", "b", "c", "d", "e");

  private static Ring ring(int p) {
    return p == 0 ? Z : Z.withCoefficients(Coefficients.modulo(p));
  }

  /** The minimal polynomial of the sum of the square roots of the primes. */
  private static Poly swinnertonDyer(int... primes) {
    Poly poly = Z.variable(0);
    for (int p : primes) {
      Poly shifted = Polys.substitute(poly, 0, PolyText.read(Z, "a+b"));
      Poly[] parts = {Z.zero(), Z.zero()};
      for (int i = 0; i < shifted.size(); i++) {
        int power = shifted.monomial(i).exponent(1);
        BigInteger value = shifted.coefficient(i).multiply(BigInteger.valueOf(p).pow(power / 2));
        parts[power % 2] =
            parts[power % 2].plus(Z.term(value, shifted.monomial(i).withExponent(1, 0)));
      }
      poly = parts[0].power(2).minus(parts[1].power(2).times(BigInteger.valueOf(p)));
    }
    return poly;
  }

  @Test
  void theUnitHasTheRightSign() {
    Poly cube = PolyText.read(Z, "a-b^2").power(3).times(PolyText.read(Z, "a^2+b^2+1"));
    assertEquals(Z.constant(-1), Factorization.of(cube).unit());
    assertEquals(cube, Factorization.of(cube).product());
  }

  @ParameterizedTest
  @CsvSource({
    "3, a^2*c^2-b, a^4*b^4*c^2+1",
    "3, b^2*c*d+a^2, b^2*c*d^2+a^2",
    "2, b^2*c+a^2*e^2, a*b^3+c*d*e+1",
    "2, b^3*c^3+a^4, a*b^3*c^2+b^4+a^2",
    "0, a*b^2*d+2*a*c-2*b*d, 3*a^2*b^2*c+a*c^2+3*b*d^2"
  })
  void sparseProductsAreSplit(int p, String first, String second) {
    List<Poly> parts = polys(ring(p), first, second);
    for (int power = 1; power <= 3; power++) {
      Poly product = parts.get(0).power(power).times(parts.get(1));
      assertEquals(Set.copyOf(parts), Set.copyOf(Factorization.of(product).bases()));
      assertEquals(
          parts.get(0),
          Gcd.of(product, parts.get(0).times(parts.get(1).plus(ring(p).variable(0)))));
    }
  }

  @Test
  void manyModularFactorsAreRecombined() {
    Poly irreducible = swinnertonDyer(2, 3, 5, 7, 11, 13);
    assertEquals(List.of(irreducible), Factorization.of(irreducible).bases());
    Poly first = swinnertonDyer(2, 3, 5, 7, 11);
    Poly second =
        Polys.substitute(swinnertonDyer(2, 3, 5, 7), 0, PolyText.read(Z, "3*a+1")).primitive();
    assertEquals(List.of(second, first), Factorization.of(first.times(second)).bases());
  }

  @ParameterizedTest
  @CsvSource({
    "0, a^20000*b+b^2+a, a+b+1, a-b+3",
    "2, a^20000*b+b^2+a, a+b+1, a*b+1",
    "0, c^2+3, a^90000000*b+a+1, a^70000001*b^2+a^3+b",
    "32003, a^3000+a+1, a^2500+3*a^77+2, a^2601+5*a^701+2"
  })
  void gcdsOfHighDegreeInOneVariable(int p, String common, String first, String second) {
    List<Poly> parts = polys(ring(p), common, first, second);
    Poly gcd = parts.get(0);
    assertEquals(gcd, Gcd.of(gcd.times(parts.get(1)), gcd.times(parts.get(2))));
  }

  @Test
  void everyPolynomialDividesZero() {
    Poly poly = PolyText.read(Z, "-2*a^2+2*b");
    assertEquals(poly.negated(), Gcd.of(Z.zero(), poly));
    assertEquals(Z.zero(), Gcd.lcm(Z.zero(), poly));
  }

  @ParameterizedTest
  @CsvSource({"0, a^20000+a+1", "32003, a^20000+a+1", "32003, a^20000*b^3+a*b^20000+a^3+b^2+1"})
  void aCallThatIsUnderWayCanBeCancelled(int p, String text) throws InterruptedException {
    Poly poly = PolyText.read(ring(p), text).times(PolyText.read(ring(p), text + "+a^2"));
    Computation computation = new Computation();
    FutureTask<Factorization> work =
        new FutureTask<>(() -> computation.run(() -> Factorization.of(poly)));
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    while (!work.isDone()
        && Arrays.stream(thread.getStackTrace())
            .noneMatch(frame -> frame.getClassName().contains("factor.univariate"))) {
      Thread.sleep(1);
    }
    computation.cancel("interrupted");
    assertInstanceOf(Cancelled.class, assertThrows(ExecutionException.class, work::get).getCause());
    assertEquals(2, Factorization.of(PolyText.read(ring(p), "a^2-b^2")).factors().size());
  }
}
