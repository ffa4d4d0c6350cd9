package dev.lasker.render;

import dev.lasker.algebra.BaseRing;
import dev.lasker.poly.Ring;
import java.util.List;

/** Tells the reader when recorded steps took place in another ring than the one they typed. */
final class Setting {
  private Setting() {}

  /** One paragraph, or none if the rings are the same. */
  static List<Document> note(BaseRing typed, Ring working) {
    if (typed.isPlain() && typed.coefficients().equals(working.coefficients())) {
      return List.of();
    }
    return List.of(
        Document.paragraph(
            typed.hasParameters()
                ? "The input lies over {}. The steps take place over {}, where the parameters are"
                    + " variables."
                : "The input lies over {}. The steps take place over {}, with the relations among"
                    + " the generators.",
            Structures.ring(typed),
            Notation.ring(working)));
  }
}
