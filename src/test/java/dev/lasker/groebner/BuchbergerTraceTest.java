package dev.lasker.groebner;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.paperModule;
import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.RandomModules;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BuchbergerTraceTest {
  @Test
  void aGcdPolynomialSuppliesTheMissingLeadingTerm() {
    BuchbergerTrace trace = BuchbergerTrace.of(ZXY, polys(ZXY, "2*x", "3*y"));

    assertEquals(BuchbergerTrace.Kind.GCD, trace.steps().get(0).kind());
    assertEquals(polys(ZXY, "3*y", "2*x", "x*y"), trace.basis());
  }

  @Test
  void thePapersExampleIsTracedToItsEnd() {
    Ring ring = ZXY.withOrdering(Ordering.lex(0, 1));

    assertEquals(
        polys(ring, "[0,18*y]", "[0,y^3]", "[x,y^2]", "[0,x-2*y^2+y]", "[0,y,x]"),
        BuchbergerTrace.of(ring, paperModule(ring).generators()).basis());
  }

  @Test
  void aLongRunIsCutAndClaimsNoBasis() {
    BuchbergerTrace trace = BuchbergerTrace.of(ZXY, paperModule(ZXY).generators(), 2);

    assertTrue(trace.isCut());
    assertEquals(2, trace.steps().size());
    assertEquals(List.of(), trace.basis());
  }

  @Test
  void anEndlessDivisionIsCutToo() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x");

    assertTrue(BuchbergerTrace.of(ring, polys(ring, "x^100000000", "x-2")).isCut());
  }

  @Property(tries = 150, seed = "1")
  void everyRecordedEquationHolds(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 3, 3);
    BuchbergerTrace trace = BuchbergerTrace.of(random.ring(), random.module().generators());
    List<Poly> elements = trace.elements();

    for (BuchbergerTrace.Step step : trace.steps()) {
      Poly first = step.firstFactor().times(elements.get(step.first()));
      Poly rest = first.plus(step.secondFactor().times(elements.get(step.second())));
      assertEquals(step.combination(), rest);
      boolean cancels = rest.isZero() || !rest.leadingMonomial().equals(first.leadingMonomial());
      assertEquals(step.kind() == BuchbergerTrace.Kind.S, cancels);
      for (BuchbergerTrace.Reduction reduction : step.reductions()) {
        rest = rest.minus(reduction.factor().times(elements.get(reduction.reducer())));
        assertEquals(reduction.result(), rest);
      }
      assertEquals(step.remainder(), rest);
      assertEquals(rest, step.added() < 0 ? trace.ring().zero() : elements.get(step.added()));
    }
  }

  @Property(tries = 200, seed = "2")
  void theTraceEndsInTheEnginesBasis(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 3, 3);
    Ring ring = random.ring();
    List<Poly> generators = random.module().generators();
    BuchbergerTrace trace = BuchbergerTrace.of(ring, generators, 200);
    Assume.that(!trace.isCut());

    assertEquals(
        Basis.of(ring, generators).elements(),
        Polys.in(trace.basis(), ring).stream().filter(g -> !g.isZero()).toList());
  }

  @Property(tries = 150, seed = "3")
  void theSAndGcdPolynomialsOfABasisReduceToZero(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 3, 3);
    Ring ring = random.ring();
    List<Poly> generators = random.module().generators();
    Basis basis = Basis.of(ring, generators);
    BuchbergerTrace trace = BuchbergerTrace.of(ring, basis.elements(), 10_000);

    assertFalse(trace.isCut());
    assertEquals(trace.inputCount(), trace.elements().size());
    assertTrue(generators.stream().allMatch(basis::contains));
  }

  @Property(tries = 150, seed = "4")
  void aBasisDoesNotDependOnTheGenerators(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 3, 3);
    List<Poly> generators = random.module().generators();

    assertEquals(
        Basis.of(random.ring(), generators).elements(),
        Basis.of(random.ring(), random.regenerate(generators)).elements());
  }
}
