package dev.lasker.decompose;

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
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Audit;
import dev.lasker.groebner.Basis;
import dev.lasker.poly.Poly;
import dev.lasker.primes.MinimalPrimes;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class VerificationTest {
  /** The kinds of the findings that fail, once all evidence has been checked. */
  private static List<Class<?>> faults(Submodule module, List<PrimaryPair> pairs) {
    Verification verification = Verification.of(module, pairs);
    Checks.assertEvidenceHolds(verification);
    List<Class<?>> faults =
        verification.findings().stream()
            .filter(f -> !f.holds())
            .<Class<?>>map(Finding::getClass)
            .toList();
    assertEquals(faults.isEmpty(), verification.passed());
    return faults;
  }

  /** For ideals of Z[x,y], written as {@code "x^2,y | x,y"}: the component, then the prime. */
  private static List<Class<?>> faults(String generators, String... pairs) {
    List<PrimaryPair> claim = new ArrayList<>();
    for (String pair : pairs) {
      String[] sides = pair.split("\\|", -1);
      claim.add(new PrimaryPair(read(sides[0]), read(sides[1])));
    }
    return faults(read(generators), claim);
  }

  private static Ideal read(String generators) {
    return ideal(ZXY, generators.split(",", -1));
  }

  @Test
  void thePapersPrintedSecondComponentIsNotPrimary() {
    Submodule module = paperModule(ZXY);
    List<PrimaryPair> printed =
        List.of(
            new PrimaryPair(module(ZXY, 3, "[0,0,x]", "[0,1]", "[x,0,-x*y]"), read("x")),
            new PrimaryPair(module.plusMultiples(polys(ZXY, "y^3")), read("x,y")));

    assertEquals(List.of(Finding.NotPrimary.class), faults(module, printed));
    assertTrue(Verification.of(module, printed).findings().contains(new Finding.Intersects()));
  }

  @Test
  void aPrimeAnnihilatorDoesNotMakeAModulePrimary() {
    Submodule module = module(ZXY, 2, "[x,0]", "[0,x]", "[0,y]");

    assertEquals(
        List.of(Finding.NotPrimary.class),
        faults(module, List.of(new PrimaryPair(module, read("x")))));
  }

  @Test
  void anyChoiceOfEmbeddedComponentPasses() {
    assertEquals(List.of(), faults("x^2,x*y", "x | x", "x^2,y | x,y"));
    assertEquals(List.of(), faults("x^2,x*y", "x^2,x*y,y^7 | x,y", "x | x"));
    assertEquals(List.of(), faults("x^2,2*x", "x | x", "x^2,2*x,1024 | 2,x"));
    assertEquals(List.of(), faults("x^100,4", "x^100,4 | 2,x"));
    assertEquals(List.of(), faults("2,3"));
  }

  @Test
  void eachFaultOfAPairIsNamed() {
    assertEquals(List.of(Finding.NotPrime.class, Finding.NotPrimary.class), faults("6", "6 | 6"));
    assertEquals(
        List.of(Finding.NotPrime.class, Finding.OtherPrime.class), faults("x^3", "x^3 | x^3"));
    assertEquals(List.of(Finding.UnitIdeal.class, Finding.OtherPrime.class), faults("x", "x | 1"));
    assertEquals(List.of(Finding.OtherPrime.class), faults("x^2", "x^2 | x,y"));
    assertEquals(List.of(Finding.OtherPrime.class), faults("4,x", "4,x | x"));
    assertEquals(List.of(Finding.NotPrimary.class), faults("x^2,2*x", "x^2,2*x | x"));
    assertEquals(List.of(Finding.NotPrimary.class), faults("4,2*y", "4,2*y | 2"));
    assertEquals(List.of(Finding.WholeModule.class), faults("x", "x | x", "1 | y"));
    assertEquals(List.of(Finding.NotContained.class), faults("x", "x^2 | x"));
  }

  @Test
  void anIntersectionThatIsTooLargeIsFoundInEveryCharacteristic() {
    List<Class<?>> tooLarge = List.of(Finding.IntersectionTooLarge.class);

    assertEquals(tooLarge, faults("x"));
    assertEquals(tooLarge, faults("6*x*y", "x | x", "2 | 2", "3 | 3"));
    assertEquals(tooLarge, faults("6*x", "x | x", "2 | 2"));
    assertEquals(tooLarge, faults("12*x", "x | x", "2 | 2", "3 | 3"));
    assertEquals(tooLarge, faults("4,x^2-x,y", "4,x,y | 2,x,y", "2,x-1,y | 2,x-1,y"));
  }

  @Test
  void degreesReplaceTheIntersectionOnlyForACompleteIntersection() {
    List<Class<?>> tooLarge = List.of(Finding.IntersectionTooLarge.class);

    assertEquals(List.of(), faults("x^2*y", "x^2 | x", "y | y"));
    assertEquals(tooLarge, faults("x^2*y", "x | x", "y | y"));
    assertEquals(tooLarge, faults("x^2*y,x*y^2", "x | x", "y | y"));
    assertEquals(tooLarge, faults("x*y", "x,y | x,y", "x,y-1 | x,y-1"));
    assertEquals(tooLarge, faults("4,x*y,2*x", "4,x | 2,x", "2,y^2,x*y,x^2 | 2,x,y"));
    assertEquals(
        List.of(Finding.Redundant.class),
        faults("x^2*y", "x^2 | x", "y | y", "x^3,y^2,x^2*y | x,y"));
  }

  @Test
  void witnessesAndMissingVectorsAreFoundDeepInTheTorsion() {
    String[] chain = {"x | x", "2,x^2 | 2,x", "4,x^2,y^2 | 2,x,y"};

    assertEquals(List.of(), faults("4*x,x^2,2*x*y^2", chain));
    assertEquals(List.of(Finding.IntersectionTooLarge.class), faults("4*x,x^2,2*x*y^3", chain));
  }

  @Test
  void aHighPowerIsNotClimbedOneStepAtATime() {
    Ideal power = read("x^100000000");
    List<PrimaryPair> claim = List.of(new PrimaryPair(power, read("x")));

    assertTrue(
        Verification.of(power, claim)
            .findings()
            .contains(new Finding.Associated(0, polys(ZXY, "x^99999999").get(0))));
  }

  @Test
  void aDecompositionThatIsNotMinimalIsRefused() {
    assertEquals(
        List.of(Finding.Repeated.class), faults("x^2,x*y,y^2", "x^2,y | x,y", "x,y^2 | y,x"));
    assertEquals(List.of(Finding.Redundant.class), faults("x", "x | x", "x,y^2 | x,y"));
    assertEquals(List.of(Finding.Redundant.class), faults("x", "x | x", "9,x,y | 3,x,y"));
    assertEquals(
        List.of(Finding.Redundant.class, Finding.Redundant.class),
        faults("x", "x | x", "3,x | 3,x", "9,x,y | 3,x,y"));
  }

  @Test
  void componentsAloneGetTheirPrimes() {
    Ideal module = read("x^2,2*x");
    Verification right = Verification.ofComponents(module, List.of(read("x"), read("x^2,2*x,4")));
    Verification mixed = Verification.ofComponents(module, List.of(module));
    Verification reducible = Verification.ofComponents(read("x*y"), List.of(read("x*y")));
    Verification whole = Verification.ofComponents(read("x"), List.of(read("x"), read("1")));

    assertTrue(right.passed());
    assertEquals(read("2,x"), right.pairs().get(1).prime());
    for (Verification wrong : List.of(mixed, reducible)) {
      assertEquals(List.of(Finding.NotPrimary.class), faults(wrong.module(), wrong.pairs()));
    }
    assertTrue(whole.findings().contains(new Finding.WholeModule(1)));
  }

  @Test
  void torsionHiddenInTheGeneratorsOfAPairIsSeen() {
    // Over Q this is the prime <x, y>; over Z it has a component at 5.
    assertEquals(
        List.of(Finding.NotPrime.class, Finding.NotPrimary.class),
        faults("2*x+y,x+3*y", "2*x+y,x+3*y | 2*x+y,x+3*y"));
    assertEquals(List.of(Finding.NotPrimary.class), faults("2*x+y,x+3*y", "2*x+y,x+3*y | x,y"));
    assertEquals(List.of(), faults("x+1,x+10", "x+1,x+10 | x+1,x+4"));
    assertEquals(List.of(Finding.NotPrimary.class), faults("x+1,x+7", "x+1,x+7 | x+1,x+4"));
  }

  @Test
  void aBasisComputedEarlierIsNotBelieved() {
    // These generate the unit ideal, which their pretended basis hides.
    List<Poly> generators = polys(ZXY, "x-1", "x");
    Ideal pretender =
        Audit.suspended(() -> Submodule.ofBasis(ZXY, 1, Basis.trusted(ZXY, generators)).asIdeal());

    assertFalse(pretender.isWhole());
    assertTrue(Verification.of(pretender, List.of()).passed());
  }

  @Test
  void aComponentOfAnotherRankIsRefused() {
    List<PrimaryPair> claim = List.of(new PrimaryPair(read("x"), read("x")));

    assertThrows(IllegalArgumentException.class, () -> Verification.of(paperModule(ZXY), claim));
  }

  @Property(tries = 60, seed = "1")
  void aDecompositionSpoiledOnPurposeIsRejected(@ForAll long seed) {
    Submodule module = new RandomModules(seed, 2, 2).module();
    List<PrimaryPair> pairs = Checks.pairs(Decomposition.of(module));
    Assume.that(pairs.size() >= 2);
    int chosen = Math.floorMod(seed, pairs.size());
    PrimaryPair victim = pairs.get(chosen);
    List<PrimaryPair> others = new ArrayList<>(pairs);
    others.remove(chosen);
    PrimaryPair neighbour = others.get(0);

    assertEquals(List.of(Finding.IntersectionTooLarge.class), faults(module, others));
    assertEquals(List.of(Finding.Repeated.class), faults(module, with(pairs, victim)));
    PrimaryPair fused =
        new PrimaryPair(victim.primary().intersect(neighbour.primary()), victim.prime());
    assertEquals(
        List.of(Finding.NotPrimary.class),
        faults(module, with(others.subList(1, others.size()), fused)));
    PrimaryPair mislabelled = new PrimaryPair(victim.primary(), neighbour.prime());
    assertTrue(faults(module, with(others, mislabelled)).contains(Finding.OtherPrime.class));
  }

  @Property(tries = 60, seed = "2")
  void aNeedlessComponentIsRejected(@ForAll long seed) {
    Submodule module = new RandomModules(seed, 2, 2).module();
    Decomposition decomposition = Decomposition.of(module);
    Assume.that(!module.isWhole() && module.ring().variableCount() > 0);
    Ideal slice = decomposition.primes().get(0).plus(polys(module.ring(), "x-1", "7"));
    Ideal larger =
        slice.isWhole() ? decomposition.primes().get(0).plus(polys(module.ring(), "x-1")) : slice;
    List<Ideal> strangers =
        MinimalPrimes.of(larger).stream().filter(p -> !decomposition.primes().contains(p)).toList();
    Assume.that(!strangers.isEmpty());
    Ideal prime = strangers.get(0);
    Submodule primary =
        PaperAlgorithm.extract(module.plusMultiples(prime.generators())).component();

    assertEquals(
        List.of(Finding.Redundant.class),
        faults(module, with(Checks.pairs(decomposition), new PrimaryPair(primary, prime))));
  }

  private static List<PrimaryPair> with(List<PrimaryPair> pairs, PrimaryPair more) {
    List<PrimaryPair> all = new ArrayList<>(pairs);
    all.add(more);
    return all;
  }
}
