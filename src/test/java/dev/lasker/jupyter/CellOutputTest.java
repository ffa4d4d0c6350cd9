package dev.lasker.jupyter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CellOutputTest {
  private final List<String> sent = new ArrayList<>();
  private final CellOutput output = new CellOutput((type, content) -> sent.add(type), 1);

  @Test
  void anUnchangedLineIsNotSentAgain() {
    for (long millis = 1000; millis < 3000; millis += 250) {
      output.progress("computing · " + millis / 1000 + " s", millis);
    }
    assertEquals(List.of("display_data", "update_display_data"), sent);
  }

  @Test
  void aWeekOfProgressStaysFarBelowTheServersLimit() {
    for (long millis = 1000; millis < Duration.ofDays(7).toMillis(); millis += 250) {
      output.progress(Long.toString(millis), millis);
    }
    assertTrue(sent.size() > 100 && sent.size() < 500, () -> sent.size() + " messages");
  }
}
