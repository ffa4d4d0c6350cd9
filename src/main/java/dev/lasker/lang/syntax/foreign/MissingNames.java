package dev.lasker.lang.syntax.foreign;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words from the blackboard that have no command, where the nearest one would be a bad guess. */
public final class MissingNames {
  /** The advice may use the pattern's groups. */
  private record Entry(Pattern words, String advice) {
    Entry(String words, String advice) {
      this(Pattern.compile(words), advice);
    }
  }

  private static final List<Entry> ENTRIES =
      List.of(
          new Entry(
              "sin|cos|tan|exp|log|ln|pi|integrate|limit|taylor|series",
              "Lasker computes exactly, with polynomials and algebraic numbers alone"),
          new Entry(
              "RR|CC|Reals|Complexes",
              "Coefficients are exact, so take QQ or QQ(sqrt(-1)). Over QQ, solve gives real and"
                  + " complex points, and absPrimdec the components over the complex numbers"),
          new Entry("(?:ZZ?_|Zmod)([1-9]\\d*)", "The integers modulo $1 are ZZ/$1"),
          new Entry("(?:FF?_|GF_?|FF)([1-9]\\d*)", "The field with $1 elements is GF($1)"),
          new Entry("infinity|oo|Infinity", "For the saturation I : J^∞ write sat(I, J)"),
          new Entry(
              "lex|Lex|grevlex|GRevLex|degrevlex|grlex|deglex",
              "An ordering belongs to the ring, as in ring R = QQ,(x,y),lp. Lexicographic is lp, and by degree dp or Dp"),
          new Entry("Spec|spec", "plot(I) shows the associated primes, and draw(I) the zeros"),
          new Entry("(\\w+)'", "For a derivative write diff($1, x)"),
          new Entry("import|using|needsPackage", "Every command is there from the start: see help"),
          new Entry("clear|reset|restart", "`kill I` forgets a name, and `who` lists them all"),
          new Entry(
              "time|timeit|elapsedTime", "After `timer = 1`, every statement reports its time"),
          new Entry("ans|Out", "The last value shown is _"));

  private MissingNames() {}

  /** A sentence on what to do instead. */
  public static Optional<String> advice(String word) {
    for (Entry entry : ENTRIES) {
      Matcher match = entry.words().matcher(word);
      if (match.matches()) {
        return Optional.of(match.replaceFirst(entry.advice()));
      }
    }
    return Optional.empty();
  }
}
