package dev.lasker.lang.eval.calls;

import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.syntax.Nearest;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.StringValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What to say of a word that means nothing here. */
record UndefinedWord(Scopes scopes, Catalog catalog) {
  String explain(String word) {
    String name = Vocabulary.unqualified(word);
    String shown = "`" + (word.length() > 40 ? word.substring(0, 37) + "..." : word) + "`";
    if (scopes.hasFamily(name)) {
      return shown + " needs an index, as in " + name + "(1)";
    }
    return elsewhere(name)
        .or(
            () ->
                catalog
                    .find(name)
                    .map(c -> shown + " is a command, to be called as " + c.signature()))
        .or(() -> catalog.spellingOf(name).map(ours -> shown + " is not defined. " + ours))
        .or(() -> Unsupported.about(name))
        .or(() -> ofPackage(word))
        .orElseGet(() -> shown + " is not defined" + advice(name) + libraries(name));
  }

  /**
   * A name with a package is no slip of the hand, but a procedure of one of Singular's libraries.
   */
  private static Optional<String> ofPackage(String word) {
    return Optional.of(word)
        .filter(name -> name.matches("(?!Top::|Current::|Lasker::).+::.+"))
        .map(
            name ->
                "`%s` is not defined: %s"
                    .formatted(
                        name,
                        Unsupported.sentence(
                            "the procedures of Singular that `help` does not list")));
  }

  private String libraries(String name) {
    return scopes
        .setting("LIB")
        .filter(unused -> name.length() > 2)
        .map(
            files ->
                "\nOf " + ((StringValue) files).text() + ", Lasker has only what `help` lists.")
        .orElse("");
  }

  private Optional<String> elsewhere(String name) {
    Map<RingValue, String> rings = scopes.namedRings();
    rings.remove(scopes.currentRing().orElse(null));
    for (Map.Entry<RingValue, String> entry : rings.entrySet()) {
      RingValue ring = entry.getKey();
      String where =
          "%s, but %s. Use `setring %s`"
              .formatted(scopes.describe(ring), scopes.whichBasering(), entry.getValue());
      if (scopes.namespaces(ring).stream()
              .anyMatch(names -> names.get(name) != null || names.hasFamily(name))
          && scopes.top().get(name) == null) {
        return Optional.of(
            "`%s` belongs to the ring %s, or bring it here with imap(%s, %s)"
                .formatted(name, where, entry.getValue(), name));
      }
      if (ring.spellings().declares(name) || ring.spellings().hasFamily(name)) {
        return Optional.of("`" + name + "` is a variable of the ring " + where);
      }
    }
    return Optional.empty();
  }

  private String advice(String name) {
    if (name.equals("#")) {
      return ". It holds a proc's further arguments; a comment starts with //";
    } else if (name.equals("Z") || name.equals("Q")) {
      return ". For the "
          + (name.equals("Z") ? "integers" : "rationals")
          + ", write "
          + name
          + name;
    }
    List<String> known = new ArrayList<>(catalog.words(scopes).keySet());
    String hint = Nearest.hint(name, known);
    if (!hint.isEmpty() && !name.endsWith(")")) {
      return hint;
    }
    return scopes
        .currentRing()
        .map(
            ring ->
                ring.ring().cover().variableCount() > 12
                    ? ""
                    : " in the ring " + scopes.describe(ring))
        .orElse(
            name.length() > 3
                ? ""
                : ". If it is a variable, declare a ring first, such as R = ZZ[x,y]");
  }
}
