package dev.lasker.algebra;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.ideal;
import static dev.lasker.Examples.module;
import static dev.lasker.Examples.paperModule;
import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.RandomModules;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.LimitExceeded;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubmoduleTest {
  private static final Ring LEX = ZXY.withOrdering(Ordering.lex(0, 1));
  private static final Ring QXYZ = Ring.of(Coefficients.RATIONALS, "x", "y", "z");

  private static Poly poly(String text) {
    return PolyText.read(ZXY, text);
  }

  @Test
  void basisIsThePapersListing() {
    assertEquals(
        polys(LEX, "[0,18*y]", "[0,y^3]", "[x,y^2]", "[0,x-2*y^2+y]", "[0,y,x]"),
        paperModule(LEX).basis().elements());
  }

  @Test
  void annihilatorAndQuotientAreThePapers() {
    Submodule module = paperModule(ZXY);
    assertEquals(ideal(ZXY, "18*x", "x*y^2", "x^2+x*y"), module.annihilator());
    assertEquals(module(ZXY, 3, "[0,1]", "[x]", "[0,0,x]"), module.quotient(poly("18*y^3")));
    assertEquals(ideal(ZXY, "2", "x", "y"), module.colon(poly("[0,9*y^2]")));
  }

  @Test
  void intersectsOverTheIntegers() {
    assertEquals(
        ideal(ZXY, "12", "2*x", "x*y", "4*y"),
        ideal(ZXY, "4", "x").intersect(ideal(ZXY, "6", "2*x", "y")));
  }

  @Test
  void saturatesWithTheLeastIndex() {
    Ideal ideal = ideal(ZXY, "8*x^2", "x^3*y");
    assertEquals(new Saturation(ideal(ZXY, "8", "y"), 3), ideal.saturationWithIndex(poly("x")));
    assertEquals(new Saturation(ideal(ZXY, "x^2"), 3), ideal.saturationWithIndex(poly("2")));
    assertEquals(new Saturation(ideal, 0), ideal.saturationWithIndex(poly("x+1")));
    assertEquals(new Saturation(ideal(ZXY, "1"), 1), ideal.saturationWithIndex(poly("0")));
    assertEquals(
        new Saturation(ideal(ZXY, "8*x^2", "x^2*y"), 3),
        ideal.saturationWithIndex(ideal(ZXY, "2", "x")));
  }

  @Property(tries = 150, seed = "1")
  void everyWayToSaturateAgreesWithRepeatedQuotients(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 2, 2);
    Submodule module = random.module();
    Poly f = random.module().generators().stream().findFirst().orElse(random.ring().one()).entry(0);
    Submodule spoiled = module.times(Ideal.of(f.ring(), f));

    for (Submodule input : List.of(module, spoiled)) {
      assertEquals(input.saturationWithIndex(Ideal.of(f.ring(), f)), input.saturationWithIndex(f));
    }
  }

  @Test
  void eliminatesAndFindsSyzygies() {
    BitSet x = new BitSet();
    x.set(0);
    assertEquals(ideal(ZXY, "4*y-1"), ideal(ZXY, "2*x-1", "x^2-y").eliminate(x));
    assertEquals(module(ZXY, 2, "[3*y,-2*x]"), ideal(ZXY, "4*x", "6*y").syzygies());
  }

  @Test
  void zeroDivisorsOfTheCoefficientsCount() {
    Ring ring = ZXY.withCoefficients(Coefficients.modulo(12));
    assertEquals(polys(ring, "3", "x+1"), ideal(ring, "4*x+1").basis().elements());
    assertEquals(ideal(ZXY, "3", "x+1"), Integral.lift(ideal(ring, "4*x+1")));
    assertEquals(ideal(ring, "3"), ideal(ring).quotient(ring.constant(4)));
  }

  @Test
  void contractionFindsWhatNoSingleContentShows() {
    Ring integers = QXYZ.withCoefficients(Coefficients.INTEGERS);
    assertEquals(ideal(integers, "2*x-z", "x-y"), Integral.contract(ideal(QXYZ, "2*x-z", "2*y-z")));
    assertEquals(BigInteger.valueOf(18), Integral.torsionExponent(paperModule(ZXY)));
  }

  @Test
  void multiplicityCountsLengthsModuloPrimePowers() {
    assertEquals(
        new Multiplicity(1, BigInteger.valueOf(3)), ideal(QXYZ, "y-x^2", "z-x^3").multiplicity());
    Ring ring = ZXY.withCoefficients(Coefficients.modulo(8));
    assertEquals(
        new Multiplicity(0, BigInteger.valueOf(4)), ideal(ring, "2*x", "x^2", "y").multiplicity());
    assertEquals(new Multiplicity(-1, BigInteger.ZERO), ideal(ring, "3").multiplicity());
  }

  @Test
  void exponentsOutgrowTheirFieldsWithoutHarm() {
    Ring ring =
        Ring.of(Coefficients.INTEGERS, "a", "b", "c", "d", "e", "f", "g", "h")
            .withOrdering(Ordering.lex(Ordering.range(0, 8)));
    Ideal tower = ideal(ring, "a-b^9", "b-c^9", "c-d^9", "d-e^9");
    assertEquals(PolyText.read(ring, "e^6561"), tower.normalForm(ring.variable(0)));
    Ideal huge = ideal(LEX, "x-y^600000000");
    assertThrows(LimitExceeded.class, () -> huge.basis().normalForm(PolyText.read(LEX, "x^2")));
  }

  @Test
  void saturatingNeedsNoFactorsOfTheModulus() {
    BigInteger one = BigInteger.ONE;
    BigInteger hard = one.shiftLeft(521).subtract(one).multiply(one.shiftLeft(607).subtract(one));
    Ring ring = ZXY.withCoefficients(Coefficients.modulo(hard));
    assertEquals(ideal(ring, "y"), ideal(ring, "x*y+y").saturate(PolyText.read(ring, "x+1")));
  }

  @Test
  void hugeIndicesAndLengthsAreNotCountedOneByOne() {
    assertEquals(
        new Saturation(ideal(ZXY, "1"), 600_000_000),
        ideal(ZXY, "x^600000000").saturationWithIndex(poly("x")));
    Ring ring = ZXY.withCoefficients(Coefficients.modulo(BigInteger.valueOf(3).pow(2000)));
    assertEquals(
        new Multiplicity(0, BigInteger.valueOf(2002)),
        ideal(ring, "9*x", "x^2", "y").multiplicity());
  }

  @Test
  void wholeAndZeroModules() {
    assertTrue(module(ZXY, 2, "[1,x]", "[0,-1]").isWhole());
    assertFalse(module(ZXY, 2, "[1,x]", "[0,2]").isWhole());
    assertTrue(Submodule.zero(ZXY, 2).annihilator().isZero());
  }

  @Test
  void pruningKeepsTheQuotient() {
    Submodule module = module(ZXY, 3, "[1,x,0]", "[y,0,2]", "[0,x,-1]");
    Presentation presentation = Presentation.of(module);
    assertEquals(ideal(ZXY, "x*y-2*x"), presentation.pruned());
  }
}
