package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.jupyter.wire.Request;
import dev.lasker.lang.Completeness;
import dev.lasker.lang.Completion;
import dev.lasker.lang.Session;
import dev.lasker.render.Display;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Answers an editor's questions. Jupyter's cursor counts code points, and Java's UTF-16 units. */
record Editing(Session session) {
  JsonObject complete(Request request) {
    String code = request.code();
    Completion completion = session.complete(code, cursor(request));
    int start = code.codePointCount(0, completion.start());
    int end = code.codePointCount(0, completion.end());
    List<JsonObject> kinds =
        completion.matches().stream()
            .map(m -> Json.object("start", start, "end", end, "text", m.text(), "type", m.kind()))
            .toList();
    return Json.ok(
        "matches",
        completion.matches().stream().map(Completion.Match::text).toList(),
        "cursor_start",
        start,
        "cursor_end",
        end,
        "metadata",
        Json.object("_jupyter_types_experimental", kinds));
  }

  JsonObject inspect(Request request) {
    Optional<Display> found = session.inspect(request.code(), cursor(request));
    JsonObject data = found.map(Bundles::forms).orElseGet(Json::object);
    return Json.ok("found", found.isPresent(), "data", data, "metadata", Json.object());
  }

  JsonObject isComplete(Request request) {
    Completeness answer = Session.completeness(request.code());
    JsonObject reply = Json.object("status", answer.status().name().toLowerCase(Locale.ROOT));
    if (answer.status() == Completeness.Status.INCOMPLETE) {
      reply.addProperty("indent", answer.indent());
    }
    return reply;
  }

  private static int cursor(Request request) {
    String code = request.code();
    int length = code.codePointCount(0, code.length());
    int cursor = Json.integer(request.content(), "cursor_pos", length);
    return code.offsetByCodePoints(0, Math.max(0, Math.min(length, cursor)));
  }
}
