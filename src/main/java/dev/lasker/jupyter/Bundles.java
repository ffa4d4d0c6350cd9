package dev.lasker.jupyter;

import com.google.gson.JsonObject;
import dev.lasker.jupyter.wire.Json;
import dev.lasker.render.Display;

/** Results as Jupyter's MIME bundles. */
final class Bundles {
  static final String TEXT = "text/plain";
  static final String HTML = "text/html";

  private Bundles() {}

  static JsonObject forms(Display display) {
    return Json.object(TEXT, display.text(), "text/latex", display.latex(), HTML, display.html());
  }
}
