package dev.lasker.cli;

import com.google.gson.JsonObject;
import dev.lasker.lang.Completion;
import dev.lasker.lang.Session;
import dev.lasker.lang.syntax.Vocabulary;

/** Prints the language's words and their kinds as JSON, for the build of the editor's mode. */
public final class EditorWords {
  private EditorWords() {}

  public static void main(String[] args) {
    JsonObject kinds = new JsonObject();
    for (Completion.Match word : new Session().complete("", 0).matches()) {
      kinds.addProperty(word.text(), word.kind().equals("function") ? "command" : "keyword");
    }
    Vocabulary.OPERATORS.forEach(word -> kinds.addProperty(word, "keyword"));
    Vocabulary.TYPES.forEach(word -> kinds.addProperty(word, "type"));
    Vocabulary.FREE_TYPES.forEach(word -> kinds.addProperty(word, "type"));
    Vocabulary.CONSTANTS.forEach(word -> kinds.addProperty(word, "constant"));
    Terminal.standard().out().println(kinds);
  }
}
