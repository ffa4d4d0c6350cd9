package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int lasker(String input, String... args) {
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    return Main.execute(
        new Terminal(in, new PrintWriter(out), new PrintWriter(err), () -> false), args);
  }

  private List<String> printed() {
    return out.toString().lines().toList();
  }

  private List<JsonObject> objects() {
    return printed().stream().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private List<String> field(String name) {
    return objects().stream().map(object -> object.get(name).getAsString()).toList();
  }

  @Test
  void printsEachValueOfAFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a b.sing"), "a = 6\r\na · 7; \"é\"".getBytes(UTF_16));
    assertEquals(0, lasker("", "run", file.toString()));
    assertEquals(List.of("42", "é"), printed());
    assertEquals("", err.toString());
  }

  @Test
  void stopsAtTheFirstErrorAndPointsAtIt() {
    assertEquals(1, lasker("1\n2 + nosuch\n3", "run", "-"));
    assertEquals(List.of("1"), printed());
    List<String> lines = err.toString().lines().toList();
    assertTrue(lines.get(0).startsWith("standard input, line 2, column 5: "), lines.get(0));
    assertEquals(
        List.of("    2 + nosuch", "        ^^^^^^"), lines.subList(lines.size() - 2, lines.size()));
  }

  @Test
  void keepsGoingPastAnErrorAndATimeOut() {
    String script = "nosuch\nwhile (1) { }\n3";
    assertEquals(1, lasker(script, "run", "--json", "--keep-going", "--timeout", "0.5", "-"));
    assertEquals(List.of("error", "error", "int"), field("type"));
    assertEquals(2, objects().get(1).get("line").getAsInt());
  }

  @Test
  void jsonHasOneLineForEachValueAndNoNotes() {
    String script = "R = ZZ[x]; poly f = 2x^2; \"a\nb \\\"c\\\"\"; 1 == 1";
    assertEquals(0, lasker(script, "run", "--json", "-"));
    assertEquals(List.of("a\nb \"c\"", "true"), field("text"));
    assertTrue(objects().get(0).get("millis").getAsDouble() >= 0);
    assertTrue(err.toString().contains("2x^2"), err::toString);
  }

  @Test
  void aDecompositionListsWholeVectors() {
    assertEquals(0, lasker("R = ZZ[x]; primdec(<[4,0], [0,1]>)", "run", "--json", "-"));
    JsonObject line = objects().get(0);
    assertEquals("decomposition", line.get("type").getAsString());
    assertEquals(2, line.get("rank").getAsInt());
    assertEquals(
        JsonParser.parseString(
            "[{component: [['4','0'], ['0','1']], prime: ['2'], embedded: false}]"),
        line.get("components"));
  }

  @Test
  void namesAFileThatIsNotThere() {
    assertEquals(1, lasker("", "run", "--json", "@nosuch.sing"));
    assertEquals("lasker: cannot read @nosuch.sing: there is no such file", err.toString().strip());
    assertEquals(List.of(), printed());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "run",
        "dance",
        "run --timeout 0 -",
        "run --timeout NaN -",
        "run --timeout soon -"
      })
  void misuseRunsNothing(String line) {
    assertEquals(2, lasker("1", line.isEmpty() ? new String[0] : line.split(" ", -1)));
    assertEquals(List.of(), printed());
    assertTrue(
        err.toString().contains("Usage") || err.toString().contains("Did you mean"), err::toString);
  }
}
