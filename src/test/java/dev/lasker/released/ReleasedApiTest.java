package dev.lasker.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  /** Printed by {@link Signatures} for the classes of docs/java-api.md. Never change it. */
  private static final Path RECORD = Path.of("src/test/resources/released/42fea2e/api.txt");

  @Test
  void everyPromisedSignatureStillLinks() throws IOException, ClassNotFoundException {
    List<String> promised = Files.readAllLines(RECORD);
    List<String> lost = new ArrayList<>();
    for (String line : promised) {
      if (!Signatures.of(Class.forName(line.substring(0, line.indexOf(' ')))).contains(line)) {
        lost.add(line);
      }
    }
    assertFalse(promised.isEmpty());
    assertEquals(List.of(), lost);
  }
}
