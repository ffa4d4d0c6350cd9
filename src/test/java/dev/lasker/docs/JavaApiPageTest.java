package dev.lasker.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiPageTest {
  private static final Path PAGE = Path.of("docs", "java-api.md");

  @Test
  void theExamplePrintsWhatThePageSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path source = Files.writeString(folder.resolve("Example.java"), block("java"));
    Path errors = folder.resolve("errors.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertEquals(0, process.waitFor(), Files.readString(errors));
    assertEquals(block("text").lines().toList(), printed.lines().toList());
  }

  @Test
  void everyClassThatThePageNamesExists() throws IOException, ClassNotFoundException {
    List<String> names = matches("`([a-z]+\\.[A-Z]\\w+)`");

    assertFalse(names.isEmpty());
    for (String name : names) {
      assertEquals("dev.lasker." + name, Class.forName("dev.lasker." + name).getName());
    }
  }

  private static String block(String language) throws IOException {
    return matches("(?s)```" + language + "\\R(.*?)```").get(0);
  }

  private static List<String> matches(String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(PAGE))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
