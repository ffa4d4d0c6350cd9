package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Failure;
import dev.lasker.lang.Output;
import dev.lasker.lang.Shown;
import dev.lasker.render.Display;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;

/**
 * Publishes what one cell has to say.
 *
 * <p>A loop can show values faster than a browser draws them. So a cell's first results are
 * typeset, the next ones are plain text sent in batches, and the rest are only counted.
 */
final class CellOutput implements Output {
  private static final int MAX_TYPESET = 200;
  private static final int MAX_HTML_CHARACTERS = 2_000_000;
  private static final int MAX_TEXTS = 10_000;
  private static final int MAX_TEXT_CHARACTERS = 500_000;
  private static final int MAX_NOTES = 100;
  private static final int UNBATCHED_TEXTS = 50;

  /** Later batches come ever more seldom, as the progress line does. */
  private static final int PROMPT_BATCHES = 500;

  private final BiConsumer<String, JsonObject> publisher;
  private final int executionCount;
  private final StringBuilder batch = new StringBuilder();
  private final Set<String> notes = new HashSet<>();
  private final long start = System.nanoTime();
  private final Backoff progressPace = new Backoff();
  private final Backoff batchPace = new Backoff();
  private int batches;
  private int typeset;
  private int htmlCharacters;
  private int texts;
  private int textCharacters;
  private long hidden;
  private boolean published;
  private String progressId;
  private String progressLine;
  private String lastResult;
  private JsonObject error;

  /** The publisher takes a message's type and content. */
  CellOutput(BiConsumer<String, JsonObject> publisher, int executionCount) {
    this.publisher = publisher;
    this.executionCount = executionCount;
  }

  // Values are written outside the lock, so that the progress line moves meanwhile.
  @Override
  public void show(Shown value) {
    if (!value.printed() && typeset < MAX_TYPESET && htmlCharacters < MAX_HTML_CHARACTERS) {
      Display display = value.display();
      result(Bundles.forms(display), Bundles.metadata(value, display));
    } else if (texts < MAX_TEXTS && textCharacters < MAX_TEXT_CHARACTERS) {
      print(value.display().text());
    } else {
      hidden++;
    }
  }

  // Not on standard error, which JupyterLab paints like a failure.
  @Override
  public void note(String text) {
    if (notes.size() < MAX_NOTES && notes.add(text)) {
      print("Note: " + text);
    }
  }

  @Override
  public void error(Failure failure) {
    fail(Errors.of(failure));
  }

  void fail(JsonObject content) {
    error = content;
  }

  /** Shows or updates the live line. It is called on another thread. */
  void progress(String line) {
    progress(line, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }

  synchronized void progress(String line, long millis) {
    if (!batch.isEmpty() && (batches++ < PROMPT_BATCHES || batchPace.allows(millis))) {
      flush();
    }
    boolean first = progressId == null;
    if (!first && (line.equals(progressLine) || !progressPace.allows(millis))) {
      return;
    }
    progressLine = line;
    if (first) {
      progressId = UUID.randomUUID().toString();
    }
    publishProgress(first ? "display_data" : "update_display_data", line);
  }

  /** Ends the cell, after the last call of {@link #progress}. */
  synchronized void finish() {
    flush();
    clearLoneProgress();
    if (progressId != null) {
      // The protocol cannot remove one output from among others, so it is emptied.
      publishProgress("update_display_data", "");
    }
    if (hidden > 0) {
      String count = String.format(Locale.ROOT, "%,d more results are hidden.", hidden);
      String advice =
          " To see them all, run the code as a script: " + Kernel.command() + " run FILE\n";
      publish("stream", Json.object("name", "stderr", "text", count + advice));
    }
    if (error != null) {
      JsonObject content = error.deepCopy();
      content.remove("status");
      publish("error", content);
    }
  }

  /** The content of the cell's reply. */
  JsonObject outcome() {
    return error == null ? Json.ok("payload", List.of()) : error;
  }

  /** The text of the last result, or null. */
  String lastResult() {
    return lastResult;
  }

  private synchronized void result(JsonObject forms, JsonObject metadata) {
    typeset++;
    htmlCharacters += Json.text(forms, Bundles.HTML, "").length();
    lastResult = Json.text(forms, Bundles.TEXT, "");
    flush();
    publish(
        "execute_result",
        Json.object("execution_count", executionCount, "data", forms, "metadata", metadata));
  }

  private synchronized void print(String text) {
    texts++;
    textCharacters += text.length();
    batch.append(text).append('\n');
    if (texts <= UNBATCHED_TEXTS) {
      flush();
    }
  }

  private void flush() {
    if (!batch.isEmpty()) {
      publish("stream", Json.object("name", "stdout", "text", batch.toString()));
      batch.setLength(0);
    }
  }

  private void publish(String type, JsonObject content) {
    clearLoneProgress();
    published = true;
    publisher.accept(type, content);
  }

  /** A line that is the cell's only output can go without a trace. */
  private void clearLoneProgress() {
    if (progressId != null && !published) {
      publisher.accept("clear_output", Json.object("wait", false));
      progressId = null;
    }
  }

  private void publishProgress(String type, String line) {
    JsonObject data = line.isEmpty() ? Json.object() : Json.object(Bundles.TEXT, line);
    JsonObject id = Json.object("display_id", progressId);
    publisher.accept(type, Json.object("data", data, "metadata", Json.object(), "transient", id));
  }
}
