package dev.lasker.jupyter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lasker.jupyter.wire.Json;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History history = new History();

  private String ask(Object... request) {
    return history.reply(Json.object(request)).get("history").toString().replace('"', '\'');
  }

  @Test
  void aPatternHasOnlyTwoSpecialCharacters() {
    history.add(1, "f[1]+(x)", null);
    history.add(2, "f1\nx", null);
    assertEquals("[[1,1,'f[1]+(x)']]", ask("hist_access_type", "search", "pattern", "f[?]+(*"));
    assertEquals("[[1,2,'f1\\nx']]", ask("hist_access_type", "search", "pattern", "f1*"));
  }

  @Test
  void aRangeExcludesItsEndAndOtherSessions() {
    history.add(1, "a", null);
    history.add(2, "b", "2");
    assertEquals("[[1,1,'a']]", ask("hist_access_type", "range", "start", 1, "stop", 2));
    assertEquals("[[1,2,['b','2']]]", ask("hist_access_type", "range", "start", 2, "output", true));
    assertEquals("[]", ask("hist_access_type", "range", "session", -1));
  }

  @Test
  void forgetsTheOldestOfManyCells() {
    for (int line = 1; line <= History.MAX_CELLS + 1; line++) {
      history.add(line, "a", null);
    }
    assertEquals("[[1,2,'a']]", ask("hist_access_type", "range", "start", 1, "stop", 3));
  }

  @Test
  void forgetsTheOldestOfLargeCells() {
    history.add(1, "a", "1".repeat(History.MAX_CHARACTERS));
    history.add(2, "b", null);
    assertEquals("[[1,2,'b']]", ask("hist_access_type", "tail", "n", 5));
  }
}
