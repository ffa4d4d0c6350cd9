package dev.lasker.lang;

import dev.lasker.lang.Completion.Match;
import dev.lasker.lang.commands.session.Help;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.render.Display;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A place in text that is still being typed, and so need not parse. */
final class Cursor {
  /** What a backslash and a LaTeX name complete to. */
  private static final SortedMap<String, String> SIGNS =
      new TreeMap<>(
          Map.of(
              "cap",
              "∩",
              "in",
              "∈",
              "notin",
              "∉",
              "langle",
              "⟨",
              "rangle",
              "⟩",
              "subseteq",
              "⊆",
              "cdot",
              "·",
              "ZZ",
              "ℤ",
              "QQ",
              "ℚ"));

  static {
    for (char letter = 'α'; letter <= 'ω'; letter++) {
      String name =
          Character.getName(letter).replace("GREEK SMALL LETTER ", "").replace("LAMDA", "LAMBDA");
      if (!name.contains(" ")) {
        SIGNS.put(name.toLowerCase(Locale.ROOT), String.valueOf(letter));
      }
    }
  }

  private final String code;
  private final int position;
  private final Deque<Integer> openBrackets = new ArrayDeque<>();
  private boolean inStringOrComment;

  Cursor(String code, int position) {
    this.code = code;
    this.position = Math.max(0, Math.min(position, code.length()));
    int at = 0;
    while (at < this.position) {
      at = pass(at);
    }
  }

  /** Moves past one character, string or comment. */
  private int pass(int at) {
    char c = code.charAt(at);
    int end = at + 1;
    if (c == '"') {
      while (end < code.length() && code.charAt(end) != '"') {
        end += code.charAt(end) == '\\' ? 2 : 1;
      }
      end++;
    } else if (code.startsWith("//", at) || code.startsWith("/*", at)) {
      String closer = code.startsWith("//", at) ? "\n" : "*/";
      int found = code.indexOf(closer, at + 2);
      end = found < 0 ? code.length() + 1 : found + closer.length();
    } else if ("([{⟨".indexOf(c) >= 0) {
      openBrackets.push(at);
    } else if (")]}⟩".indexOf(c) >= 0) {
      openBrackets.poll();
    }
    inStringOrComment = end > position;
    return end;
  }

  Completion complete(Help help) {
    int start = wordStart(position);
    String prefix = code.substring(start, position);
    if (inStringOrComment) {
      return new Completion(position, position, List.of());
    }
    if (code.startsWith("\\", start - 1)) {
      List<Match> signs =
          startingWith(prefix, SIGNS).values().stream()
              .map(sign -> new Match(sign, "text"))
              .toList();
      return new Completion(start - 1, position, signs);
    }
    List<Match> matches =
        startingWith(prefix, help.words()).entrySet().stream()
            .map(word -> new Match(word.getKey(), word.getValue()))
            .toList();
    return new Completion(start, position, matches);
  }

  private static Map<String, String> startingWith(String prefix, SortedMap<String, String> words) {
    return words.subMap(prefix, prefix + Character.MAX_VALUE);
  }

  Optional<Display> inspect(Help help) {
    int end = position;
    while (end < code.length() && Vocabulary.isNamePart(code.codePointAt(end))) {
      end = code.offsetByCodePoints(end, 1);
    }
    Optional<Display> found = inStringOrComment ? Optional.empty() : help.display(wordBefore(end));
    for (int bracket : openBrackets) {
      found =
          found.or(
              () ->
                  code.charAt(bracket) == '('
                      ? help.display(wordBefore(bracket))
                      : Optional.empty());
    }
    return found;
  }

  /** The indent for a line that follows the cursor. */
  String indent() {
    return inStringOrComment ? "" : "  ".repeat(Math.max(1, openBrackets.size()));
  }

  private String wordBefore(int end) {
    return code.substring(wordStart(end), end);
  }

  /** Digits before a word are a coefficient, and no part of it. */
  private int wordStart(int end) {
    int start = end;
    while (start > 0 && Vocabulary.isNamePart(code.codePointBefore(start))) {
      start = code.offsetByCodePoints(start, -1);
    }
    while (start + 1 < end && Character.isDigit(code.charAt(start))) {
      start++;
    }
    return start;
  }
}
