package dev.lasker.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs each script as a notebook. A cell is followed by all that it says, in order: {@code //=>}
 * gives a whole line of a value, and {@code //error} and {@code //note} give a part of a message.
 */
class ScriptsTest {
  static final Path SCRIPTS = Path.of("src/test/resources/dev/lasker/lang/scripts");
  private static final Pattern EXPECTATION = Pattern.compile("//(=>|error|note) (.*)");

  @TestFactory
  List<DynamicTest> scripts() throws IOException {
    try (Stream<Path> files = Files.list(SCRIPTS)) {
      return files
          .sorted()
          .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)))
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"language.md", "numbers.md", "geometry.md", "modules.md"})
  void theManualsExamplesSayWhatTheyClaim(String page) throws IOException {
    Matcher example =
        Pattern.compile("(?s)```c\n(.*?)```").matcher(Files.readString(Path.of("docs", page)));
    List<String> examples = example.results().map(found -> found.group(1)).toList();
    assertFalse(examples.isEmpty());
    for (String script : examples) {
      Transcript transcript = new Transcript();
      List<String> shown = transcript.run(script).lines().toList();
      assertEquals(List.of(), transcript.failures(), script);
      List<String> claimed =
          script
              .lines()
              .filter(line -> line.contains("// => "))
              .map(line -> line.replaceFirst(".*// => ", ""))
              .toList();
      assertEquals(claimed, claimed.isEmpty() ? List.of() : shown, script);
    }
  }

  private static void check(Path file) throws IOException {
    Transcript transcript = new Transcript();
    List<String> lines = Files.readAllLines(file);
    int at = 0;
    while (at < lines.size()) {
      int first = at;
      while (at < lines.size() && !EXPECTATION.matcher(lines.get(at)).matches()) {
        at++;
      }
      String cell = String.join("\n", lines.subList(first, at));
      List<String> expected = new ArrayList<>();
      while (at < lines.size() && EXPECTATION.matcher(lines.get(at)).matches()) {
        expected.add(lines.get(at++));
      }
      transcript.run(cell);
      assertEquals(
          String.join("\n", expected),
          abridged(transcript.events(), expected),
          file + ":" + (first + 1) + "\n" + cell);
    }
  }

  /** The events, each message replaced by the part that is expected of it if it holds that. */
  private static String abridged(List<String> events, List<String> expected) {
    List<String> lines = new ArrayList<>(events);
    for (int i = 0; i < Math.min(lines.size(), expected.size()); i++) {
      String[] wanted = expected.get(i).split(" ", 2);
      if (!wanted[0].equals("//=>")
          && lines.get(i).startsWith(wanted[0])
          && lines.get(i).contains(wanted[1])) {
        lines.set(i, expected.get(i));
      }
    }
    return String.join("\n", lines);
  }
}
