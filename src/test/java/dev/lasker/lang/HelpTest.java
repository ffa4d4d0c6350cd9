package dev.lasker.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.lang.Completeness.Status;
import dev.lasker.lang.commands.Commands;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.syntax.foreign.MissingNames;
import dev.lasker.lang.value.Literals;
import dev.lasker.render.Display;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class HelpTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> theExampleOfEveryCommandRuns() {
    return Commands.catalog().all().stream()
        .map(command -> DynamicTest.dynamicTest(command.name(), () -> check(command)));
  }

  private void check(Command command) {
    assertFalse(command.signature().isBlank() || command.help().isBlank());
    assertTrue(command.example().contains(command.name()), "the example uses the command");
    assertEquals(Optional.empty(), Unsupported.about(command.name()));
    assertEquals(Optional.empty(), MissingNames.advice(command.name()));
    assertTrue(Transcript.of("help").contains(command.name()));
    runExample(command.name());
    command
        .aliases()
        .forEach(
            alias ->
                assertEquals(
                    Transcript.of("help " + command.name()), Transcript.of("help " + alias)));
  }

  @Test
  void theExampleOfEveryKeywordRuns() {
    Stream.of(Vocabulary.TYPES, Vocabulary.STATEMENTS, List.of("lp", "in", "div", "_", "ZZ"))
        .flatMap(List::stream)
        .forEach(this::runExample);
  }

  private void runExample(String topic) {
    String page = Transcript.of("help " + topic);
    assertTrue(page.contains("Example:"), page);
    String file = Literals.quoted(folder.resolve("session.lasker").toString());
    Transcript transcript = new Transcript();
    transcript.run(
        page.substring(page.indexOf("Example:") + "Example:".length())
            .stripIndent()
            .replace("\"session.lasker\"", file));
    assertEquals(List.of(), transcript.failures(), page);
  }

  @Test
  void whoListsTheNamesOfEveryRing() {
    String table =
        Transcript.of("n = 7; R = ZZ[x]; I = <2,x>; S = QQ[y]; D = primdec(<y2-1>); who")
            .replaceAll(" +", " ");
    for (String row : List.of("n int 7", "I ideal R <2, x>", "D decomposition S 2 components")) {
      assertTrue(table.contains(row), table);
    }
  }

  @Test
  void completesCommandsNamesAndSigns() {
    Session session = sessionAfter("R = ZZ[x]; primary = <x>; S = ZZ[prix]; prime1 = <prix>");
    Completion completion = session.complete("I = 2pri + 1", 8);
    assertEquals(List.of(5, 8), List.of(completion.start(), completion.end()));
    assertTrue(
        texts(completion).containsAll(List.of("primdec", "primdecZM", "prime1", "prix", "print")));
    assertFalse(texts(completion).contains("primary"), "it belongs to another ring");
    assertEquals(List.of("setring"), texts(session.complete("setr", 4)));
    assertEquals(
        new Completion(2, 6, List.of(new Completion.Match("α", "text"))),
        session.complete("x+\\alp", 6));
    assertEquals(List.of(), texts(session.complete("\"pri", 4)));
    assertEquals(List.of(), texts(session.complete("// pri", 6)));
  }

  @Test
  void inspectsTheWordOrTheCallAtTheCursor() {
    Session session = sessionAfter("R = ZZ[x]; I = <2,x>");
    String help = Transcript.of("help std");
    assertEquals(Optional.of(help), session.inspect("groebner(I)", 2).map(Display::wholeText));
    assertEquals(Optional.of(help), session.inspect("std(foo(1), ", 12).map(Display::wholeText));
    assertTrue(session.inspect("std(I)", 5).orElseThrow().wholeText().contains("<2, x>"));
    assertEquals(Optional.empty(), session.inspect("nonsense", 3));
  }

  @Test
  void tellsUnfinishedTextFromWrongText() {
    for (String code : List.of("", "1 + 1", "I = <x, y>", "i++", "if (a) { b }", "// note")) {
      assertEquals(Status.COMPLETE, Session.completeness(code).status(), code);
    }
    for (String code :
        List.of(
            "1 +", "I = <x,", "f(", "\"open", "/* open", "if (a)", "proc f(a)", "ideal", "x,")) {
      assertEquals(Status.INCOMPLETE, Session.completeness(code).status(), code);
    }
    for (String code : List.of("1 + )", "else", "2^3^2", "[1)", "(".repeat(100_000))) {
      assertEquals(Status.INVALID, Session.completeness(code).status());
    }
    assertEquals("    ", Session.completeness("while (a) {\n  if (b) {").indent());
  }

  private static Session sessionAfter(String script) {
    Transcript transcript = new Transcript();
    assertEquals("", transcript.run(script));
    return transcript.session();
  }

  private static List<String> texts(Completion completion) {
    return completion.matches().stream().map(Completion.Match::text).toList();
  }
}
