package dev.lasker.lang;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.control.Computation;
import dev.lasker.lang.Failure.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SessionTest {
  @Test
  void aQuitThatDoesNotStandAloneIsAMistake() {
    assertTrue(Transcript.of("R = ZZ[x]\n$x^2+1$\n2").contains("not LaTeX"));
    assertTrue(Transcript.of("exit = 0\n2").contains("must stand alone"));
    assertEquals("1", Transcript.of("1\n$\n2"));
  }

  private final Transcript transcript = new Transcript();

  @Test
  void anErrorPointsAtItsPlace() {
    transcript.run("R = ZZ[x]\r\n\t\"𝑥\"; std(x, nonsense)");
    Failure failure = transcript.failures().get(0);
    assertEquals(List.of(2, 14, 8), List.of(failure.line(), failure.column(), failure.width()));
    assertEquals(" \"𝑥\"; std(x, nonsense)\n             ^^^^^^^^", failure.excerpt());
  }

  @Test
  void aLongLineIsCutAroundThePlace() {
    transcript.run("1+".repeat(500) + "oops" + "+1".repeat(500));
    List<String> excerpt = transcript.failures().get(0).excerpt().lines().toList();
    assertTrue(excerpt.get(0).length() < 130);
    assertEquals(excerpt.get(0).indexOf("oops"), excerpt.get(1).indexOf("^^^^"));
  }

  @Test
  void anErrorInAnEarlierCellIsPlacedAtTheCall() {
    transcript.run("proc f() {\n  1/0\n}");
    assertEquals(
        "error: division by zero\nin the proc f, line 2, column 4: /0",
        transcript.run("\n\n  f()"));
    assertEquals(3, transcript.failures().get(0).line());
  }

  @Test
  void stopsAtTheFirstErrorUnlessToldToKeepGoing() {
    assertEquals("1\nerror: division by zero", transcript.run("1; 1/0; 2", Options.DEFAULT));
  }

  @Test
  void aTimeoutEndsOneStatementAndUndoesIt() {
    transcript.run("n = 1");
    transcript.run("while (true) { n++ }", new Options(true, Duration.ofMillis(50)));
    assertEquals(List.of(Kind.TIMEOUT), transcript.failures().stream().map(Failure::kind).toList());
    assertEquals("1", transcript.run("n"));
  }

  @Test
  void anInterruptEndsTheCellAndUndoesItsStatement() {
    transcript.run("R = ZZ[x]; I = <x>");
    Computation cell = new Computation();
    Output interrupting = output(value -> cell.cancel("interrupted"));
    String script = "n = 1; while (true) { I = I*x; S = QQ[y]; print(1); setring R } n = 2";
    assertFalse(
        cell.run(
            () ->
                transcript
                    .session()
                    .execute(script, new Options(true, Duration.ZERO), interrupting)));
    assertEquals(
        List.of(Kind.INTERRUPTED), transcript.failures().stream().map(Failure::kind).toList());
    assertEquals("<x>\n1\nfalse", transcript.run("I; n; defined(S)"));
  }

  @Test
  void evaluatingChangesNothing() {
    transcript.run("n = 1; 5");
    assertTrue(transcript.session().evaluate("n = 2; n + 1", transcript));
    assertEquals("5\n1", transcript.run("_; n"));
  }

  @Test
  void aDecompositionIsAlsoGivenAsText() {
    List<Shown> shown = new ArrayList<>();
    transcript
        .session()
        .execute("R = ZZ[x]; primdec(<[2x2,0]>); print(1)", Options.DEFAULT, output(shown::add));
    Shown.Table table = shown.get(0).decomposition().orElseThrow();
    assertEquals(2, table.rank());
    assertEquals(
        new Shown.Row(List.of(List.of("1", "0")), List.of("0"), false), table.components().get(0));
    assertEquals(List.of(false, true), shown.stream().map(Shown::printed).toList());
  }

  @Test
  void theTimerReportsEachStatementWhileItIsOn() {
    String said = Transcript.of("1; timer = 1; 2; 2; timer = 0; 3");
    assertTrue(said.matches("1\n(2\nused time: \\d+\\.\\d{3} s\n){2}3"), said);
  }

  @Test
  void aStrayWesternByteIsReadByItself() throws IOException {
    Charset western = Charset.forName("windows-1252");
    for (String mark : List.of("", "\uFEFF")) {
      ByteArrayOutputStream mixed = new ByteArrayOutputStream();
      mixed.write((mark + "α ∩ é ").getBytes(UTF_8));
      mixed.write("Gröbner €".getBytes(western));
      mixed.write(" 𝑥 שלום ".getBytes(UTF_8));
      mixed.write("é".getBytes(western));
      assertEquals("α ∩ é Gröbner € 𝑥 שלום é", ScriptText.decode(mixed.toByteArray()));
    }
    assertEquals("„Gauß“", ScriptText.decode("„Gauß“".getBytes(western)));
  }

  @Test
  void scriptsOpenAsPeopleSaveThem() {
    String clean = "R = ZZ[x]\nf = x² // café\n\t– 2·x\nf; “é”";
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"))) {
      for (String mark :
          charset.newEncoder().canEncode('\uFEFF') ? List.of("", "\uFEFF") : List.of("")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          byte[] bytes = (mark + clean.replace("\n", lineEnd)).getBytes(charset);
          assertEquals("x^2-2*x\né", Transcript.of(ScriptText.decode(bytes)), charset + mark);
        }
      }
    }
    assertEquals("", ScriptText.decode(new byte[0]));
  }

  @Test
  void nestingIsRefusedPastItsLimit() {
    for (String opening :
        List.of("(", "[", "<", "{", "-", "if (1) ", "f(", "x^(", "ZZ/", "proc {")) {
      assertEquals(
          "error: nesting is limited to 2000 levels",
          transcript.run(opening.repeat(100_000) + "1"),
          opening);
    }
    assertEquals("1", transcript.run("(".repeat(2000) + "1" + ")".repeat(2000)));
  }

  @Test
  void longSumsNeedNoStack() {
    String sum =
        IntStream.range(0, 100_000).mapToObj(i -> "\n-2x" + i).collect(Collectors.joining());
    assertTrue(
        transcript.session().execute("R = ZZ[x]; f = 0" + sum + ";", Options.DEFAULT, transcript));
    assertEquals("99999\n-2*x^99998", transcript.run("deg(f); f[2]"));
  }

  @Test
  void aSmallHeapOutlivesExhaustionAndTenThousandCells() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), said);
  }

  /**
   * Runs in a process of its own. Were each cell to leave its text or values, they would not fit.
   */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] arguments) {
      Transcript transcript = new Transcript();
      String said = transcript.run("s = \"a\"; while (true) { s = s + s } s");
      assertTrue(
          said.startsWith("error: out of memory")
              && said.contains("LASKER_HEAP")
              && said.endsWith("\na"),
          said);
      String text = "x".repeat(10_000);
      for (int cell = 0; cell < 10_000; cell++) {
        String script =
            "R = ZZ[x" + cell + "]; proc p() {} L = list(R, p, var(1), \"" + text + "\")";
        assertTrue(transcript.session().execute(script, Options.DEFAULT, transcript));
      }
    }
  }

  private Output output(Consumer<Shown> show) {
    return new Output() {
      @Override
      public void show(Shown value) {
        show.accept(value);
      }

      @Override
      public void note(String text) {
        transcript.note(text);
      }

      @Override
      public void error(Failure failure) {
        transcript.error(failure);
      }
    };
  }
}
