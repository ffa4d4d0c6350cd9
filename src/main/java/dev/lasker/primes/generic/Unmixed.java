package dev.lasker.primes.generic;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Integral;
import dev.lasker.algebra.RegularSequences;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * An ideal over a field whose associated primes all have one dimension, shown by a finite image.
 *
 * <p>Over F_p the image is the ideal. Over Q it is a reduction modulo a prime with the same leading
 * terms. That is a flat specialisation, so if the image is unmixed or prime, or a polynomial is no
 * zero divisor there, the same holds over Q.
 */
public record Unmixed(Ideal ideal, Ideal image) {

  /** A determinant is expanded term by term, which is cheap up to this size. */
  private static final int LARGEST_MINOR = 4;

  /** The ideal without its components of lower dimension, where linkage finds that. */
  public static Optional<Unmixed> hullOf(Ideal ideal) {
    if (ideal.ring().coefficients().isModular()) {
      return Linkage.hull(ideal).map(hull -> new Unmixed(hull, hull));
    }
    return byImage(ideal)
        .or(
            () ->
                Linkage.hull(ideal).filter(hull -> !hull.equals(ideal)).flatMap(Unmixed::byImage));
  }

  private static Optional<Unmixed> byImage(Ideal ideal) {
    Ideal image = finiteImage(ideal);
    return Optional.of(image)
        .filter(
            i ->
                i.standardBasis()
                    .leadingMonomials()
                    .equals(ideal.standardBasis().leadingMonomials()))
        .flatMap(Linkage::hull)
        .filter(image::equals)
        .map(hull -> new Unmixed(ideal, hull));
  }

  /** The ideal over a finite field: over Q, modulo a prime that keeps its leading coefficients. */
  static Ideal finiteImage(Ideal ideal) {
    if (ideal.ring().coefficients().isModular()) {
      return ideal;
    }
    Ring ring = ideal.ring().withCoefficients(Integral.goodReduction(ideal.standardBasis()));
    return Ideal.of(ring, ideal.generators().stream().map(Poly::primitive).toList());
  }

  /** False proves that the polynomial vanishes on no component. */
  public boolean mayBeZeroDivisor(Poly poly) {
    return image.plus(List.of(poly.primitive())).multiplicity().dimension()
        == image.multiplicity().dimension();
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
        .filter(minor -> !ideal.contains(minor) && mayBeZeroDivisor(minor))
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
