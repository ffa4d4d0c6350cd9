package dev.lasker.lang.syntax.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns equations as on a blackboard into the ideal that they stand for. */
final class Equations {
  private Equations() {}

  /** For {@code x^2 = 4, y = x + 1} it is {@code <x^2 - 4, y - (x + 1)>}. */
  static Optional<String> asIdeal(String text) {
    String inner = text.strip().replaceFirst("^[<\\[{](.*?)[>\\]}](?: *,.*)?$", "$1");
    List<String> generators = new ArrayList<>();
    boolean anyEquation = false;
    for (String item : split(inner, ',')) {
      List<String> sides = split(item.replace("==", "="), '=');
      if (sides.size() == 1) {
        // What follows the equations, as in solve(x^2 = 4, x), names the unknowns.
        generators.addAll(anyEquation && item.matches("\\w+") ? List.of() : sides);
      } else if (sides.size() == 2 && !sides.contains("") && !item.matches(".*[<>!|&\"].*")) {
        anyEquation = true;
        generators.add(difference(sides.get(0), sides.get(1)));
      } else {
        return Optional.empty();
      }
    }
    return anyEquation ? Optional.of("<" + String.join(", ", generators) + ">") : Optional.empty();
  }

  private static String difference(String left, String right) {
    return right.equals("0")
        ? left
        : left + " - " + (right.matches(".*[+-].*") ? "(" + right + ")" : right);
  }

  /** The parts between the signs that stand outside all round brackets. */
  private static List<String> split(String text, char sign) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == sign && depth == 0) {
        parts.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.add(text.substring(start).strip());
    return parts;
  }
}
