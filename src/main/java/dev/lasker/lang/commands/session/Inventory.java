package dev.lasker.lang.commands.session;

import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.value.Literals;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Inline;
import dev.lasker.render.notation.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The table that {@code who} shows. */
final class Inventory {
  private static final int PREVIEW = 60;

  private Inventory() {}

  /** The names with this type, of this ring or with this spelling; for "all" or "Top", all. */
  static Document of(Scopes scopes, String wanted) {
    List<List<Inline>> rows = new ArrayList<>();
    scopes.ringlessNames().forEach((name, binding) -> rows.add(row(name, binding.value(), "")));
    Map<RingValue, String> rings = scopes.namedRings();
    scopes.currentRing().ifPresent(ring -> rings.putIfAbsent(ring, "basering"));
    rings.forEach(
        (ring, ringName) ->
            new TreeMap<>(ring.names().bindings())
                .forEach((name, binding) -> rows.add(row(name, binding.value(), ringName))));
    boolean all = wanted.equals("all") || wanted.equals("Top");
    String key = wanted.equals("basering") ? rings.get(scopes.basering()) : wanted;
    rows.removeIf(
        row ->
            !all
                && row.subList(0, 3).stream().noneMatch(cell -> ((Words) cell).text().equals(key)));
    if (rows.isEmpty()) {
      return Document.paragraph(
          all ? "No names have been declared yet." : "There are no such names.");
    }
    List<Inline> header =
        List.of(Words.of("name"), Words.of("type"), Words.of("ring"), Words.of("value"));
    return new Document.Table(Words.of("Names; " + scopes.whichBasering()), header, rows);
  }

  private static List<Inline> row(String name, Value value, String ring) {
    return List.of(
        Words.code(name), Words.of(value.typeName()), Words.of(ring), Words.of(preview(value)));
  }

  private static String preview(Value value) {
    if (value instanceof DecompositionValue pairs) {
      int count = pairs.decomposition().components().size();
      return count
          + (count == 1 ? " component" : " components")
          + (pairs.decomposition().isComplete() ? "" : ", partial");
    }
    String text = value instanceof RingValue ring ? Literals.ring(ring) : value.display().text();
    String line = text.strip().replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= PREVIEW
        ? line
        : line.substring(0, line.offsetByCodePoints(0, PREVIEW - 3)) + "...";
  }
}
