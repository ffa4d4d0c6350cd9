package dev.lasker.homology;

import static dev.lasker.arith.Coefficients.INTEGERS;
import static dev.lasker.arith.Coefficients.RATIONALS;
import static dev.lasker.homology.SampleModules.cyclic;
import static dev.lasker.homology.SampleModules.graded;
import static dev.lasker.homology.SampleModules.ring;
import static dev.lasker.homology.SampleModules.span;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Allowance;
import dev.lasker.poly.Ordering;
import dev.lasker.poly.Ring;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.Roots;
import dev.lasker.rings.numbers.Extensions;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResolutionTest {
  private static final int SEEDS = Integer.getInteger("homology.seeds", 12);

  static Stream<BaseRing> rings() {
    Ring lex = Ring.of(RATIONALS, List.of("x", "y", "z"), Ordering.lex(0, 1, 2));
    BaseRing cone = ring(Coefficients.modulo(7), "xyz");
    BaseRing integral = ring(INTEGERS, "xy");
    return Stream.of(
        ring(INTEGERS, "xyz"),
        ring(RATIONALS, "xyzw"),
        ring(Coefficients.modulo(2), "xyzw"),
        ring(Coefficients.modulo(Integer.MAX_VALUE), "xyz"),
        ring(Coefficients.modulo(BigInteger.TWO.pow(61).subtract(BigInteger.ONE)), "xyz"),
        ring(Coefficients.modulo(12), "xy"),
        BaseRing.of(lex),
        BaseRing.of(Ring.of(RATIONALS, "x", "y", "z"), List.of("t")),
        withSquareRoot(RATIONALS, 2, "x", "y", "z"),
        withSquareRoot(Coefficients.modulo(3), -1, "x", "y", "z"),
        withSquareRoot(INTEGERS, -5, "x"),
        cone.modulo(span(cone, 1, "x*y-z^2")),
        integral.modulo(span(integral, 1, "2*x*y")));
  }

  private static BaseRing withSquareRoot(Coefficients domain, int radicand, String... variables) {
    Roots roots = Extensions.bySquareRoot(Roots.none(domain), BigInteger.valueOf(radicand));
    return BaseRing.of(Ring.of(domain, variables), List.of(), roots);
  }

  /** The kernels come from Gröbner bases of graphs, which Schreyer's method does not use. */
  private static void assertResolves(PresentedModule module, Resolution resolution) {
    String name = module + " over " + module.ring();
    for (int i = 1; i < resolution.length() + (resolution.isComplete() ? 1 : 0); i++) {
      BaseModule kernel = resolution.map(i).columnModule().syzygies();
      assertEquals(kernel, resolution.map(i + 1).columnModule(), name + " at " + i);
    }
    PresentedModule cokernel = PresentedModule.cokernel(resolution.map(1));
    assertEquals(module.relations().annihilator(), cokernel.relations().annihilator(), name);
    for (int i = 0; i < 2; i++) {
      assertEquals(
          ModuleInvariants.fitting(module, i), ModuleInvariants.fitting(cokernel, i), name);
    }
    assertTrue(
        !resolution.isPruned() || resolution.length() <= Resolution.longest(module.ring()), name);
    Grading grading = new Grading(module.ring());
    for (int i = 1; i <= resolution.length() && resolution.degrees(0).isPresent(); i++) {
      List<Long> below = resolution.degrees(i - 1).orElseThrow();
      Matrix map = resolution.map(i);
      assertTrue(grading.areHomogeneous(map.columns(), below), name);
      assertEquals(
          resolution.degrees(i).orElseThrow(),
          map.columns().stream().map(column -> grading.degree(column, below)).toList(),
          name);
      assertTrue(!resolution.isMinimal() || map.entries().stream().allMatch(e -> e.degree() != 0));
    }
  }

  @ParameterizedTest
  @MethodSource("rings")
  void gradedResolutionsAreExact(BaseRing ring) {
    for (int seed = 0; seed < SEEDS; seed++) {
      PresentedModule module = graded(ring, seed);
      if (!Resolution.alwaysEnds(ring)) {
        assertResolves(module, module.resolution(3));
        continue;
      }
      assertResolves(module, module.resolution());
      Resolution schreyer = new Resolver(module, true).bySchreyer(Integer.MAX_VALUE);
      assertResolves(module, schreyer);
      if (schreyer.isMinimal()) {
        assertEquals(
            schreyer.betti(), new Resolver(module, true).bySyzygies(9).betti(), module.toString());
      }
    }
  }

  @Test
  void ungradedResolutionsAreExactByBothRoutes() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      PresentedModule module = SampleModules.ungraded(seed);
      if (Resolution.alwaysEnds(module.ring())) {
        assertResolves(module, module.resolution());
        assertResolves(module, new Resolver(module, true).bySchreyer(Integer.MAX_VALUE));
      } else {
        assertResolves(module, module.resolution(3));
      }
    }
  }

  @Test
  void aResolutionCanKeepThePresentation() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      PresentedModule module =
          seed % 2 == 0 ? SampleModules.ungraded(seed) : graded(ring(RATIONALS, "xyz"), seed);
      Resolution few = Resolution.withGeneratorsOf(module, 4);
      assertResolves(module, few);
      assertEquals(module.relations(), few.map(1).columnModule());
      Resolution given = Resolution.withRelationsOf(module, 4);
      assertResolves(module, given);
      assertEquals(
          module.relations().generators().stream().filter(g -> !g.isZero()).toList(),
          given.map(1).columns());
    }
  }

  @Test
  void theProjectivePlaneFeelsCharacteristicTwo() {
    assertEquals(List.of(1, 10, 15, 6), totals(SampleModules.projectivePlane(RATIONALS)));
    for (Coefficients domain : List.of(INTEGERS, Coefficients.modulo(2))) {
      PresentedModule plane = SampleModules.projectivePlane(domain);
      assertEquals(List.of(1, 10, 15, 7, 1), totals(plane));
      assertResolves(plane, plane.resolution());
    }
  }

  private static List<Integer> totals(PresentedModule module) {
    return module.resolution().betti().totals();
  }

  @Test
  void completeIntersectionsKeepTheirKoszulComplexWhateverTheirBasis() {
    BaseRing ring = ring(INTEGERS, "xyz");
    assertEquals(List.of(1, 2, 1), totals(cyclic(ring, "2*x+3*y", "5*x^2+7*z^2")));
    assertEquals(List.of(1, 2, 1), totals(cyclic(ring, "x^2*y-3*z+1", "2*x*y^2+z^2-x")));
    assertEquals(List.of(1, 3, 3, 1), totals(cyclic(ring, "2*x", "3*y", "5*z")));
    assertEquals(List.of(1, 1), totals(cyclic(ring, "6*x", "10*x", "15*x")));
  }

  @Test
  void aKoszulResolutionAscendsInDegreeAndKeepsTheTwist() {
    BaseRing ring = ring(RATIONALS, "xyzw");
    PresentedModule module =
        PresentedModule.quotientBy(
            span(ring, 1, "w^9+x*y^8", "x+y", "z^3-w^3", "y^2"), List.of(-1L));
    assertEquals(Optional.of(List.of(2L, 3L, 4L, 9L, 10L, 11L)), module.resolution().degrees(2));
    assertResolves(module, module.resolution());
    // The heights of these are too small, the first only over Z.
    for (PresentedModule other :
        List.of(cyclic(ring(INTEGERS, "xy"), "2*x", "2*y"), cyclic(ring, "x*y", "x*z", "w-1"))) {
      assertResolves(other, other.resolution());
    }
  }

  @Test
  void weightsGradeAMonomialCurve() {
    Ordering weighted = Ordering.weightedRevLex(new int[] {0, 1, 2}, new int[] {3, 4, 5});
    BaseRing ring = BaseRing.of(Ring.of(RATIONALS, List.of("x", "y", "z"), weighted));
    PresentedModule curve = cyclic(ring, "y^2-x*z", "x^3-y*z", "z^2-x^2*y");
    assertEquals(Optional.of(List.of(8L, 9L, 10L)), curve.resolution().degrees(1));
    assertEquals(Optional.of(List.of(13L, 14L)), curve.resolution().degrees(2));
    HilbertFunction semigroup = HilbertFunction.of(curve);
    assertEquals(
        List.of(1, 0, 0, 1, 1, 1, 1),
        Stream.of(0, 1, 2, 3, 4, 5, 60).map(d -> semigroup.at(d).intValue()).toList());
  }

  @Test
  void aQuotientRingNeedsALength() {
    BaseRing plane = ring(RATIONALS, "xy");
    BaseRing fatPoint = plane.modulo(span(plane, 1, "x^2", "x*y", "y^2"));
    PresentedModule field = cyclic(fatPoint, "x", "y");
    assertThrows(ArithmeticException.class, field::resolution);
    Resolution start = field.resolution(4);
    assertEquals(List.of(1, 2, 4, 8, 16), start.betti().totals());
    assertFalse(start.isComplete());
    assertThrows(ArithmeticException.class, () -> start.map(5));
  }

  @Test
  void aShortResolutionIsTheSameWithOrWithoutALongerOne() {
    for (int length = 0; length <= 5; length++) {
      PresentedModule known = SampleModules.projectivePlane(INTEGERS);
      known.resolution();
      Resolution cut = known.resolution(length);
      Resolution fresh = SampleModules.projectivePlane(INTEGERS).resolution(length);
      assertEquals(fresh.betti(), cut.betti());
      assertEquals(fresh.isComplete(), cut.isComplete());
      assertEquals(fresh.map(length), cut.map(length));
    }
  }

  @Test
  void zeroAndFreeModulesHaveNoMaps() {
    BaseRing ring = ring(INTEGERS, "x");
    assertEquals(List.of(0), totals(cyclic(ring, "2", "3")));
    assertEquals(List.of(0), totals(cyclic(ring, "x", "x+1")));
    assertEquals(List.of(3), totals(PresentedModule.free(ring, 3)));
  }

  @Test
  void anInterruptedMapCanBeAskedForAgain() {
    PresentedModule plane = SampleModules.projectivePlane(RATIONALS);
    Resolution resolution = plane.resolution();
    assertEquals(Optional.empty(), Allowance.within(5, () -> resolution.map(2)));
    assertResolves(plane, resolution);
  }
}
