package dev.lasker.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultantTest {
  @ParameterizedTest
  @CsvSource({
    "0, x^2-y, x^3-2, -y^3+4",
    "0, x-y, x^3-2, y^3-2",
    "0, x^3-2, x-y, -y^3+2",
    "0, 1/2*x^2+y, 3*y, 9*y^2",
    "0, y, 5, 1",
    "0, x, 0, 0",
    "0, x^2-y^2, x*y+y^2, 0",
    "7, x^7-x, x-y, -y^7+y",
    "6, 2*x+1, 3*x+y, 2*y+3",
    "4, 2*x^2+y, 2*x+1, 2"
  })
  void isTheDeterminantOfSylvestersMatrix(int modulus, String a, String b, String expected) {
    Ring ring =
        Ring.of(modulus == 0 ? Coefficients.RATIONALS : Coefficients.modulo(modulus), "x", "y");
    Poly resultant = Resultant.of(PolyText.read(ring, a), PolyText.read(ring, b), 0);
    assertEquals(PolyText.read(ring, expected), resultant);
  }
}
