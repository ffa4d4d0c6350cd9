package dev.lasker.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.control.Cancelled;
import dev.lasker.control.Computation;
import dev.lasker.render.notation.Digits;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Lazy;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.TermSums;
import dev.lasker.render.notation.TermSums.Term;
import dev.lasker.render.views.DecompositionTable;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class AbridgementTest {
  private static final int PAGE_BYTES = 1_000_000;
  private static final Formula X = Notation.name("x");

  private static int hidden(String noun, String shown) {
    Matcher count = Pattern.compile("Not shown: .*?([\\d,]+) " + noun).matcher(shown);
    assertTrue(count.find(), "no count of hidden " + noun);
    return Integer.parseInt(count.group(1).replace(",", ""));
  }

  private static int occurrences(String part, String text) {
    return text.split(Pattern.quote(part), -1).length - 1;
  }

  @Test
  void aMillionTermsAreCountedButNotRead() {
    AtomicInteger read = new AtomicInteger();
    List<Term> terms =
        Lazy.list(
            1_000_000,
            i -> {
              read.incrementAndGet();
              return new Term(false, List.of(Notation.power(X, i + 2L)));
            });
    Display display = Display.of(TermSums.sum(terms));
    assertEquals(1_000_000, occurrences("^", display.text()) + hidden("terms", display.text()));
    assertEquals(1_000_000, occurrences("<sup>", display.html()) + hidden("terms", display.html()));
    assertTrue(display.latex().contains("Not shown"));
    assertTrue(read.get() < 50_000, read + " terms were read");
  }

  @Test
  void theWholeIsNeverCut() {
    Display display = Display.of(Notation.span(Collections.nCopies(20_000, X)));
    assertEquals(20_000, occurrences("x", display.wholeText()));
    assertEquals(20_000, occurrences("x", display.wholeLatex()));
    assertTrue(display.text().contains("string(v)"));
    assertFalse(Display.of(display.wholeText()).html().contains("Not shown"));
  }

  @Test
  void whatFitsIsShownWholeEvenIfOneGeneratorTakesMostOfIt() {
    Formula large = Notation.polynomial(Samples.poly("x+y+1").power(15));
    assertFalse(Display.of(Notation.span(List.of(large, X, X, X))).html().contains("Not shown"));
  }

  @Test
  void aHugeFirstGeneratorLeavesRoomForTheNext() {
    Formula huge = TermSums.sum(Collections.nCopies(100_000, new Term(false, List.of(X))));
    assertTrue(
        Display.of(Notation.span(List.of(huge, Notation.name("z")))).text().contains(", z>"));
  }

  @Test
  void aDecompositionOfRankFiftyKeepsEveryPrime() {
    Display display = new Display(DecompositionTable.of(Samples.PLAIN, Samples.wide(50, 60)));
    assertEquals(60, occurrences(">isolated</td>", display.html()));
    assertEquals(60, occurrences("isolated", display.text()));
    assertTrue(hidden("generators", display.html()) > 0);
    assertTrue(display.html().length() < PAGE_BYTES);
  }

  @Test
  void aHugeMatrixKeepsItsCorner() {
    Display display = Display.of(Notation.matrix(100_000, 50_000, (i, j) -> X));
    int rows = 100_000 - hidden("rows", display.html());
    int columns = 50_000 - hidden("columns", display.html());
    assertEquals(rows * columns, occurrences("<i>x</i>", display.html()));
    assertTrue(display.html().length() < PAGE_BYTES);
  }

  @Test
  void aLongAccountDoesNotPushOutItsResult() {
    Document steps = new Document.Numbered(Collections.nCopies(9000, new Document.Equation(X)));
    String html = new Display(Document.stack(steps, Document.paragraph("The result"))).html();
    assertEquals(9000, occurrences("<li", html) + hidden("items", html));
    assertTrue(html.contains("The result"));
  }

  @Test
  void deepListsAndLongStringsAreCut() {
    Formula nested = X;
    for (int depth = 0; depth < 100_000; depth++) {
      nested = Notation.list(List.of(nested));
    }
    assertEquals(1, hidden("item", Display.of(nested).html()));
    String text = Display.of("a" + "𝔽".repeat(500_000)).text();
    assertEquals(500_000, occurrences("𝔽", text) + hidden("characters", text));
  }

  @Property(tries = 60, seed = "2")
  void theEndsOfAnIntegerAreExact(
      @ForAll @IntRange(min = 110, max = 30_000) int digits,
      @ForAll @IntRange(min = -1, max = 2) int offset) {
    BigInteger value =
        offset < 2
            ? BigInteger.TEN.pow(digits).add(BigInteger.valueOf(offset))
            : new BigInteger(4 * digits, new Random(digits)).setBit(4 * digits);
    String all = value.toString();
    assertEquals(
        new Digits.Ends(
            all.substring(0, Digits.KEPT), all.substring(all.length() - Digits.KEPT), all.length()),
        Digits.ends(value));
    assertEquals(all, Digits.of(value));
  }

  @Test
  void writingTheWholeCanBeInterrupted() {
    Display display = Display.of(Notation.integer(BigInteger.ONE.shiftLeft(1 << 20)));
    Computation computation = new Computation();
    computation.cancel("interrupted");
    assertThrows(Cancelled.class, () -> computation.run(display::wholeText));
  }
}
