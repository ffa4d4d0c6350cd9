package dev.lasker.lang.eval.rings;

import dev.lasker.lang.syntax.Span;
import dev.lasker.rings.BaseRing;
import java.util.List;
import java.util.Optional;

/** Names of variables and parameters that were perhaps meant as a number or an ordering. */
final class SuspectNames {
  private static final String IMAGINARY_UNIT =
      "`i` is only a name here. For i^2 = -1 write QQ(i : i^2+1), or QQ(sqrt(-1)).";

  private SuspectNames() {}

  /** For the blackboard's notation alone: in Singular's, a minimal polynomial may yet follow. */
  static Optional<String> noteOnParameter(Span written) {
    return written.text().startsWith("QQ(i)") ? Optional.of(IMAGINARY_UNIT) : Optional.empty();
  }

  static Optional<String> note(BaseRing ring) {
    List<String> variables = ring.variables();
    if (ring.isPlain() && ring.coefficients().isIntegers() && variables.equals(List.of("i"))) {
      return Optional.of(
          "`i` is a variable here. The Gaussian integers are ZZ[sqrt(-1)], or ZZ[i : i^2+1].");
    }
    if (ring.isPlain() && ring.coefficients().isField() && variables.equals(List.of("i"))) {
      return Optional.of(IMAGINARY_UNIT);
    }
    for (String name : ring.cover().variables()) {
      if (name.matches("(cbrt|root|exp|log|sin|cos)\\(.*")) {
        return Optional.of(
            "`%s` is only a name here. To adjoin a root, give its polynomial, as in QQ(a : a^3-2)."
                .formatted(name));
      } else if (name.matches("lex|grevlex|degrevlex|deglex|lp|dp")) {
        return Optional.of(
            "`%s` is a variable here. An ordering is chosen as in ring R = QQ,(x,y),lp."
                .formatted(name));
      }
    }
    return Optional.empty();
  }
}
