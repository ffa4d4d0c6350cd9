package dev.lasker.algebra;

import dev.lasker.arith.Coefficients;
import dev.lasker.control.Computation;
import dev.lasker.poly.Monomial;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** A smaller presentation of M/N, found by solving relations for the basis vectors. */
public final class Presentation {
  private final Submodule original;
  private final List<Poly> relations;
  private final BitSet kept = new BitSet();

  private Presentation(Submodule original) {
    this.original = original;
    relations = new ArrayList<>(original.generators());
    kept.set(0, original.rank());
  }

  public static Presentation of(Submodule module) {
    Presentation presentation = new Presentation(module);
    while (presentation.removeOneComponent()) {
      Computation.checkpoint();
    }
    return presentation;
  }

  /** The module N' with M'/N' ≅ M/N. Its rank may be 0. */
  public Submodule pruned() {
    int[] position = new int[original.rank()];
    int[] components = kept.stream().toArray();
    for (int i = 0; i < components.length; i++) {
      position[components[i]] = i;
    }
    return Submodule.of(original.ring(), components.length, renumbered(relations, position));
  }

  private static List<Poly> renumbered(List<Poly> vectors, int[] target) {
    return vectors.stream()
        .map(v -> v.map(v.ring(), m -> m.withComponent(target[m.component()])))
        .toList();
  }

  /** Short pivots come first, as they fill the others in least. */
  private boolean removeOneComponent() {
    relations.removeIf(Poly::isZero);
    for (Poly pivot : relations.stream().sorted(Comparator.comparingInt(Poly::size)).toList()) {
      for (int term = 0; term < pivot.size(); term++) {
        Monomial monomial = pivot.monomial(term);
        if (monomial.degree() == 0
            && isUnit(pivot.coefficient(term))
            && pivot.entry(monomial.component()).isConstant()) {
          Poly scaled = pivot.times(pivot.denominator()).dividedBy(pivot.coefficient(term));
          relations.replaceAll(v -> v.minus(v.entry(monomial.component()).times(scaled)));
          kept.clear(monomial.component());
          return true;
        }
      }
    }
    return false;
  }

  private boolean isUnit(BigInteger value) {
    Coefficients domain = original.ring().coefficients();
    return domain.isField() || value.gcd(domain.characteristic()).equals(BigInteger.ONE);
  }
}
