package dev.lasker.render.pictures;

import dev.lasker.arith.Coefficients;
import dev.lasker.factor.Factorization;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The line over one prime p in Spec Z[x], with the closed points that a drawing needs. */
final class SurfaceFibre {
  private final Ring line;
  private final Map<Poly, Factorization> reductions = new HashMap<>();

  /** Monic irreducible polynomials, by degree. The constant 1 stands for infinity, and is last. */
  private final SortedSet<Poly> points =
      new TreeSet<>(
          Comparator.comparing(Poly::isOne)
              .thenComparingInt(Poly::degree)
              .thenComparing(Comparator.<Poly>naturalOrder().reversed()));

  SurfaceFibre(Ring integral, BigInteger prime, List<Poly> curves) {
    line = integral.withCoefficients(Coefficients.modulo(prime));
    for (Poly curve : curves) {
      reductions.put(curve, Factorization.of(curve.in(line)));
      points.addAll(sheets(curve));
    }
  }

  BigInteger prime() {
    return line.coefficients().characteristic();
  }

  /** Adds the point at which a polynomial over Z that is irreducible modulo p vanishes. */
  Poly add(Poly polynomial) {
    Poly point = polynomial.in(line).monic();
    points.add(point);
    return point;
  }

  /** From the bottom up. */
  List<Poly> points() {
    return List.copyOf(points);
  }

  Factorization reduction(Poly curve) {
    return reductions.get(curve);
  }

  /**
   * The point through which each of the curve's n sheets passes, from the bottom up. A factor of
   * degree f and multiplicity e takes e·f of them, and those that the reduction loses go to
   * infinity.
   */
  List<Poly> sheets(Poly curve) {
    List<Poly> sheets = new ArrayList<>();
    for (Factorization.Factor factor : reduction(curve).factors()) {
      sheets.addAll(
          Collections.nCopies(factor.base().degree() * factor.multiplicity(), factor.base()));
    }
    sheets.addAll(Collections.nCopies(curve.degree() - sheets.size(), line.one()));
    sheets.sort(points.comparator());
    return sheets;
  }

  boolean isRamified(Poly curve, Poly point) {
    return Collections.frequency(sheets(curve), point) > Math.max(1, point.degree());
  }

  /** One word for how the prime behaves on the curve. */
  String behaviour(Poly curve) {
    List<Poly> met = sheets(curve).stream().distinct().toList();
    if (met.stream().anyMatch(point -> isRamified(curve, point))) {
      return "ramifies";
    }
    return met.size() > 1 ? "splits" : curve.degree() > 1 ? "inert" : "";
  }
}
