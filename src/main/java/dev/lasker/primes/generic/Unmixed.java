package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** An ideal over a field whose associated primes all have one dimension. */
public record Unmixed(Ideal ideal, FiniteImage image) {

  /** A determinant is expanded term by term, which is cheap up to this size. */
  private static final int LARGEST_MINOR = 4;

  /** The ideal without its components of lower dimension, where linkage finds that. */
  public static Optional<Unmixed> hullOf(Ideal ideal) {
    if (ideal.ring().coefficients().isModular()) {
      return Linkage.hull(ideal).map(hull -> new Unmixed(hull, new FiniteImage(hull)));
    }
    return byImage(ideal)
        .or(
            () ->
                Linkage.hull(ideal).filter(hull -> !hull.equals(ideal)).flatMap(Unmixed::byImage));
  }

  /** Whether one section shows that an ideal of positive dimension is unmixed. */
  public static boolean isPlainly(Ideal ideal) {
    return Linkage.isCohenMacaulay(FiniteImage.of(ideal).ideal());
  }

  private static Optional<Unmixed> byImage(Ideal ideal) {
    Ideal image = FiniteImage.of(ideal).ideal();
    return Linkage.hull(image)
        .filter(image::equals)
        .map(hull -> new Unmixed(ideal, new FiniteImage(hull)));
  }

  /**
   * For a small complete intersection that is not radical, an ideal strictly between it and the
   * whole ring. The Jacobian mostly spans the socle of each component, and then the quotient by it
   * is the radical (Eisenbud, Huneke and Vasconcelos).
   */
  public Optional<Ideal> thinner(BitSet parameters) {
    BitSet others = (BitSet) parameters.clone();
    others.flip(0, ideal.ring().variableCount());
    List<Integer> unknowns = others.stream().boxed().toList();
    if (unknowns.size() > LARGEST_MINOR) {
      return Optional.empty();
    }
    return RegularSequences.completeIntersectionIn(ideal)
        .filter(ideal::equals)
        .map(same -> jacobian(same.generators(), unknowns))
        .filter(minor -> !ideal.contains(minor) && image.mayVanishOnComponent(minor))
        .map(ideal::quotient)
        .filter(quotient -> !quotient.equals(ideal));
  }

  private static Poly jacobian(List<Poly> polys, List<Integer> variables) {
    if (polys.size() == 1) {
      return Polys.derivative(polys.get(0), variables.get(0));
    }
    Poly sum = polys.get(0).ring().zero();
    for (int i = 0; i < polys.size(); i++) {
      List<Poly> others = new ArrayList<>(polys);
      Poly entry = Polys.derivative(others.remove(i), variables.get(0));
      sum = entry.times(jacobian(others, variables.subList(1, variables.size()))).minus(sum);
    }
    return sum;
  }
}
