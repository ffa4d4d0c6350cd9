package dev.lasker.render;

import static dev.lasker.render.Samples.ZXY;
import static dev.lasker.render.Samples.poly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.arith.Coefficients;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import dev.lasker.poly.PolyText;
import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Structures;
import dev.lasker.render.views.DecompositionTable;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private static final Ring QXY = ZXY.withCoefficients(Coefficients.RATIONALS);

  private static void assertForms(String text, String latex, Formula formula) {
    assertEquals(text, Display.of(formula).wholeText());
    assertEquals(latex, Display.of(formula).wholeLatex());
  }

  /** What is left where a viewer drops the script and every tag. */
  private static String stripped(Display display) {
    return display
        .html()
        .replaceAll("<script>.*</script>|<[^>]*>", "")
        .replaceAll("[\\s\u00a0\u2009]", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | 0",
        "-1 | -1",
        "-x^2*y+x-1 | -x^{2}y + x - 1",
        "1/2*x^10-2/3*y+5 | \\frac{1}{2}x^{10} - \\frac{2}{3}y + 5"
      })
  void signsAndUnitsAreWrittenAsByHand(String text, String latex) {
    assertForms(text, latex, Notation.polynomial(PolyText.read(QXY, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x1 | x_{1}",
        "x_12 | x_{12}",
        "x(3) | x_{3}",
        "a(1)(2) | a_{1,2}",
        "alpha | \\alpha",
        "λ2 | \\lambda_{2}",
        "x_max | x_{\\mathit{max}}",
        "cost | \\mathit{cost}"
      })
  void namesGetSubscriptsAndGreekLetters(String spelling, String latex) {
    assertForms(spelling, latex, Notation.name(spelling));
  }

  @Test
  void neighbouringNamesStayApart() {
    Ring ring = Ring.of(Coefficients.INTEGERS, "alpha", "b", "cd");
    Poly product = PolyText.read(ring, "alpha*b*cd");
    assertForms("alpha*b*cd", "\\alpha b\\,\\mathit{cd}", Notation.polynomial(product));
  }

  @Property(tries = 200, seed = "1")
  void plainTextReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    Poly sum = QXY.zero();
    for (int terms = random.nextInt(7); terms > 0; terms--) {
      int[] exponents = {random.nextInt(3), random.nextInt(3)};
      Monomial monomial = Monomial.of(exponents, random.nextInt(12));
      Poly term = QXY.term(BigInteger.valueOf(random.nextInt(9) - 4), monomial);
      sum = sum.plus(term.dividedBy(BigInteger.valueOf(1 + random.nextInt(4))));
    }
    assertEquals(sum, PolyText.read(QXY, Display.of(Notation.vector(sum, 12)).text()));
  }

  @Test
  void vectorsAreColumnsUntilTheyAreTooTall() {
    Poly vector = poly("[x+1,0,-2]");
    assertForms(
        "[x+1,0,-2]",
        "\\begin{pmatrix}x + 1 \\\\ 0 \\\\ -2\\end{pmatrix}",
        Notation.vector(vector, 3));
    assertForms(
        "[x+1,0,-2,0,0,0,0,0,0]",
        "(x + 1)\\mathbf{e}_{1} - 2\\mathbf{e}_{3}",
        Notation.vector(vector, 9));
  }

  @Test
  void aTupleStaysOneItemOfAList() {
    Formula one = Notation.integer(1);
    Formula list = Notation.list(List.of(one, Notation.tuple(List.of(one, one))));
    assertForms("list(1, intvec(1,1))", "[1,\\, (1,\\, 1)]", list);
  }

  @Test
  void parametersAreCoefficients() {
    BaseRing ring = BaseRing.of(Ring.of(Coefficients.RATIONALS, "x"), List.of("t"));
    Element x = ring.variable(0);
    Element t = ring.parameter(0);
    Element shifted = t.plus(ring.one());
    Element sum = shifted.times(x.power(2)).minus(x.times(t.power(-2))).plus(t);
    assertForms(
        "(t+1)*x^2-1/t^2*x+t", "(t + 1)x^{2} - \\frac{1}{t^{2}}x + t", Structures.polynomial(sum));
    assertForms("(t+1)/t", "\\frac{t + 1}{t}", Structures.polynomial(shifted.times(t.power(-1))));
    assertForms("QQ(t)[x]", "\\mathbb{Q}(t)[x]", Structures.ring(ring));
  }

  @Test
  void quotientRingsAreBracketedUnderAnExponent() {
    BaseRing plain = Samples.PLAIN;
    BaseRing quotient = plain.modulo(BaseModule.of(plain, 1, List.of(plain.element(poly("x*y")))));
    assertForms("ZZ[x,y]^3", "\\mathbb{Z}[x,y]^{3}", Structures.freeModule(plain, 3));
    assertForms(
        "(ZZ[x,y]/<x*y>)^2",
        "(\\mathbb{Z}[x,y]/\\langle xy\\rangle)^{2}",
        Structures.freeModule(quotient, 2));
    assertForms(
        "(ZZ/6)^2",
        "(\\mathbb{Z}/6)^{2}",
        Structures.freeModule(BaseRing.of(Ring.of(Coefficients.modulo(6))), 2));
    assertForms(
        "GF(2)[x]", "\\mathbb{F}_{2}[x]", Notation.ring(Ring.of(Coefficients.modulo(2), "x")));
  }

  @Test
  void aLongModuleMayBreakBetweenGenerators() {
    String few = Display.of(Notation.span(List.of(poly("[x,y]")), 2)).wholeLatex();
    String many = Display.of(Notation.span(Collections.nCopies(30, poly("[x,y]")), 2)).wholeLatex();
    assertFalse(few.contains("\\allowbreak"), few);
    assertEquals(29, many.split("\\\\allowbreak", -1).length - 1);
    assertTrue(many.contains("\\right.\\!\\begin{pmatrix}"), "the generators stand outside \\left");
  }

  @Test
  void katexCannotBreakInsideAShortGenerator() {
    Formula module = Notation.span(Collections.nCopies(30, poly("x-1")), 9);
    assertTrue(Display.of(module).html().contains("\\allowbreak {({x - 1})\\mathbf{e}_{1}},"));
  }

  @Test
  void htmlStillReadsWithoutStyles() {
    assertEquals(
        "⟨(0,y)ᵀ,(x,−1)ᵀ⟩",
        stripped(Display.of(Notation.span(List.of(poly("[0,y]"), poly("[x,-1]")), 2))));
    assertEquals(
        "[1,0][0,1]", stripped(Display.of(Structures.matrix(Matrix.identity(Samples.PLAIN, 2)))));
    assertEquals(
        "−1/2", stripped(Display.of(Notation.fraction(BigInteger.ONE, BigInteger.valueOf(-2)))));
  }

  @Test
  void theTableHasACaptionAHeaderAndARowForEachPair() {
    Display paper =
        new Display(
            DecompositionTable.of(Samples.PLAIN, PaperAlgorithm.decompose(Samples.paperModule())));
    assertTrue(paper.text().contains("ZZ[x,y]^3: 4 components (1 isolated, 3 embedded)"));
    assertEquals(4, paper.html().split("<th scope=\"col\"", -1).length - 1);
    assertEquals(4, paper.html().split("<th scope=\"row\"", -1).length - 1);
    assertEquals(3, paper.html().split(">embedded</td>", -1).length - 1);
  }
}
