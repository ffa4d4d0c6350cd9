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

import dev.lasker.algebra.Ideal;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Invariants;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FunctorsTest {
  private static final BaseRing Z = ring(INTEGERS, "");

  private static List<Integer> group(PresentedModule module) {
    return AbelianGroups.invariants(module).stream().map(BigInteger::intValueExact).toList();
  }

  @ParameterizedTest
  @MethodSource("dev.lasker.homology.ResolutionTest#rings")
  void torIsSymmetric(BaseRing ring) {
    for (int seed = 0; seed < 3; seed++) {
      PresentedModule first = graded(ring, seed);
      PresentedModule second = graded(ring, seed + 100);
      for (int i = 0; i <= 2; i++) {
        PresentedModule one = Functors.tor(i, first, second);
        PresentedModule other = Functors.tor(i, second, first);
        String name = i + " " + first + " " + second;
        assertEquals(one.relations().annihilator(), other.relations().annihilator(), name);
        if (ring.coefficients().isField()) {
          assertEquals(HilbertFunction.of(one), HilbertFunction.of(other), name);
          assertEquals(one.resolution(1).betti(), other.resolution(1).betti(), name);
        }
      }
    }
  }

  /** A theorem of Eisenbud, Huneke and Vasconcelos. It checks the decomposition by another road. */
  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void thePrimesOfHeightCAreThoseOfExtC(@ForAll @IntRange(max = 100_000) int seed) {
    PresentedModule module = SampleModules.ungraded(seed);
    BaseRing ring = module.ring();
    if (!Resolution.alwaysEnds(ring)) {
      module = graded(ring(INTEGERS, "xyz"), seed);
    }
    List<Ideal> primes = Invariants.ass(module.relations().lifted());
    for (int c = 0; c <= Resolution.longest(module.ring()); c++) {
      PresentedModule ext = Functors.ext(c, module, PresentedModule.free(module.ring(), 1));
      List<Ideal> minimal = ext.isZero() ? List.of() : Invariants.minAss(ext.relations().lifted());
      assertEquals(ofHeight(c, primes), ofHeight(c, minimal), module + " at " + c);
    }
  }

  private static Set<Ideal> ofHeight(int height, List<Ideal> primes) {
    return primes.stream().filter(p -> Invariants.height(p) == height).collect(Collectors.toSet());
  }

  @Test
  void cyclicGroupsMeetInTheirGcd() {
    PresentedModule four = cyclic(Z, "4");
    PresentedModule six = cyclic(Z, "6");
    PresentedModule free = PresentedModule.free(Z, 1);
    assertEquals(List.of(2), group(Functors.tensor(four, six)));
    assertEquals(List.of(2), group(Functors.hom(four, six)));
    assertEquals(List.of(2), group(Functors.tor(1, four, six)));
    assertEquals(List.of(), group(Functors.hom(four, free)));
    assertEquals(List.of(4), group(Functors.ext(1, four, free)));
    assertEquals(List.of(), group(Functors.ext(2, four, six)));
    assertEquals(List.of(2, 12, 0), group(Functors.directSum(List.of(four, free, six))));
  }

  /** Over Z[t]/(t^3 − 1), Ext of the trivial module is the cohomology of the group of order 3. */
  @Test
  void theCohomologyOfACyclicGroupIsPeriodic() {
    BaseRing line = ring(INTEGERS, "t");
    PresentedModule trivial = cyclic(line.modulo(span(line, 1, "t^3-1")), "t-1");
    for (int i = 0; i <= 6; i++) {
      List<Integer> expected = i == 0 ? List.of(0) : i % 2 == 0 ? List.of(3) : List.of();
      assertEquals(expected, group(Functors.ext(i, trivial, trivial)));
    }
  }

  @Test
  void onlyTheIntegersSeeTheTorsionOfTheProjectivePlane() {
    PresentedModule plane = SampleModules.projectivePlane(INTEGERS);
    PresentedModule ext = Functors.ext(4, plane, PresentedModule.free(plane.ring(), 1));
    assertEquals(List.of(2), group(ext));
    assertEquals(Optional.of(List.of(-6L)), ext.degrees());
    assertEquals(3, Depths.of(plane));
    assertEquals(3, Depths.of(SampleModules.projectivePlane(RATIONALS)));
    assertEquals(2, Depths.of(SampleModules.projectivePlane(Coefficients.modulo(4))));
    assertEquals(3, Depths.of(SampleModules.projectivePlane(Coefficients.modulo(9))));
  }

  /** By Reisner's criterion, that depends on the homology of the plane over each residue field. */
  @Test
  void theProjectivePlaneIsCohenMacaulayAwayFromTwo() {
    for (int modulus : List.of(2, 3, 4, 6, 9)) {
      PresentedModule plane = SampleModules.projectivePlane(Coefficients.modulo(modulus));
      assertEquals(modulus % 2 == 1, Depths.isCohenMacaulay(plane), "modulo " + modulus);
    }
    assertFalse(Depths.isCohenMacaulay(SampleModules.projectivePlane(INTEGERS)));
  }

  @ParameterizedTest
  @MethodSource("dev.lasker.homology.ResolutionTest#rings")
  void depthIsTheSameByExtAndByKoszulHomology(BaseRing ring) {
    List<Element> variables =
        IntStream.range(0, ring.variableCount()).mapToObj(ring::variable).toList();
    PresentedModule module = graded(ring, 7);
    int count = variables.size();
    OptionalInt byKoszul =
        IntStream.rangeClosed(0, count)
            .filter(d -> !new KoszulComplex(ring, variables).homology(count - d, module).isZero())
            .findFirst();
    assertEquals(byKoszul, Depths.inIdeal(module, BaseModule.of(ring, 1, variables)));
    assertEquals(byKoszul, Depths.atOrigin(module));
  }

  /** The alternating sum of the graded ranks of a resolution is the numerator of the series. */
  @ParameterizedTest
  @MethodSource("dev.lasker.homology.ResolutionTest#rings")
  void bettiNumbersGiveTheHilbertSeries(BaseRing ring) {
    for (int seed = 0; seed < 3 && Resolution.alwaysEnds(ring); seed++) {
      PresentedModule module = graded(ring, seed);
      Resolution resolution = module.resolution();
      SortedMap<Long, BigInteger> sums = new TreeMap<>();
      for (int i = 0; i <= resolution.length(); i++) {
        BigInteger sign = BigInteger.valueOf(i % 2 == 0 ? 1 : -1);
        resolution.degrees(i).orElseThrow().forEach(d -> sums.merge(d, sign, BigInteger::add));
      }
      sums.values().removeIf(sum -> sum.signum() == 0);
      assertEquals(sums, HilbertFunction.of(module).numerator(), module.toString());
    }
  }

  @Test
  void pruningSplitsOffCoprimeEntries() {
    BaseRing ring = ring(INTEGERS, "x");
    PresentedModule module = PresentedModule.quotientBy(span(ring, 2, "[2*x+1,4]"));
    assertEquals(PresentedModule.free(ring, 1), module.pruned());
    PresentedModule cut = PresentedModule.quotientBy(span(ring, 2, "[2*x+1,4]", "[x^2,x^3]"));
    assertEquals(cyclic(ring, "2*x^4+x^3-4*x^2"), cut.pruned());
  }

  @Test
  void groupsAreFoundUnderTheirVariables() {
    BaseRing ring = ring(INTEGERS, "x");
    assertEquals(List.of(0, 0), group(cyclic(ring, "x^2+1")));
    assertEquals(List.of(5), group(cyclic(ring, "x^2+1", "x+2")));
    assertEquals(List.of(2, 8), group(cyclic(ring, "x^2", "2*x+4", "4*x")));
    assertEquals(List.of(3, 3), group(cyclic(ring(Coefficients.modulo(3), "x"), "x^2")));
    assertThrows(ArithmeticException.class, () -> group(cyclic(ring, "2*x-1")));
    assertThrows(ArithmeticException.class, () -> group(cyclic(ring(RATIONALS, "x"), "x")));
  }

  @Test
  void mapsHaveKernelsImagesAndCokernels() {
    PresentedModule twelve = cyclic(Z, "12");
    ModuleMap byFour = ModuleMap.of(twelve, twelve, Matrix.of(span(Z, 1, "4")));
    ModuleMap bySix = ModuleMap.of(twelve, twelve, Matrix.of(span(Z, 1, "6")));
    assertEquals(List.of(4), group(byFour.kernel()));
    assertEquals(List.of(3), group(byFour.image()));
    assertEquals(List.of(4), group(byFour.cokernel()));
    assertEquals(List.of(2), group(byFour.homology(bySix)));
    assertEquals(byFour, byFour.then(byFour));
    assertThrows(ArithmeticException.class, () -> byFour.homology(byFour));
    assertThrows(
        ArithmeticException.class, () -> ModuleMap.of(cyclic(Z, "2"), twelve, byFour.matrix()));
  }

  @Test
  void pruningFindsUnitsThatHideInCombinations() {
    BaseRing ring = ring(INTEGERS, "xy");
    BaseModule hidden = span(ring, 2, "[x,y]", "[x+1,0]", "[0,4]");
    assertEquals(1, PresentedModule.quotientBy(hidden).pruned().generatorCount());
    assertTrue(PresentedModule.subquotient(hidden, hidden).isZero());
    assertThrows(
        ArithmeticException.class,
        () -> PresentedModule.subquotient(span(ring, 1, "x"), span(ring, 1, "y")));
  }

  @Test
  void trimmingKeepsTheModule() {
    for (int seed = 0; seed < 40; seed++) {
      BaseModule module = SampleModules.ungraded(seed).relations();
      BaseModule padded = module.std().plus(module);
      BaseModule trimmed = Trimming.of(padded);
      assertEquals(module, trimmed);
      assertTrue(trimmed.generators().size() <= padded.generators().size());
    }
    assertEquals("<2>", Trimming.of(span(Z, 1, "6", "10")).toString());
    BaseRing plane = ring(RATIONALS, "xy");
    assertEquals("<x, y^2>", Trimming.of(span(plane, 1, "x+y^2", "x", "x*y")).toString());
  }
}
