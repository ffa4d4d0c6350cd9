package dev.lasker.lang.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.lasker.lang.Transcript;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the same scripts through Singular and Lasker. On a line such as {@code same(f);} Singular
 * prints its value, and Lasker compares that with its own. The preludes define the comparisons.
 */
class DifferentialTest {
  private static final Pattern CHECK = Pattern.compile("(same\\w*)\\((.*)\\);");
  private static final int ROUNDS = Integer.getInteger("differential.rounds", 2);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"polynomials", "modules", "decompositions", "terms", "bases", "libraries"})
  void writtenScriptsAgree(String name) throws Exception {
    assertEquals("", disagreements(resource(name)));
  }

  @Test
  void randomScriptsAgree() throws Exception {
    assertEquals("", disagreements(RandomScripts.of(Long.getLong("differential.seed", 1), ROUNDS)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "same(<x, y>, <y, x>)",
        "same(list(1, x), list(1, y))",
        "same(poly(1), 1)",
        "sameSpan(<x>, <x, y>)",
        "sameSpans(list(<x>, <y>), list(<x>, <2>))",
        "samePrimes(primdec(<x y>), list(list(<x>, <x>)))"
      })
  void theComparisonsSeeDifferences(String check) throws IOException {
    assertEquals("false", Transcript.of(resource("lasker-prelude") + "R = ZZ[x,y]\n" + check));
  }

  private String disagreements(String script) throws Exception {
    List<String> printed = singular(resource("singular-prelude") + script + "quit;\n");
    Iterator<String> theirs = printed.iterator();
    Transcript lasker = new Transcript();
    List<String> found = new ArrayList<>();
    assertEquals("", lasker.run(resource("lasker-prelude")));
    for (String line : script.lines().toList()) {
      Matcher check = CHECK.matcher(line);
      if (!check.matches()) {
        assertEquals("", lasker.run(line), line);
        continue;
      }
      String expected = theirs.next();
      String verdict = lasker.run("%s(%s, %s)".formatted(check.group(1), check.group(2), expected));
      if (!verdict.equals("true")) {
        found.add(
            "%s is %s\n  in %s\n  Singular: %s\n  Lasker: %s"
                .formatted(
                    line, verdict, lasker.run("basering"), expected, lasker.run(check.group(2))));
      }
    }
    assertFalse(printed.isEmpty() || theirs.hasNext(), "each check prints one value");
    return String.join("\n", found);
  }

  private List<String> singular(String script) throws IOException, InterruptedException {
    Path input = Files.writeString(folder.resolve("input.sing"), script);
    Path output = folder.resolve("output.txt");
    Process singular;
    try {
      singular =
          new ProcessBuilder("Singular", "--quiet", "--no-rc", "--no-tty", "--random=1")
              .redirectInput(input.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException missing) {
      assertNotEquals("true", System.getenv("CI"), "CI needs Singular");
      return abort("Singular is not installed");
    }
    try {
      assertTrue(singular.waitFor(2, TimeUnit.MINUTES), "Singular hangs");
    } finally {
      singular.destroyForcibly();
    }
    List<String> lines = Files.readAllLines(output);
    assertEquals(List.of(), lines.stream().filter(line -> line.strip().startsWith("?")).toList());
    return lines.stream()
        .filter(line -> line.startsWith("@"))
        .map(line -> line.substring(1))
        .toList();
  }

  private static String resource(String name) throws IOException {
    String path = "/dev/lasker/lang/differential/" + name + ".sing";
    try (InputStream stream = DifferentialTest.class.getResourceAsStream(path)) {
      return new String(stream.readAllBytes(), UTF_8);
    }
  }
}
