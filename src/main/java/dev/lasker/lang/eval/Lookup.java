package dev.lasker.lang.eval;

import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.render.Display;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a session knows about words, without running anything. */
public final class Lookup {
  private final Interpreter session;

  Lookup(Interpreter session) {
    this.session = session;
  }

  /** Each word that means something now, with "keyword", "function", "variable" or its type. */
  public SortedMap<String, String> words() {
    SortedMap<String, String> words = new TreeMap<>();
    session.catalog.names().forEach(name -> words.put(name, "function"));
    Vocabulary.RESERVED.forEach(word -> words.put(word, "keyword"));
    List.of("GF", "integer", "in", "option").forEach(word -> words.put(word, "keyword"));
    Scopes scopes = session.scopes;
    scopes
        .currentRing()
        .ifPresent(
            ring -> ring.ring().cover().variables().forEach(name -> words.put(name, "variable")));
    for (String name : scopes.visibleNames()) {
      Optional.ofNullable(scopes.get(name))
          .ifPresent(binding -> words.put(name, binding.value().typeName()));
    }
    return words;
  }

  /** The help on a command or keyword, or the value of a name. */
  public Optional<Display> about(String word) {
    return new Help(session).about(word).map(Display::new);
  }
}
