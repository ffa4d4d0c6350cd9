package dev.lasker.primes;

import dev.lasker.algebra.Ideal;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Recognises ideals over a field whose associated primes all have one dimension. */
final class Unmixed {
  /** A determinant is expanded term by term, which is cheap up to this size. */
  private static final int LARGEST_MINOR = 4;

  private Unmixed() {}

  /** The ideal with generators that show it to be Cohen–Macaulay, if any are found quickly. */
  static Optional<Ideal> evident(Ideal ideal) {
    int height = height(ideal);
    List<Poly> generators = ideal.generators().stream().filter(g -> !g.isZero()).toList();
    if (generators.size() == height) {
      return Optional.of(
          generators.equals(ideal.generators()) ? ideal : Ideal.of(ideal.ring(), generators));
    }
    // The quotient is free over independent variables that occur in no leading term.
    List<Poly> basis = ideal.standardBasis().elements();
    BitSet parameters = ideal.independentSet();
    if (basis.stream().noneMatch(g -> g.term(0).support().intersects(parameters))) {
      return Optional.of(ideal.reduced());
    }
    Ideal part = Ideal.of(ideal.ring());
    for (int i = 0; i < basis.size() && part.generators().size() < height; i++) {
      if (!part.contains(basis.get(i))) {
        part = part.plus(List.of(basis.get(i)));
        if (height(part) < part.generators().size()) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(part).filter(ideal::equals);
  }

  /**
   * For a small complete intersection, its Jacobian with respect to the variables that are no
   * parameters. It vanishes on each component that is not reduced, and mostly spans its socle, so
   * that the quotient by it is the radical (Eisenbud, Huneke and Vasconcelos).
   */
  static Optional<Poly> jacobian(Ideal ideal, BitSet parameters) {
    int height = height(ideal);
    if (ideal.generators().size() != height || height > LARGEST_MINOR) {
      return Optional.empty();
    }
    BitSet unknowns = (BitSet) parameters.clone();
    unknowns.flip(0, ideal.ring().variableCount());
    return Optional.of(minor(ideal.generators(), unknowns.stream().boxed().toList()));
  }

  private static Poly minor(List<Poly> polys, List<Integer> variables) {
    if (polys.size() == 1) {
      return Polys.derivative(polys.get(0), variables.get(0));
    }
    Poly sum = polys.get(0).ring().zero();
    for (int i = 0; i < polys.size(); i++) {
      List<Poly> others = new ArrayList<>(polys);
      Poly entry = Polys.derivative(others.remove(i), variables.get(0));
      sum = entry.times(minor(others, variables.subList(1, variables.size()))).minus(sum);
    }
    return sum;
  }

  private static int height(Ideal ideal) {
    return ideal.ring().variableCount() - ideal.multiplicity().dimension();
  }
}
