package dev.lasker.lang.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that the grammar reserves. */
public final class Vocabulary {
  public static final List<String> TYPES =
      words(
          "int bigint number poly vector ideal module matrix intvec list string def ring qring map proc");

  /** Words that begin or continue a statement, and so end an expression. */
  public static final List<String> STATEMENTS =
      words("if else for while break continue return kill setring export keepring LIB quit exit");

  public static final List<String> CONSTANTS = words("true false none basering ZZ QQ _");

  public static final List<String> OPERATORS = words("div mod and or not");

  /** Type words that are not reserved. They declare only where a name follows them. */
  public static final List<String> FREE_TYPES = words("intmat bigintmat bigintvec resolution");

  public static final Set<String> RESERVED =
      Stream.of(TYPES, STATEMENTS, CONSTANTS, OPERATORS)
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  private Vocabulary() {}

  public static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }

  /** The name without its package, as {@code std} is of {@code Standard::std}. */
  public static String unqualified(String name) {
    return name.substring(name.lastIndexOf(':') + 1);
  }

  /** Whether the character can stand in a name, after its first. */
  public static boolean isNamePart(int c) {
    return isNameStart(c)
        || (c >= '0' && c <= '9')
        || (c >= '₀' && c <= '₉')
        || c == '\''
        || c == '′'
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  public static boolean isNameStart(int c) {
    // Raised letters would otherwise read xⁿ as one name.
    return c == '_'
        || c == '@'
        || (Character.isLetter(c)
            && Character.getType(c) != Character.MODIFIER_LETTER
            && "ℤℚℝℂ".indexOf(c) < 0);
  }

  /** Whether the text, as it stands, is one name that is free to use. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && isNameStart(text.codePointAt(0))
        && text.codePoints().allMatch(Vocabulary::isNamePart)
        && !RESERVED.contains(text);
  }
}
