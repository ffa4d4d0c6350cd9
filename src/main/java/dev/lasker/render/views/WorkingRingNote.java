package dev.lasker.render.views;

import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Structures;
import dev.lasker.rings.BaseRing;
import java.util.List;

/** Tells the reader when recorded steps took place in another ring than the one they typed. */
final class WorkingRingNote {
  private WorkingRingNote() {}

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
                : typed.hasRoots()
                    ? "The input lies over {}. The steps take place over {}, where the roots are variables whose polynomials are among the generators."
                    : "The input lies over {}. The steps take place over {}, with the relations among the generators.",
            Structures.ring(typed),
            Notation.ring(working)));
  }
}
