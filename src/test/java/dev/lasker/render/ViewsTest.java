package dev.lasker.render;

import static dev.lasker.render.Samples.PLAIN;
import static dev.lasker.render.Samples.ZXY;
import static dev.lasker.render.Samples.ideal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.Examples;
import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.Explanation;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Step;
import dev.lasker.decompose.Verification;
import dev.lasker.groebner.BuchbergerTrace;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Document;
import dev.lasker.render.views.BuchbergerView;
import dev.lasker.render.views.ExplanationView;
import dev.lasker.render.views.VerificationView;
import dev.lasker.rings.BaseRing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static void assertSays(Document document, String... phrases) {
    String text = new Display(document).wholeText();
    int position = 0;
    for (String phrase : phrases) {
      position = text.indexOf(phrase, position);
      assertTrue(position >= 0, () -> "\"" + phrase + "\" is missing or out of order in\n" + text);
    }
  }

  private static Document verdict(Submodule module, Submodule... componentsAndPrimes) {
    List<PrimaryPair> pairs = new ArrayList<>();
    for (int i = 0; i < componentsAndPrimes.length; i += 2) {
      pairs.add(new PrimaryPair(componentsAndPrimes[i], componentsAndPrimes[i + 1].asIdeal()));
    }
    return VerificationView.of(PLAIN, Verification.of(module, pairs));
  }

  @Test
  void aNarrowedRemainderIsExplained() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "x", "y", "z", "u", "v", "w");
    Poly x = ring.variable(0);
    Poly plane = Examples.polys(ring, "x+y+z+u+v+w").get(0);
    Ideal given =
        Ideal.of(ring, ring.constant(4), x, plane).times(Ideal.of(ring, plane.power(4).times(x)));

    assertSays(
        ExplanationView.of(BaseRing.of(ring), PaperAlgorithm.explain(given)),
        "N1 = N + <",
        "Narrowing. N1 is large",
        "N2 = N + <",
        "on the remainder N2");
  }

  @Test
  void thePapersExampleIsExplainedInOrder() {
    Document explanation = Samples.explanation(Samples.paperModule());
    assertSays(
        explanation,
        "Ann(M/N) = <18*x",
        "over QQ:  <x>",
        "L1 = N is already pseudo-primary",
        "u = {y}",
        "{18*y}",
        "h = 18*y^3",
        "Q1 = L1 : h^infinity",
        "Recursion.",
        "Merging and pruning.",
        "4 components");
    String html = new Display(explanation).html();
    assertTrue(html.contains("<details") && !html.contains("Not shown"));
  }

  @Test
  void separatorsAreShownFibreByFibre() {
    assertSays(
        Samples.explanation(ideal("4*x")),
        "over QQ:  <x>",
        "over GF(2):  <2>",
        "Separator s",
        "L1 = <x>",
        "L2 = <4>",
        "Without their powers of 2");
  }

  @Property(tries = 40, seed = "4")
  void everyRecordedExtractionAndOutcomeIsShown(@ForAll long seed) {
    Random random = new Random(seed);
    String[] generators = new String[3];
    for (int i = 0; i < generators.length; i++) {
      generators[i] =
          "[%d*x^%d*y^%d,%d*y^%d]"
              .formatted(
                  random.nextInt(7),
                  random.nextInt(3),
                  random.nextInt(2),
                  random.nextInt(5),
                  random.nextInt(3));
    }
    Explanation run = PaperAlgorithm.explain(Samples.module(ZXY, 2, generators));
    String text = new Display(ExplanationView.of(PLAIN, run)).wholeText();
    assertEquals(extractions(run.steps()), text.split("Extraction \\(", -1).length - 1, text);
    assertEquals(
        run.outcomes().stream().filter(outcome -> !outcome.kept()).count(),
        text.split("Dropped:", -1).length - 1);
    assertEquals(
        run.outcomes().stream().filter(each -> each.kept() && each.found().size() > 1).count(),
        text.split("Merged into", -1).length - 1);
  }

  private static int extractions(Step.Primdec call) {
    return call.extractions().size()
        + call.remainders().stream().mapToInt(ViewsTest::extractions).sum();
  }

  @Test
  void anotherWorkingRingAndAClashOfLettersAreMadePlain() {
    Ring ring = Ring.of(Coefficients.modulo(12), "h");
    assertSays(
        Samples.explanation(Samples.module(ring, 1, "2*h")),
        "lies over (ZZ/12)[h]. The steps take place over ZZ[h]",
        "h' = ",
        "Primary decomposition in (ZZ/12)[h]");
    assertSays(Samples.explanation(ideal("1")), "nothing to do", "0 components");
  }

  @Test
  void aTraceMarksLeadsAndSaysWhenItIsCut() {
    Submodule input = ideal("2*x+1", "3*y");
    assertSays(
        BuchbergerView.of(PLAIN, BuchbergerTrace.of(ZXY, input.generators()), 1),
        "g1 = {2*x}+1,  g2 = {3*y}",
        "G(g1, g2) = -y*g1+x*g2 = {x*y}-y",
        "New element: g3",
        "S(g1, g2) = 3*y*g1-2*x*g2 = {3*y}",
        "Subtracting g2 leaves 0.",
        "reduced strong Gröbner basis");
    Document cut = BuchbergerView.of(PLAIN, BuchbergerTrace.of(ZXY, input.generators(), 1), 1);
    assertSays(cut, "The trace is cut after 1 step");
    assertFalse(new Display(cut).text().contains("No pair is left"));
  }

  @Test
  void aRightAnswerIsShownWithItsWitnesses() {
    Document checklist = verdict(ideal("2*x"), ideal("x"), ideal("x"), ideal("2"), ideal("2"));
    assertSays(checklist, "Verified.", "✓ Intersection. Q1 ∩ Q2 = N", "✓ Minimality", "Witness");
    assertFalse(new Display(checklist).text().contains("✗"));
  }

  @Test
  void eachPrimeIsShownWithItsEvidence() {
    Submodule line = ideal("x");
    Submodule cusp = ideal("x^2-y^3");
    Submodule gaussian = ideal("x^2+1");
    Submodule eighth = ideal("x^4+1");
    assertSays(verdict(line, line, line), "✓ linear");
    assertSays(verdict(cusp, cusp, cusp), "✓ toric", "saturated lattice");
    assertSays(verdict(gaussian, gaussian, gaussian), "degree 2: (2) over GF(3)", "In brackets");
    assertSays(verdict(eighth, eighth, eighth), "(2+2) over GF(3), lifted to 3^", "p-adic");
  }

  @Test
  void eachKindOfFaultIsProved() {
    Submodule x = ideal("x");
    Submodule square = ideal("x^2");
    assertSays(verdict(x, square, x), "Rejected.", "x lies in N but not in Q1", "not examined");
    assertSays(verdict(square, x, x), "x lies in every component but not in N");
    assertSays(
        verdict(square, square, square), "P1 is not prime: it contains the product of x and x");
    assertSays(verdict(x, ideal("1"), ideal("1")), "the whole ring", "it is all of M");
    assertSays(verdict(x, x, ideal("y")), "its prime is <x> and not P1");
    assertSays(verdict(square, square, x, x, x), "P1 = P2");
    assertSays(verdict(x, x, x, ideal("x", "y"), ideal("x", "y")), "Q2 is redundant");
    Submodule mixed = ideal("x^2", "x*y");
    assertSays(verdict(mixed, mixed, x), "Q1 is not primary. Take a = y and v = x.", "✗ no");
  }
}
