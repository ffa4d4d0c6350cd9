package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The latest cells of this session. The oldest are forgotten, so that memory stays flat. */
final class History {
  static final int MAX_CELLS = 1000;
  static final int MAX_CHARACTERS = 1_000_000;
  private static final int SESSION = 1;

  /** The output is the text of the last value that the cell showed, or null. */
  private record Entry(int line, String input, String output) {
    long characters() {
      return (long) input.length() + (output == null ? 0 : output.length());
    }
  }

  private final Deque<Entry> entries = new ArrayDeque<>();
  private long characters;

  void add(int line, String input, String output) {
    entries.addLast(new Entry(line, input, output));
    characters += entries.getLast().characters();
    while (entries.size() > MAX_CELLS || (characters > MAX_CHARACTERS && entries.size() > 1)) {
      characters -= entries.removeFirst().characters();
    }
  }

  /** Answers a {@code history_request}. */
  JsonObject reply(JsonObject request) {
    List<Entry> chosen =
        switch (Json.text(request, "hist_access_type", "tail")) {
          case "range" -> range(request);
          case "search" -> last(search(request), request);
          default -> last(List.copyOf(entries), request);
        };
    boolean withOutput = Json.flag(request, "output", false);
    List<List<Object>> rows = new ArrayList<>();
    for (Entry entry : chosen) {
      Object cell = withOutput ? Arrays.asList(entry.input(), entry.output()) : entry.input();
      rows.add(List.of(SESSION, entry.line(), cell));
    }
    return Json.ok("history", rows);
  }

  private List<Entry> range(JsonObject request) {
    int session = Json.integer(request, "session", 0);
    if (session != 0 && session != SESSION) {
      return List.of();
    }
    int start = Json.integer(request, "start", 0);
    int stop = Json.integer(request, "stop", 0);
    return entries.stream()
        .filter(e -> e.line() >= start && (stop <= 0 || e.line() < stop))
        .toList();
  }

  private List<Entry> search(JsonObject request) {
    Pattern pattern = glob(Json.text(request, "pattern", "*"));
    List<Entry> found = entries.stream().filter(e -> pattern.matcher(e.input()).matches()).toList();
    if (!Json.flag(request, "unique", false)) {
      return found;
    }
    Map<String, Entry> latest = new LinkedHashMap<>();
    for (Entry entry : found) {
      latest.remove(entry.input());
      latest.put(entry.input(), entry);
    }
    return List.copyOf(latest.values());
  }

  private static List<Entry> last(List<Entry> entries, JsonObject request) {
    int count = Math.max(0, Math.min(entries.size(), Json.integer(request, "n", entries.size())));
    return entries.subList(entries.size() - count, entries.size());
  }

  private static Pattern glob(String glob) {
    StringBuilder regex = new StringBuilder();
    glob.codePoints()
        .forEach(
            c ->
                regex.append(
                    c == '*' ? ".*" : c == '?' ? "." : Pattern.quote(Character.toString(c))));
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }
}
