package dev.lasker.lang.value;

import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Roots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How a ring's variables and parameters are spelt, and how a word such as xy2 splits into them. */
public final class Spellings {
  /** A variable or parameter with the exponent that follows it in a word. */
  public record Piece(String name, int exponent) {
    @Override
    public String toString() {
      return exponent == 1 ? name : name + "^" + exponent;
    }
  }

  /** A way to read the end of a word. */
  private record Reading(String name, String digits, Reading rest) {}

  private static final Pattern INDEXED = Pattern.compile("(.*[^\\d_])(?:_?(\\d+)|\\((\\d+)\\))");

  private final BaseRing ring;
  private final Map<String, Integer> indices = new HashMap<>();
  private final Set<String> families = new HashSet<>();
  private final Value[] values;
  private final int longest;

  Spellings(BaseRing ring) {
    this.ring = ring;
    List<String> names = ring.cover().variables();
    this.values = new Value[names.size()];
    for (int v = 0; v < names.size(); v++) {
      String name = names.get(v);
      // Square roots are found by the command sqrt, which also knows their multiples.
      if (Roots.radicand(name).isPresent()) {
        continue;
      }
      indices.put(name, v);
      for (int i = name.indexOf('('); i >= 0; i = name.indexOf('(', i + 1)) {
        families.add(name.substring(0, i));
      }
    }
    // Pasted subscripts arrive as x_1, whichever way the ring spells its indices.
    for (int v = 0; v < names.size(); v++) {
      Matcher indexed = INDEXED.matcher(names.get(v));
      if (indexed.matches() && indices.containsKey(names.get(v))) {
        String stem = indexed.group(1);
        String index = indexed.group(2) == null ? indexed.group(3) : indexed.group(2);
        indices.putIfAbsent(stem + "_" + index, v);
        if (names.get(v).equals(stem + "_" + index) && !indices.containsKey(stem)) {
          indices.putIfAbsent(stem + index, v);
        }
      }
    }
    this.longest = indices.keySet().stream().mapToInt(String::length).max().orElse(0);
  }

  /** Whether a variable or parameter was declared with exactly this name. */
  public boolean declares(String name) {
    Integer index = indices.get(name);
    return index != null && ring.cover().variables().get(index).equals(name);
  }

  /** Whether there are variables such as {@code stem(1)}. */
  public boolean hasFamily(String stem) {
    return families.contains(stem);
  }

  /** The variable or parameter with this spelling, or null. */
  public Value value(String name) {
    Integer index = indices.get(name);
    if (index == null) {
      return null;
    }
    if (values[index] == null) {
      int count = ring.variableCount();
      values[index] =
          index < count
              ? new PolyValue(ring.variable(index))
              : new NumberValue(ring.element(ring.cover().variable(index)));
    }
    return values[index];
  }

  /** The pieces of a word; none if it does not split. A word that splits in two ways is refused. */
  public List<Piece> split(String word) {
    // From the end backwards, two readings of each tail are enough to tell one from many.
    Reading[] first = new Reading[word.length() + 1];
    Reading[] second = new Reading[word.length() + 1];
    for (int start = word.length() - 1; start >= 0; start--) {
      for (int end = Math.min(word.length(), start + longest); end > start; end--) {
        String name = word.substring(start, end);
        if (!indices.containsKey(name)) {
          continue;
        }
        // After a name such as x1, more digits are a slip and not an exponent.
        int next = Character.isDigit(word.charAt(end - 1)) ? end : endOfDigits(word, end);
        if (next < word.length() && first[next] == null) {
          continue;
        }
        Reading reading = new Reading(name, word.substring(end, next), first[next]);
        if (first[start] != null) {
          second[start] = reading;
        } else {
          first[start] = reading;
          second[start] =
              second[next] == null ? null : new Reading(name, reading.digits, second[next]);
        }
      }
    }
    if (second[0] != null) {
      throw new Mistake(
          "`%s` could be %s or %s; write the product with *"
              .formatted(word, written(first[0]), written(second[0])));
    }
    return pieces(first[0]);
  }

  private static int endOfDigits(String word, int start) {
    int end = start;
    while (end < word.length() && word.charAt(end) >= '0' && word.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static List<Piece> pieces(Reading reading) {
    List<Piece> pieces = new ArrayList<>();
    for (Reading at = reading; at != null; at = at.rest) {
      long exponent = at.digits.isEmpty() ? 1 : 0;
      for (int i = 0; i < at.digits.length() && exponent <= Limits.EXPONENT; i++) {
        exponent = 10 * exponent + at.digits.charAt(i) - '0';
      }
      pieces.add(new Piece(at.name, Limits.exponent(BigInteger.valueOf(exponent))));
    }
    return pieces;
  }

  private static String written(Reading reading) {
    return pieces(reading).stream().map(Piece::toString).collect(Collectors.joining("*"));
  }
}
