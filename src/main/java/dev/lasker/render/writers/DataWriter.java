package dev.lasker.render.writers;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Lazy;
import java.util.List;
import java.util.Map;

/** Writes a document for programs: its blocks as maps and lists, with plain text in them. */
public final class DataWriter {
  private DataWriter() {}

  public static Map<String, Object> write(Document document) {
    if (document instanceof Document.Stack stack) {
      return Map.of("block", "stack", "blocks", Lazy.map(stack.blocks(), DataWriter::write));
    } else if (document instanceof Document.Numbered numbered) {
      return Map.of("block", "numbered", "blocks", Lazy.map(numbered.items(), DataWriter::write));
    } else if (document instanceof Document.Fold fold) {
      return captioned("fold", fold.summary(), fold.body());
    } else if (document instanceof Document.Figure figure) {
      return captioned("figure", figure.caption(), figure.description());
    } else if (document instanceof Document.Table table) {
      return Map.of(
          "block", "table",
          "caption", TextWriter.write(table.caption()),
          "header", texts(table.header()),
          "rows", Lazy.map(table.rows(), DataWriter::texts));
    }
    String kind = document instanceof Document.Equation ? "formula" : "text";
    return Map.of("block", kind, "text", TextWriter.write(document));
  }

  private static Map<String, Object> captioned(String kind, Inline caption, Document body) {
    return Map.of(
        "block", kind, "caption", TextWriter.write(caption), "blocks", List.of(write(body)));
  }

  private static List<String> texts(List<Inline> cells) {
    return Lazy.map(cells, TextWriter::write);
  }
}
