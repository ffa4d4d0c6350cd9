package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.lang.Shown;
import dev.lasker.render.Display;

/** Results as Jupyter's MIME bundles. */
final class Bundles {
  static final String TEXT = "text/plain";
  static final String HTML = "text/html";

  private static final int MAX_INPUT_CHARACTERS = 100_000;

  private Bundles() {}

  static JsonObject forms(Display display) {
    return Json.object(TEXT, display.text(), "text/latex", display.latex(), HTML, display.html());
  }

  /** What Lasker's extension offers to copy. Other front ends pass over it. */
  static JsonObject metadata(Shown value, Display display) {
    String input = display.isHuge() ? "" : value.input();
    return input.isEmpty() || input.length() > MAX_INPUT_CHARACTERS
        ? Json.object()
        : Json.object("lasker", Json.object("input", input));
  }
}
