package dev.lasker.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lasker.lang.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release goes on giving its values. Never change the fixtures. */
class ReleasedWorkTest {
  private static final Path RELEASE = Path.of("src/test/resources/released/42fea2e");

  /** These show prose, whose wording is free to improve. They must still run. */
  private static final Pattern REPORT =
      Pattern.compile("\\b(verify|explain|plot|help|who)\\b|^\\?");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"abelian-groups", "from-singular", "geometry", "number-rings", "paper", "tour"})
  void notebooksGiveTheirValues(String name) throws IOException {
    JsonObject notebook =
        JsonParser.parseString(Files.readString(RELEASE.resolve(name + ".ipynb")))
            .getAsJsonObject();
    Transcript session = new Transcript();
    int compared = 0;
    for (JsonElement entry : notebook.getAsJsonArray("cells")) {
      JsonObject cell = entry.getAsJsonObject();
      if (!cell.has("outputs") || cell.get("metadata").toString().contains("raises-exception")) {
        continue;
      }
      String source = joined(cell.get("source"));
      String shown = session.run(source);
      assertEquals(List.of(), session.failures(), source);
      if (!REPORT.matcher(source).find()) {
        assertEquals(storedValues(cell), shown, source);
        compared++;
      }
    }
    assertTrue(compared > 3);
  }

  @Test
  void aSavedSessionKeepsEveryValue() throws IOException {
    Path saved = RELEASE.resolve("session.lasker");
    Path again = folder.resolve("again.lasker");
    assertEquals("", Transcript.of(call("load", saved) + call("save", again)));
    assertEquals(statements(saved), statements(again));
  }

  private static String call(String command, Path file) {
    return command + "(\"" + file.toString().replace('\\', '/') + "\")\n";
  }

  private static List<String> statements(Path file) throws IOException {
    return Files.readAllLines(file).stream().filter(line -> !line.startsWith("//")).toList();
  }

  private static String storedValues(JsonObject cell) {
    return cell.getAsJsonArray("outputs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(o -> o.has("data") ? o.getAsJsonObject("data").get("text/plain") : o.get("text"))
        .map(text -> joined(text).stripTrailing())
        .flatMap(String::lines)
        .filter(line -> !line.startsWith("Note: "))
        .collect(Collectors.joining("\n"));
  }

  private static String joined(JsonElement lines) {
    return lines.getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .collect(Collectors.joining());
  }
}
