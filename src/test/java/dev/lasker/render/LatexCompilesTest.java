package dev.lasker.render;

import static dev.lasker.render.Samples.PLAIN;
import static dev.lasker.render.Samples.ZXY;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.lasker.algebra.Submodule;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.PaperAlgorithm;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.decompose.Verification;
import dev.lasker.groebner.BuchbergerTrace;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.pictures.PrimesPlot;
import dev.lasker.render.views.BuchbergerView;
import dev.lasker.render.views.DecompositionTable;
import dev.lasker.render.views.StepView;
import dev.lasker.render.views.VerificationView;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs pdflatex on every kind of output, with amsmath and amssymb as the only packages. */
class LatexCompilesTest {
  @TempDir Path folder;

  @Test
  void everyKindOfOutputCompiles() throws Exception {
    Submodule module = Samples.paperModule();
    Decomposition decomposition = PaperAlgorithm.decompose(module);
    List<PrimaryPair> wrong = List.of(new PrimaryPair(module, Samples.ideal("x*y")));
    Stream<Document> documents =
        Stream.of(
            Samples.explanation(module),
            Samples.explanation(Samples.ideal("6*x^2", "4*x*y+2*x")),
            BuchbergerView.of(PLAIN, BuchbergerTrace.of(ZXY, module.generators()), 3),
            VerificationView.of(PLAIN, Verification.of(decomposition)),
            VerificationView.of(PLAIN, Verification.of(module, wrong)),
            PrimesPlot.of(PLAIN, decomposition),
            DecompositionTable.of(PLAIN, Samples.wide(50, 12)),
            EscapingTest.everywhere(Samples.HOSTILE),
            new Document.Verbatim("x^2+".repeat(20_000)),
            EscapingTest.everywhere("[first]\n\n* second"));
    Stream<Formula> formulas =
        Stream.of(
            Notation.polynomial(Samples.poly("x-y+1").power(40)),
            Notation.integer(BigInteger.valueOf(7).pow(100_000)),
            Notation.matrix(300, 300, (i, j) -> Notation.integer(i - j)),
            Notation.matrix(0, 3, (i, j) -> Notation.integer(0)),
            Notation.list(List.of(Notation.list(List.of()), StepView.module(module))),
            Notation.list(
                Stream.of("é1", "Ж", "ϑ_α", "x'", "@1", "ab(1)(-2)").map(Notation::name).toList()));
    compile(
        Stream.concat(documents.map(Display::new), formulas.map(Display::of))
            .map(Display::latex)
            .collect(Collectors.joining("\n\n")));
  }

  @Test
  void thePapersTableFitsThePage() throws Exception {
    Decomposition decomposition = PaperAlgorithm.decompose(Samples.paperModule());
    String log = compile(new Display(DecompositionTable.of(PLAIN, decomposition)).wholeLatex());
    assertFalse(log.contains("Overfull"), log);
  }

  /** Returns the log. */
  private String compile(String body) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("output.tex"),
        "\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}\n"
            + body
            + "\n\\end{document}\n",
        US_ASCII);
    Path log = folder.resolve("console.txt");
    Process latex;
    try {
      latex =
          new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "output.tex")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException missing) {
      assertNotEquals("true", System.getenv("CI"), "CI needs pdflatex");
      return abort("pdflatex is not installed");
    }
    try {
      assertTrue(latex.waitFor(3, TimeUnit.MINUTES), "pdflatex hangs");
    } finally {
      latex.destroy();
    }
    String console = Files.readString(log, ISO_8859_1);
    assertEquals(0, latex.exitValue(), console);
    return console;
  }
}
