package dev.lasker.lang.syntax;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt word most likely meant. */
public final class Nearest {
  private Nearest() {}

  /** The candidate that is one slip away, or else one that the word begins, or else a close one. */
  public static Optional<String> to(String word, Collection<String> candidates) {
    return within(word.length() <= 2 ? 0 : 1, word, candidates)
        .or(
            () ->
                candidates.stream()
                    .filter(
                        name -> word.length() > 3 && !name.equals(word) && name.startsWith(word))
                    .min(
                        Comparator.comparingInt(String::length)
                            .thenComparing(Comparator.naturalOrder())))
        .or(() -> within(word.length() <= 5 ? 0 : word.length() <= 9 ? 2 : 3, word, candidates));
  }

  /** The closest candidate within so many slips. Case counts only to break ties. */
  private static Optional<String> within(int allowed, String word, Collection<String> candidates) {

    String folded = fold(word);
    return candidates.stream()
        .filter(name -> !name.equals(word) && Math.abs(name.length() - word.length()) <= 3)
        .filter(name -> name.length() <= 100 && distance(folded, fold(name)) <= allowed)
        .min(
            Comparator.<String>comparingInt(name -> distance(folded, fold(name)))
                .thenComparingInt(name -> distance(word, name))
                .thenComparing(Comparator.naturalOrder()));
  }

  /** A sentence to append to a message, or nothing. */
  public static String hint(String word, Collection<String> candidates) {
    return to(word, candidates).map(name -> ". Did you mean `" + name + "`?").orElse("");
  }

  /** The word without what case and underscores add to it. */
  public static String fold(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** The number of insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
