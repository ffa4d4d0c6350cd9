package dev.lasker.geometry.points;

import dev.lasker.algebra.Ideal;
import dev.lasker.groebner.PowerBasis;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The complex points of maximal ideals over Q. The residue field is Q(θ), so there is a point for
 * each root θ, and each coordinate is a polynomial in it.
 */
final class ComplexPoints {
  /** Shared, so that equal coordinates of different points are equal objects. */
  private final Map<Poly, ComplexRoots> known = new HashMap<>();

  List<List<AlgebraicNumber>> of(Ideal maximal) {
    Ring ring = maximal.ring();
    PowerBasis<?> generator = ResidueFields.generator(maximal);
    ComplexRoots thetas = roots(generator.minimalPolynomial());
    List<List<AlgebraicNumber>> points = new ArrayList<>();
    for (int i = 0; i < thetas.count(); i++) {
      points.add(new ArrayList<>());
    }
    for (int v = 0; v < ring.variableCount(); v++) {
      Poly inTheta = generator.expressed(ring.variable(v));
      ComplexRoots values = roots(generator.of(ring.variable(v)).minimalPolynomial());
      for (int i = 0; i < thetas.count(); i++) {
        points.get(i).add(new AlgebraicNumber(values, match(thetas, i, inTheta, values)));
      }
    }
    return points;
  }

  private static int match(ComplexRoots thetas, int index, Poly inTheta, ComplexRoots values) {
    while (true) {
      Optional<Integer> found = values.indexIn(thetas.disc(index).under(inTheta));
      if (found.isPresent()) {
        return found.get();
      }
      thetas.refine();
    }
  }

  private ComplexRoots roots(Poly irreducible) {
    return known.computeIfAbsent(irreducible.primitive(), ComplexRoots::new);
  }
}
