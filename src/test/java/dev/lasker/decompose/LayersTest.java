package dev.lasker.decompose;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.ideal;
import static dev.lasker.Examples.module;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.RandomModules;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.Sizes;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.control.Audit;
import dev.lasker.control.Computation;
import dev.lasker.control.Progress;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static List<Submodule> primaries(Submodule module) {
    return Decomposition.of(module).components().stream().map(Component::primary).toList();
  }

  @Test
  void embeddedComponentsHaveTheLeastExponents() {
    assertEquals(
        List.of(ideal(ZXY, "x"), ideal(ZXY, "2", "x^2")), primaries(ideal(ZXY, "2*x", "x^2")));
    Ring ring = ZXY.withCoefficients(Coefficients.RATIONALS);
    assertEquals(
        List.of(ideal(ring, "x"), ideal(ring, "x^40", "y")), primaries(ideal(ring, "x^40", "x*y")));
  }

  /** Adjacent 2×2 minors of a 3×5 matrix, which are large enough for exponents to be guessed. */
  @Test
  void guessedExponentsGiveComponents() {
    for (Coefficients field : List.of(Coefficients.RATIONALS, Coefficients.modulo(2))) {
      Ring ring = Ring.of(field, "abcdefghijklmno".split(""));
      String minors = "a*g-b*f,b*h-c*g,c*i-d*h,d*j-e*i,f*l-g*k,g*m-h*l,h*n-i*m,i*o-j*n";
      Decomposition decomposition = Decomposition.of(ideal(ring, minors.split(",")));
      assertEquals(19, decomposition.components().size());
      Checks.assertVerified(decomposition);
    }
  }

  @Test
  void thickComponentsOfACompleteIntersectionAreSeparated() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "y", "z", "x");
    Poly first = ideal(ring, "z+2*x*y").times(ideal(ring, "5*z-x^2+2*y*z")).generators().get(0);
    Poly second = ideal(ring, "5*z^2-y*z").generators().get(0);
    List<Submodule> components = primaries(Ideal.of(ring, first.power(3), second.power(2)));
    assertEquals(4, components.size());
    assertEquals(
        Ideal.of(ring, first.power(3), second.power(2)),
        components.stream().reduce(Submodule::intersect).orElseThrow());
  }

  @Test
  void aHugeExponentIsReachedInFewSteps() {
    Submodule module = ideal(ZXY, "x^1000000", "2*x*y");
    assertEquals(
        List.of(ideal(ZXY, "x"), ideal(ZXY, "x^1000000", "y"), ideal(ZXY, "x^1000000", "2")),
        primaries(module));
  }

  @Test
  void theLargestPrimeOfAnUnmixedModuleIsSeparated() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y", "z");
    Submodule module = module(ring, 2, "[x*z^2,y*z^2]", "[y,x^2+z]");
    Decomposition decomposition = Decomposition.of(module);
    assertEquals(List.of(ideal(ring, "z"), ideal(ring, "x^3-y^2+x*z")), decomposition.primes());
    Checks.assertVerified(decomposition);
  }

  @Test
  void progressNamesTheStageThePrimeAndTheComponentsFound() {
    Set<String> lines = ConcurrentHashMap.newKeySet();
    new Computation(() -> lines.add(Progress.current().describe()))
        .run(() -> Decomposition.of(ideal(ZXY, "9", "x^2", "x*y")));

    assertTrue(lines.stream().anyMatch(line -> line.startsWith("minimal primes · p = 3")));
    assertTrue(lines.stream().anyMatch(line -> line.endsWith("1 component found")));
  }

  @Test
  void progressPointsFromThePapersAlgorithmToTheQuickOne() {
    Set<String> lines = ConcurrentHashMap.newKeySet();
    Computation computation = new Computation(() -> lines.add(Progress.current().describe()));
    computation.run(() -> PaperAlgorithm.decompose(ideal(ZXY, "9", "x^2", "x*y")));

    assertTrue(lines.stream().anyMatch(line -> line.endsWith("plain primdec(N) is the quick way")));
    assertFalse(computation.progress().describe().contains("primdec"));
  }

  @Test
  void aLargeComponentKeepsFewGenerators() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
    Submodule module =
        module(
            ring,
            2,
            "[3*x*y*z-2*z+1,5*x^3+y]",
            "[2*y*z+3*x+7,4*z^2-3*y+2]",
            "[x^2-5*y^2+z,2*x*z+3]",
            "[3*z^2+x-4,2*y^2-5*x]");
    Decomposition decomposition = Decomposition.of(module);
    Ideal prime = decomposition.primes().get(0);

    assertTrue(prime.generators().size() <= 10);
    assertTrue(Sizes.bits(prime.generators()) * 10 < Sizes.bits(prime.reduced().generators()));
    assertEquals(
        prime.reduced().generators(),
        Integral.contract(Integral.extend(prime)).reduced().generators());
    assertTrue(Verification.of(decomposition).passed());
  }

  /** The minors also vanish on three smaller surfaces. The prime's own forms fill 1.6 MB. */
  @Test
  void minorsAreCompletedToALargePrime() {
    Submodule module =
        module(
            Ring.of(Coefficients.INTEGERS, "x", "y", "z", "w"),
            4,
            "[0,2*z^5+4*z^3+2*z,3*z^2+3,0]",
            "[4*w*x+2*w-4*x-2,2*w^2*x^2+2*w^2,3,10*w^3*x*y-10*w^2*x-10*w^2*y+10*w]",
            "[x*y^2+x+y^3+y,x,-2*x*z-x-2*z-1,w*x*y+w*x]",
            "[1,0,w*z-3*w,0]",
            "[6,3,9*y,2*w*x*z-2*x]");
    Ideal prime =
        Audit.suspended(() -> Invariants.ass(module)).stream()
            .filter(p -> p.characteristic().signum() == 0)
            .max(Comparator.comparing(p -> p.multiplicity().degree()))
            .orElseThrow();

    assertEquals(61, prime.multiplicity().degree().intValueExact());
    assertTrue(prime.toString().length() < 50_000);
    assertEquals(
        BigInteger.ONE, Integral.torsionExponent(Ideal.of(prime.ring(), prime.generators())));
  }

  /** A plane, on which the last row vanishes, beside a curve of the expected height. */
  @Test
  void aLargeCurveIsFoundBesideAComponentOfLowerHeight() {
    Submodule module =
        module(
            Ring.of(Coefficients.INTEGERS, "x", "y", "z", "w"),
            2,
            "[2*x*y+z^2-1,x*z^2+y*w]",
            "[y*w^2+3*x,x*w+2*y]",
            "[x^2*z-w+2,y*z-x]",
            "[4*z*w+y^2,3*x*y+y*z*w]");
    Decomposition decomposition = Decomposition.of(module);

    assertTrue(decomposition.primes().contains(ideal(module.ring(), "x", "y")));
    assertTrue(
        decomposition.primes().stream()
            .anyMatch(p -> p.multiplicity().degree().intValueExact() > 24));
    assertTrue(Verification.of(decomposition).passed());
  }

  /** The last relation vanishes modulo 4, where the others leave a line and a large curve. */
  @Test
  void aLargeComponentOfTheTorsionIsSeparated() {
    Submodule module =
        module(
            Ring.of(Coefficients.INTEGERS, "x", "y", "z"),
            2,
            "[x*y+z^2+1,x*z+y^2+x^2*y]",
            "[y*z+x^2+x+1,x+y*z]",
            "[x*z^2+y+z,x*y+y*z+x]",
            "[4*z+4*x,4]");
    Decomposition decomposition = Decomposition.of(module);

    assertTrue(decomposition.primes().contains(ideal(module.ring(), "2", "x", "y")));
    Checks.assertVerified(decomposition);
  }

  @Test
  void smallComponentsAreSplitFromALargeOneWithoutAGenericFibre() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y", "z", "w");
    Submodule module =
        module(
            ring,
            4,
            "[0,5*x*z+15*z*w,0,-y^2*w+z*w]",
            "[4,2*w,x*y^2*z-x^2*y-x*y*z+x^2,0]",
            "[0,x*w+2*x,4*x^2*w-4*w,4*x^2*y^2+4*x*y]",
            "[6*y-12,0,10*w^2,5]",
            "[1,6,-2*w^2-2*w,10*x*w^2+10*x^2]");
    List<Ideal> primes = Decomposition.of(module).primes();

    assertEquals(4, primes.size());
    assertTrue(primes.contains(ideal(ring, "x", "w")));
  }

  @Test
  void whereATorsionFreeQuotientIsNotFreeThereIsNoPrime() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y", "z", "w");
    Submodule module = module(ring, 3, "[x,y,0]", "[0,0,z]", "[0,0,w]");
    assertEquals(List.of(ideal(ring), ideal(ring, "z", "w")), Decomposition.of(module).primes());
  }

  @Test
  void torsionIsFoundBesideAFreePart() {
    assertEquals(List.of(ideal(ZXY), ideal(ZXY, "2")), Invariants.ass(module(ZXY, 2, "[2*x,2*y]")));
  }

  @Test
  void aDeterminantalModuleIsItsOwnComponent() {
    Ring ring = Ring.of(Coefficients.RATIONALS, "x", "y", "z");
    Submodule module = module(ring, 2, "[x,y]", "[y,z]", "[z,x^2]");
    assertEquals(List.of(module), primaries(module));
  }

  @Test
  void aPrimeOfHighDegreeInASmallRankIsExtracted() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x", "y", "z");
    Checks.assertVerified(
        Decomposition.of(
            module(
                ring,
                4,
                "[z,-z,-y+2,2*x*z+4*x]",
                "[x*z+10*x,z,0,3]",
                "[5*y+10,0,9*y*z+18*y,0]",
                "[9*x^2*z+18*x,0,1,9*z]",
                "[x*y,1,9*x,0]")));
  }

  @Property(tries = 60, seed = "1")
  void theComponentsDoNotDependOnTheGenerators(@ForAll long seed) {
    RandomModules random = new RandomModules(seed, 2, 3);
    Submodule module = random.module();
    List<Poly> others = random.regenerate(module.generators());

    assertEquals(primaries(module), primaries(Submodule.of(module.ring(), module.rank(), others)));
  }
}
