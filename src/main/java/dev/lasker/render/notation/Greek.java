package dev.lasker.render.notation;

import java.util.List;
import java.util.Optional;

/** The Greek letters for which TeX has a command. */
public final class Greek {
  private static final String LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵϑϕϱςϖ";
  private static final List<String> NAMES =
      List.of(
          """
          alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma \
          tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega\
          """
              .split(" ", -1));
  private static final List<String> VARIANTS =
      List.of("epsilon", "vartheta", "phi", "varrho", "varsigma", "varpi");

  private Greek() {}

  /** The letter with this English name. */
  public static Optional<String> named(String name) {
    int index = NAMES.indexOf(name);
    return index < 0 ? Optional.empty() : Optional.of(LETTERS.substring(index, index + 1));
  }

  /** The command for a text that is one Greek letter. */
  public static Optional<String> command(String letter) {
    int index = letter.length() == 1 ? LETTERS.indexOf(letter) : -1;
    if (index < 0) {
      return Optional.empty();
    }
    String name = index < NAMES.size() ? NAMES.get(index) : VARIANTS.get(index - NAMES.size());
    // TeX calls the usual shapes of these two the variants.
    return Optional.of((letter.equals("ε") || letter.equals("φ") ? "\\var" : "\\") + name);
  }
}
