package dev.lasker.poly;

import static dev.lasker.Examples.ZXY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lasker.RandomModules;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.LimitExceeded;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolyTest {
  private static final Ring QXY = ZXY.withCoefficients(Coefficients.RATIONALS);

  /** Three polynomials of one ring; over Q they have denominators. */
  private static List<Poly> three(long seed) {
    RandomModules random = new RandomModules(seed, 3, 1);
    boolean rational = random.ring().coefficients().isRationals();
    return IntStream.rangeClosed(2, 4)
        .mapToObj(
            i ->
                random.module().generators().stream()
                    .reduce(random.ring().zero(), Poly::plus)
                    .dividedBy(BigInteger.valueOf(rational ? i : 1)))
        .toList();
  }

  @Property(tries = 200, seed = "1")
  void multiplicationDistributes(@ForAll long seed) {
    List<Poly> p = three(seed);
    assertEquals(
        p.get(0).times(p.get(1)).minus(p.get(2).times(p.get(0))),
        p.get(0).times(p.get(1).minus(p.get(2))));
  }

  @Property(tries = 200, seed = "2")
  void textReadsBack(@ForAll long seed) {
    List<Poly> entries = three(seed);
    Poly vector = entries.get(0).ring().vector(entries);
    assertEquals(vector, PolyText.read(vector.ring(), vector.toString()));
  }

  @Property(tries = 200, seed = "3")
  void exactDivisionUndoesMultiplication(@ForAll long seed) {
    List<Poly> p = three(seed);
    Ring ring = p.get(0).ring();
    Poly vector = ring.vector(p.subList(1, 3));
    boolean isDomain = ring.coefficients().isField() || ring.coefficients().isIntegers();
    Poly divisor = isDomain && !p.get(0).isZero() ? p.get(0) : ring.one();
    assertEquals(Optional.of(vector), Polys.exactQuotient(vector.times(divisor), divisor));
  }

  @Test
  void inexactDivisionHasNoQuotient() {
    Poly dividend = PolyText.read(ZXY, "3*x+3*y");
    Poly divisor = PolyText.read(ZXY, "2*x+2*y");
    assertEquals(Optional.empty(), Polys.exactQuotient(dividend, divisor));
    assertEquals(
        Optional.of(PolyText.read(QXY, "3/2")),
        Polys.exactQuotient(dividend.in(QXY), divisor.in(QXY)));
    assertEquals(Optional.empty(), Polys.exactQuotient(dividend, ZXY.variable(0)));
  }

  @Test
  void halfTheModulusIsPositive() {
    Ring ring = ZXY.withCoefficients(Coefficients.modulo(4));
    assertEquals("2*x-y", PolyText.read(ring, "-2*x+3*y+4").toString());
    assertEquals("x", PolyText.read(ZXY.withCoefficients(Coefficients.modulo(2)), "-x").toString());
  }

  @Test
  void orderingsSortAsTheirNamesSay() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
    Poly poly = PolyText.read(ring, "x*z+y^2+z^3+x");
    assertEquals("z^3+y^2+x*z+x", poly.toString());
    assertEquals("z^3+x*z+y^2+x", poly.in(ring.withOrdering(Ordering.degLex(0, 1, 2))).toString());
    assertEquals("x*z+x+y^2+z^3", poly.in(ring.withOrdering(Ordering.lex(0, 1, 2))).toString());
    Ordering weighted = Ordering.weightedRevLex(new int[] {0, 1, 2}, new int[] {5, 2, 1});
    assertEquals("x*z+x+y^2+z^3", poly.in(ring.withOrdering(weighted)).toString());
  }

  @Test
  void degreesNeverWrapRound() {
    Poly high = ZXY.variable(0).power(Monomial.MAX_DEGREE);
    assertThrows(LimitExceeded.class, () -> high.times(high));
    assertThrows(LimitExceeded.class, () -> high.power(5));
  }
}
