package dev.lasker.decompose;

import static dev.lasker.Examples.ZXY;
import static dev.lasker.Examples.ideal;
import static dev.lasker.Examples.module;
import static dev.lasker.Examples.paperModule;
import static dev.lasker.Examples.polys;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.RandomModules;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Saturation;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperAlgorithmTest {
  @Test
  void theFirstExtractionOfTheExampleIsThePapers() {
    Step.Primdec steps = PaperAlgorithm.explain(paperModule(ZXY)).steps();
    Step.Extract extraction = steps.extractions().get(0);

    assertEquals(ideal(ZXY, "18*x", "x*y^2", "x^2+x*y"), steps.rounds().get(0).annihilator());
    assertEquals("{1}", extraction.independentSet().toString());
    assertEquals(polys(ZXY, "18*y^3"), List.of(extraction.h()));
    assertEquals(module(ZXY, 3, "[x]", "[0,1]", "[0,0,x]"), extraction.component());
  }

  @Test
  void theExampleHasFourPrimes() {
    assertEquals(
        List.of(
            ideal(ZXY, "x"),
            ideal(ZXY, "x", "y"),
            ideal(ZXY, "2", "x", "y"),
            ideal(ZXY, "3", "x", "y")),
        PaperAlgorithm.decompose(paperModule(ZXY)).primes());
  }

  @Test
  void aSeparatorUsesOneFactorForSeveralPrimes() {
    List<Ideal> primes =
        List.of(
            ideal(ZXY, "x-1"), ideal(ZXY, "2", "x"), ideal(ZXY, "3", "x"), ideal(ZXY, "2", "y"));

    assertEquals(polys(ZXY, "6"), PaperAlgorithm.separators(primes).subList(0, 1));
  }

  @Test
  void theStepsRefuseWhatTheyAreNotDefinedFor() {
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;

    assertThrows(
        refusal, () -> PaperAlgorithm.separators(List.of(ideal(ZXY, "x"), ideal(ZXY, "x", "y"))));
    assertThrows(
        refusal, () -> PaperAlgorithm.separators(List.of(ideal(ZXY, "x*y"), ideal(ZXY, "2"))));
    assertThrows(refusal, () -> PaperAlgorithm.indepSet(ideal(ZXY, "2*x")));
    assertThrows(refusal, () -> PaperAlgorithm.extract(ideal(ZXY, "x*y")));
    assertThrows(refusal, () -> PaperAlgorithm.extract(paperModule(ZXY), ideal(ZXY, "x", "y")));
  }

  @Test
  void anExtractionOverZModNStaysInItsRing() {
    Ring ring = Ring.of(Coefficients.modulo(4), "x", "y");
    Step.Extract extraction = PaperAlgorithm.extract(ideal(ring, "2*y"));

    assertEquals(ideal(ring, "2"), extraction.component());
    assertEquals(polys(ring, "y"), List.of(extraction.h()));
  }

  @Property(tries = 50, seed = "1")
  void theStepsCanBeTakenOneByOne(@ForAll long seed) {
    Submodule module = new RandomModules(seed, 2, 2).module();
    List<Ideal> primes = Invariants.minAss(module);
    List<Poly> separators = PaperAlgorithm.separators(primes);
    List<PrimaryPair> pseudo = PaperAlgorithm.pseudoPrimdec(module);

    for (int i = 0; i < primes.size(); i++) {
      for (int j = 0; j < primes.size(); j++) {
        assertEquals(i != j, primes.get(j).contains(separators.get(i)));
      }
    }
    assertEquals(
        module, Checks.intersection(module, pseudo.stream().map(PrimaryPair::primary).toList()));
    for (PrimaryPair pair : pseudo) {
      Submodule component = PaperAlgorithm.extract(pair.primary(), pair.prime()).component();
      assertEquals(List.of(pair.prime()), Invariants.ass(component));
    }
  }

  @Property(tries = 60, seed = "2")
  void whatIsRecordedIsTrue(@ForAll long seed) {
    Explanation explanation = PaperAlgorithm.explain(new RandomModules(seed, 2, 2).module());
    Submodule module = explanation.steps().module();

    assertRecordHolds(explanation.steps());
    for (Step.Outcome outcome : explanation.outcomes()) {
      assertEquals(Checks.intersection(module, outcome.found()), outcome.merged());
      assertEquals(Witness.of(module, outcome.prime()).isPresent(), outcome.kept());
    }
  }

  /** Few relations, or points alone, leave no embedded prime, and most saturations are spared. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2-1, y^2-4",
        "x^3-x^2, y^3-2*y^2",
        "6, x^2*y-x*y",
        "12, x^2-x, y^2-y",
        "4, x^2, x*y, y^3-y^2",
        "18*x^2*y"
      })
  void whatIsRecordedOfAnUnmixedIdealIsTrue(String generators) {
    Explanation explanation = PaperAlgorithm.explain(ideal(ZXY, generators.split(",", -1)));

    assertRecordHolds(explanation.steps());
    assertTrue(Verification.of(explanation.decomposition()).passed());
  }

  @Test
  void aNarrowedRemainderHasOnlyAssociatedMinimalPrimes() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x", "y", "z", "u", "v", "w");
    Poly plane = polys(ring, "x+y+z+u+v+w").get(0);
    Poly product = plane.power(4).times(polys(ring, "x").get(0));
    Ideal given = ideal(ring, "4", "x").plus(List.of(plane)).times(Ideal.of(ring, product));
    Explanation explanation = PaperAlgorithm.explain(given);
    List<Step.PseudoPrimdec> rounds = explanation.steps().rounds();
    List<Ideal> primes = Invariants.ass(given);

    assertEquals(rounds.get(0).narrowing().orElseThrow().remainder(), rounds.get(1).module());
    rounds.get(1).separations().forEach(step -> assertTrue(primes.contains(step.prime())));
    assertEquals(primes, explanation.decomposition().primes());
    assertTrue(Verification.of(explanation.decomposition()).passed());
  }

  private static void assertRecordHolds(Step.Primdec call) {
    for (Step.PseudoPrimdec round : call.rounds()) {
      List<Submodule> parts = new ArrayList<>(List.of(round.remainder()));
      for (Step.Separation step : round.separations()) {
        assertEquals(
            new Saturation(step.pseudoPrimary(), step.index()),
            round.module().saturationWithIndex(step.separator()));
        parts.add(step.pseudoPrimary());
      }
      assertEquals(round.module(), Checks.intersection(round.module(), parts));
      assertEquals(round.remainder().isWhole(), round.leavesNothing());
    }
    for (Step.Extract step : call.extractions()) {
      assertEquals(
          new Saturation(step.component(), step.index()),
          step.module().saturationWithIndex(step.h()));
      assertTrue(Polys.exactQuotient(step.h().power(step.index()), step.multiplier()).isPresent());
      assertEquals(step.component(), step.module().quotient(step.multiplier()));
      assertEquals(step.module(), step.component().intersect(step.remainder()));
    }
    call.remainders().forEach(PaperAlgorithmTest::assertRecordHolds);
  }
}
