package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Failure;
import java.util.List;

/** Failures as Jupyter shows them. */
final class Errors {
  // No colour: only the theme's own reads well on the red of both a light and a dark theme.
  private static final String BOLD = "\u001b[1m";
  private static final String PLAIN = "\u001b[0m";

  private Errors() {}

  static JsonObject of(Failure failure) {
    String name =
        switch (failure.kind()) {
          case SYNTAX -> "SyntaxError";
          case MISTAKE -> "Error";
          case INTERRUPTED -> "Interrupted";
          case TIMEOUT -> "Timeout";
          case MEMORY -> "OutOfMemory";
          case INTERNAL -> "InternalError";
        };
    String heading =
        BOLD
            + name
            + PLAIN
            + " at line "
            + failure.line()
            + ", column "
            + failure.column()
            + ": "
            + failure.message();
    return content(
        name, failure.message(), List.of(heading, failure.excerpt().indent(4).stripTrailing()));
  }

  /** A fault outside any statement. Its stack trace belongs in the log, not in the notebook. */
  static JsonObject internal(Throwable failure) {
    String message =
        failure instanceof OutOfMemoryError
            ? "out of memory; raise the limit with the environment variable LASKER_HEAP"
            : "the kernel could not answer; the Jupyter server's log says why";
    return content(
        "InternalError", message, List.of(BOLD + "InternalError" + PLAIN + ": " + message));
  }

  private static JsonObject content(String name, String message, List<String> lines) {
    return Json.object("status", "error", "ename", name, "evalue", message, "traceback", lines);
  }
}
