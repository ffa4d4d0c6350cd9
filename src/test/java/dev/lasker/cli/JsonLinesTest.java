package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lasker.lang.value.Type;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JsonLinesTest {
  /** For each kind, values in ZZ[x] that between them have each of its forms. */
  private static final Map<Type, String> EXAMPLES =
      Map.ofEntries(
          entry(Type.INT, "1, bigint(2), 1 < 2"),
          entry(Type.NUMBER, "number(2), fraction(1, 2)"),
          entry(Type.POLY, "x"),
          entry(Type.VECTOR, "[x, 0]"),
          entry(Type.IDEAL, "<2, x>"),
          entry(Type.MODULE, "<[x, 1]>"),
          entry(Type.MATRIX, "[[x, 1]]"),
          entry(Type.INTVEC, "intvec(1, 2)"),
          entry(Type.INTMAT, "intmat(intvec(1, 2), 1, 2)"),
          entry(Type.LIST, "list(x)"),
          entry(Type.STRING, "\"text\""),
          entry(Type.RING, "R, R/<x^2>"),
          entry(Type.MAP, "map(R, x^2)"),
          entry(Type.PROC, "proc { return(1) }, Lasker::std"),
          entry(Type.FACTORIZATION, "factor(2x)"),
          entry(Type.DECOMPOSITION, "primdec(<2x>)"),
          entry(Type.PRESENTED_MODULE, "coker(<4, x>)"),
          entry(Type.RESOLUTION, "res(<2, x>)"),
          entry(Type.BETTI_TABLE, "betti(res(<2, x>))"),
          entry(Type.HILBERT_SERIES, "hilbert(<x^2>)"),
          entry(Type.TABLE, "multiplicity(<x>), solve(<x^3 - 2>)"),
          entry(Type.REPORT, "verify(primdec(<x>)), plot(<x>), explain(<x>), draw(<x>)"),
          entry(Type.NONE, "none"));

  private static List<JsonObject> lasker(String input, String... args) {
    StringWriter out = new StringWriter();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Main.execute(
        new Terminal(in, new PrintWriter(out), new PrintWriter(new StringWriter()), () -> false),
        args);
    return out.toString()
        .lines()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  private static JsonObject data(String script) {
    JsonObject line = lasker(script, "run", "--json", "-").get(0);
    assertTrue(line.has("data"), line::toString);
    return line.getAsJsonObject("data");
  }

  @ParameterizedTest
  @EnumSource(Type.class)
  void everyKindHasAStructuredFormThatTheManualDescribes(Type type) throws IOException {
    assertTrue(EXAMPLES.containsKey(type), "add an example here, and its form to docs/json.md");
    String manual = Files.readString(Path.of("docs", "json.md"));
    JsonObject list = data("R = ZZ[x]; list(" + EXAMPLES.get(type) + ")");
    for (JsonElement item : list.getAsJsonArray("items")) {
      Set<String> fields = item.getAsJsonObject().keySet();
      assertTrue(
          type == Type.NONE || !Set.of("type", "ring").containsAll(fields), "no contents: " + item);
      Set<String> undescribed = new TreeSet<>();
      collectWords(item, undescribed);
      undescribed.removeIf(word -> manual.contains("`" + word + "`"));
      assertEquals(Set.of(), undescribed);
      assertFalse(item.toString().matches(".*(dev\\.lasker|\\w\\[\\w+=).*"), "Java's own: " + item);
    }
  }

  private static void collectWords(JsonElement element, Set<String> words) {
    if (element.isJsonArray()) {
      element.getAsJsonArray().forEach(item -> collectWords(item, words));
    } else if (element instanceof JsonObject object) {
      words.addAll(object.keySet());
      List.of("type", "block").stream()
          .filter(object::has)
          .forEach(key -> words.add(object.get(key).getAsString()));
      object.asMap().values().forEach(field -> collectWords(field, words));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2^70                                 | {type: bigint, value: '1180591620717411303424'}
          R = ZZ[x]; [[1, 2, 3], [x, 0, 0]]    | {type: matrix, columns: 3, rows: [['1','2','3'], [x,'0','0']]}
          R = ZZ[x]; matrix(0, 2, 0)           | {type: matrix, columns: 0, rows: [[], []]}
          R = ZZ[x]; <[x], [0, 2]>             | {type: module, rank: 2, generators: [[x,'0'], ['0','2']]}
          R = QQ(t)[x]; list(x/t)              | {type: list, items: [{type: poly, value: '(x)/(t)'}]}
          """)
  void forms(String script, String expected) {
    JsonObject data = data(script);
    data.remove("ring");
    assertEquals(JsonParser.parseString(expected), data);
  }

  @Test
  void serveAnswersEveryLineAndOutlivesMalformedOnes() {
    String requests =
        """
        nonsense {
        []
        {"call": "std"}
        {"call": "std", "arguments": [{"type": "ideal", "generators": [null]}]}
        {"call": "std", "arguments": [{"type": "module", "rank": -1, "generators": []}]}
        {"set": "n", "value": {"type": "int", "value": "1+1"}}
        {"set": "n", "value": {"type": "int", "value": "-2"}}
        {"run": "print(n); n"}
        """;
    List<String> kinds =
        lasker(requests, "serve").stream()
            .map(line -> line.get(line.has("kind") ? "kind" : "type").getAsString())
            .toList();
    assertEquals(
        "ready " + "mistake done ".repeat(6) + "done print int done", String.join(" ", kinds));
  }
}
